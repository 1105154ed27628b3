package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.conflict.Claim.Mood;
import dev.askfirst.analysis.builtin.conflict.Term.Place;
import dev.askfirst.analysis.builtin.text.Word;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.HashSet;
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

  private static final int SHORT_SUBJECT = 4;
  private static final int SUBSTANTIAL = 5;
  private static final int LONG = 7;
  private static final double RELATED = 0.5;
  private static final double ALIKE = 0.6;
  private static final double COPIED = 0.75;
  private static final Set<String> GLUE = Contrasts.terms("glue");
  private static final Set<String> OPERATIONS = Contrasts.terms("operations");
  private static final Set<String> ANOTHER_CASE = Contrasts.forms("another_case");

  private final Neighbours neighbours;

  Revisions(Neighbours neighbours) {
    this.neighbours = neighbours;
  }

  Optional<Clash> between(int first, int second, Pair pair) {
    if (pair.shared() < 2
        || pair.likeness() < RELATED
        || pair.either(Mood.STORY)
        || pair.one().assertion().id() != null
        || pair.other().assertion().id() != null
        || isSummary(pair)
        || !cases(pair.one()).equals(cases(pair.other()))
        || hasAnotherSubject(pair)
        || isForAnotherCase(pair)) {
      return Optional.empty();
    }
    boolean apart = second - first > IN_SIGHT;
    boolean edited = pair.isSwap() ? apart && isReworded(pair) : isResized(pair, apart);
    if (!edited || hasRival(first, second, pair) || hasRival(second, first, pair)) {
      return Optional.empty();
    }
    return Optional.of(
        describe(pair.mine().isEmpty() && pair.changed() > 0 ? pair.reversed() : pair));
  }

  /** An overview repeats the rules loosely, and without their "shall". */
  private static boolean isSummary(Pair pair) {
    Claim loose = pair.one().is(Mood.RULE) ? pair.other() : pair.one();
    return pair.either(Mood.RULE)
        && !pair.both(Mood.RULE)
        && !loose.is(Mood.WAIVES)
        && pair.changed() > 0;
  }

  private static boolean isCopy(Pair pair) {
    return pair.verbatim() >= COPIED;
  }

  private static Set<String> cases(Claim claim) {
    return claim.words().stream()
        .map(Word::form)
        .filter(ANOTHER_CASE::contains)
        .collect(Collectors.toSet());
  }

  /** A long subject is a description, and is edited like any other part. */
  private static boolean hasAnotherSubject(Pair pair) {
    List<Term> mine = within(Place.SUBJECT, pair.mine());
    List<Term> theirs = within(Place.SUBJECT, pair.theirs());
    if (mine.isEmpty() && theirs.isEmpty()) {
      return false;
    }
    boolean described =
        within(Place.SUBJECT, pair.one().terms()).size() - mine.size() >= SHORT_SUBJECT;
    return amountsClash(pair) || (pair.isSwap() && (!described || pair.differsIn(Place.PREDICATE)));
  }

  private static List<Term> within(Place place, List<Term> terms) {
    return terms.stream().filter(term -> term.place() == place).toList();
  }

  /**
   * An event that has its own response or is spoken of elsewhere, or a thing with its own figure.
   */
  private boolean isForAnotherCase(Pair pair) {
    Claim one = pair.one();
    Claim other = pair.other();
    boolean otherResponse =
        pair.differsIn(Place.PREDICATE)
            || one.is(Mood.NEGATED) != other.is(Mood.NEGATED)
            || !Quantity.agree(one.quantities(), other.quantities());
    boolean twoEvents = !one.condition().isEmpty() && !other.condition().isEmpty();
    if (pair.differsIn(Place.CONDITION)) {
      return otherResponse || (twoEvents && isSpokenOf(pair.differences().toList()));
    }
    return !Quantity.agree(one.thresholds(), other.thresholds())
        || (pair.isSwap() && (namesByNumber(pair) || amountsClash(pair)));
  }

  private static boolean namesByNumber(Pair pair) {
    return pair.mine().stream().anyMatch(term -> Quantity.isName(pair.one().words(), term.at()));
  }

  private static boolean amountsClash(Pair pair) {
    return Quantity.soleClash(pair.one().quantities(), pair.other().quantities()).isPresent();
  }

  /** The same rule with a part added or dropped, or a small word changed. */
  private static boolean isResized(Pair pair, boolean apart) {
    // A figure for a narrower case is an exception.
    if (pair.changed() > 0 && amountsClash(pair) && pair.shared() < LONG) {
      return false;
    }
    if (!apart) {
      return pair.changed() > 0 && pair.shared() >= LONG && pair.changed() * 3 <= pair.shared();
    }
    if (pair.changed() == 0) {
      return isCopy(pair) && differsInSmallWords(pair);
    }
    return pair.both(Mood.RULE)
        ? isCopy(pair) || (pair.shared() >= 3 && pair.likeness() >= ALIKE)
        : isCopy(pair) && pair.shared() >= SUBSTANTIAL;
  }

  private static boolean differsInSmallWords(Pair pair) {
    List<Quantity> mine = pair.one().quantities();
    List<Quantity> theirs = pair.other().quantities();
    if (!Quantity.agree(mine, theirs)) {
      return !Quantity.areRange(mine, theirs);
    }
    return !smallWords(pair.one()).equals(smallWords(pair.other()));
  }

  /** Without its amounts, which may be the same in other units. */
  private static Set<String> smallWords(Claim claim) {
    Set<String> words = new HashSet<>(claim.wording());
    words.removeAll(GLUE);
    words.removeAll(ClaimReader.LIGHT);
    for (Quantity quantity : claim.quantities()) {
      new Words(quantity.said()).stream().forEach(word -> words.remove(word.stem()));
    }
    return words;
  }

  /** The same rule with a part put in the place of another. */
  private boolean isReworded(Pair pair) {
    boolean known = isSpokenOf(pair.mine()) && isSpokenOf(pair.theirs());
    boolean operations = pair.differences().allMatch(term -> OPERATIONS.contains(term.stem()));
    boolean roles =
        pair.differences().allMatch(term -> Contrasts.ROLE.equals(Contrasts.kind(term.stem())));
    if (operations
        || (roles && known)
        || !(pair.both(Mood.RULE)
            || pair.shared() >= (pair.either(Mood.PERMITS) ? LONG : SUBSTANTIAL))) {
      return false;
    }
    if (pair.differsIn(Place.CONDITION)) {
      return isCopy(pair) && pair.changed() <= 3;
    }
    if (known || !pair.swapsInPlace()) {
      return isCopy(pair) && pair.likeness() >= 0.7;
    }
    return isCopy(pair) || (pair.shared() >= 3 && pair.likeness() >= 0.66);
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
                closeness(rival) > closeness(pair)
                    || (closeness(rival) == closeness(pair) && pair.isSwap()));
  }

  private static double closeness(Pair pair) {
    return pair.likeness() + pair.verbatim();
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
      return new Clash(
          "a small difference in wording changes how far the rule reaches", null, false);
    }
    return new Clash(
        "only one has "
            + pair.one().quote(pair.mine())
            + ", so a build without that meets just the other",
        new Clash.Preference(pair.one().assertion(), "it says more, so no detail is lost"),
        false);
  }
}
