package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.conflict.Claim.Mood;
import dev.askfirst.analysis.builtin.conflict.Term.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The ways in which two statements in much the same words cannot both hold. */
final class Logic {
  static final String BAN_IS_SAFER =
      "it is safer, as a thing is easier to allow later than to take back";

  private static final Set<String> SINGLE_VALUED = Contrasts.terms("single_valued");
  private static final Set<String> DECIDING = Contrasts.terms("deciding");
  private static final Set<String> LEAVING_OUT = Contrasts.terms("leaving_out");
  private static final Set<String> MODAL_TERMS =
      Set.of(Contrasts.term("required"), "optional", "optionally");
  private static final String USER = "user";
  private static final String EASIER = "it is stricter, and a rule is easier to relax than tighten";

  private Logic() {}

  static Optional<Clash> between(Pair pair) {
    if (pair.shared() == 0 || pair.differsIn(Place.CONDITION)) {
      return Optional.empty();
    }
    if (!Quantity.agree(pair.one().thresholds(), pair.other().thresholds())) {
      return threshold(pair);
    }
    if (pair.one().is(Mood.NEGATED) != pair.other().is(Mood.NEGATED)) {
      return negation(pair.one().is(Mood.NEGATED) ? pair : pair.reversed());
    }
    if (pair.one().is(Mood.NEGATED)) {
      return Optional.empty();
    }
    return amount(pair)
        .or(() -> eitherWay(pair, Logic::exclusion))
        .or(() -> eitherWay(pair, Logic::obligation))
        .or(() -> eitherWay(pair, Logic::reach))
        .or(() -> opposites(pair))
        .or(() -> values(pair));
  }

  private static Optional<Clash> eitherWay(Pair pair, Function<Pair, Optional<Clash>> check) {
    return check.apply(pair).or(() -> check.apply(pair.reversed()));
  }

  /** A narrower ban is an exception to the rule, unless the rule says that it has none. */
  private static Optional<Clash> negation(Pair pair) {
    Claim ban = pair.one();
    Claim rule = pair.other();
    boolean covers = pair.mine().isEmpty() && pair.theirs().size() <= 2 + pair.shared() / 5;
    boolean noExceptions =
        pair.mine().size() == 1
            && pair.theirs().stream().allMatch(term -> term.stem().equals(USER))
            && (pair.mine().get(0).place() == Place.SUBJECT
                ? rule.is(Mood.ANYONE)
                : rule.quantifiers().contains("always"));
    boolean clashes =
        pair.shared() - ban.condition().size() >= 2
            && (covers || noExceptions)
            && ban.only().isEmpty()
            && rule.only().isEmpty()
            && Collections.disjoint(ban.quantifiers(), ClaimReader.PARTIAL)
            && !(ban.quantifiers().contains("multiple") && !rule.quantifiers().contains("multiple"))
            && (ban.quantities().isEmpty() || Quantity.agree(ban.quantities(), rule.quantities()));
    if (!clashes) {
      return Optional.empty();
    }
    List<Term> act = ban.terms().stream().filter(term -> term.place() == Place.PREDICATE).toList();
    return Optional.of(
        Clash.favouring(
            ban,
            BAN_IS_SAFER,
            "when it comes to "
                + ban.quote(act.isEmpty() ? ban.terms() : act)
                + ", one says yes and the other no"));
  }

  private static Optional<Clash> amount(Pair pair) {
    boolean same =
        !pair.isSwap()
            && pair.changed() <= (pair.shared() + 1) / 2
            && pair.differences()
                .allMatch(
                    term ->
                        term.stem().equals(USER)
                            || (term.place() != Place.SUBJECT
                                && ClaimReader.VERBS.contains(term.stem()))
                            || isCounted(pair, term));
    return same
        ? Quantity.soleClash(pair.one().quantities(), pair.other().quantities())
            .map(both -> amounts(pair.one(), both.get(0), pair.other(), both.get(1)))
        : Optional.empty();
  }

  /** In a long statement, "one delivery route" and "three routes" count the same thing. */
  private static boolean isCounted(Pair pair, Term term) {
    Claim claim = pair.mine().contains(term) ? pair.one() : pair.other();
    return pair.shared() >= 5 && term.at() > 0 && claim.words().form(term.at() - 1).equals("one");
  }

  private static Optional<Clash> threshold(Pair pair) {
    if (pair.changed() > 0
        || pair.one().is(Mood.NEGATED) != pair.other().is(Mood.NEGATED)
        || !Quantity.agree(pair.one().quantities(), pair.other().quantities())) {
      return Optional.empty();
    }
    return Quantity.soleClash(pair.one().thresholds(), pair.other().thresholds())
        .filter(both -> both.get(0).bound() == both.get(1).bound())
        .map(both -> Clash.even(between(both.get(0), both.get(1)) + " only one of them applies"));
  }

