package dev.askfirst.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A unified diff, file by file, as git, diff -u and format-patch write it. */
public record Diff(List<ChangedFile> files) {
  private static final Pattern HUNK =
      Pattern.compile("@@ -\\d+(?:,(\\d{1,9}))? \\+\\d+(?:,(\\d{1,9}))? @@.*");
  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[\\d;]*m");
  private static final Pattern TEST =
      Pattern.compile(
          "(?i:(?:^|[/_.-])(?:tests?|specs?|e2e|__tests__)[/_.-]|\\.feature$)|(?:Tests?|IT|Spec)\\.\\w+$");
  private static final Pattern PROSE = Pattern.compile("(?i).*\\.(?:md|txt|rst|json)");

  /** One file's hunks. */
  public record ChangedFile(String path, String hunks) {
    /** A spec that was added to the repository names every scenario, and tests none. */
    public boolean isTest() {
      return TEST.matcher(path).find() && !PROSE.matcher(path).matches();
    }

    public Stream<String> addedLines() {
      return hunks.lines().filter(line -> line.startsWith("+")).map(line -> line.substring(1));
    }
  }

  /** Nothing if the text changes no file's lines. */
  public static Optional<Diff> parse(String text) {
    Map<String, StringBuilder> hunks = new LinkedHashMap<>();
    String path = "";
    int oldLeft = 0;
    int newLeft = 0;
    for (String line : COLOUR.matcher(text).replaceAll("").lines().toList()) {
      Matcher hunk = HUNK.matcher(line);
      // Inside a hunk, "--- x" is a removed line and not a header.
      boolean inHunk =
          (oldLeft > 0 || newLeft > 0) && (line.isEmpty() || " +-\\".indexOf(line.charAt(0)) >= 0);
      if (inHunk) {
        oldLeft -= line.startsWith("+") || line.startsWith("\\") ? 0 : 1;
        newLeft -= line.startsWith("-") || line.startsWith("\\") ? 0 : 1;
      } else if (hunk.matches() && !path.isEmpty()) {
        oldLeft = length(hunk.group(1));
        newLeft = length(hunk.group(2));
      } else {
        oldLeft = 0;
        newLeft = 0;
        path =
            line.startsWith("--- ") || line.startsWith("+++ ") ? pathIn(line).orElse(path) : path;
        // Hand-made diffs miscount their hunks, so a stray changed line still counts.
        if (!hunks.containsKey(path) || !line.matches("[+-](?![+-]{2} |- ?$).*")) {
          continue;
        }
      }
      hunks.computeIfAbsent(path, key -> new StringBuilder()).append(line).append('\n');
    }
    List<ChangedFile> files =
        hunks.entrySet().stream()
            .map(entry -> new ChangedFile(entry.getKey(), entry.getValue().toString()))
            .toList();
    return files.isEmpty() ? Optional.empty() : Optional.of(new Diff(files));
  }

  public List<String> paths() {
    return files.stream().map(ChangedFile::path).toList();
  }

  private static int length(@Nullable String given) {
    return given == null ? 1 : Integer.parseInt(given);
  }

  private static Optional<String> pathIn(String header) {
    String name = header.substring(4).replaceFirst("\\t.*", "").strip().replaceAll("^\"|\"$", "");
    return name.equals("/dev/null")
        ? Optional.empty()
        : Optional.of(name.replaceFirst("^[ab]/", ""));
  }
}
