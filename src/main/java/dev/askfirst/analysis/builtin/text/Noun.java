package dev.askfirst.analysis.builtin.text;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A countable noun phrase in both numbers, such as "calendar event". */
public record Noun(String singular, String plural) {
  private static final Map<String, String> PLURALS = Lexicon.pairs("irregular_plurals");
  private static final Set<String> NOT_PLURAL = Lexicon.words("uninflected");
  private static final Pattern TAKES_AN =
      Pattern.compile(
          "[AEFHILMNORSX][A-Z\\d]{1,3}\\b.*|(?!U[A-Z])(?i:(?!uni[^nm]|us[aeu]|uti|url|eu|one\\b)(?:[aeiou]|hour|honest).*)");

  public static Noun ofSingular(String phrase) {
    int split = phrase.lastIndexOf(' ') + 1;
    String head = phrase.substring(split);
    String plural =
        head.matches(".*(s|x|z|ch|sh)")
            ? head + "es"
            : head.matches(".*[^aeiou]y")
                ? head.substring(0, head.length() - 1) + "ies"
                : head + "s";
    return new Noun(phrase, phrase.substring(0, split) + PLURALS.getOrDefault(head, plural));
  }

  public static Noun ofPlural(String phrase) {
    int split = phrase.lastIndexOf(' ') + 1;
    String head = phrase.substring(split);
    String regular =
        head.endsWith("ies")
            ? head.substring(0, head.length() - 3) + "y"
            : head.substring(0, head.length() - (head.matches(".*(ss|x|ch|sh)es") ? 2 : 1));
    String singular =
        PLURALS.entrySet().stream()
            .filter(pair -> pair.getValue().equals(head))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(regular);
    return new Noun(phrase.substring(0, split) + singular, phrase);
  }

  /** Whether a lower-case word has the form of a plural. */
  public static boolean isPlural(String word) {
    return PLURALS.containsValue(word)
        || (word.length() > 2
            && word.endsWith("s")
            && !word.endsWith("ss")
            && !word.endsWith("us")
            && !word.endsWith("sis")
            && !NOT_PLURAL.contains(word));
  }

  public String withArticle() {
    return (TAKES_AN.matcher(singular).matches() ? "an " : "a ") + singular;
  }
}
