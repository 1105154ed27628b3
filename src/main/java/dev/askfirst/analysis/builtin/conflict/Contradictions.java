package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.request.Ask;
import dev.askfirst.analysis.builtin.text.Words;
import dev.askfirst.spec.AmbiguityType;
import dev.askfirst.spec.Finding;
import dev.askfirst.spec.Impact;
import dev.askfirst.spec.Option;
import dev.askfirst.spec.Outcome;
import dev.askfirst.spec.Section;
import dev.askfirst.spec.Texts;
import dev.askfirst.spec.Wording;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the contradictions among statements, in time near linear in their number. Thread-safe. */
public final class Contradictions {
  private static final int RAREST_WORDS = 3;
  private static final int COMPARED_PER_WORD = 40;

  /** Statements further apart than this must share words to count as being about one thing. */
  private static final int NEAR = 15;

  private final List<Tension> tensions = Tension.load();

  /**
   * Compares the assertions with each other.
   *
   * @param assertions of two that clash, the later is recommended
   * @param original the requirement's text, which may have settled a tension already
   */
  public List<Finding> among(List<Assertion> assertions, String original) {
    Set<String> seen = new HashSet<>();
    List<Assertion> distinct =
        assertions.stream()
            .filter(each -> !each.words().endsWith("?") && seen.add(Texts.bare(each.words())))
            .toList();
    Map<String, Finding> findings = new LinkedHashMap<>();
    clashes(distinct).forEach(finding -> findings.putIfAbsent(finding.key(), finding));
    List<Assertion> human = distinct.stream().filter(Assertion::human).toList();
    List<Words> words = human.stream().map(each -> Ask.of(each.words()).point()).toList();
    for (Tension tension : tensions) {
      tension(tension, human, words)
          .filter(
              finding ->
                  !tension.isSettledIn(original)
                      && distinct.stream().noneMatch(each -> tension.isSettledIn(each.statement())))
          .filter(
              finding ->
                  findings.values().stream()
                      .noneMatch(other -> other.quotes().containsAll(finding.quotes())))
          .ifPresent(finding -> findings.put(finding.key(), finding));
    }
    return List.copyOf(findings.values());
  }