  static Clash amounts(Claim one, Quantity mine, Claim other, Quantity theirs) {
    Claim lower = mine.value() < theirs.value() ? one : other;
    Claim higher = mine.value() < theirs.value() ? other : one;
    if (!mine.isMeasure()) {
      return Clash.even("one makes it " + mine.quoted() + " and the other " + theirs.quoted());
    }
    String situation = between(mine, theirs) + " the two give different results";
    if (mine.dimension().equals("time")
        && !Collections.disjoint(one.about(), Set.of("keep", "trash", Contrasts.term("restore")))) {
      return Clash.favouring(higher, "it is safer, as nothing is lost early", situation);
    }
    if (mine.bound() == Quantity.Bound.LEAST && theirs.bound() == Quantity.Bound.LEAST) {
      return Clash.favouring(higher, "it is stricter, so meeting it meets both", situation);
    }
    return Clash.favouring(
        lower, "it is the tighter figure, which is easier to raise later than to cut", situation);
  }

  private static String between(Quantity one, Quantity other) {
    return "between " + one.quoted() + " and " + other.quoted();
  }

  private static Optional<Clash> exclusion(Pair pair) {
    Claim narrow = pair.one();
    if (narrow.only().isEmpty()) {
      return Optional.empty();
    }
    Set<String> focus = Claim.stems(narrow.only());
    String kind = Contrasts.kind(narrow.only().get(0).stem());
    boolean people = Contrasts.ROLE.equals(kind) || narrow.only().get(0).place() == Place.SUBJECT;
    boolean namesRest =
        pair.mine().stream().allMatch(term -> focus.contains(term.stem()) || isUser(term))
            && narrow.about().stream().filter(stem -> !focus.contains(stem)).count()
                >= (kind == null || people ? 2 : 1);
    List<Term> extra = pair.theirs().stream().filter(term -> !isUser(term)).toList();
    List<Term> beyond =
        extra.stream()
            .filter(
                term ->
                    kind == null
                        ? !pair.mine().isEmpty() && term.place() == narrow.only().get(0).place()
                        : kind.equals(Contrasts.kind(term.stem())))
            .toList();
    boolean anyone = people && pair.other().is(Mood.ANYONE) && !pair.mine().isEmpty();
    boolean sameAct =
        kind != null
            || people
            || (pair.shared() >= pair.changed()
                && !ClaimReader.VERBS.contains(narrow.only().get(0).stem()));
    if (!namesRest
        || !sameAct
        || (kind == null
            && !anyone
            && (!pair.swapsInPlace() || isPassive(narrow) != isPassive(pair.other())))
        || (beyond.isEmpty() && !anyone)
        || beyond.size() > 3
        || extra.size() - beyond.size() > 1) {
      return Optional.empty();
    }
    return Optional.of(
        Clash.favouring(
            narrow,
            EASIER,
            (beyond.isEmpty() ? "for anyone else" : "for " + pair.other().quote(beyond))
                + ", one allows what the other keeps to "
                + narrow.quote(narrow.only())));
  }

  /** The subject of a passive is what is acted on, and no rival to the one who acts. */
  static boolean isPassive(Claim claim) {
    return claim.words().stream().anyMatch(word -> word.stem().equals("be"));
  }

  private static boolean isUser(Term term) {
    return term.stem().equals(USER);
  }

  private static Optional<Clash> obligation(Pair pair) {
    Claim strict = pair.one();
    boolean clashes =
        strict.is(Mood.OBLIGES)
            && !strict.is(Mood.PERMITS)
            && !strict.is(Mood.WAIVES)
            && pair.other().is(Mood.WAIVES)
            && Quantity.agree(strict.quantities(), pair.other().quantities())
            && (pair.differences().allMatch(term -> MODAL_TERMS.contains(term.stem()))
                || isLeftOut(pair));
    return clashes
        ? Optional.of(
            Clash.favouring(
                strict, EASIER, "when it is left out, one is broken and the other is satisfied"))
        : Optional.empty();
  }

  /** "Must give a reason" against "may omit the reason". */
  private static boolean isLeftOut(Pair pair) {
    return pair.theirs().size() == 1
        && LEAVING_OUT.contains(pair.theirs().get(0).stem())
        && pair.mine().size() <= 1
        && !pair.differsIn(Place.SUBJECT)
        && pair.shared() >= 2;
  }

