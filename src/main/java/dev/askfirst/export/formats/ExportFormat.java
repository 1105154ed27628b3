package dev.askfirst.export.formats;

import dev.askfirst.export.OutputFile;
import dev.askfirst.export.SpecRecord;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A tool whose layout a record can be written in. */
public enum ExportFormat {
  SPEC_KIT("spec-kit"),
  OPENSPEC("OpenSpec"),
  KIRO("Kiro"),
  GHERKIN("Gherkin");

  private final String label;

  ExportFormat(String label) {
    this.label = label;
  }

  /** By its name, whatever the case, spaces and punctuation. */
  public static Optional<ExportFormat> named(String name) {
    return Stream.of(values())
        .filter(each -> letters(each.label).equals(letters(name)))
        .findFirst();
  }

  /** The name as the tool spells it. */
  public String label() {
    return label;
  }

  /**
   * The files for an empty repository, the main one first. Their names are paths from its root,
   * with forward slashes, and hold nothing of the title but ASCII letters and digits.
   */
  public List<OutputFile> files(SpecRecord record) {
    return switch (this) {
      case SPEC_KIT -> new SpecKit(record).files(SpecKit.folder(1, record));
      case OPENSPEC -> new OpenSpec(record).files();
      case KIRO -> new Kiro(record).files();
      case GHERKIN -> new Gherkin(record).files();
    };
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