  private static List<Finding> clashes(List<Assertion> assertions) {
    List<Claim> claims = assertions.stream().map(each -> Claim.of(each.words())).toList();
    Map<String, List<Integer>> users = new HashMap<>();
    for (int i = 0; i < claims.size(); i++) {
      for (String stem : claims.get(i).about()) {
        users.computeIfAbsent(stem, key -> new ArrayList<>()).add(i);
      }
    }
    // Each statement is reported against one earlier statement: the rest show once that is settled.
    Map<Integer, Finding> found = new TreeMap<>();
    for (int i = 0; i < claims.size(); i++) {
      for (int j : neighbours(i, claims.get(i), users)) {
        int later = Math.max(i, j);
        Assertion first = assertions.get(Math.min(i, j));
        Assertion second = assertions.get(later);
        if (!found.containsKey(later)
            && (first.human() || second.human())
            && !first.statement().equals(second.statement())) {
          Claim one = claims.get(i);
          Claim other = claims.get(j);
          // An answer that repeats a statement with more detail refines it.
          boolean originals = first.id() == null && second.id() == null;
          Clash.between(one, other)
              .or(
                  () ->
                      Optional.of(Clash.VERSIONS)
                          .filter(clash -> originals && Clash.areVersions(one, other)))
              .ifPresent(clash -> found.put(later, finding(first, second, clash)));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** Statements about the same thing share their rarest words. */
  private static Set<Integer> neighbours(int index, Claim claim, Map<String, List<Integer>> users) {
    Set<Integer> near = new TreeSet<>();
    claim.about().stream()
        .map(stem -> users.getOrDefault(stem, List.of()))
        .filter(list -> list.size() > 1)
        .sorted(Comparator.comparingInt(List::size))
        .limit(RAREST_WORDS)
        .forEach(
            list -> {
              int from = Math.max(0, Collections.binarySearch(list, index) - COMPARED_PER_WORD / 2);
              near.addAll(list.subList(from, Math.min(list.size(), from + COMPARED_PER_WORD)));
            });
    near.remove(index);
    return near;
  }

  private static Finding finding(Assertion first, Assertion second, Clash clash) {
    Wording wording =
        pickOne(
            first.statement(),
            second.statement(),
            clash.reason() + ", so whoever builds it would have to guess.");
    String text =
        quoted(first.statement())
            + (clash == Clash.VERSIONS ? " differs from " : " contradicts ")
            + quoted(second.statement())
            + ".";
    return finding(
        "conflict", text, wording, List.of(first.statement(), second.statement()), first, second);
  }

  private static Optional<Finding> tension(
      Tension tension, List<Assertion> assertions, List<Words> words) {
    int one =
        IntStream.range(0, words.size())
            .filter(i -> tension.one().in(words.get(i)).isPresent())
            .findFirst()
            .orElse(-1);
    int other =
        one < 0
            ? -1
            : IntStream.range(0, words.size())
                .filter(i -> tension.other().in(words.get(i)).isPresent())
                .findFirst()
                .orElse(-1);
    if (other < 0
        || tension.unless().inAny(words)
        || (Math.abs(one - other) > NEAR
            && assertions.get(Math.max(one, other)).id() == null
            && words.get(one).content().stream()
                    .filter(words.get(other).content()::contains)
                    .count()
                < 3)) {
      return Optional.empty();
    }
    boolean separate = !assertions.get(one).statement().equals(assertions.get(other).statement());
    String first =
        separate ? assertions.get(one).statement() : tension.one().in(words.get(one)).orElseThrow();
    String second =
        separate
            ? assertions.get(other).statement()
            : tension.other().in(words.get(other)).orElseThrow();
    return Optional.of(
        finding(
            "tension." + tension.id(),
            quoted(first) + " pulls against " + quoted(second) + ".",
            tension.wording(first, second, separate),
            List.of(first, second),
            assertions.get(one),
            assertions.get(other)));
  }

  private static Finding finding(
      String kind,
      String text,
      Wording wording,
      List<String> quotes,
      Assertion first,
      Assertion second) {
    String pair =
        Stream.of(first, second)
            .map(each -> Objects.requireNonNullElse(each.id(), "") + Texts.bare(each.statement()))
            .sorted()
            .collect(Collectors.joining("\n"));
    String key =
        kind
            + "."
            + UUID.nameUUIDFromBytes(pair.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(24);
    List<String> restsOn =
        Stream.of(first, second).flatMap(each -> Stream.ofNullable(each.id())).distinct().toList();
    return new Finding(
        key,
        AmbiguityType.CONFLICTING,
        text,
        Impact.HIGH,
        true,
        quotes,
        restsOn,
        wording.recommendation().outcome(),
        null,
        wording);
  }

  /** The question that settles a contradiction by keeping one statement and striking the other. */
  public static Wording pickOne(String first, String second, String why) {
    return new Wording(
        "Which holds, "
            + quoted(Texts.shortened(first, 45))
            + " or "
            + quoted(Texts.shortened(second, 45)),
        "These two disagree: " + quoted(first) + " and " + quoted(second) + ". Which is right?",
        why,
        List.of(keep("A", first, second), keep("B", second, first)),
        "B",
        "a later statement is more often the correction");
  }

  private static Option keep(String key, String winner, String loser) {
    return new Option(
        key,
        "Keep " + quoted(winner),
        new Outcome(Texts.closed(winner), Section.BEHAVIOUR, List.of(), List.of(loser), List.of()));
  }

  static String quoted(String statement) {
    return "\"" + Texts.shortened(Texts.oneLine(statement).replaceFirst("\\.$", ""), 300) + "\"";
  }
}
