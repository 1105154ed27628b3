package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Stems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The ways in which two statements about the same thing can disagree. */
enum Clash {
  AMOUNT("They give different amounts for the same thing"),
  NEGATION("One rules out what the other calls for"),
  EXCLUSION("One says \"only\", and the other goes beyond it"),
  OPPOSITES("They ask for opposite things"),
  VERSIONS("They read as two versions of one rule");

  private static final List<List<String>> OPPOSED =
      Lexicon.ordered("opposites").stream()
          .map(pair -> Stream.of(pair.split(":", -1)).map(Stems::of).toList())
          .toList();
  private static final Set<String> VERBS = Claim.stems("verbs");

  private static final Set<String> QUANTIFIERS = Claim.stems("quantifiers");
  private static final Set<String> ANOTHER_CASE = Claim.stems("another_case");
  private static final int LONG_ENOUGH = 9;

  private final String reason;

  Clash(String reason) {
    this.reason = reason;
  }

  String reason() {
    return reason;
  }

  /** Statements that each name something the other lacks are parallel, and never clash. */
  static Optional<Clash> between(Claim one, Claim other) {
    if (!one.condition().equals(other.condition())) {
      return Optional.empty();
    }
    if (one.negated() != other.negated()) {
      return Optional.of(NEGATION)
          .filter(clash -> one.negated() ? forbids(one, other) : forbids(other, one));
    }
    if (one.negated()) {
      return Optional.empty();
    }
    if (amountsDiffer(one, other)) {
      return Optional.of(AMOUNT);
    }
    if (excludes(one, other) || excludes(other, one)) {
      return Optional.of(EXCLUSION);
    }
    return Optional.of(OPPOSITES).filter(clash -> areOpposed(one, other));
  }

  /** A long statement repeated with its reach changed, as happens when a document is revised. */
  static boolean areVersions(Claim one, Claim other) {
    Set<String> mine = minus(one.wording(), other.wording());
    Set<String> theirs = minus(other.wording(), one.wording());
    int shared = one.wording().size() - mine.size();
    int changed = mine.size() + theirs.size();
    if (shared < LONG_ENOUGH
        || changed == 0
        || changed * 3 > shared
        || one.negated() != other.negated()) {
      return false;
    }
    if (Stream.concat(mine.stream(), theirs.stream()).anyMatch(ANOTHER_CASE::contains)) {
      return false;
    }
    if (mine.isEmpty() || theirs.isEmpty()) {
      return !one.about().equals(other.about())
          || !one.condition().equals(other.condition())
          || QUANTIFIERS.containsAll(mine.isEmpty() ? theirs : mine);
    }
    return QUANTIFIERS.containsAll(mine) && QUANTIFIERS.containsAll(theirs);
  }

  /** A narrower ban is an exception to the rule, not a contradiction of it. */
  private static boolean forbids(Claim ban, Claim rule) {
    return ban.about().size() >= 2
        && rule.about().containsAll(ban.about())
        && ban.only().isEmpty()
        && rule.only().isEmpty()
        && (ban.quantities().isEmpty() || ban.quantities().equals(rule.quantities()))
        && rule.quantities().stream()
            .allMatch(each -> each.bound() == Quantity.Bound.EXACT || ban.quantities().isEmpty())
        && minus(rule.about(), ban.about()).size() <= 2;
  }

  private static boolean amountsDiffer(Claim one, Claim other) {
    Set<String> mine = minus(one.about(), other.about());
    Set<String> theirs = minus(other.about(), one.about());
    int shared = one.about().size() - mine.size();
    Set<String> extra = mine.isEmpty() ? theirs : mine;
    boolean same =
        (mine.isEmpty() || theirs.isEmpty())
            && shared >= 1
            && extra.size() <= (shared + 1) / 2
            && extra.stream().allMatch(stem -> VERBS.contains(stem) || stem.equals("user"));
    if (!same || one.quantities().size() != other.quantities().size()) {
      return false;
    }
    int differing = 0;
    for (int i = 0; i < one.quantities().size(); i++) {
      Quantity left = one.quantities().get(i);
      Quantity right = other.quantities().get(i);
      if (!left.dimension().equals(right.dimension())) {
        return false;
      }
      differing += left.clashesWith(right) ? 1 : 0;
    }
    // Two amounts that both differ are two tiers.
    return differing == 1;
  }

  private static boolean excludes(Claim narrow, Claim wide) {
    if (narrow.only().isEmpty()) {
      return false;
    }
    String kind = Kinds.of(narrow.only().iterator().next());
    Set<String> rest = minus(narrow.about(), narrow.only());
    rest.remove("user");
    Set<String> extra = minus(wide.about(), narrow.about());
    boolean beyond =
        extra.stream().anyMatch(stem -> Objects.equals(Kinds.of(stem), kind))
            || (wide.anyone() && Kinds.ROLE.equals(kind));
    boolean namesRest =
        wide.about().containsAll(rest) && rest.size() >= (Kinds.ROLE.equals(kind) ? 2 : 1);
    return beyond
        && namesRest
        && extra.stream().filter(stem -> Kinds.of(stem) == null).count() <= 1;
  }

  private static boolean areOpposed(Claim one, Claim other) {
    Set<String> mine = minus(one.about(), other.about());
    Set<String> theirs = minus(other.about(), one.about());
    if (one.permits()
        || other.permits()
        || mine.size() != 1
        || theirs.size() != 1
        || one.about().size() < 2) {
      return false;
    }
    String left = mine.iterator().next();
    String right = theirs.iterator().next();
    // In front of a noun they name two things: public links and private links.
    return (OPPOSED.contains(List.of(left, right)) || OPPOSED.contains(List.of(right, left)))
        && isPredicate(one, left)
        && isPredicate(other, right);
  }

  private static boolean isPredicate(Claim claim, String stem) {
    List<String> about = new ArrayList<>(claim.about());
    about.remove("default");
    return about.indexOf(stem) == about.size() - 1 || VERBS.contains(stem) || stem.endsWith("ly");
  }

  private static Set<String> minus(Set<String> these, Set<String> those) {
    Set<String> rest = new HashSet<>(these);
    rest.removeAll(those);
    return rest;
  }
}
