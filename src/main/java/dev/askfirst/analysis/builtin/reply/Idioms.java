package dev.askfirst.analysis.builtin.reply;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Rewrites runs of words that are read as something else, such as "right away". */
final class Idioms {
  private final Map<String, String> meanings;
  private final Map<Character, List<String>> byInitial;

  Idioms(Map<String, String> meanings) {
    this.meanings = Map.copyOf(meanings);
    byInitial =
        meanings.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .collect(Collectors.groupingBy(idiom -> idiom.charAt(0)));
  }

  /** The text must be in lower case. The longest idiom at each word wins. */
  String rewrite(String text) {
    StringBuilder rewritten = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      String idiom = isInWord(text, at - 1) ? "" : idiomAt(text, at);
      if (idiom.isEmpty()) {
        rewritten.append(text.charAt(at++));
      } else {
        rewritten.append(meanings.get(idiom));
        at += idiom.length();
      }
    }
    return rewritten.toString();
  }

  private String idiomAt(String text, int at) {
    for (String idiom : byInitial.getOrDefault(text.charAt(at), List.of())) {
      if (text.startsWith(idiom, at) && !isInWord(text, at + idiom.length())) {
        return idiom;
      }
    }
    return "";
  }

  private static boolean isInWord(String text, int at) {
    return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
  }
}
