package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A statement reduced to what can be compared.
 *
 * @param terms in order
 * @param about the stems of the terms outside its condition
 * @param condition the stems of its if, when or unless clause
 * @param thresholds the amounts in that clause
 * @param only the terms that "only" singles out
 * @param quantifiers words such as "all", "some" and "multiple"
 * @param wording the stems of all its words, with its reasons and function words
 * @param tokens its text as a {@link Splice} compares it
 */
record Claim(
    Assertion assertion,
    Words words,
    List<Term> terms,
    Set<String> about,
    Set<String> condition,
    List<Quantity> quantities,
    List<Quantity> thresholds,
    List<Term> only,
    Set<String> quantifiers,
    Set<Mood> moods,
    Set<String> wording,
    List<String> tokens) {
  /** How a statement is put. */
  enum Mood {
    NEGATED,
    /** It says what may be done, so its opposite may be allowed as well. */
    PERMITS,
    OBLIGES,
    WAIVES,
    /** It holds for everybody. */
    ANYONE,
    /** It is worded with "shall" or the like. */
    RULE,
    /** A user story, which is one wish among many. */
    STORY
  }

  boolean is(Mood mood) {
    return moods.contains(mood);
  }

  boolean has(Term term) {
    return (term.place() == Term.Place.CONDITION ? condition : about).contains(term.stem());
  }

  int size() {
    return about.size() + condition.size();
  }

  /** The writer's own words from the first of these terms to the last, in quotation marks. */
  String quote(List<Term> some) {
    return Choosing.quoted(words.quote(some.get(0).at(), some.get(some.size() - 1).at() + 1), 60);
  }

  static Set<String> stems(List<Term> terms) {
    return terms.stream().map(Term::stem).collect(Collectors.toSet());
  }
}
