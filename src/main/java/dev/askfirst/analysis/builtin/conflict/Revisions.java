package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.conflict.Claim.Mood;
import dev.askfirst.analysis.builtin.conflict.Term.Place;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Word;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Collections;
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

  /** Nobody writes this many words twice by chance. */
  private static final int VERBATIM = 9;

  private static final double RELATED = 0.5;
  private static final double ALIKE = 0.6;
  private static final double COPIED = 0.75;
  private static final Set<String> GLUE = Contrasts.terms("glue");
  private static final Set<String> OPERATIONS = Contrasts.terms("operations");
  private static final Set<String> ANOTHER_CASE = Contrasts.forms("another_case");

  private final Families families;

  Revisions(Families families) {
    this.families = families;
  }

  Optional<Clash> between(int first, int second, Pair pair) {
    if (pair.shared() < 2
        || pair.either(Mood.STORY)
        || pair.one().assertion().id() != null
        || pair.other().assertion().id() != null
        || isSummary(pair)) {
      return Optional.empty();
    }
    boolean apart = second - first > IN_SIGHT;
    if (!(isSpliced(pair, apart) || isEdited(pair, apart))
        || !cases(pair.one()).equals(cases(pair.other()))
        || !families.areLone(first, second, pair)) {
      return Optional.empty();
    }
    return Optional.of(
        describe(pair.mine().isEmpty() && pair.changed() > 0 ? pair.reversed() : pair));
  }

  /** A rule repeated word for word but for one stretch, whatever part of it that is. */
  private boolean isSpliced(Pair pair, boolean apart) {
    if (!pair.both(Mood.RULE)) {
      return false;
    }
    Splice splice = Splice.of(pair);
    if (splice.isInsertion()) {
      return apart
              && pair.shared() >= 3
              && pair.changed() > 0
              && splice.length() <= 2 * splice.kept()
              && !amountsClash(pair)
              && pair.one().is(Mood.NEGATED) == pair.other().is(Mood.NEGATED)
          || (splice.kept() >= VERBATIM && splice.length() <= 3);
    }
    return splice.kept() >= VERBATIM
        && splice.length() > 0
        && splice.length() <= (apart ? 3 : 1)
        && (pair.changed() == 0
            ? Quantity.agree(pair.one().quantities(), pair.other().quantities())
            : !hasAnotherSubject(pair)
                && !namesTwoFeatures(pair)
                && !namesByNumber(pair)
                && !amountsClash(pair)
                && (apart || !families.areSpokenOf(pair.differences().toList())));
  }

  private boolean isEdited(Pair pair, boolean apart) {
    if (pair.likeness() < RELATED || isForAnotherCase(pair)) {
      return false;
    }
    if (hasAnotherSubject(pair)) {
      return apart && isHandedOver(pair);
    }
    return pair.isSwap() ? apart && isReworded(pair) : isResized(pair, apart);
  }

  /** The same duty, word for word, given to someone else. A permission can be given to both. */
  private static boolean isHandedOver(Pair pair) {
    return pair.both(Mood.RULE)
        && !pair.either(Mood.PERMITS)
        && !pair.either(Mood.NEGATED)
        && !Logic.isPassive(pair.one())
        && pair.shared() >= SUBSTANTIAL
        && pair.mine().equals(within(Place.SUBJECT, pair.one().terms()))
        && pair.theirs().equals(within(Place.SUBJECT, pair.other().terms()))
        && Quantity.agree(pair.one().quantities(), pair.other().quantities());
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
      return otherResponse
          || (twoEvents && pair.isSwap() && families.areSpokenOf(pair.differences().toList()));
    }
    // A yes for one thing and a no for another.
    if (pair.isSwap() && one.is(Mood.NEGATED) != other.is(Mood.NEGATED) && pair.shared() < LONG) {
      return true;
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
    return !smallWords(pair.one()).equals(smallWords(pair.other()))
        || (pair.both(Mood.RULE) && differsInForce(pair));
  }

  /** Duty against advice, all against any one, or one thing against several. */
  private static boolean differsInForce(Pair pair) {
    Set<String> mine = forms(pair.one());
    Set<String> theirs = forms(pair.other());
    boolean advice = mine.contains("should") != theirs.contains("should");
    boolean reach = isForAll(mine) != isForAll(theirs);
    boolean number =
        !isForAll(mine)
            && !isForAll(theirs)
            && Splice.of(pair).length() == 0
            && plurals(pair.one()) != plurals(pair.other());
    return advice || reach || number;
  }

  private static Set<String> forms(Claim claim) {
    return claim.words().stream().map(Word::form).collect(Collectors.toSet());
  }

  private static boolean isForAll(Set<String> forms) {
    return !Collections.disjoint(forms, Set.of("all", "every", "each"));
  }

  private static long plurals(Claim claim) {
    return claim.terms().stream()
        .filter(term -> term.place() == Place.PREDICATE)
        .filter(term -> Noun.isPlural(claim.words().form(term.at())))
        .count();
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
    boolean known = families.areSpokenOf(pair.differences().toList());
    if (namesTwoFeatures(pair)
        || !(pair.both(Mood.RULE)
            || pair.shared() >= (pair.either(Mood.PERMITS) ? LONG : SUBSTANTIAL))) {
      return false;
    }
    if (pair.differsIn(Place.CONDITION)) {
      return isCopy(pair) && pair.changed() <= 3;
    }
    if (pair.both(Mood.RULE) && families.ownTerms(pair) >= 3 && pair.likeness() >= ALIKE) {
      return true;
    }
    if (known || !pair.swapsInPlace()) {
      return isCopy(pair) && pair.likeness() >= 0.7;
    }
    return isCopy(pair) || (pair.shared() >= 3 && pair.likeness() >= 0.66);
  }

  /** Two operations, two of the document's roles, or two of its things that may each be used. */
  private boolean namesTwoFeatures(Pair pair) {
    if (!pair.isSwap()) {
      return false;
    }
    boolean known = families.areSpokenOf(pair.differences().toList());
    boolean roles =
        pair.differences().allMatch(term -> Contrasts.ROLE.equals(Contrasts.kind(term.stem())));
    boolean offered = pair.both(Mood.PERMITS) && pair.shared() < LONG;
    return pair.differences().allMatch(Revisions::isOperation)
        || (offered && isOperation(pair.mine().get(0)) && isOperation(pair.theirs().get(0)))
        || (known && (roles || (offered && families.ownTerms(pair) == 0)));
  }

  private static boolean isOperation(Term term) {
    return OPERATIONS.contains(term.stem());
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
