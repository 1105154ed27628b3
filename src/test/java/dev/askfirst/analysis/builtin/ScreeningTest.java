package dev.askfirst.analysis.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.askfirst.analysis.Detection;
import dev.askfirst.analysis.builtin.request.Screening;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two lists of one-liners are model-written. */
class ScreeningTest {
  @Test
  void shortTextsInOtherLanguagesAreToldSo() throws IOException {
    assertThat(lines("foreign"))
        .hasSizeGreaterThan(80)
        .allSatisfy(
            text -> assertThat(cause(text)).as(text).contains(Detection.Cause.UNKNOWN_LANGUAGE));
  }

  @Test
  void foreignNamesLoanwordsAndJargonAreEnglish() throws IOException {
    assertThat(lines("english"))
        .hasSizeGreaterThan(70)
        .allSatisfy(text -> assertThat(cause(text)).as(text).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Prenotare un tavolo", "Afspraak verzetten", "J'aimerais trier la liste"})
  void wordsThatNoListHoldsAreToldByTheirSpelling(String text) {
    assertThat(cause(text)).contains(Detection.Cause.UNKNOWN_LANGUAGE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"heyyy", "Hi Bob", "hello, who are you?", "what can you do?", "hey there 👋"})
  void talkWithTheBotIsAGreeting(String text) {
    assertThat(cause(text)).contains(Detection.Cause.GREETING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[spec](https://example.com/x)",
        "please look at this: https://example.com/x",
        "example.com/spec 👍"
      })
  void pointingAtALinkIsOnlyALink(String text) {
    assertThat(cause(text)).contains(Detection.Cause.ONLY_LINK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"👨‍👩‍👧 🎉", ":+1::skin-tone-2:", "<3 xD"})
  void emojiAreNoWords(String text) {
    assertThat(cause(text)).contains(Detection.Cause.NO_WORDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Add a link to https://example.com", "🚀 Dark mode", "Hi, export as CSV"})
  void aRequestBesideThemIsRead(String text) {
    assertThat(cause(text)).isEmpty();
  }

  private static Optional<Detection.Cause> cause(String text) {
    return Screening.check(text).map(Detection.Declined::cause);
  }

  private static List<String> lines(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/screening", name + ".txt"));
  }
}
