package dev.askfirst.export;

import dev.askfirst.spec.Requirement;
import java.util.ArrayList;
import java.util.List;

/** What every exit hands over. All of it is rendered from one record, so it cannot disagree. */
public final class Outputs {
  private Outputs() {}

  /** {@code spec.md}, then {@code assumption-log.json}. */
  public static List<OutputFile> files(Requirement requirement) {
    return files(SpecRecord.of(requirement));
  }

  public static List<OutputFile> files(SpecRecord record) {
    AssumptionLog log =
        new AssumptionLog(
            record.requirementId(),
            record.refined(),
            record.assumptions(),
            record.escalations(),
            record.iterations());
    return List.of(
        new OutputFile("spec.md", SpecMarkdown.render(record)),
        new OutputFile("assumption-log.json", RecordJson.write(log, true) + "\n"));
  }

  /** Those two and every other file, for a folder or a page. */
  public static List<OutputFile> all(Requirement requirement) {
    SpecRecord record = SpecRecord.of(requirement);
    List<OutputFile> files = new ArrayList<>(files(record));
    files.add(new OutputFile("record.json", RecordJson.write(record, true) + "\n"));
    return files;
  }

  record AssumptionLog(
      String requirementId,
      String refined,
      List<SpecRecord.AssumptionEntry> assumptions,
      List<SpecRecord.EscalationEntry> escalations,
      int iterations) {}
}
