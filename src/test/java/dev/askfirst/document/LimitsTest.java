package dev.askfirst.document;

import static dev.askfirst.document.Samples.paragraph;
import static dev.askfirst.document.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large files, read by a JVM of their own with a 256 MB heap. */
class LimitsTest {
  private static final String SENTENCE =
      "The system shall keep invoice %d for ten years, and show it to its owner.";
  private static final String READ = "read";

  @TempDir Path folder;
  private final List<String> files = new ArrayList<>();
  private final List<String> expected = new ArrayList<>();

  /** Prints what became of each file. */
  public static final class Fork {
    public static void main(String[] files) throws IOException {
      for (String file : files) {
        try {
          String text = Documents.read(file, Files.readAllBytes(Path.of(file)));
          System.out.println(READ + " " + (text.split("shall keep", -1).length - 1));
        } catch (UnreadableFile e) {
          System.out.println(e.reason());
        }
      }
    }
  }

  @Test
  void longDocumentsPassAndWhatIsPastALimitIsRefusedByIt() throws Exception {
    longDocuments();
    officeFiles();
    pdfs();
    textFiles();
    // The flag ends the JVM at the first OutOfMemoryError, even one that would be caught.
    List<String> results = fork("-XX:+ExitOnOutOfMemoryError");
    assertThat(results).hasSameSizeAs(expected);
    for (int i = 0; i < results.size(); i++) {
      assertThat(results.get(i)).as(files.get(i)).contains(expected.get(i));
    }
  }

  @Test
  void plainTextLoadsNoFormatsLibrary() throws Exception {
    add("brief.md", utf8("# Invoices\n\nOwners export, print and mail them.\n"), READ);
    assertThat(String.join("\n", fork("-verbose:class")))
        .contains("dev.askfirst.document.PlainText")
        .doesNotContain("org.apache.", "org.jsoup.", "org.mozilla.");
  }

  private void longDocuments() throws IOException {
    List<String> pages =
        IntStream.range(0, 200)
            .mapToObj(
                page ->
                    IntStream.range(0, 40)
                        .mapToObj(line -> SENTENCE.formatted(page * 40 + line))
                        .collect(Collectors.joining("\n")))
            .toList();
    PDDocument pdf = Samples.pdf(pages);
    for (PDPage page : pdf.getPages()) {
      Samples.addPicture(pdf, page, 150_000);
    }
    add("long.pdf", Samples.saved(pdf), READ + " 8000");
    Map<String, byte[]> parts =
        Samples.docxParts(
            pages.stream()
                .flatMap(String::lines)
                .map(line -> paragraph("", line))
                .collect(Collectors.joining()));
    byte[] picture = new byte[30_000_000];
    new Random(1).nextBytes(picture);
    parts.put("word/media/photo.jpg", picture);
    add("long.docx", Samples.zip(parts), READ + " 8000");
    add(
        "long.csv",
        utf8("ID,Text\n" + ("R1,\"" + SENTENCE + "\"\n").repeat(20_000)),
        READ + " 20000");
  }

  private void officeFiles() throws IOException {
    Map<String, byte[]> bomb = Samples.docxParts("");
    byte[] spaces = new byte[129 << 20];
    Arrays.fill(spaces, (byte) ' ');
    bomb.put("word/document.xml", spaces);
    add("bomb.docx", Samples.zip(bomb), "unpacks to more than 128 MB");
    add(
        "wordy.docx",
        Samples.docx(paragraph("", SENTENCE).repeat(30_000)),
        "longer than 2,000,000 characters");
    add("deep.docx", Samples.docx("<w:tbl><w:tr><w:tc>".repeat(50_000)), "more than 400 levels");
    add(
        "parts.docx",
        Samples.zip(
            IntStream.range(0, 20_001)
                .boxed()
                .collect(Collectors.toMap(String::valueOf, i -> new byte[0]))),
        "20,000 parts");
    add(
        "wide.xlsx",
        Samples.zip(Samples.xlsxParts("S", Samples.row("<c r='XFD1'><v>1</v></c>").repeat(5_000))),
        "1,000,000 cells");
    add(
        "echo.xlsx",
        Samples.zip(
            Samples.xlsxParts(
                "S", Samples.row("<c t='s'><v>0</v></c>").repeat(20_000), "word ".repeat(6_000))),
        "10,000,000 characters");
  }

  private void pdfs() throws IOException {
    add("pages.pdf", Samples.saved(Samples.pdf(Collections.nCopies(2_001, ""))), "2,000 pages");
    add("bomb.pdf", drawing(" ".repeat(1 << 20), 100), "unpacks to more than 24 MB");
    add("deep.pdf", drawing("q ", 1_000_000), "400 levels");
    add("dense.pdf", drawing("BT (many letters) Tj ET ", 100_000), "100,000 characters");
  }

  private void textFiles() throws IOException {
    add("big.txt", utf8("word ".repeat(2_200_000)), "larger than 10 MB");
    add("rows.csv", utf8("a,b\n".repeat(2_000_000)), "50,000 rows");
    add("cells.csv", utf8("sep=,\n" + "a,".repeat(5_000_000)), "1,000,000 cells");
    add("deep.html", utf8("<div>".repeat(100_000) + "Export"), "400 levels");
    add("tags.html", utf8("<p>a".repeat(2_000_000)), "600,000 tags");
    add("attributes.html", utf8("<p a b c d e f g h>a".repeat(500_000)), "600,000 tags");
  }

  private static byte[] drawing(String steps, int times) throws IOException {
    PDDocument document = Samples.pdf(List.of(""));
    PDStream content = new PDStream(document);
    try (OutputStream stream = content.createOutputStream(COSName.FLATE_DECODE)) {
      byte[] bytes = utf8(steps);
      for (int i = 0; i < times; i++) {
        stream.write(bytes);
      }
    }
    document.getPage(0).setContents(content);
    return Samples.saved(document);
  }

  private void add(String name, byte[] bytes, String outcome) throws IOException {
    files.add(Files.write(folder.resolve(name), bytes).toString());
    expected.add(outcome);
  }

  private List<String> fork(String flag) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                flag,
                "-cp",
                System.getProperty("java.class.path"),
                Fork.class.getName()));
    command.addAll(files);
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the JVM ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(output);
  }
}
