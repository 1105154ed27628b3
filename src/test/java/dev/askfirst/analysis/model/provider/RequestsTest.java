package dev.askfirst.analysis.model.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.askfirst.analysis.model.provider.FakeProvider.Asked;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RequestsTest {
  record Output(String title, List<Thread.State> states) {}

  @ParameterizedTest
  @EnumSource
  void aConversationArrivesWholeAndIsAnswered(Provider provider) {
    try (FakeProvider fake =
        FakeProvider.start(provider).answer(asked -> "{\"title\": \"Größe\"}")) {
      List<String> turns = List.of("first", "second", "third");
      Completion reply =
          fake.endpoint("m").open().complete(new Query("Be brief.", turns, Output.class, 100));
      assertThat(reply).isEqualTo(new Completion("{\"title\": \"Größe\"}", false, 6, 4));
      assertThat(fake.asked()).containsExactly(new Asked("m", "Be brief.", turns));
    }
  }
}
