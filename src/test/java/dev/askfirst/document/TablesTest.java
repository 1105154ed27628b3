package dev.askfirst.document;

import static dev.askfirst.document.Samples.row;
import static dev.askfirst.document.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  private static final String CSV =
      """
      ID,Priority,Description,Notes,Created by
      R1,High,"Owners export invoices, by month",,Ann
      R2,Low,Exports are kept for a year.,Legal asks for this,Bo
      """;
  private static final String STATEMENTS =
      """
      - R1: Owners export invoices, by month
      - R2: Exports are kept for a year (Notes: Legal asks for this).
      """;

  @Test
  void readsTheSameRowsHoweverTheyWereSaved() {
    String semicolons = CSV.replaceAll(",(?! )", ";");
    for (String saved :
        List.of(
            CSV,
            semicolons,
            "sep=;\n" + semicolons,
            CSV.replaceAll(",(?! )", "\t"),
            CSV.replace("\n", "\r\n,,,,\r\n\r\n"),
            "\ufeffRequirements,,,,\nExported 2 May,,,,\n\n" + CSV,
            "Billing, phase 2\n" + semicolons,
            CSV.replace("ID,Priority,Description,Notes", "id,PRIORITY, description ,NOTES"))) {
      for (String name : List.of("list.csv", "LIST.TSV", "list.txt", "-")) {
        assertThat(Documents.read(name, utf8(saved))).as(name + "\n" + saved).isEqualTo(STATEMENTS);
      }
    }
  }

  @Test
  void readsTheSameRowsFromEveryFormat() {
    String[] rows = {
      "ID|Priority|Description|Notes|Created by",
      "R1|High|Owners export invoices, by month| |Ann",
      "R2|Low|Exports are kept for a year.|Legal asks for this|Bo"
    };
    String sheet =
        row("Billing")
            + "<row/>"
            + Stream.of(rows).map(each -> row(each.split("\\|"))).collect(Collectors.joining());
    String html = "<html><table><tr><td>" + String.join("<tr><td>", rows).replace("|", "<td>");
    assertThat(
            List.of(
                Samples.zip(Samples.xlsxParts("Sheet1", sheet)),
                Samples.docx(Samples.table(rows)),
                utf8(html)))
        .allSatisfy(bytes -> assertThat(Documents.read("wrong.csv", bytes)).isEqualTo(STATEMENTS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "Requirement/Owners export, print and mail invoices/Guests see none => - Owners export, print and mail invoices/- Guests see none",
        "R1,High,Owners export invoices/R2,Low,Guests see none => - R1: Owners export invoices/- R2: Guests see none",
        "Issue key,Issue id,Summary,Description/BIL-7,10007,Export,/BIL-8,10008,Print,On A4 => - BIL-7: Export/- BIL-8: Print: On A4",
        "ID,Text,Status/R1,Export,Totals must match the ledger => - R1: Export. Status: Totals must match the ledger.",
        "Field,Kind,Required/Name,Text,No => - Name (Kind: Text; Required: No)",
        "Severity,Reply within,Channel/High,1 hour,Phone => - High (Reply within: 1 hour; Channel: Phone)",
        "Status,Description/Void,Nobody pays it => - Nobody pays it (Status: Void)",
        "Name,Type,Description,Owner/Total,Money,With tax,Ann => - Total: With tax (Type: Money)",
        "ID,Text,Priority/R1,Export,High/R2,Fax,Won't have => - R1: Export/- R2: Fax (Priority: Won't have)",
        "ID,Text,Cost/,,-/R1,Export,5/Total,,5 => - R1: Export (Cost: 5)",
        "Exported,2 May/Plan,Seats,Storage/Free,3,1 GB => - Free (Seats: 3; Storage: 1 GB)",
        "ID,Description/Security,/R1,Lock idle screens => ## Security//- R1: Lock idle screens",
        "ID,Description/R1,\"Export every/invoice./Keep a copy.\" => - R1: Export every invoice./- Keep a copy."
      })
  void keepsWhatEachShapeOfTableSays(String csv, String statements) {
    assertThat(Documents.read("list.csv", utf8(csv.replace('/', '\n'))))
        .isEqualTo(statements.replace('/', '\n') + "\n");
  }

  @Test
  void namesTheRowWhoseOpenQuoteWouldSwallowTheRest() {
    assertThatThrownBy(
            () -> Documents.read("list.csv", utf8("ID,Text\nR1,Print\nR2,\"Export\nR3,Mail\n")))
        .hasMessageContaining("line 3 is never closed");
  }

  @Test
  void showsNumbersAsExcelDoes() {
    String rows =
        row("Requirement", "Target", "Live from", "Seconds")
            + row(
                "<c t='s'><v>0</v></c>",
                "<c s='1'><v>0.999</v></c>",
                "<c s='2'><v>45000</v></c>",
                "<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>")
            + row("Search", "<c r='D3'><v>2</v></c>");
    assertThat(
            Documents.read(
                "plan.xlsx", Samples.zip(Samples.xlsxParts("Service levels", rows, "Uptime"))))
        .isEqualTo(
            """
        - Uptime (Target: 99.90%; Live from: 2023-03-15; Seconds: 0.3)
        - Search (Seconds: 2)
        """);
  }

  @Test
  void headsEachOfSeveralSheetsWithItsName() {
    Map<String, byte[]> parts = Samples.xlsxParts("New", row("Mail every invoice"));
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> utf8(new String(xml, StandardCharsets.UTF_8).replace("hidden", "visible")));
    assertThat(Documents.read("plan.xlsx", Samples.zip(parts)))
        .isEqualTo("# New\n\n- Mail every invoice\n\n# Old\n\n- Fax every invoice\n");
  }

  @Test
  void readsATrackersRichTextAndLeavesAMentionOfATag() {
    String csv = "ID,Text\nR1,<div>Export <b>all</b>&nbsp;invoices</div>\nR2,Allow <b>bold</b>\n";
    assertThat(Documents.read("list.csv", utf8(csv)))
        .isEqualTo("- R1: Export all invoices\n- R2: Allow <b>bold</b>\n");
  }

  @Test
  void saysThatAHeaderHasNoRows() {
    assertThatThrownBy(() -> Documents.read("list.csv", utf8("ID,Text\n")))
        .hasMessage("it has a header and no rows");
  }
}
