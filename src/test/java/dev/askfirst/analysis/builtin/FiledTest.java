package dev.askfirst.analysis.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.askfirst.analysis.builtin.request.Piece;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.request.Setting;
import dev.askfirst.analysis.builtin.request.Wish;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The wish is found in a request as people file it: tagged, as a complaint, or only in the body.
 */
class FiledTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      💡 [ IDEA ] Hide finished rides | hiding finished rides
      Feature requests: Hide finished rides | hiding finished rides
      Option: Dim visited stops | dimming visited stops
      No way to rename routes | renaming routes
      It isn't possible to rename routes | renaming routes
      How do I rename routes? | renaming routes
      Elevation graph missing | the elevation graph
      The app doesn't have an elevation graph | the elevation graph
      Make the compass optional | disabling the compass
      Customizable route colours | customising route colours
      Distances should always be shown in miles | showing distances in miles
      Option to force secure connections | forcing secure connections
      Recipe printing | printing recipes
      """)
  void aTitleIsRestatedAsAWish(String title, String feature) {
    assertThat(features(title + "\n\nI miss this.")).contains(feature);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I ride a lot. Sadly there is no option to rename routes.",
        "I ride a lot. It would be a big help to have some kind of setting to rename routes."
      })
  void theBodySuppliesWhatTheTitleLacks(String body) {
    assertThat(features("So many!\n\n" + body)).contains("renaming routes");
  }

  @Test
  void aBodysOtherVerbsAreNoWishes() {
    assertThat(features("Rename routes\n\nI would like to request a feature. I want to save time."))
        .containsExactly("renaming routes");
  }

  @Test
  void aWordOfTheBodyRaisesNoTopicBesideTheWish() {
    assertThat(Talk.keys("Team albums\n\nWhen I am without internet I want to show my friends."))
        .noneMatch(key -> key.startsWith("offline."));
  }

  @Test
  void aFaultGetsOneQuestionAndAMissingFeatureMore() {
    String title = "Unable to attach files\n\n";
    assertThat(Talk.keys(title + "I get an error each time.")).hasSize(1);
    assertThat(Talk.keys(title + "I miss this.")).hasSizeGreaterThan(1);
  }

  @Test
  void theReserveOnlyFillsAThinRound() {
    assertThat(Talk.keys("Ability to scan tickets with a long press\n\nI miss this."))
        .doesNotContain("reserve-app.start");
    assertThat(Talk.keys("Chord generator\n\nI miss this.")).contains("reserve-app.named-way-in");
    assertThat(Talk.keys("Ability to pin a chat\n\nI miss this."))
        .noneMatch(key -> key.startsWith("reserve-app."));
  }

  @Test
  void aFormsHeadingsMakeItARequestAboutAnApp() {
    String form = "\n\n### Expected behavior\nIt turns.\n\n### Current behavior\nIt stays.";
    Request request =
        Request.read(
            "Turn the map with two fingers when a route is open on the big screen." + form);
    assertThat(request.setting()).isEqualTo(Setting.APP);
    assertThat(request.title()).startsWith("Turn the map");
  }

  @Test
  void aFurtherWayInDoesNotReopenTheFeature() {
    assertThat(Talk.keys("Add block user to the long-press menu\n\nI miss this."))
        .noneMatch(key -> key.startsWith("blocking."));
  }

  @Test
  void twoDirectionsAreNoChoice() {
    assertThat(Talk.keys("Next photo\n\nI want to go on by swiping left or right."))
        .doesNotContain("ambiguous-wording.either-or");
  }

  private static List<String> features(String text) {
    return Wish.in(Request.read(text)).stream()
        .map(wish -> wish.pieces().getOrDefault(Piece.FEATURE, ""))
        .toList();
  }
}
