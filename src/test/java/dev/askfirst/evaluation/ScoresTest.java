package dev.askfirst.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScoresTest {
  private final List<Sheet.Key> keys =
      List.of(
          new Sheet.Key("1x", "sites", "a", "built-in", 3, 2),
          new Sheet.Key("2y", "sites", "b", "built-in", 1, 0));

  @Test
  void coverageIsOverAllItemsThoseOfUnaskedRowsIncluded() {
    assertThat(Scores.table(keys, List.of(verdict("1x", 1, 1, 2), verdict("2y"))))
        .contains("covered 2/4 (50%)", "1.0 questions a row");
  }

  @Test
  void anIncompleteOrImpossibleVerdictIsRefused() {
    assertThatThrownBy(() -> Scores.table(keys, List.of(verdict("1x")))).hasMessageContaining("2y");
    assertThatThrownBy(() -> Scores.table(keys, List.of(verdict("1x", 4), verdict("2y"))))
        .hasMessageContaining("1x");
  }

  private static Scores.Verdict verdict(String set, Integer... covered) {
    return new Scores.Verdict(set, List.of(covered), List.of());
  }
}
