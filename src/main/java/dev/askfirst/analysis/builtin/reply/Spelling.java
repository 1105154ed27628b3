package dev.askfirst.analysis.builtin.reply;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Mends a slip in a long word that the lists know, so that its synonyms and idioms still apply. */
final class Spelling {
  /** A shorter word with a slip is too often another word. */
  private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{8,}");

  private static final Pattern WORD = Pattern.compile("\\p{L}{7,}+");

  private final Map<String, String> bySlip = new HashMap<>();

  Spelling(Collection<String> words) {
    words.stream().filter(LONG_WORD.asMatchPredicate()).sorted().forEach(this::learn);
    words.forEach(bySlip::remove);
  }

  /** The text must be in lower case. */
  String mended(String text) {
    return WORD.matcher(text).replaceAll(word -> bySlip.getOrDefault(word.group(), word.group()));
  }

  /** An inner letter left out, doubled, or swapped with the next. */
  private void learn(String word) {
    for (int at = 1; at < word.length() - 1; at++) {
      String start = word.substring(0, at);
      bySlip.put(start + word.substring(at + 1), word);
      bySlip.put(start + word.charAt(at) + word.substring(at), word);
      bySlip.put(start + word.charAt(at + 1) + word.charAt(at) + word.substring(at + 2), word);
    }
  }
}
