package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Stems;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number with its unit, in the base unit of its dimension.
 *
 * @param dimension "time", "size", "period", "clock", "count", a currency and so on
 * @param said in the writer's words
 */
record Quantity(String dimension, double value, Bound bound, String said) {
  private static final Set<String> LABELS = Contrasts.terms("numbered_things");
  private static final Pattern CLOCK =
      Pattern.compile("(?i)(\\d{1,2})(?::(\\d\\d) ?([ap]m)?| ?([ap]m))\\b|noon|midnight");
  private static final Pattern DIGITS = Pattern.compile("[0-9]{1,15}(\\.[0-9]{1,9})?");
  private static final Map<String, String> UNITS = byStem(Contrasts.pairs("units"));
  private static final Map<String, String> PERIODS = Contrasts.pairs("periods");
  private static final Map<String, String> SPELLED = Contrasts.pairs("number_values");
  private static final Phrases AT_MOST = Phrases.cue("at_most");
  private static final Phrases AT_LEAST = Phrases.cue("at_least");
  private static final Phrases MORE_THAN = Phrases.cue("more_than");

  enum Bound {
    EXACT,
    MOST,
    LEAST
  }

  /** A quantity, and how many words it takes. */
  record Read(Quantity quantity, int length) {}

  /** Empty for a number that is a name, as in "step 2" or "level 3 users". */
  static Optional<Read> at(Words words, int at, boolean negated) {
    return clock(words, at).or(() -> period(words, at)).or(() -> number(words, at, negated));
  }

  private static Optional<Read> read(
      Words words, int at, int length, String dimension, double value, Bound bound) {
    return Optional.of(
        new Read(new Quantity(dimension, value, bound, words.quote(at, at + length)), length));
  }

