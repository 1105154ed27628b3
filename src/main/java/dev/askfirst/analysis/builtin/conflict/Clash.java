package dev.askfirst.analysis.builtin.conflict;

import org.jspecify.annotations.Nullable;

/**
 * How two statements disagree.
 *
 * @param situation where it shows, as a clause with no capital or full stop
 * @param preferred the statement that is the better on its merits, if either is
 * @param certain false where the two look like versions of one rule but could both hold
 */
record Clash(String situation, @Nullable Preference preferred, boolean certain) {
  /** A statement to recommend, and why, in a line with no capital or full stop. */
  record Preference(Assertion assertion, String reason) {}

  static Clash favouring(Claim better, String reason, String situation) {
    return new Clash(situation, new Preference(better.assertion(), reason), true);
  }

  static Clash even(String situation) {
    return new Clash(situation, null, true);
  }
}
