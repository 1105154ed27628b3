package dev.askfirst.evaluation;

import dev.askfirst.export.RecordJson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The figures in docs/evaluation.md. Run it with {@code .ci/evaluate}; it is not a test. */
final class Evaluation {
  private static final String USAGE =
      """
      usage: .ci/evaluate sheet DATA OUT development|held-out   sweep those rows; write a judge's sheet
             .ci/evaluate score OUT                             count the judge's verdicts""";

  private Evaluation() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 4 && args[0].equals("sheet") && args[3].matches("development|held-out")) {
      sheet(Path.of(args[1]), Path.of(args[2]), args[3].equals("held-out"));
    } else if (args.length == 2 && args[0].equals("score")) {
      Path out = Path.of(args[1]);
      System.out.print(
          Scores.table(
              JsonLines.read(out.resolve("key.jsonl"), Sheet.Key.class),
              JsonLines.read(out.resolve("verdicts.jsonl"), Scores.Verdict.class)));
    } else {
      System.err.println(USAGE);
      System.exit(2);
    }
  }

  private static void sheet(Path data, Path out, boolean heldOut)
      throws IOException, InterruptedException {
    Files.createDirectories(out);
    Sheet sheet = new Sheet();
    for (String name : List.of("feature-requests", "site-requests")) {
      List<Row> all = JsonLines.read(data.resolve(name + ".jsonl"), Row.class);
      List<Row> rows =
          heldOut ? all.subList(all.size() / 2, all.size()) : all.subList(0, all.size() / 2);
      List<String> records = sweep(rows, out.resolve(name + ".batch.jsonl"));
      for (int i = 0; i < rows.size(); i++) {
        boolean declined = JsonLines.JSON.readTree(records.get(i)).has("error");
        sheet.add(
            name,
            rows.get(i),
            declined ? Optional.empty() : Optional.of(RecordJson.read(records.get(i))));
      }
    }
    Files.writeString(out.resolve("sheet.md"), sheet.text());
    JsonLines.write(out.resolve("key.jsonl"), sheet.keys());
    System.out.println("Give the judge " + out.resolve("sheet.md") + " and nothing else.");
  }

  /** Through the real command, so the environment picks the engine. The gold never reaches it. */
  private static List<String> sweep(List<Row> rows, Path batch)
      throws IOException, InterruptedException {
    JsonLines.write(
        batch, rows.stream().map(row -> new Row(row.id(), row.text(), List.of())).toList());
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("askfirst.home"), "askfirst").toString(),
                "sweep",
                "--batch",
                batch.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> records = process.inputReader(StandardCharsets.UTF_8).lines().toList();
    if (process.waitFor() != 0) {
      throw new IOException("the sweep failed; its reason is above");
    }
    return records;
  }
}
