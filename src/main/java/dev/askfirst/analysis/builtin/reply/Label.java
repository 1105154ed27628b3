package dev.askfirst.analysis.builtin.reply;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The items that a stretch of a message names, as in "Q2:", "1 and 3 -" or "for #2,".
 *
 * @param explicit whether it has a prefix such as "Q", which a stray number has not
 * @param mark the separator after it; empty when there is none
 * @param glued whether the answer is typed against it, as in "1a"
 * @param end where the answer starts
 */
record Label(List<String> ids, boolean explicit, String mark, boolean glued, int end) {
  private static final String PREFIX =
      "(?:q\\.? ?#?|question #?|#|no\\. ?|number |answer |as-?|assumption |escalation |a|e|g)";
  private static final String ID = PREFIX + "?\\d{1,3}(?!\\d)";

  /** One id or several. */
  static final String IDS =
      ID + "(?:(?:, and |, ?| and | ?[&+/] ?|-| to )" + ID + "(?![\\p{L}])){0,9}";

  private static final Pattern ONE = Pattern.compile("(-| to )?(" + PREFIX + ")?(\\d{1,3})");
  private static final Pattern LEADING =
      Pattern.compile(
          "(as for |for |on |re:? |regarding |about |chang(?:e|ing) (?:my answer (?:on|for|to) )?|switch(?:ing)? |make (?:that |it )?)?[(\\[]?("
              + IDS
              + ")(?![.:,]\\d|%)"
              + "( ?(?:/(?=[a-c]\\b)|[.)\\]]?:|\\.?\\)|\\]|\\.(?!\\.)|-{1,2}>?|=>?|,))?");
  private static final Pattern ORDINAL =
      Pattern.compile(
          "(?:for |on )?(?:(?:the )?(first|second|third|fourth|fifth) question|(?:question |number |(?=\\w+:? [a-c](?:$|[,;.])))(one|two|three|four|five))\\b( ?[:,-])?");

  private static final List<String> PLACES = List.of("first", "second", "third", "fourth", "fifth");
  private static final Pattern PLACE =
      Pattern.compile(
          "(as for |for |on |re )?(?:the )?(first|second|third|fourth|fifth|last) (?:one|question|q)\\b ?([:,-]?)");
  private static final String PLACED = "place";

  static Optional<Label> opening(Passage passage) {
    Matcher found = passage.matcher(LEADING);
    if (!found.lookingAt()) {
      return byPlace(passage);
    }
    String mark = found.group(3) == null ? "" : found.group(3).strip();
    boolean glued = mark.isEmpty() && !passage.endsWordAt(found.end());
    if (glued
        && !passage.from(found.end()).text().matches("(?s)[a-c]\\d[a-c].*")
        && !passage.endsWordAt(Math.min(passage.end(), found.end() + 1))) {
      return Optional.empty();
    }
    Label label = of(found.group(2), found.end());
    // "For 2, ..." names a question as surely as "2: ..." does; a bare "2, ..." does not.
    String strength =
        mark.equals(",") ? (found.group(1) != null || label.explicit ? ":" : "") : mark;
    return Optional.of(new Label(label.ids, label.explicit, strength, glued, found.end()));
  }

  private static Optional<Label> byPlace(Passage passage) {
    Matcher found = passage.matcher(ORDINAL);
    if (!found.lookingAt()) {
      return Optional.empty();
    }
    int number =
        1
            + (found.group(1) != null
                ? PLACES.indexOf(found.group(1))
                : List.of("one", "two", "three", "four", "five").indexOf(found.group(2)));
    return Optional.of(
        new Label(
            List.of("Q" + number), false, found.group(3) == null ? "" : ")", false, found.end()));
  }

  /** "For the second one, ...", "last question: ...", among the questions that are open. */
  static Optional<Label> among(List<String> open, Passage passage) {
    Matcher found = passage.matcher(PLACE);
    if (!found.lookingAt()
        || (found.group(1) == null
            && !found.group(3).equals(":")
            && !passage.from(found.end()).text().matches("[a-c](?:[,;.].*)?"))) {
      return Optional.empty();
    }
    return atPlace(open, found.group(2), found.end());
  }

  static Optional<Label> atPlace(List<String> open, String place, int end) {
    int at = place.equals("last") ? open.size() - 1 : PLACES.indexOf(place);
    return open.size() > 1 && at < open.size()
        ? Optional.of(new Label(List.of(open.get(at)), true, PLACED, false, end))
        : Optional.empty();
  }

  /** Whether the item was worked out from its place, and so may not be the one that was meant. */
  boolean isPlaced() {
    return mark.equals(PLACED);
  }

  static Label of(String ids, int end) {
    List<String> named = new ArrayList<>();
    Matcher one = ONE.matcher(ids);
    boolean explicit = false;
    String kind = "Q";
    int previous = 0;
    while (one.find()) {
      int number = Integer.parseInt(one.group(3));
      if (one.group(2) != null) {
        kind = kind(one.group(2));
        explicit |= !one.group(2).equals("a");
      }
      boolean range = one.group(1) != null && number > previous && number - previous < 10;
      for (int each = range ? previous + 1 : number; each <= number; each++) {
        named.add(kind + each);
      }
      previous = number;
    }
    return new Label(named.stream().distinct().toList(), explicit, "", false, end);
  }

  private static String kind(String prefix) {
    if (prefix.startsWith("as")) {
      return "AS";
    }
    return prefix.startsWith("e") || prefix.startsWith("g")
        ? prefix.substring(0, 1).toUpperCase(Locale.ROOT)
        : "Q";
  }

  boolean isMarked() {
    return !mark.isEmpty();
  }

  /** As in a numbered list, whose numbers an editor may have supplied. */
  boolean isListNumber() {
    return !explicit && (mark.contains(".") || mark.contains(")"));
  }
}
