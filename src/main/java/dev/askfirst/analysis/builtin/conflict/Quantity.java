package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Stems;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A number with its unit, in the base unit of its dimension.
 *
 * @param dimension "time", "size", "period", a currency, or the stem of what is counted
 */
record Quantity(String dimension, double value, Bound bound) {
  private static final Map<String, String> UNITS = byStem(Lexicon.pairs("units"));
  private static final Map<String, String> PERIODS = Lexicon.pairs("periods");
  private static final Map<String, String> SPELLED = Lexicon.pairs("number_values");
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
    String form = words.form(at);
    if (PERIODS.containsKey(form)) {
      // "The daily report" names a report; "sent daily" says how often.
      return at + 1 < words.size() && !words.get(at + 1).isFunctionWord()
          ? Optional.empty()
          : Optional.of(
              new Read(
                  new Quantity(
                      "period",
                      Double.parseDouble(Objects.requireNonNull(PERIODS.get(form))),
                      Bound.EXACT),
                  1));
    }
    boolean money = form.matches("[$€£]");
    int number = money ? at + 1 : at;
    String unit = number + 1 < words.size() ? words.get(number + 1).stem() : "";
    String known = UNITS.get(unit);
    String digits = SPELLED.getOrDefault(words.form(number), words.form(number)).replace(",", "");
    digits =
        known != null && known.startsWith("time") && form.matches("an?|every|each") ? "1" : digits;
    if (!digits.matches("[0-9]{1,15}(\\.[0-9]{1,9})?")) {
      return Optional.empty();
    }
    double value = Double.parseDouble(digits);
    Bound bound = bound(words, at, negated);
    if (money) {
      return Optional.of(new Read(new Quantity(form, value, bound), 2));
    }
    if (known != null) {
      String[] scale = known.split("=", -1);
      boolean period =
          scale[0].equals("time")
              && (form.matches("every|each") || words.form(at - 1).matches("every|once"));
      return Optional.of(
          new Read(
              new Quantity(
                  period ? "period" : scale[0],
                  value * Double.parseDouble(scale[1]),
                  period ? Bound.EXACT : bound),
              2));
    }
    boolean named =
        at > 0
            && !words.get(at - 1).isFunctionWord()
            && Claim.LABELS.contains(words.get(at - 1).stem());
    boolean counted =
        Noun.isPlural(words.form(at + 1))
            || Noun.isPlural(words.form(at + 2))
            || (value == 1 && !unit.isEmpty());
    return !named && (counted || bound != Bound.EXACT)
        ? Optional.of(new Read(new Quantity("count", value, bound), 1))
        : Optional.empty();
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
      // A month is 30 days and a year 12 months, near enough.
      return Math.abs(value - other.value)
          > (dimension.matches("time|size") ? 0.025 : 1e-9) * Math.max(value, other.value);
    }
    return lowest() > other.highest() || other.lowest() > highest();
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
