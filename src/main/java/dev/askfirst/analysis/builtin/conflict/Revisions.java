package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.conflict.Claim.Mood;
import dev.askfirst.analysis.builtin.conflict.Term.Place;
import dev.askfirst.analysis.builtin.text.Word;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells an edited copy of a rule from a parallel rule. The words alone can't, so the rest of the
 * document is evidence: parallel rules stand together, come in series, and differ in things that
 * the document speaks of elsewhere.
 */
final class Revisions {
  /** A writer sees this many statements at once, and means the differences among them. */
  private static final int IN_SIGHT = 3;

  private static final int LONG = 7;
  private static final double ALIKE = 0.6;
  private static final Set<String> OPERATIONS = Contrasts.terms("operations");
  private static final Set<String> ANOTHER_CASE = Contrasts.forms("another_case");

  private final Neighbours neighbours;

  Revisions(Neighbours neighbours) {
    this.neighbours = neighbours;
  }

  Optional<Clash> between(int first, int second, Pair pair) {
    if (pair.shared() < 3
        || pair.likeness() < ALIKE
        || pair.either(Mood.STORY)
        // A summary repeats the rules loosely, and without their "shall".
        || pair.one().is(Mood.RULE) != pair.other().is(Mood.RULE)
        || pair.one().assertion().id() != null
        || pair.other().assertion().id() != null
        || !cases(pair.one()).equals(cases(pair.other()))
        || isAboutAnotherCase(pair)) {
      return Optional.empty();
    }
    boolean apart = second - first > IN_SIGHT && (pair.both(Mood.RULE) || pair.shared() >= LONG);
    boolean edited = pair.isSwap() ? apart && isReworded(pair) : isResized(pair, apart);
    if (!edited || hasRival(first, second, pair) || hasRival(second, first, pair)) {
      return Optional.empty();
    }
    return Optional.of(
        describe(pair.mine().isEmpty() && pair.changed() > 0 ? pair.reversed() : pair));
  }

  private static Set<String> cases(Claim claim) {
    return claim.words().stream()
        .map(Word::form)
        .filter(ANOTHER_CASE::contains)
        .collect(Collectors.toSet());
  }

  /** Another subject, or an event that has its own response or is spoken of elsewhere. */
  private boolean isAboutAnotherCase(Pair pair) {
    boolean otherResponse =
        pair.differsIn(Place.PREDICATE)
            || pair.one().is(Mood.NEGATED) != pair.other().is(Mood.NEGATED);
    boolean narrowed =
        !pair.isSwap() && Quantity.agree(pair.one().quantities(), pair.other().quantities());
    return (pair.differsIn(Place.SUBJECT) && !narrowed)
        || (pair.differsIn(Place.CONDITION)
            && (otherResponse || isSpokenOf(pair.differences().toList())))
        || (pair.isSwap() && (namesByNumber(pair) || amountsClash(pair)))
        || Quantity.areTiers(pair.one(), pair.other());
  }

  private static boolean namesByNumber(Pair pair) {
    return pair.mine().stream().anyMatch(term -> Quantity.isName(pair.one().words(), term.at()));
  }

  private static boolean amountsClash(Pair pair) {
    return Quantity.soleClash(pair.one().quantities(), pair.other().quantities()).isPresent();
  }

  /** The same rule with a part added or dropped. */
  private static boolean isResized(Pair pair, boolean apart) {
    boolean differs =
        pair.changed() > 0
            || !reach(pair.one()).equals(reach(pair.other()))
            || pair.one().quantities().size() != pair.other().quantities().size()
            || amountsClash(pair);
    // A figure for a narrower case is an exception.
    if (pair.changed() > 0 && amountsClash(pair) && pair.shared() < LONG) {
      return false;
    }
    return differs && (apart || (pair.shared() >= LONG && pair.changed() * 3 <= pair.shared()));
  }

  private static Set<String> reach(Claim claim) {
    return claim.quantifiers().stream()
        .filter(word -> !ClaimReader.UNIVERSAL.contains(word))
        .collect(Collectors.toSet());
  }

  /** The same rule with a part put in the place of another. */
  private boolean isReworded(Pair pair) {
    if (pair.differsIn(Place.CONDITION)) {
      return pair.shared() >= LONG + 2 && pair.changed() <= 3;
    }
    boolean operations =
        !Collections.disjoint(Claim.stems(pair.mine()), OPERATIONS)
            && !Collections.disjoint(Claim.stems(pair.theirs()), OPERATIONS);
    boolean roles =
        pair.differences().allMatch(term -> Contrasts.ROLE.equals(Contrasts.kind(term.stem())));
    if (operations || roles) {
      return false;
    }
    boolean known = isSpokenOf(pair.mine()) && isSpokenOf(pair.theirs());
    return pair.likeness() >= (known || !pair.swapsInPlace() ? 0.8 : 0.66);
  }

  private boolean isSpokenOf(List<Term> terms) {
    return terms.stream().allMatch(term -> neighbours.statementsWith(term.stem()) > 1);
  }

  /** A third statement that is as close makes a series, or is itself the copy. */
  private boolean hasRival(int index, int partner, Pair pair) {
    return neighbours.of(index).stream()
        .filter(third -> third != partner)
        .map(third -> Pair.of(neighbours.claim(index), neighbours.claim(third)))
        .anyMatch(
            rival ->
                rival.likeness() > pair.likeness()
                    || (rival.likeness() == pair.likeness() && pair.isSwap()));
  }

  private static Clash describe(Pair pair) {
    if (pair.isSwap()) {
      return new Clash(
          "where one says "
              + pair.one().quote(pair.mine())
              + " the other says "
              + pair.other().quote(pair.theirs()),
          null,
          false);
    }
    if (pair.changed() == 0) {
      return new Clash("they differ in how many it applies to", null, false);
    }
    return new Clash(
        "only one has "
            + pair.one().quote(pair.mine())
            + ", so a build without that meets just the other",
        new Clash.Preference(pair.one().assertion(), "it says more, so no detail is lost"),
        false);
  }
}
