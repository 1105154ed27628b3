package dev.askfirst.analysis.builtin.reply;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one clause says, as loose terms in which equal lengths of time are one term.
 *
 * @param affirmed the terms before any negation
 * @param denied the terms after it
 */
record Claim(List<String> affirmed, List<String> denied, int negations) {
  static Claim of(String clause) {
    List<String> terms = Amounts.folded(Terms.of(Amounts.spelledOut(clause)));
    int not = terms.contains(Terms.NOT) ? terms.indexOf(Terms.NOT) : terms.size();
    return new Claim(
        loose(terms.subList(0, not)),
        loose(terms.subList(not, terms.size())),
        Collections.frequency(terms, Terms.NOT));
  }

  private static List<String> loose(List<String> terms) {
    return terms.stream().filter(term -> !term.equals(Terms.NOT)).map(Terms::kin).toList();
  }

  boolean isNegated() {
    return negations > 0;
  }

  List<String> terms() {
    return Stream.concat(affirmed.stream(), denied.stream()).toList();
  }

  /** The same terms without the negation. */
  Claim opposite() {
    return new Claim(terms(), List.of(), 0);
  }
}
