package dev.askfirst.analysis.builtin.conflict;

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
    PREDICATE
  }
}
