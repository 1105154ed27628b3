package dev.askfirst.evaluation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Adds up a judge's verdicts, for each data set and engine. */
final class Scores {
  private Scores() {}

  /** The numbers of the gold items covered and of the useful questions. */
  record Verdict(String set, List<Integer> covered, List<Integer> useful) {}

  private record Tally(int rows, int gold, long covered, int questions, long useful) {
    Tally plus(Tally other) {
      return new Tally(
          rows + other.rows,
          gold + other.gold,
          covered + other.covered,
          questions + other.questions,
          useful + other.useful);
    }
  }

  /** Fails on a set that was not judged, or on a number that it does not have. */
  static String table(List<Sheet.Key> keys, List<Verdict> verdicts) {
    Map<String, Verdict> bySet =
        verdicts.stream().collect(Collectors.toMap(Verdict::set, each -> each));
    Map<String, Tally> tallies = new TreeMap<>();
    for (Sheet.Key key : keys) {
      Verdict verdict = bySet.get(key.set());
      if (verdict == null) {
        throw new IllegalArgumentException("set " + key.set() + " has no verdict");
      }
      tallies.merge(
          key.data() + ", " + key.engine(),
          new Tally(
              1,
              key.gold(),
              count(verdict.covered(), key.gold(), key),
              key.questions(),
              count(verdict.useful(), key.questions(), key)),
          Tally::plus);
    }
    StringBuilder table = new StringBuilder();
    tallies.forEach(
        (name, tally) ->
            table.append(
                String.format(
                    Locale.ROOT,
                    "%s: %d rows, covered %s, useful %s, %.1f questions a row%n",
                    name,
                    tally.rows(),
                    share(tally.covered(), tally.gold()),
                    share(tally.useful(), tally.questions()),
                    (double) tally.questions() / tally.rows())));
    return table.toString();
  }

  private static long count(List<Integer> numbers, int most, Sheet.Key key) {
    if (numbers.stream().anyMatch(number -> number < 1 || number > most)) {
      throw new IllegalArgumentException(
          "the verdict on set " + key.set() + " names a number that it lacks");
    }
    return numbers.stream().distinct().count();
  }

  private static String share(long part, int whole) {
    return part + "/" + whole + (whole == 0 ? "" : " (" + Math.round(100.0 * part / whole) + "%)");
  }
}
