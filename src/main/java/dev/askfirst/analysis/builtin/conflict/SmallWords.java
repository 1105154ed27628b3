package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.conflict.Claim.Mood;
import dev.askfirst.analysis.builtin.conflict.Term.Place;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Whether two statements with the same terms still say different things. */
final class SmallWords {
  private static final Set<String> GLUE = Contrasts.terms("glue");
  private static final Set<String> FOR_ALL = Set.of("all", "every", "each");

  private SmallWords() {}

  static boolean differ(Pair pair) {
    List<Quantity> mine = pair.one().quantities();
    List<Quantity> theirs = pair.other().quantities();
    if (!Quantity.agree(mine, theirs)) {
      return !Quantity.areRange(mine, theirs);
    }
    return !of(pair.one()).equals(of(pair.other()))
        || (pair.both(Mood.RULE) && differInForce(pair));
  }

  /** Without its amounts, which may be the same in other units. */
  private static Set<String> of(Claim claim) {
    Set<String> words = new HashSet<>(claim.wording());
    words.removeAll(GLUE);
    words.removeAll(ClaimReader.LIGHT);
    for (Quantity quantity : claim.quantities()) {
      new Words(quantity.said()).stream().forEach(word -> words.remove(word.stem()));
    }
    return words;
  }

  /** A ceiling against a floor, duty against advice, all against one, or one against several. */
  private static boolean differInForce(Pair pair) {
    Claim one = pair.one();
    Claim other = pair.other();
    Splice splice = Splice.of(pair);
    if (splice.length() > 0) {
      return splice.length() == 1
          && !splice.isInsertion()
          && Contrasts.areOpposed(splice.mine().get(0), splice.theirs().get(0));
    }
    return one.wording().contains("should") != other.wording().contains("should")
        || universals(one) != universals(other)
        || (universals(one) == 0 && plurals(one) != plurals(other));
  }

  private static long universals(Claim claim) {
    return claim.words().stream().filter(word -> FOR_ALL.contains(word.form())).count();
  }

  private static long plurals(Claim claim) {
    return Place.PREDICATE.of(claim.terms()).stream()
        .filter(term -> Noun.isPlural(claim.words().form(term.at())))
        .count();
  }
}
