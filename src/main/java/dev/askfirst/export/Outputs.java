package dev.askfirst.export;

import dev.askfirst.export.handoff.Handoff;
import dev.askfirst.spec.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What every exit hands over. All of it is rendered from one record, so it cannot disagree. */
public final class Outputs {
  private Outputs() {}

  /**
   * {@code spec.md}, then {@code assumption-log.json}; {@code findings.md} too for a long text, or
   * where findings were left over.
   */
  public static List<OutputFile> files(Requirement requirement) {
    return files(SpecRecord.of(requirement));
  }

  public static List<OutputFile> files(SpecRecord record) {
    return files(record, FindingsMarkdown.isWorthSending(record));
  }

  private static List<OutputFile> files(SpecRecord record, boolean withFindings) {
    AssumptionLog log =
        new AssumptionLog(
            record.requirementId(),
            record.refined(),
            record.assumptions(),
            record.escalations(),
            record.iterations());
    List<OutputFile> files = new ArrayList<>();
    files.add(new OutputFile("spec.md", SpecMarkdown.render(record)));
    files.add(json("assumption-log.json", log));
    if (withFindings) {
      files.add(new OutputFile("findings.md", FindingsMarkdown.render(record)));
    }
    return List.copyOf(files);
  }

  /** The findings report, if it is one of the {@link #files}. */
  public static Optional<String> findings(SpecRecord record) {
    return Optional.of(record)
        .filter(FindingsMarkdown::isWorthSending)
        .map(FindingsMarkdown::render);
  }

  /** Those and every other file, for a folder or a page. */
  public static List<OutputFile> all(Requirement requirement) {
    return all(SpecRecord.of(requirement));
  }

  public static List<OutputFile> all(SpecRecord record) {
    List<OutputFile> files = new ArrayList<>(files(record, true));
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
