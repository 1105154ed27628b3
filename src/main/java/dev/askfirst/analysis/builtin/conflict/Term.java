package dev.askfirst.analysis.builtin.conflict;

import java.util.List;

/**
 * A word that says what a statement is about.
 *
 * @param stem shared with its synonyms
 * @param at its place among the statement's words
 */
record Term(String stem, int at, Place place) {
  /** The parts of "When it rains, the roof closes". */
  enum Place {
    CONDITION,
    SUBJECT,
    PREDICATE;

    List<Term> of(List<Term> terms) {
      return terms.stream().filter(term -> term.place() == this).toList();
    }
  }
}
