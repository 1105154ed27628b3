package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.conflict.Claim.Mood;
import dev.askfirst.analysis.builtin.conflict.Term.Place;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The differences that make two lookalikes two rules, even where no third is like them. */
final class Parallels {
  /** From this many shared terms on, likeness says more than the kind of difference. */
  static final int LONG = 7;

  private static final int SHORT_SUBJECT = 4;
  private static final Set<String> OPERATIONS = Contrasts.terms("operations");

  private final Families families;

  Parallels(Families families) {
    this.families = families;
  }

  /** A long subject is a description, and is edited like any other part. */
  static boolean haveTwoSubjects(Pair pair) {
    List<Term> mine = Place.SUBJECT.of(pair.mine());
    if (mine.isEmpty() && Place.SUBJECT.of(pair.theirs()).isEmpty()) {
      return false;
    }
    boolean described = Place.SUBJECT.of(pair.one().terms()).size() - mine.size() >= SHORT_SUBJECT;
    return pair.amountsClash()
        || (pair.isSwap() && (!described || pair.differsIn(Place.PREDICATE)));
  }

  /** An event that has its own response or is spoken of elsewhere, or a row of a table. */
  boolean areTwoCases(Pair pair) {
    Claim one = pair.one();
    Claim other = pair.other();
    boolean sameThresholds = Quantity.agree(one.thresholds(), other.thresholds());
    if (!pair.differsIn(Place.CONDITION)) {
      return !sameThresholds || (pair.isSwap() && isRowOfTable(pair));
    }
    boolean otherResponse =
        pair.differsIn(Place.PREDICATE)
            || pair.justOne(Mood.NEGATED)
            || !Quantity.agree(one.quantities(), other.quantities());
    boolean twoEvents = pair.isSwap() && !one.condition().isEmpty() && !other.condition().isEmpty();
    boolean twoLimits =
        Quantity.areRange(one.thresholds(), other.thresholds())
            || Quantity.soleClash(one.thresholds(), other.thresholds())
                .filter(both -> both.get(0).value() != both.get(1).value())
                .isPresent();
    return otherResponse || (twoEvents && (twoLimits || families.knowsBothSides(pair)));
  }

  /** Each names a thing and gives it its own figure, verdict or value. */
  private static boolean isRowOfTable(Pair pair) {
    return hasOwnFigure(pair)
        || (pair.shared() < LONG && (pair.justOne(Mood.NEGATED) || differsInTwoPlaces(pair)));
  }

  static boolean hasOwnFigure(Pair pair) {
    return pair.amountsClash()
        || pair.mine().stream().anyMatch(term -> Quantity.isName(pair.one().words(), term.at()));
  }

  /** As in "height in metres" and "weight in kilograms". */
  private static boolean differsInTwoPlaces(Pair pair) {
    return pair.changed() <= 5
        && !Collections.disjoint(amid(pair.one(), pair.mine()), amid(pair.other(), pair.theirs()));
  }

  /** The words between the first of the terms and the last. */
  private static List<String> amid(Claim claim, List<Term> terms) {
    return IntStream.range(terms.get(0).at() + 1, terms.get(terms.size() - 1).at())
        .mapToObj(claim.words()::form)
        .toList();
  }

  /** Two operations, two of the document's roles, or two things that people may do. */
  boolean areTwoFeatures(Pair pair) {
    if (!pair.isSwap()) {
      return false;
    }
    boolean known = families.knowsBothSides(pair);
    if (pair.differences().allMatch(term -> OPERATIONS.contains(term.stem()))
        || (known && pair.differences().allMatch(Parallels::isRole))) {
      return true;
    }
    return pair.both(Mood.PERMITS)
        && pair.shared() < LONG
        && ((known && families.ownTerms(pair) == 0)
            || (isWhatIsOffered(pair.one(), pair.mine())
                && isWhatIsOffered(pair.other(), pair.theirs())));
  }

  private static boolean isRole(Term term) {
    return Contrasts.ROLE.equals(Contrasts.kind(term.stem()));
  }

  /** Whether the terms are the action in "able to renew a ticket", or its whole object. */
  private static boolean isWhatIsOffered(Claim claim, List<Term> some) {
    List<Term> terms = claim.terms();
    int verb =
        IntStream.range(0, terms.size())
            .filter(i -> claim.words().form(terms.get(i).at() - 1).matches("to|can|may"))
            .findFirst()
            .orElse(-1);
    int from = terms.indexOf(some.get(0));
    int after = some.get(some.size() - 1).at() + 1;
    boolean modifiesNoun = terms.stream().anyMatch(term -> term.at() == after);
    boolean listed = claim.words().form(after).matches("and|or");
    return verb >= 0 && !listed && (from == verb || (from == verb + 1 && !modifiesNoun));
  }
}
