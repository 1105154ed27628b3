package dev.askfirst.analysis.builtin.reply;

import dev.askfirst.spec.Requirement;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How strongly some words point at a question.
 *
 * @param score a point for each telling word that the question or its options share, and half a
 *     point for one that is also in the requirement's title, as any talk in the thread may be
 * @param share the part of the words that are shared
 */
record Evidence(Item item, double score, double share) {
  private static final Set<String> COMMON =
      Set.copyOf(Terms.of("not only all people user any other more most out up or after before"));
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?:(?:for|after|up to|at most|max|within|about|make it|go with|(?:the )?(?:last|past)|just|keep (?:it|them)(?: for)?) )?(?:\\d[\\d,.]{0,12}|(?:half )?an?|a couple of|one|two|three|four|five|six|seven|ten|twelve|fifteen|twenty|thirty|sixty|ninety) ?(\\p{L}{1,12})(?: max| tops| only| is (?:fine|enough|plenty))?");

  private static final Pattern MOMENT =
      Pattern.compile("\\b(?:until|as soon as|once|after|before|when)\\b");

  static Evidence of(Requirement requirement, Item item, Passage passage) {
    List<String> said =
        Terms.of(passage.text()).stream()
            .filter(
                term ->
                    !COMMON.contains(term)
                        && !(Terms.kin(term).equals("all") && !item.offered().contains(term))
                        && !Terms.isNumber(term))
            .distinct()
            .toList();
    List<String> offered = item.offered();
    List<String> known =
        Stream.concat(item.asked().stream(), offered.stream()).map(Terms::kin).toList();
    List<String> title = Terms.of(requirement.title());
    List<String> measures = offered.stream().map(Terms::measure).toList();
    double score = 0;
    int shared = 0;
    boolean subject = false;
    for (String term : said) {
      if (Terms.isAmong(Terms.kin(term), known)
          || (isAmount(passage) && measures.contains(Terms.measure(term)))) {
        shared++;
        subject |= !Terms.isUnit(term);
        score += title.contains(term) ? 0.5 : 1;
      }
    }
    // A rule names its moment too: "they must be warned before it is erased".
    boolean moment =
        item.asksWhen() && subject && passage.has(MOMENT) && !Phrase.OBLIGATION.isIn(passage);
    boolean rightKind = moment || isAmountFor(offered, passage);
    if (!subject && !isAmount(passage)) {
      // "30 days until the audit" shares a unit with the options, and nothing else.
      score = Math.min(score, 0.5);
    }
    return new Evidence(
        item,
        rightKind ? score + 1 : score,
        Math.min(1, (moment ? shared + 1 : shared) / (double) Math.max(1, said.size())));
  }

  /** Strongest first, without those that have nothing in common with the words. */
  static List<Evidence> rank(Requirement requirement, List<Item> items, Passage passage) {
    return items.stream()
        .map(item -> of(requirement, item, passage))
        .filter(each -> each.score > 0)
        .sorted(Comparator.comparingDouble(Evidence::score).reversed())
        .toList();
  }

  /** The one item that the words point at strongly, and well ahead of any other. */
  static Optional<Item> clearest(Requirement requirement, List<Item> open, Passage passage) {
    return leader(requirement, open, passage).filter(Evidence::isStrong).map(Evidence::item);
  }

  /** The evidence that is well ahead of any other, however weak. */
  static Optional<Evidence> leader(Requirement requirement, List<Item> open, Passage passage) {
    List<Evidence> ranked = rank(requirement, open, passage);
    boolean ahead =
        ranked.size() == 1
            || (ranked.size() > 1 && ranked.get(0).score() >= ranked.get(1).score() + 1);
    return ahead ? Optional.of(ranked.get(0)) : Optional.empty();
  }

  static boolean isAmount(Passage passage) {
    return passage.withoutThanks().matcher(AMOUNT).matches();
  }

  /** "45 days", where the options are "30 days" and "90 days". */
  private static boolean isAmountFor(List<String> offered, Passage passage) {
    Matcher amount = passage.withoutThanks().matcher(AMOUNT);
    if (!amount.matches()) {
      return false;
    }
    List<String> unit = Terms.of(amount.group(1)).stream().map(Terms::measure).toList();
    return IntStream.range(1, offered.size())
        .anyMatch(
            at ->
                Terms.isNumber(offered.get(at - 1))
                    && unit.contains(Terms.measure(offered.get(at))));
  }

  boolean isSome() {
    return score >= 1;
  }

  boolean isMostOfIt() {
    return isSome() && share > 0.5;
  }

  boolean isStrong() {
    return score >= 2 && share >= 0.4;
  }
}
