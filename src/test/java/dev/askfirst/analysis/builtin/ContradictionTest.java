package dev.askfirst.analysis.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.spec.Finding;
import dev.askfirst.spec.Requirement;
import dev.askfirst.spec.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContradictionTest {
  private static List<Finding> conflicts(String text) {
    return Talk.sweep(text).findings().stream().filter(Finding::isConflict).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Sessions expire after 30 minutes. | Sessions expire after 2 hours.
      Uploads are limited to 10 MB. | Uploads can be up to 1 GB.
      Logs are kept for 30 days. | Logs must be retained for at least one year.
      A team has at most 5 members. | A team has at least 8 members.
      The report is sent daily. | The report is sent weekly.
      Guests can edit comments. | Guests cannot edit comments.
      Only admins can delete projects. | Anyone can remove a project.
      Only admins can export reports. | Managers can export reports.
      Reports are exported only as CSV. | Reports are exported as PDF.
      Refunds are approved automatically. | Refunds are approved manually.
      The phone number is required. | The phone number is optional.
      At closing time the till prints a summary of card and cash sales for the manager. | At closing time the till prints a summary of cash sales for the manager.
      """)
  void findsStatementsThatClash(String first, String second) {
    assertThat(conflicts(first + " " + second))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.quotes()).containsExactly(first, second);
              assertThat(finding.wording().options())
                  .extracting(option -> option.outcome().overrules())
                  .containsExactly(List.of(second), List.of(first));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sessions expire after 60 minutes. Sessions expire after one hour.",
        "Free plans allow 3 projects. Paid plans allow 50 projects.",
        "Level 1 users get 5 GB. Level 2 users get 20 GB.",
        "10 seats cost $50. 20 seats cost $90.",
        "A password has at least 8 characters. A password has at most 64 characters.",
        "Admins can edit comments. Guests cannot edit comments.",
        "Users can edit orders. Users cannot edit shipped orders.",
        "If the door is open, the fan runs. If the door is not open, the fan does not run.",
        "At closing time the till prints a summary of card sales for the manager. At closing time the till prints a summary of cash sales for the manager.",
        "Users can enable alerts. Users can disable alerts.",
        "Public links are logged. Private links are logged.",
        "Only admins can delete projects. Anyone can view projects.",
        "Images can be up to 5 MB. Videos can be up to 2 GB."
      })
  void leavesParallelStatementsAlone(String text) {
    assertThat(conflicts(text)).isEmpty();
  }

  @Test
  void everyTensionHoldsOnItsExamples() {
    for (Entry tension : Entry.resource("language/tensions.yml").items()) {
      String key = "tension." + tension.get("id").text();
      assertThat(tension.texts("fires"))
          .isNotEmpty()
          .allSatisfy(
              text -> assertThat(Talk.keys(text)).as(text).anyMatch(each -> each.startsWith(key)));
      assertThat(tension.texts("quiet"))
          .isNotEmpty()
          .allSatisfy(
              text -> assertThat(Talk.keys(text)).as(text).noneMatch(each -> each.startsWith(key)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Drafts are kept for 7 days. Drafts are kept for 30 days.",
        "It must be offline-first with real-time sync."
      })
  void aSettledContradictionStaysSettled(String text) {
    Requirement done = new Talk(text).acceptAll().requirement();
    assertThat(done.ambiguities()).filteredOn(each -> each.finding().isConflict()).hasSize(1);
    assertThat(done.status()).isEqualTo(Status.IMPLEMENT);
    assertThat(conflicts(done.spec().refined())).isEmpty();
  }

  @Test
  void anAnswerInOwnWordsIsCheckedAgainstTheOriginal() {
    Requirement answered =
        new Talk("Let people delete invoices. Only owners can export invoices.")
            .answer("deletion.recovery", "anyone can export invoices")
            .requirement();
    assertThat(Talk.ENGINE.validate(answered))
        .filteredOn(Finding::isConflict)
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.restsOn()).containsExactly("D1");
              assertThat(finding.quotes())
                  .containsExactly(
                      "Only owners can export invoices.",
                      answered.activeDecisions().get(0).statement());
            });
  }
}
