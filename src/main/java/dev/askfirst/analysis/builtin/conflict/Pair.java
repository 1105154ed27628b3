package dev.askfirst.analysis.builtin.conflict;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Two claims, aligned.
 *
 * @param mine the terms that only the one has
 * @param theirs the terms that only the other has
 */
record Pair(Claim one, Claim other, List<Term> mine, List<Term> theirs) {
  static Pair of(Claim one, Claim other) {
    return new Pair(one, other, missing(one, other), missing(other, one));
  }

  private static List<Term> missing(Claim from, Claim in) {
    Set<String> seen = new HashSet<>();
    return from.terms().stream()
        .filter(
            term ->
                !in.has(term)
                    && seen.add((term.place() == Term.Place.CONDITION ? "?" : "") + term.stem()))
        .toList();
  }

  Pair reversed() {
    return new Pair(other, one, theirs, mine);
  }

  int shared() {
    return one.size() - mine.size();
  }

  /** The stems of the terms that both have. */
  Set<String> common() {
    return Claim.stems(one.terms().stream().filter(other::has).toList());
  }

  int changed() {
    return mine.size() + theirs.size();
  }

  /** The share of their terms that they have in common. */
  double likeness() {
    return 2.0 * shared() / Math.max(1, one.size() + other.size());
  }

  /** The share of all their words that they have in common, which is high only after copying. */
  double verbatim() {
    long common = one.wording().stream().filter(other.wording()::contains).count();
    return 2.0 * common / Math.max(1, one.wording().size() + other.wording().size());
  }

  Stream<Term> differences() {
    return Stream.concat(mine.stream(), theirs.stream());
  }

  boolean differsIn(Term.Place place) {
    return differences().anyMatch(term -> term.place() == place);
  }

  /** Each names something that the other lacks. */
  boolean isSwap() {
    return !mine.isEmpty() && !theirs.isEmpty();
  }

  /** Whether what differs stands between the same shared terms in both, as after an edit. */
  boolean swapsInPlace() {
    return !Collections.disjoint(anchors(one, other), anchors(other, one));
  }

  private static Set<String> anchors(Claim claim, Claim rival) {
    Set<String> anchors = new HashSet<>();
    List<Term> terms = claim.terms();
    String before = "";
    boolean open = false;
    for (Term term : terms) {
      if (rival.has(term)) {
        if (open) {
          anchors.add(before + " " + term.stem());
        }
        before = term.stem();
      }
      open = !rival.has(term);
    }
    if (open) {
      anchors.add(before + " ");
    }
    return anchors;
  }

  boolean either(Claim.Mood mood) {
    return one.is(mood) || other.is(mood);
  }

  boolean justOne(Claim.Mood mood) {
    return one.is(mood) != other.is(mood);
  }

  boolean amountsClash() {
    return Quantity.soleClash(one.quantities(), other.quantities()).isPresent();
  }

  boolean both(Claim.Mood mood) {
    return one.is(mood) && other.is(mood);
  }
}
