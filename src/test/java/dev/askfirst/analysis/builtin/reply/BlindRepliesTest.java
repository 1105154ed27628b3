package dev.askfirst.analysis.builtin.reply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.askfirst.analysis.builtin.reply.LabelledReply.Verdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the reader to replies that were written without sight of it. */
class BlindRepliesTest {
  @Test
  void readsNearlyAllRightAndNeitherMakesUpNorLosesADecision() {
    List<LabelledReply> replies =
        Stream.of("a", "b", "c", "d", "e", "f")
            .flatMap(set -> LabelledReply.in("blind-" + set + ".txt").stream())
            .toList();

    Map<Verdict, List<LabelledReply>> byVerdict =
        replies.stream().collect(Collectors.groupingBy(LabelledReply::verdict));

    assertThat(replies).hasSize(1300);
    assertThat(byVerdict.get(Verdict.FALSE_DECISION)).isNull();
    assertThat(byVerdict.get(Verdict.LOST_ANSWER)).isNull();
    assertThat(byVerdict.getOrDefault(Verdict.MISREAD, List.of()))
        .hasSizeLessThanOrEqualTo(replies.size() / 20);
  }

  /** Only this set's false decision was worked on, so it still shows what the reader misses. */
  @Test
  void doesNoWorseOnTheHeldOutSet() {
    List<Verdict> verdicts =
        LabelledReply.in("blind-g.txt").stream().map(LabelledReply::verdict).toList();

    assertThat(verdicts).hasSize(300).doesNotContain(Verdict.FALSE_DECISION);
    assertThat(verdicts).filteredOn(Verdict.RIGHT::equals).hasSizeGreaterThanOrEqualTo(258);
    assertThat(verdicts).filteredOn(Verdict.LOST_ANSWER::equals).hasSizeLessThanOrEqualTo(6);
  }

  @Test
  void wordsThatNearlyMatchAnOptionDoNotTakeIt() {
    assertThat(LabelledReply.in("near-misses.txt"))
        .isNotEmpty()
        .noneMatch(reply -> reply.verdict() == Verdict.FALSE_DECISION);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1a 2b      | Q1=A; Q2=B      | RIGHT
          1a?        | Q1=hedge / ask  | RIGHT
          1a 2b      | Q1=A            | FALSE_DECISION
          1a         | Q1=B            | FALSE_DECISION
          1a         | Q1=A+           | FALSE_DECISION
          1: later   | chatter         | FALSE_DECISION
          1a         | Q1=A; Q2=B      | LOST_ANSWER
          B          | Q1=B            | MISREAD
          2: 45 days | Q2=B            | MISREAD
          """)
  void scoresTheWholeReading(String reply, String label, Verdict verdict) {
    assertThat(new LabelledReply("[export]", reply, label).verdict()).isEqualTo(verdict);
  }
}
