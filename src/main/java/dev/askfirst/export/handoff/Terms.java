package dev.askfirst.export.handoff;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a text is about: its uncommon words, cut so that "booking" and "booked" are one. */
final class Terms {
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private static final Pattern PLURAL = Pattern.compile("(?<=...)(?<![su])s$");
  private static final Pattern ENDING = Pattern.compile("(?<=...)(?:ing|ied|ie|ed|e|y)$");
  private static final Pattern DOUBLED = Pattern.compile("(?<=..)(.)\\1$");

  private Terms() {}

  /** Each stem with the word it first stood as, in the text's order. */
  static Map<String, String> of(String text) {
    Map<String, String> terms = new LinkedHashMap<>();
    WORD.matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .filter(word -> !Cue.COMMON.in(word))
        .forEach(word -> terms.putIfAbsent(stem(word), word));
    return terms;
  }

  private static String stem(String word) {
    String singular = PLURAL.matcher(word).replaceFirst("");
    return DOUBLED.matcher(ENDING.matcher(singular).replaceFirst("")).replaceFirst("$1");
  }
}
