package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.conflict.Claim.Mood;
import dev.askfirst.analysis.builtin.conflict.Term.Place;
import dev.askfirst.analysis.builtin.text.Word;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds a rule and its edited copy: two lookalikes that are neither {@link Parallels} nor part of
 * one of the document's {@link Families}.
 */
final class Revisions {
  /** A writer sees this many statements at once, and means the differences among them. */
  private static final int IN_SIGHT = 3;

  /** Nobody writes this many tokens twice by chance. */
  private static final int VERBATIM = 9;

  private static final int SUBSTANTIAL = 5;
  private static final int LONG = Parallels.LONG;
  private static final double RELATED = 0.5;
  private static final double ALIKE = 0.6;
  private static final double COPIED = 0.75;
  private static final Set<String> MEANS = Contrasts.terms("means");
  private static final Set<String> ANOTHER_CASE = Contrasts.forms("another_case");

  private final Families families;
  private final Parallels parallels;

  Revisions(Families families) {
    this.families = families;
    parallels = new Parallels(families);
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
    boolean edited =
        isEdited(pair, apart)
            || (pair.both(Mood.RULE) && (isRetouched(pair, apart) || (apart && isExtended(pair))));
    if (!edited
        || quotes(pair.one(), pair.other())
        || quotes(pair.other(), pair.one())
        || !cases(pair.one()).equals(cases(pair.other()))
        || !families.areLone(first, second, pair)) {
      return Optional.empty();
    }
    return Optional.of(
        describe(pair.mine().isEmpty() && pair.changed() > 0 ? pair.reversed() : pair));
  }

  /** An overview repeats the rules loosely, and without their "shall". */
  private static boolean isSummary(Pair pair) {
    Claim loose = pair.one().is(Mood.RULE) ? pair.other() : pair.one();
    return pair.justOne(Mood.RULE) && !loose.is(Mood.WAIVES) && pair.changed() > 0;
  }

  /** A remark about a rule, such as a recorded decision, is no version of it. */
  private static boolean quotes(Claim remark, Claim rule) {
    return remark.assertion().statement().contains(Choosing.quoted(rule.assertion().statement()));
  }

  private static Set<String> cases(Claim claim) {
    return claim.words().stream()
        .map(Word::form)
        .filter(ANOTHER_CASE::contains)
        .collect(Collectors.toSet());
  }

  /** A long rule repeated word for word but for one short stretch, in whatever part of it. */
  private boolean isRetouched(Pair pair, boolean apart) {
    Splice splice = Splice.of(pair);
    if (splice.kept() < VERBATIM || splice.length() == 0 || splice.length() > 3) {
      return false;
    }
    if (splice.isInsertion()) {
      return true;
    }
    if (pair.changed() == 0) {
      return Quantity.agree(pair.one().quantities(), pair.other().quantities());
    }
    return (apart || (splice.length() == 1 && !families.knowsBothSides(pair)))
        && !Parallels.haveTwoSubjects(pair)
        && !Parallels.hasOwnFigure(pair)
        && !parallels.areTwoFeatures(pair);
  }

  /** Every word of one is in the other, which goes on for up to twice as long again. */
  private static boolean isExtended(Pair pair) {
    if (pair.shared() < 3 || pair.changed() == 0 || pair.justOne(Mood.NEGATED)) {
      return false;
    }
    List<String> mine = pair.one().tokens();
    List<String> theirs = pair.other().tokens();
    List<String> shorter = mine.size() < theirs.size() ? mine : theirs;
    List<String> longer = mine.size() < theirs.size() ? theirs : mine;
    // Scattered through a much longer rule, the words of a short one are there by chance.
    int room = Splice.of(pair).isInsertion() ? 3 : 2;
    return longer.size() <= room * shorter.size() && Set.copyOf(longer).containsAll(shorter);
  }

  private boolean isEdited(Pair pair, boolean apart) {
    if (pair.likeness() < RELATED || parallels.areTwoCases(pair)) {
      return false;
    }
    if (Parallels.haveTwoSubjects(pair)) {
      return apart && isHandedOver(pair);
    }
    return pair.isSwap() ? apart && isReworded(pair) : isResized(pair, apart);
  }

  /** The same duty given to someone else. A permission or a ban can be for both. */
  private static boolean isHandedOver(Pair pair) {
    return pair.both(Mood.RULE)
        && !pair.either(Mood.PERMITS)
        && !pair.either(Mood.NEGATED)
        && !Logic.isPassive(pair.one())
        && pair.shared() >= SUBSTANTIAL
        && pair.mine().equals(Place.SUBJECT.of(pair.one().terms()))
        && pair.theirs().equals(Place.SUBJECT.of(pair.other().terms()))
        && Quantity.agree(pair.one().quantities(), pair.other().quantities());
  }

  /** The same rule with a part added or dropped, or a small word changed. */
  private static boolean isResized(Pair pair, boolean apart) {
    // A figure for a narrower case is an exception.
    if (pair.changed() > 0 && pair.amountsClash() && pair.shared() < LONG) {
      return false;
    }
    if (!apart) {
      return pair.changed() > 0 && pair.shared() >= LONG && pair.changed() * 3 <= pair.shared();
    }
    if (pair.changed() == 0) {
      return isCopy(pair) && SmallWords.differ(pair);
    }
    return pair.both(Mood.RULE)
        ? isCopy(pair) || (pair.shared() >= 3 && pair.likeness() >= ALIKE)
        : isCopy(pair) && pair.shared() >= SUBSTANTIAL;
  }

  /** The same rule with a part put in the place of another. */
  private boolean isReworded(Pair pair) {
    if (parallels.areTwoFeatures(pair)
        || !(pair.both(Mood.RULE)
            || pair.shared() >= (pair.either(Mood.PERMITS) ? LONG : SUBSTANTIAL))) {
      return false;
    }
    if (pair.differsIn(Place.CONDITION)) {
      return isCopy(pair) && pair.changed() <= 3;
    }
    if (pair.both(Mood.RULE)
        && pair.likeness() >= ALIKE
        && (families.ownTerms(pair) >= 3 || (pair.shared() >= 3 && hasAnotherMeans(pair)))) {
      return true;
    }
    if (families.knowsBothSides(pair) || !pair.swapsInPlace()) {
      return isCopy(pair) && pair.likeness() >= 0.7;
    }
    return isCopy(pair) || (pair.shared() >= 3 && pair.likeness() >= 0.66);
  }

  /** One duty with two endings that say how or where: "in a database", "in flat files". */
  private static boolean hasAnotherMeans(Pair pair) {
    List<String> tokens = pair.one().tokens();
    Splice splice = Splice.of(pair);
    return !pair.either(Mood.PERMITS)
        && splice.kept() > 0
        && tokens.subList(splice.kept(), tokens.size()).equals(splice.mine())
        && MEANS.contains(tokens.get(splice.kept() - 1));
  }

  private static boolean isCopy(Pair pair) {
    return pair.verbatim() >= COPIED;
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
