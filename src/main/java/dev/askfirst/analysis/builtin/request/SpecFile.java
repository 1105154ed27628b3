package dev.askfirst.analysis.builtin.request;

import java.util.regex.Pattern;

/** Recognises AskFirst's own {@code spec.md}, so that sweeping it again reads only what binds. */
public final class SpecFile {
  private static final String MARK = "Sources: O is a statement of the original request";
  private static final Pattern EVIDENCE =
      Pattern.compile(
          "Open points|Decisions|Deferred|Escalations|Scenario matrix|Background|Original wording|Readiness checklist");
  private static final Pattern SOURCES =
      Pattern.compile(" \\((?:O|D|AS)\\d++(?:, (?:O|D|AS)\\d++){0,99}(?:, proxy)?\\)");
  private static final Pattern ORIGINAL = Pattern.compile("\\(O\\d++");

  private SpecFile() {}

  public static boolean is(String text) {
    return text.contains(MARK);
  }

  /** Whether a heading stands over how the spec came about, and not over what it demands. */
  public static boolean isEvidence(String heading) {
    return EVIDENCE.matcher(heading).matches();
  }

  /** How many statements of the request it holds, background aside. */
  public static long requested(String spec) {
    return ORIGINAL.matcher(spec.split("\\n## Background\\n", 2)[0]).results().count();
  }

  /** Without the id after each statement, which would be read as the start of the next. */
  public static String withoutSources(String text) {
    return is(text) ? SOURCES.matcher(text).replaceAll("") : text;
  }
}