  private static Optional<Clash> reach(Pair pair) {
    Set<String> wide = pair.one().quantifiers();
    Set<String> narrow = pair.other().quantifiers();
    boolean clashes =
        pair.changed() == 0
            && pair.shared() >= 2
            && (!pair.either(Mood.PERMITS) || narrow.contains("only"))
            && !Collections.disjoint(wide, ClaimReader.UNIVERSAL)
            && Collections.disjoint(wide, ClaimReader.PARTIAL)
            && !Collections.disjoint(narrow, ClaimReader.PARTIAL);
    return clashes
        ? Optional.of(
            Clash.favouring(
                pair.one(),
                "it can be tested as it stands, while the other doesn't say which ones",
                "one covers every case and the other only some, so they disagree on the rest"))
        : Optional.empty();
  }

  private static Optional<Clash> opposites(Pair pair) {
    if (pair.either(Mood.PERMITS)
        || pair.differsIn(Place.SUBJECT)
        || Math.min(pair.mine().size(), pair.theirs().size()) != 1
        || pair.changed() > 2 + pair.shared() / 4
        || !Quantity.agree(pair.one().quantities(), pair.other().quantities())) {
      return Optional.empty();
    }
    for (Term left : pair.mine()) {
      for (Term right : pair.theirs()) {
        if (Contrasts.areOpposed(left.stem(), right.stem())
            && isPredicate(pair.one(), left)
            && isPredicate(pair.other(), right)) {
          String situation = instead(pair);
          String safer = "it is the safer of the two if it turns out to be wrong";
          if (Contrasts.isSafer(left.stem(), right.stem())) {
            return Optional.of(Clash.favouring(pair.one(), safer, situation));
          }
          return Optional.of(
              Contrasts.isSafer(right.stem(), left.stem())
                  ? Clash.favouring(pair.other(), safer, situation)
                  : Clash.even(situation));
        }
      }
    }
    return Optional.empty();
  }

  /** In front of a noun, opposites name two things: public links and private links. */
  private static boolean isPredicate(Claim claim, Term term) {
    int next = term.at() + 1;
    boolean beforeNoun =
        next < claim.words().size()
            && !claim.words().get(next).isFunctionWord()
            && !claim.words().form(next).equals("first");
    boolean verb =
        ClaimReader.VERBS.contains(term.stem()) && !claim.words().form(term.at()).endsWith("ed");
    return !beforeNoun
        || verb
        || term.stem().endsWith("ly")
        || claim.words().get(term.at()).isFunctionWord();
  }

  /** One slot with two fillers. */
  static Optional<Clash> values(Pair pair) {
    if (!pair.isSwap()
        || pair.either(Mood.PERMITS)
        || pair.changed() > 4
        || !Quantity.agree(pair.one().quantities(), pair.other().quantities())) {
      return Optional.empty();
    }
    String kind = Contrasts.kind(pair.mine().get(0).stem());
    boolean alternatives =
        kind != null
            && pair.differences()
                .allMatch(term -> Objects.equals(Contrasts.kind(term.stem()), kind));
    boolean clashes;
    if (alternatives && Contrasts.ROLE.equals(kind)) {
      clashes = !Collections.disjoint(pair.one().about(), DECIDING) && pair.shared() >= 2;
    } else {
      clashes =
          !pair.differsIn(Place.SUBJECT)
              && pair.shared() >= 2
              && (alternatives
                  ? !Contrasts.PLATFORM.equals(kind)
                  : fillsSlot(pair.one(), pair.mine()) && fillsSlot(pair.other(), pair.theirs()));
    }
    return clashes ? Optional.of(Clash.even(instead(pair))) : Optional.empty();
  }

  /** Whether the terms end the statement, as in "sorted by name" or "the default is dark". */
  private static boolean fillsSlot(Claim claim, List<Term> terms) {
    List<Term> before = new ArrayList<>(claim.terms());
    before.removeIf(term -> term.place() == Place.CONDITION || term.at() >= terms.get(0).at());
    if (before.isEmpty() || terms.get(terms.size() - 1).at() - terms.get(0).at() > 2) {
      return false;
    }
    Term last = before.get(before.size() - 1);
    boolean copula = claim.words().form(terms.get(0).at() - 1).matches("is|be");
    return (SINGLE_VALUED.contains(last.stem()) && last.at() + 1 < terms.get(0).at())
        || (copula && Claim.stems(before).contains("default"));
  }

  static String instead(Pair pair) {
    return "in the same case, one says "
        + pair.one().quote(pair.mine())
        + " and the other "
        + pair.other().quote(pair.theirs());
  }
}
