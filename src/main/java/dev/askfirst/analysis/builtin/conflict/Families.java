package dev.askfirst.analysis.builtin.conflict;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the rest of a document says about two lookalikes: a lone pair, or two of a family. */
final class Families {
  /** The statements with a term that are searched for the same contrast. */
  private static final int SEARCHED = 8;

  private final Neighbours neighbours;
  private final Map<Integer, List<Rival>> closest = new HashMap<>();

  private record Rival(int index, double closeness) {}

  Families(Neighbours neighbours) {
    this.neighbours = neighbours;
  }

  /** One of a family can have an edited copy too, which is like it and like no other. */
  boolean areLone(int first, int second, Pair pair) {
    boolean firstTaken = hasRival(first, second, pair);
    boolean secondTaken = hasRival(second, first, pair);
    if (firstTaken && secondTaken) {
      return false;
    }
    return (!firstTaken || isOffshoot(first, second, pair))
        && (!secondTaken || isOffshoot(second, first, pair.reversed()))
        && !areSiblings(first, second, pair);
  }

  /** Whether the document is going through a series, or through both sides of a contrast. */
  boolean areSiblings(int first, int second, Pair pair) {
    if (pair.isSwap()) {
      return hasSibling(first, second, pair) || echoes(first, second, pair) > 0;
    }
    if (pair.changed() == 0 || pair.shared() >= Parallels.LONG) {
      return false;
    }
    return pair.mine().isEmpty()
        ? extendsInSeries(second, first, pair.reversed())
        : extendsInSeries(first, second, pair);
  }

  /**
   * Whether the copy adds, drops or brings in words, while the member's rivals are its siblings.
   */
  private boolean isOffshoot(int member, int copy, Pair pair) {
    return pair.both(Claim.Mood.RULE)
        && (!pair.isSwap() || (pair.shared() >= pair.changed() * 2 && !areSpokenOf(pair.theirs())))
        && others(member, copy)
            .filter(rival -> closeness(rival) >= closeness(pair))
            .allMatch(rival -> rival.isSwap() && knowsBothSides(rival));
  }

  /** The short rule has another extension, or several rules have this one. */
  private boolean extendsInSeries(int longer, int shorter, Pair pair) {
    return hasSibling(longer, shorter, pair) || echoes(longer, shorter, pair) > 1;
  }

  /** Whether all that tells the two apart is spoken of elsewhere. */
  boolean knowsBothSides(Pair pair) {
    return areSpokenOf(pair.mine()) && areSpokenOf(pair.theirs());
  }

  /** Whether each of the terms is in some other statement too. */
  private boolean areSpokenOf(List<Term> terms) {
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
    double own = closeness(pair);
    return closest.computeIfAbsent(index, this::closestTo).stream()
        .filter(rival -> rival.index() != partner)
        .anyMatch(rival -> rival.closeness() > own || (rival.closeness() == own && pair.isSwap()));
  }

  /** Two, since one of them may be the partner. */
  private List<Rival> closestTo(int index) {
    return neighbours.of(index).stream()
        .map(
            third ->
                new Rival(
                    third, closeness(Pair.of(neighbours.claim(index), neighbours.claim(third)))))
        .sorted(Comparator.comparingDouble(Rival::closeness).reversed())
        .limit(2)
        .toList();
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
                    && (!pair.isSwap() || Pair.of(pair.other(), third.other()).isSwap()));
  }

  /** How many other pairs differ in just the same words, as in a grid of actions and things. */
  private long echoes(int first, int second, Pair pair) {
    if (!knowsBothSides(pair)) {
      return 0;
    }
    Set<String> mine = Claim.stems(pair.mine());
    Set<String> theirs = Claim.stems(pair.theirs());
    return neighbours.statementsWith(pair.mine().get(0).stem()).stream()
        .filter(index -> index != first && index != second)
        .limit(SEARCHED)
        .flatMap(index -> others(index, second))
        .filter(
            echo ->
                echo.shared() >= 2
                    && Claim.stems(echo.mine()).equals(mine)
                    && Claim.stems(echo.theirs()).equals(theirs))
        .count();
  }

  private Stream<Pair> others(int index, int except) {
    return neighbours.of(index).stream()
        .filter(third -> third != except)
        .map(third -> Pair.of(neighbours.claim(index), neighbours.claim(third)));
  }
}
