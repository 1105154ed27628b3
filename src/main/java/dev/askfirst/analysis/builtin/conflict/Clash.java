package dev.askfirst.analysis.builtin.conflict;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How two statements disagree.
 *
 * @param situation where it shows, as a clause with no capital or full stop
 * @param preferred the statement that is the better on its merits, if either is
 * @param certain false where the two look like versions of one rule but could both hold
 */
record Clash(String situation, @Nullable Preference preferred, boolean certain) {
  private static final Pattern EVENT = Pattern.compile("(?i)when (?!it comes to)([^,]{3,200}),.*");
  private static final Pattern CASE =
      Pattern.compile(
          "(?i)(?:when it comes to (\"[^\"]++\")|(between \"[^\"]++\" and \"[^\"]++\"|for \"[^\"]++\")).*");

  /** The step of a test that brings a situation about. */
  static String trial(String situation) {
    Matcher event = EVENT.matcher(situation);
    if (event.matches()) {
      return event.group(1);
    }
    Matcher named = CASE.matcher(situation);
    if (named.matches()) {
      return "Try a case "
          + (named.group(1) == null
              ? "%s%s"
                  .formatted(
                      Character.toLowerCase(situation.charAt(0)), named.group(2).substring(1))
              : "of " + named.group(1));
    }
    return "Try a case that the rule covers";
  }

  /** A statement to recommend, and why, in a line with no capital or full stop. */
  record Preference(Assertion assertion, String reason) {}

  static Clash favouring(Claim better, String reason, String situation) {
    return new Clash(situation, new Preference(better.assertion(), reason), true);
  }

  static Clash even(String situation) {
    return new Clash(situation, null, true);
  }
}
