package dev.askfirst.analysis.builtin.reply;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time that are exactly equal, such as "two weeks" and "14 days". */
final class Amounts {
  private record Span(long count, String unit) {}

  /** A month has no fixed number of days, so it is a measure of its own. */
  private static final Map<String, Span> UNITS =
      Map.of(
          "minut", new Span(1, "minute"),
          "hour", new Span(60, "minute"),
          "day", new Span(24 * 60, "minute"),
          "week", new Span(7 * 24 * 60, "minute"),
          "month", new Span(1, "month"),
          "year", new Span(12, "month"));

  private static final Pattern AMOUNT = Pattern.compile("(\\d{1,6} )?(\\p{L}+)");

  private static final Pattern ONE_UNIT =
      Pattern.compile(
          "\\b(?<!half )(?:an?|(?<=last |past ))\\s?(?=(?:minute|hour|day|week|month|year)\\b)");
  private static final Pattern SHORT_DAYS = Pattern.compile("(?<=\\d)d\\b");

  private Amounts() {}

  /** With "a week" as "1 week" and "30d" as "30 days". */
  static String spelledOut(String text) {
    return SHORT_DAYS.matcher(ONE_UNIT.matcher(text).replaceAll("1 ")).replaceAll(" days");
  }

  /** The terms, with each length of time as one term that is the same for equal lengths. */
  static List<String> folded(List<String> terms) {
    List<String> folded = new ArrayList<>();
    for (String term : terms) {
      int last = folded.size() - 1;
      Span unit = UNITS.get(term);
      if (unit != null && last >= 0 && folded.get(last).matches("\\d{1,6}")) {
        folded.set(last, Long.parseLong(folded.get(last)) * unit.count() + " " + unit.unit());
      } else {
        folded.add(term);
      }
    }
    return folded;
  }

  /** Whether a folded term is a length of time. */
  static boolean isSpan(String term) {
    return term.contains(" ");
  }

  static boolean areEqual(String one, String other) {
    return span(one).isPresent() && span(one).equals(span(other));
  }

  private static Optional<Span> span(String text) {
    Matcher amount = AMOUNT.matcher(String.join(" ", Terms.of(text)));
    if (!amount.matches() || (amount.group(1) == null && !text.matches("(?i)(for )?an? .*"))) {
      return Optional.empty();
    }
    long count = amount.group(1) == null ? 1 : Long.parseLong(amount.group(1).strip());
    return Optional.ofNullable(UNITS.get(amount.group(2)))
        .map(unit -> new Span(count * unit.count(), unit.unit()));
  }
}
