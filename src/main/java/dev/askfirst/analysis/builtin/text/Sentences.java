package dev.askfirst.analysis.builtin.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a paragraph into sentences, each short enough for any pattern to be run on it. */
public final class Sentences {
  private static final int LONGEST = 1000;
  private static final Set<String> ABBREVIATIONS = Lexicon.words("abbreviations");
  private static final Pattern END =
      Pattern.compile(
          "(?<![.!?])[.!?]++[\"”')\\]]{0,2}\\s++|(?<=\\S) {2,}+(?=\\p{Lu}\\p{Ll}++ )"
              + "|(?<=\\S) (?=(?:Actual|Expected) (?:[Rr]esult|[Bb]ehaviou?r)s?:|Device info\\.|Link to debug log\\.)");

  private Sentences() {}

  public static List<String> of(String paragraph) {
    List<String> sentences = new ArrayList<>();
    Matcher end = END.matcher(paragraph);
    int from = 0;
    while (end.find()) {
      if (ends(paragraph, from, end)) {
        add(sentences, paragraph.substring(from, end.end()));
        from = end.end();
      }
    }
    add(sentences, paragraph.substring(from));
    return sentences;
  }

  private static boolean ends(String text, int from, Matcher end) {
    String before = text.substring(Math.max(from, end.start() - 12), end.start());
    String word =
        before
            .substring(Math.max(before.lastIndexOf(' '), before.lastIndexOf('(')) + 1)
            .toLowerCase(Locale.ROOT);
    boolean goesOn = end.end() < text.length() && Character.isLowerCase(text.charAt(end.end()));
    if (goesOn && (word.equals("etc") || end.group().strip().length() > 1)) {
      return false;
    }
    return !ABBREVIATIONS.contains(word) && !(end.start() - from < 9 && before.matches("[\\d.]+"));
  }

  private static void add(List<String> sentences, String text) {
    int from = 0;
    while (from < text.length()) {
      int to = Math.min(text.length(), from + LONGEST);
      if (to < text.length()) {
        int space = text.substring(from, to).lastIndexOf(' ');
        to = space > 0 ? from + space : to - (Character.isLowSurrogate(text.charAt(to)) ? 1 : 0);
      }
      if (!text.substring(from, to).isBlank()) {
        sentences.add(text.substring(from, to).strip());
      }
      from = to;
    }
  }
}
