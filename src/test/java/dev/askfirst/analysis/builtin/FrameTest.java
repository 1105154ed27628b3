package dev.askfirst.analysis.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.askfirst.analysis.Detection;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.request.Setting;
import dev.askfirst.analysis.builtin.text.Thing;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Questions built from a request's own action and object. */
class FrameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Nurses can easily print the rota | print the rota
      The rota should be printed on Fridays | print The rota on Fridays
      Let owners rename boards | rename boards
      Allow renaming boards | rename boards
      As a chef, I want to have the freezers checked. | check the freezers
      As a chef, I want a tool that validates recipes. | validate recipes
      Guests cannot post links | Guests cannot post links
      """)
  void turnsTheAskRoundToItsVerb(String text, String action) {
    assertThat(Request.read(text).action().text()).isEqualTo(action);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      see my parking details | the parking details
      see a list of all the suppliers | the suppliers
      see the length of a lease | the length of a lease
      see dates and prices in one place | the dates and prices
      join Mastodon | Mastodon
      see who booked a room | "who booked a room"
      see the council approved plans | "the council approved plans"
      see each tenant's rent | "each tenant's rent"
      """)
  void namesTheObjectOrQuotesIt(String text, String thing) {
    Words words = new Words(text);
    assertThat(Thing.at(words, 1).map(Thing::text).or(() -> Thing.quoted(words, 1)))
        .contains(thing);
  }

  @Test
  void asksInTheRequestsOwnNouns() {
    assertThat(questions("As a cook, I want to add a tip to a recipe."))
        .anyMatch(question -> question.endsWith("one tip be added to the recipe?"));
    assertThat(questions("Delete a list of contacts")).contains("Who may delete a contact?");
  }

  @Test
  void aLibraryIsNotAskedWhoMaySeeThings() {
    String issue = "Show the retry count in get_status()\n\nI can't tell how often it tried.";
    assertThat(Request.read(issue).setting()).isEqualTo(Setting.CODE);
    assertThat(Talk.keys(issue)).isNotEmpty().allMatch(key -> key.startsWith("action-code-"));
  }

  @Test
  void aSmallRequestIsNotPadded() {
    assertThat(questions("Option to hide the unread badge")).hasSizeBetween(1, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Rename a folder without exporting its files | export
      Move the Export button to the top | export
      Viewing appointments last an hour | action-viewing
      A booking app for barbers | action-
      """)
  void raisesNothingThatIsNotAskedFor(String text, String topic) {
    assertThat(Talk.keys(text)).noneMatch(key -> key.startsWith(topic));
  }

  @Test
  void aProductNeedsNoVerb() {
    assertThat(Request.read("A CRM for vets").wholeProduct()).isTrue();
    assertThat(Request.read("A link to the app for guests").wholeProduct()).isFalse();
  }

  @Test
  void aChattyAskGetsAPlainTitle() {
    assertThat(
            Talk.sweep(
                    "Hey folks, so I was thinking, it'd be really cool if we could maybe pin notes?")
                .title())
        .isEqualTo("Pin notes");
  }

  @Test
  void quicklyIsVague() {
    assertThat(Talk.keys("Clerks can find a permit quickly")).contains("vague-wording.speed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"asdf qwer", "sdfkjh lkjsdf", "lorem ipsum dolor sit amet", "blah blah"})
  void declinesNonsense(String text) {
    assertThat(Talk.ENGINE.detect(text))
        .isInstanceOfSatisfying(
            Detection.Declined.class,
            declined -> assertThat(declined.explanation()).contains("can't make out a request"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QWERTY layout",
        "Add a qwerty keyboard",
        "https redirects",
        "Foo bar chart export",
        "Progress bar",
        "Search bar"
      })
  void takesOddWordsInARequestForJargon(String text) {
    assertThat(Talk.ENGINE.detect(text)).isInstanceOf(Detection.Swept.class);
  }

  private static List<String> questions(String text) {
    return Talk.sweep(text).findings().stream()
        .filter(finding -> finding.impact().name().equals("HIGH"))
        .map(finding -> Objects.requireNonNull(finding.wording()).text())
        .toList();
  }
}
