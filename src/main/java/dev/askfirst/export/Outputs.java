package dev.askfirst.export;

import dev.askfirst.export.handoff.Handoff;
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
        new OutputFile("spec.md", SpecMarkdown.render(record)), json("assumption-log.json", log));
  }

  /** Those two and every other file, for a folder or a page. */
  public static List<OutputFile> all(Requirement requirement) {
    return all(SpecRecord.of(requirement));
  }

  public static List<OutputFile> all(SpecRecord record) {
    List<OutputFile> files = new ArrayList<>(files(record));
    files.add(json("record.json", record));
    files.addAll(Handoff.tests(record));
    files.addAll(Handoff.plan(record));
    return files;
  }

  /** A JSON file in the record's own style. */
  public static OutputFile json(String name, Record content) {
    return new OutputFile(name, RecordJson.write(content, true) + "\n");
  }

  record AssumptionLog(
      String requirementId,
      String refined,
      List<SpecRecord.AssumptionEntry> assumptions,
      List<SpecRecord.EscalationEntry> escalations,
      int iterations) {}
}