  private static Optional<Read> clock(Words words, int at) {
    Matcher time = CLOCK.matcher(words.text()).region(words.get(at).start(), words.text().length());
    if (!time.lookingAt()) {
      return Optional.empty();
    }
    int length = 1;
    while (at + length < words.size() && words.get(at + length).end() <= time.end()) {
      length++;
    }
    int hour = words.form(at).equals("noon") ? 12 : 0;
    hour = time.group(1) == null ? hour : Integer.parseInt(time.group(1));
    String half = time.group(3) == null ? time.group(4) : time.group(3);
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    }
    int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
    return read(words, at, length, "clock", hour * 60 + minute, Bound.EXACT);
  }

  /** "The daily report" names a report; "sent daily" says how often. */
  private static Optional<Read> period(Words words, int at) {
    String seconds = PERIODS.get(words.form(at));
    return seconds == null || (at + 1 < words.size() && !words.get(at + 1).isFunctionWord())
        ? Optional.empty()
        : read(words, at, 1, "period", Double.parseDouble(seconds), Bound.EXACT);
  }

  private static Optional<Read> number(Words words, int at, boolean negated) {
    String form = words.form(at);
    boolean money = Set.of("$", "€", "£").contains(form);
    int number = money ? at + 1 : at;
    String unit = number + 1 < words.size() ? words.get(number + 1).stem() : "";
    String known = UNITS.get(unit);
    String digits = SPELLED.getOrDefault(words.form(number), words.form(number)).replace(",", "");
    digits =
        known != null
                && known.startsWith("time")
                && form.matches("an?|every|each")
                && !unit.equals("second")
            ? "1"
            : digits;
    if (!DIGITS.matcher(digits).matches()) {
      return Optional.empty();
    }
    double value = Double.parseDouble(digits);
    Bound bound = bound(words, at, negated);
    if (money) {
      return read(words, at, 2, form, value, bound);
    }
    if (known != null) {
      String[] scale = known.split("=", -1);
      double size = value * Double.parseDouble(scale[1]);
      boolean period =
          scale[0].equals("time")
              && (form.matches("every|each") || words.form(at - 1).matches("every|once"));
      return period
          ? read(words, at, 2, "period", size, Bound.EXACT)
          : read(words, at, 2, scale[0], size, bound);
    }

    boolean counted =
        Noun.isPlural(words.form(at + 1))
            || Noun.isPlural(words.form(at + 2))
            || Noun.isPlural(words.form(at + 3))
            || words.form(at - 1).matches("is|be|to")
            || (value == 1 && !unit.isEmpty());
    return !isName(words, at) && (counted || bound != Bound.EXACT)
        ? read(words, at, 1, "count", value, bound)
        : Optional.empty();
  }

  /** Whether a number is a name, as in "step 2". */
  static boolean isName(Words words, int at) {
    return at > 0 && words.get(at).isNumber() && LABELS.contains(words.get(at - 1).stem());
  }

  /** Whether two statements give the same amounts. */
  static boolean agree(List<Quantity> mine, List<Quantity> theirs) {
    if (!areComparable(mine, theirs)) {
      return false;
    }
    for (int i = 0; i < mine.size(); i++) {
      if (mine.get(i).bound != theirs.get(i).bound || mine.get(i).clashesWith(theirs.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** The one amount on which two statements clash, as each gives it. Two such are two tiers. */
  static Optional<List<Quantity>> soleClash(List<Quantity> mine, List<Quantity> theirs) {
    List<List<Quantity>> clashes = clashes(mine, theirs);
    return clashes.size() == 1 ? Optional.of(clashes.get(0)) : Optional.empty();
  }

  /** Whether one gives the floor and the other a different ceiling. */
  static boolean areRange(List<Quantity> mine, List<Quantity> theirs) {
    return mine.size() == 1
        && areComparable(mine, theirs)
        && mine.get(0).value != theirs.get(0).value
        && EnumSet.of(mine.get(0).bound, theirs.get(0).bound)
            .equals(EnumSet.of(Bound.MOST, Bound.LEAST))
        && !mine.get(0).clashesWith(theirs.get(0));
  }

  private static List<List<Quantity>> clashes(List<Quantity> mine, List<Quantity> theirs) {
    List<List<Quantity>> clashes = new ArrayList<>();
    if (areComparable(mine, theirs)) {
      for (int i = 0; i < mine.size(); i++) {
        if (mine.get(i).clashesWith(theirs.get(i))) {
          clashes.add(List.of(mine.get(i), theirs.get(i)));
        }
      }
    }
    return clashes;
  }

  private static boolean areComparable(List<Quantity> mine, List<Quantity> theirs) {
    return mine.stream()
        .map(Quantity::dimension)
        .toList()
        .equals(theirs.stream().map(Quantity::dimension).toList());
  }

  /** False for a price, a time of day or a rhythm, of which less is not stricter. */
  boolean isMeasure() {
    return !dimension.matches("clock|period|[$€£]");
  }

  String quoted() {
    return Choosing.quoted(said);
  }

  private static Bound bound(Words words, int at, boolean negated) {
    for (int from = at - 1; from >= Math.max(0, at - 6) && !words.get(from).isNumber(); from--) {
      if (MORE_THAN.at(words, from).isPresent()) {
        return negated ? Bound.MOST : Bound.LEAST;
      }
      if (AT_LEAST.at(words, from).isPresent()) {
        return Bound.LEAST;
      }
      if (AT_MOST.at(words, from).isPresent()) {
        return negated && words.form(from + 1).equals("than") ? Bound.LEAST : Bound.MOST;
      }
    }
    return Bound.EXACT;
  }

  /** Two different ceilings clash too: a builder can't tell which is the limit. */
  boolean clashesWith(Quantity other) {
    if (bound == other.bound) {
      return exceeds(other) || other.exceeds(this);
    }
    return lowest() > other.highest() || other.lowest() > highest();
  }

  /** Whatever the bounds. A month is 30 days and a year 12 months, near enough. */
  boolean exceeds(Quantity other) {
    return value - other.value > (dimension.matches("time|size") ? 0.025 : 1e-9) * value;
  }

  private double lowest() {
    return bound == Bound.MOST ? 0 : value;
  }

  private double highest() {
    return bound == Bound.LEAST ? Double.POSITIVE_INFINITY : value;
  }

  private static Map<String, String> byStem(Map<String, String> units) {
    Map<String, String> stems = new HashMap<>();
    units.forEach((unit, scale) -> stems.put(Stems.of(unit), scale));
    return stems;
  }
}
