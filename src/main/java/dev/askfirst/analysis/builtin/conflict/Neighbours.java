package dev.askfirst.analysis.builtin.conflict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * An index of the statements that may be about the same thing, so that each is compared with a
 * bounded number of others. They share a rare term, or all their terms but one; the second finds a
 * copy however far away it is, in a document where no term is rare.
 */
final class Neighbours {
  private static final int RAREST_TERMS = 4;
  private static final int PER_TERM = 16;
  private static final int PER_OUTLINE = 6;

  private final List<Claim> claims;
  private final Map<String, List<Integer>> byTerm = new HashMap<>();
  private final Map<Long, List<Integer>> byOutline = new HashMap<>();
  private final List<Set<Integer>> near = new ArrayList<>();

  Neighbours(List<Claim> claims) {
    this.claims = claims;
    for (int i = 0; i < claims.size(); i++) {
      near.add(new TreeSet<>());
      for (String stem : Claim.stems(claims.get(i).terms())) {
        byTerm.computeIfAbsent(stem, key -> new ArrayList<>()).add(i);
      }
      for (long outline : outlines(claims.get(i))) {
        byOutline.computeIfAbsent(outline, key -> new ArrayList<>()).add(i);
      }
    }
    for (int i = 0; i < claims.size(); i++) {
      for (List<Integer> sharers : rarest(claims.get(i))) {
        link(i, sharers, PER_TERM);
      }
      for (long outline : outlines(claims.get(i))) {
        link(i, byOutline.getOrDefault(outline, List.of()), PER_OUTLINE);
      }
      // Answers are few, and each is checked against everything.
      if (claims.get(i).assertion().id() != null) {
        for (int other = 0; other < claims.size(); other++) {
          link(i, other);
        }
      }
    }
  }

  Claim claim(int index) {
    return claims.get(index);
  }

  Set<Integer> of(int index) {
    return near.get(index);
  }

  List<Integer> statementsWith(String stem) {
    return byTerm.getOrDefault(stem, List.of());
  }

  private List<List<Integer>> rarest(Claim claim) {
    return claim.terms().stream()
        .map(Term::stem)
        .distinct()
        .map(stem -> byTerm.getOrDefault(stem, List.of()))
        .filter(sharers -> sharers.size() > 1)
        .sorted(Comparator.comparingInt(List::size))
        .limit(RAREST_TERMS)
        .toList();
  }

  /** A hash of all its terms, and of all but each one in turn. A collision costs a comparison. */
  private static List<Long> outlines(Claim claim) {
    List<Long> hashes = Claim.stems(claim.terms()).stream().map(Neighbours::hash).toList();
    long whole = hashes.stream().mapToLong(Long::longValue).sum();
    List<Long> outlines = new ArrayList<>(List.of(whole, ~whole));
    hashes.forEach(hash -> outlines.add(whole - hash));
    return outlines;
  }

  private static long hash(String stem) {
    long spread = stem.hashCode() * 0x9E3779B97F4A7C15L;
    return spread ^ (spread >>> 29);
  }

  private void link(int index, List<Integer> sharers, int most) {
    int at = Collections.binarySearch(sharers, index);
    int from = Math.max(0, Math.min(at - most / 2, sharers.size() - most));
    for (int other : sharers.subList(from, Math.min(sharers.size(), from + most))) {
      link(index, other);
    }
  }

  private void link(int one, int other) {
    if (one != other) {
      near.get(one).add(other);
      near.get(other).add(one);
    }
  }
}
