package dev.askfirst.analysis.builtin.conflict;

import java.util.stream.IntStream;

/**
 * Statements already tied together by reported clashes. Five figures for one limit make four
 * questions and not ten; a pair left out is found again once the others are settled.
 */
final class Groups {
  private final int[] leader;

  Groups(int size) {
    leader = IntStream.range(0, size).toArray();
  }

  boolean areJoined(int one, int other) {
    return leaderOf(one) == leaderOf(other);
  }

  void join(int one, int other) {
    leader[leaderOf(other)] = leaderOf(one);
  }

  private int leaderOf(int member) {
    int at = member;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }
}
