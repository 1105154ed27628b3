package dev.askfirst.analysis.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A request about an app is asked about what it changes, and not about all that it names. */
class FitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Landscape mode for the passphrase screen | passphrase-lock | phrases-app-changes.landscape
      Make the emoji drawer taller | emoji-and-stickers | phrases-unclear.resize
      Reminder to make a backup | backup. | phrases-app-actions.reminder-rhythm
      Content warnings should be searchable | content-warnings | phrases-app-actions.search-box
      Video calls: switch the camera | calls. | phrases-messaging.call-camera
      """)
  void aDetailOfATopicDoesNotReopenIt(String title, String topic, String key) {
    assertThat(filed(title)).contains(key).noneMatch(each -> each.startsWith(topic));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Send my location | sending-location.
      Make phone numbers in messages clickable | tappable-text.
      Autoplay of videos should be optional | autoplay.
      """)
  void askingForTheThingItselfGetsItsTopic(String title, String topic) {
    assertThat(filed(title)).filteredOn(key -> key.startsWith(topic)).hasSizeGreaterThan(1);
  }

  @Test
  void otherServersComeUpOnlyWhereTheTextKnowsOfThem() {
    String title = "Show the number of boosts on a post\n\n";
    assertThat(Talk.keys(title + "I like to know.")).doesNotContain("post-counts.remote");
    assertThat(Talk.keys(title + "I follow people on many instances."))
        .contains("post-counts.remote");
  }

  @Test
  void aReasonIsNotTakenForAWish() {
    assertThat(Talk.keys("Quote a message\n\nIn busy chats it is unclear who is meant."))
        .doesNotContain("phrases-unclear.confusing");
    assertThat(Talk.keys("Complete tags on typing a colon\n\nThe picker is slow."))
        .doesNotContain("vague-wording.speed");
  }

  @Test
  void aSuggestionInTheNarrativeSettlesItsQuestion() {
    String title = "Add an indicator for shared albums\n\nI never know. ";
    assertThat(Talk.keys(title)).contains("mechanics-showing.form");
    assertThat(Talk.keys(title + "A small icon would be enough."))
        .doesNotContain("mechanics-showing.form");
  }

  @Test
  void twoSuggestedPlacesAreAChoice() {
    assertThat(
            Talk.keys("Logout is buried\n\nI gave up. Maybe put it in the drawer or the toolbar."))
        .contains("ambiguous-wording.either-or");
  }

  @Test
  void aValueThatIsGivenIsNoChoiceToDesign() {
    assertThat(Talk.keys("Set the colour of the banner to green."))
        .doesNotContain("mechanics-setting.range");
  }

  private static List<String> filed(String title) {
    return Talk.keys(title + "\n\nI miss this in my chats.");
  }
}
