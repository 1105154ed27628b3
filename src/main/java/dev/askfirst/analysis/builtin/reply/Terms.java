package dev.askfirst.analysis.builtin.reply;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of a text that carry its meaning, cut to stems so that wordings can be compared. */
final class Terms {
  /** Stands for every negating word. */
  static final String NOT = "not";

  private record Lists(
      String ignored,
      String light,
      String plain,
      String deciding,
      String negations,
      Map<String, String> idioms,
      List<String> synonyms,
      List<String> kin,
      Map<String, String> topics,
      List<String> units) {}

  private static final Lists LISTS = WordLists.load("words.yml", new TypeReference<>() {});
  private static final Set<String> IGNORED = Set.copyOf(split(LISTS.ignored()));
  private static final Set<String> NEGATIONS = Set.copyOf(split(LISTS.negations()));
  private static final Map<String, String> SYNONYMS = byFirstWord(LISTS.synonyms());
  private static final Map<String, String> UNITS = byFirstWord(LISTS.units());
  private static final Pattern WORD = Pattern.compile("\\p{L}++|\\d++(?:\\.\\d++)?|[<>%$€£]");
  private static final Pattern JOINED =
      Pattern.compile(
          "(?<=n)['’](?=t)|(?<=what|whatever)['’](?=s left)|(?<=\\d),(?=\\d{3})|(?<=\\be)-");
  private static final Idioms IDIOMS = new Idioms(LISTS.idioms());
  private static final Spelling SPELLING =
      new Spelling(
          Stream.concat(
                  LISTS.idioms().keySet().stream(),
                  LISTS.synonyms().stream().flatMap(line -> split(line).stream()))
              .toList());
  private static final int MOST = 400;

  /** One reading asks for the terms of the same question and options hundreds of times. */
  private static final Map<String, List<String>> RECENT = new ConcurrentHashMap<>();

  private static final int MOST_RECENT = 2_000;
  private static final int LONGEST_RECENT = 400;

  private static final Set<String> LIGHT = Set.copyOf(of(LISTS.light()));

  private static final Map<String, String> KIN = byFirstTerm(LISTS.kin());
  private static final Set<String> PLAIN =
      split(LISTS.plain()).stream()
          .flatMap(word -> of(word).stream())
          .map(Terms::kin)
          .collect(Collectors.toSet());
  private static final Set<String> DECIDING = Set.copyOf(of(LISTS.deciding()));

  private static final Map<String, List<String>> TOPICS =
      LISTS.topics().entrySet().stream()
          .collect(
              Collectors.toMap(
                  each -> loose(each.getKey()).get(0), each -> loose(each.getValue())));

  private Terms() {}

  static List<String> loose(String text) {
    return of(text).stream().map(Terms::kin).toList();
  }

  /** Other loose terms by which people speak of what a question asks. */
  static List<String> topic(String kin) {
    return TOPICS.getOrDefault(kin, List.of());
  }

  /** The same value for terms that are near enough in meaning to pick the same option. */
  static String kin(String term) {
    return KIN.getOrDefault(term, term);
  }

  /** Whether a loose term can stand in any answer without changing it. */
  static boolean isPlain(String kin) {
    return PLAIN.contains(kin);
  }

  /** Whether a term is about deciding things, and not about any feature. */
  static boolean isAboutDeciding(String term) {
    return DECIDING.contains(term);
  }

  static boolean isUnit(String term) {
    return UNITS.containsKey(term);
  }

  /** Without the words that a paraphrase may add freely. */
  static List<String> telling(String text) {
    return of(text).stream().filter(term -> !isLight(term)).toList();
  }

  static boolean isLight(String term) {
    return LIGHT.contains(term);
  }

  /** In the order of the text. */
  static List<String> of(String text) {
    if (text.length() > LONGEST_RECENT) {
      return cut(text);
    }
    if (RECENT.size() > MOST_RECENT) {
      RECENT.clear();
    }
    return RECENT.computeIfAbsent(text, Terms::cut);
  }

  private static List<String> cut(String text) {
    String mended = SPELLING.mended(text.toLowerCase(Locale.ROOT));
    String joined = IDIOMS.rewrite(JOINED.matcher(mended).replaceAll(""));
    return WORD.matcher(joined)
        .results()
        .map(each -> each.group())
        .filter(word -> !IGNORED.contains(word))
        .limit(MOST)
        .map(word -> NEGATIONS.contains(word) ? NOT : SYNONYMS.getOrDefault(stem(word), stem(word)))
        .toList();
  }

  static boolean isNumber(String term) {
    return Character.isDigit(term.charAt(0));
  }

  /** The same value for all units of one measure, such as days and years; else the term itself. */
  static String measure(String term) {
    return UNITS.getOrDefault(term, term);
  }

  /** Equal, or a longer word with two letters swapped, one left out or one doubled. */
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
        || typed.equals(term.substring(0, at) + term.substring(at - 1))
        || (term.length() > 5 && typed.equals(start + rest));
  }

  static boolean isAmong(String typed, Collection<String> terms) {
    return terms.stream().anyMatch(term -> same(typed, term));
  }

  /** "Note" and "noted" must not be cut down to a negation. */
  private static String stem(String word) {
    String stem = shortened(word);
    return stem.equals(NOT) && !word.equals(NOT) ? "note" : stem;
  }

  private static String shortened(String word) {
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
        .forEach(line -> line.forEach(word -> first.put(stem(word), stem(line.get(0)))));
    return Map.copyOf(first);
  }

  private static Map<String, String> byFirstTerm(List<String> lines) {
    Map<String, String> first = new HashMap<>();
    lines.stream()
        .map(Terms::of)
        .forEach(line -> line.forEach(term -> first.put(term, line.get(0))));
    return Map.copyOf(first);
  }
}
