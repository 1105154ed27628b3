package dev.askfirst.analysis.builtin.reply;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The words of a text that carry its meaning, cut to stems so that wordings can be compared. */
final class Terms {
  /** Stands for every negating word. */
  static final String NOT = "not";

  private record Lists(
      String ignored,
      String light,
      String negations,
      Map<String, String> idioms,
      List<String> synonyms,
      List<String> units) {}

  private static final Lists LISTS = WordLists.load("words.yml", new TypeReference<>() {});
  private static final Set<String> IGNORED = Set.copyOf(split(LISTS.ignored()));
  private static final Set<String> NEGATIONS = Set.copyOf(split(LISTS.negations()));
  private static final Map<String, String> SYNONYMS = byFirstWord(LISTS.synonyms());
  private static final Map<String, String> UNITS = byFirstWord(LISTS.units());
  private static final Pattern WORD = Pattern.compile("\\p{L}++|\\d++(?:\\.\\d++)?|[<>%$€£]");
  private static final Pattern JOINED =
      Pattern.compile("(?<=n)['’](?=t)|(?<=\\d),(?=\\d{3})|(?<=\\be)-");
  private static final Pattern IDIOM =
      Pattern.compile("\\b(?:" + String.join("|", LISTS.idioms().keySet()) + ")\\b");
  private static final int MOST = 400;

  private static final Set<String> LIGHT = Set.copyOf(of(LISTS.light()));

  private Terms() {}

  /** Without the words that a paraphrase may add freely. */
  static List<String> telling(String text) {
    return of(text).stream().filter(term -> !isLight(term)).toList();
  }

  static boolean isLight(String term) {
    return LIGHT.contains(term);
  }

  /** In the order of the text. */
  static List<String> of(String text) {
    String joined =
        IDIOM
            .matcher(JOINED.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(""))
            .replaceAll(idiom -> Objects.requireNonNull(LISTS.idioms().get(idiom.group())));
    return WORD.matcher(joined)
        .results()
        .map(each -> each.group())
        .filter(word -> !IGNORED.contains(word))
        .limit(MOST)
        .map(word -> NEGATIONS.contains(word) ? NOT : stem(SYNONYMS.getOrDefault(word, word)))
        .toList();
  }

  static boolean isNumber(String term) {
    return Character.isDigit(term.charAt(0));
  }

  /** The same value for all units of one measure, such as days and years; else the term itself. */
  static String measure(String term) {
    return UNITS.entrySet().stream()
        .filter(unit -> stem(unit.getKey()).equals(term))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(term);
  }

  /** Equal, or a longer word with two letters swapped or one left out. */
  static boolean same(String typed, String term) {
    // "Viewd" has lost a letter of its ending, and so was not cut to its stem.
    if (typed.equals(term) || (term.length() > 3 && typed.equals(term + "d"))) {
      return true;
    }
    if (term.length() < 5
        || typed.length() < 4
        || isNumber(term)
        || typed.charAt(0) != term.charAt(0)) {
      return false;
    }
    int at = Arrays.mismatch(typed.toCharArray(), term.toCharArray());
    if (at + 1 >= term.length()) {
      return false;
    }
    String start = term.substring(0, at) + term.charAt(at + 1);
    String rest = term.substring(at + 2);
    return typed.equals(start + term.charAt(at) + rest)
        || (term.length() > 5 && typed.equals(start + rest));
  }

  static boolean isAmong(String typed, Collection<String> terms) {
    return terms.stream().anyMatch(term -> same(typed, term));
  }

  private static String stem(String word) {
    String stem = withoutEnding(word);
    int last = stem.length() - 1;
    if (last >= 3
        && Character.isLetter(stem.charAt(last))
        && (stem.charAt(last) == 'e' || stem.charAt(last) == stem.charAt(last - 1))) {
      stem = stem.substring(0, last);
    }
    return stem.length() > 3 && stem.endsWith("i")
        ? stem.substring(0, stem.length() - 1) + "y"
        : stem;
  }

  private static String withoutEnding(String word) {
    boolean plural = word.endsWith("s") && !word.endsWith("ss") && !word.endsWith("us");
    int ending = word.endsWith("ing") ? 3 : word.endsWith("ed") ? 2 : plural ? 1 : 0;
    return word.length() - ending >= 3 ? word.substring(0, word.length() - ending) : word;
  }

  private static List<String> split(String words) {
    return List.of(words.strip().split(" "));
  }

  private static Map<String, String> byFirstWord(List<String> lines) {
    Map<String, String> first = new HashMap<>();
    lines.stream()
        .map(Terms::split)
        .forEach(line -> line.forEach(word -> first.put(word, line.get(0))));
    return Map.copyOf(first);
  }
}
