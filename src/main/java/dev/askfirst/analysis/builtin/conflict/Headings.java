package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The plan, role or platform that a statement is about because of the heading over it. */
final class Headings {
  private static final Pattern HEADING =
      Pattern.compile("(?m)^(?:#{1,6} .{1,60}|\\*{1,2}[^*\\n]{1,60}\\*{1,2}:?|[^.\\n]{1,40}:) ?$");
  private static final Set<String> CASES = Contrasts.terms("case_headings");

  /** How far past the last statement the next is looked for, which keeps the search linear. */
  private static final int AHEAD = 4000;

  private final Map<String, Set<String>> byStatement = new HashMap<>();

  Headings(List<Assertion> assertions, String original) {
    NavigableMap<Integer, Set<String>> cases = new TreeMap<>(Map.of(-1, Set.of()));
    Matcher heading = HEADING.matcher(original);
    while (heading.find()) {
      cases.put(heading.start(), caseOf(heading.group()));
    }
    int from = 0;
    for (Assertion each : assertions) {
      String start = each.statement().substring(0, Math.min(30, each.statement().length()));
      int at = original.substring(from, Math.min(original.length(), from + AHEAD)).indexOf(start);
      if (each.id() == null && at >= 0) {
        byStatement.putIfAbsent(each.statement(), cases.floorEntry(from + at).getValue());
        from += at + start.length();
      }
    }
  }

  /** Empty for a heading that names a topic and no case. */
  private static Set<String> caseOf(String heading) {
    Set<String> terms =
        new Words(heading)
            .stream().map(word -> Contrasts.term(word.form())).collect(Collectors.toSet());
    boolean named =
        terms.stream()
            .anyMatch(
                term ->
                    CASES.contains(term)
                        || Contrasts.ROLE.equals(Contrasts.kind(term))
                        || Contrasts.PLATFORM.equals(Contrasts.kind(term)));
    return named ? terms : Set.of();
  }

  boolean setApart(Assertion one, Assertion other) {
    Set<String> mine = byStatement.getOrDefault(one.statement(), Set.of());
    Set<String> theirs = byStatement.getOrDefault(other.statement(), Set.of());
    return !mine.isEmpty() && !theirs.isEmpty() && !mine.equals(theirs);
  }
}
