package dev.askfirst.analysis.builtin.conflict;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the rest of a document says about two lookalikes: a lone pair, or two of a family. */
final class Families {
  /** The statements with a term that are searched for the same contrast. */
  private static final int SEARCHED = 8;

  private final Neighbours neighbours;

  Families(Neighbours neighbours) {
    this.neighbours = neighbours;
  }

  boolean areLone(int first, int second, Pair pair) {
    return !hasRival(first, second, pair)
        && !hasRival(second, first, pair)
        && !areSiblings(first, second, pair);
  }

  /** Whether the document is going through a series, or through both sides of a contrast. */
  boolean areSiblings(int first, int second, Pair pair) {
    return pair.isSwap() && (hasSibling(first, second, pair) || recurs(first, second, pair));
  }

  /** Whether each of the terms is in some other statement too. */
  boolean areSpokenOf(List<Term> terms) {
    return terms.stream().allMatch(term -> neighbours.statementsWith(term.stem()).size() > 1);
  }

  /** How many terms these two have and no third statement. Boilerplate has none. */
  long ownTerms(Pair pair) {
    return pair.common().stream()
        .filter(stem -> neighbours.statementsWith(stem).size() == 2)
        .count();
  }

  /** A third statement that is as close makes a series, or is itself the copy. */
  private boolean hasRival(int index, int partner, Pair pair) {
    return others(index, partner)
        .anyMatch(
            rival ->
                closeness(rival) > closeness(pair)
                    || (closeness(rival) == closeness(pair) && pair.isSwap()));
  }

  private static double closeness(Pair pair) {
    return pair.likeness() + pair.verbatim();
  }

  /** A third statement has all that the two share, and something of its own in the same place. */
  private boolean hasSibling(int first, int second, Pair pair) {
    Set<String> frame = pair.common();
    return others(first, second)
        .anyMatch(
            third ->
                third.isSwap()
                    && third.common().equals(frame)
                    && third.theirs().size() <= pair.changed() + 1
                    && third.swapsInPlace()
                    && Pair.of(pair.other(), third.other()).isSwap());
  }

  /** Two other statements differ in just the same words, as in a grid of actions and things. */
  private boolean recurs(int first, int second, Pair pair) {
    Set<String> mine = Claim.stems(pair.mine());
    Set<String> theirs = Claim.stems(pair.theirs());
    return areSpokenOf(pair.theirs())
        && neighbours.statementsWith(pair.mine().get(0).stem()).stream()
            .filter(index -> index != first && index != second)
            .limit(SEARCHED)
            .flatMap(index -> others(index, second))
            .anyMatch(
                echo ->
                    echo.shared() >= 2
                        && Claim.stems(echo.mine()).equals(mine)
                        && Claim.stems(echo.theirs()).equals(theirs));
  }

  private Stream<Pair> others(int index, int except) {
    return neighbours.of(index).stream()
        .filter(third -> third != except)
        .map(third -> Pair.of(neighbours.claim(index), neighbours.claim(third)));
  }
}
