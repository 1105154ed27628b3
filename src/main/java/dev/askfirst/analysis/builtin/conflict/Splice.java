package dev.askfirst.analysis.builtin.conflict;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The stretch of text in which two statements differ. It rests on no parsing, so it sees a changed
 * sign or a dropped word in a sentence too tangled to take apart.
 *
 * @param mine the stretch in the one
 * @param theirs the stretch in the other
 * @param kept how many tokens stand unchanged around it
 */
record Splice(List<String> mine, List<String> theirs, int kept) {
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\d]++|[<>=≤≥≠]");
  private static final Set<String> GLUE = Contrasts.forms("glue");

  /** A text's words and comparison signs in order, without those that change no meaning. */
  static List<String> tokens(String text) {
    return TOKEN
        .matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .filter(token -> !GLUE.contains(token))
        .map(Contrasts::term)
        .toList();
  }

  static Splice of(Pair pair) {
    List<String> one = pair.one().tokens();
    List<String> other = pair.other().tokens();
    int most = Math.min(one.size(), other.size());
    int head = 0;
    while (head < most && one.get(head).equals(other.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && one.get(one.size() - 1 - tail).equals(other.get(other.size() - 1 - tail))) {
      tail++;
    }
    return new Splice(
        one.subList(head, one.size() - tail),
        other.subList(head, other.size() - tail),
        head + tail);
  }

  /** One is the other with something put in. */
  boolean isInsertion() {
    return mine.isEmpty() != theirs.isEmpty();
  }

  int length() {
    return Math.max(mine.size(), theirs.size());
  }
}
