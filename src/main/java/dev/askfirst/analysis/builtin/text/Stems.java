package dev.askfirst.analysis.builtin.text;

import java.util.Map;
import java.util.Set;

/**
 * Takes inflection off a word and nothing else. A full stemmer would also join "general" with
 * "generate" and "author" with "authorize", which here means an off-topic question.
 */
public final class Stems {
  private static final Map<String, String> IRREGULAR = Lexicon.pairs("irregular_forms");
  private static final Set<String> WHOLE = Lexicon.words("uninflected");

  private Stems() {}

  /** The stem of a lower-case word; not always a word itself. */
  public static String of(String form) {
    String word = IRREGULAR.getOrDefault(form, form);
    if (word.length() <= 3 || word.length() > 30 || WHOLE.contains(word)) {
      return word;
    }
    if (word.length() > 4 && (word.endsWith("ies") || word.endsWith("ied"))) {
      word = cut(word, 3) + "y";
    } else if (word.endsWith("s") && !word.endsWith("ss") && !word.endsWith("us")) {
      word = cut(word, 1);
    }
    if (WHOLE.contains(word)) {
      return word;
    }
    if (word.endsWith("ing") && syllables(cut(word, 3)) > 0) {
      word = restored(cut(word, 3));
    } else if (word.endsWith("ed") && !word.endsWith("eed") && syllables(cut(word, 2)) > 0) {
      word = restored(cut(word, 2));
    }
    if (word.length() > 3 && word.endsWith("e") && !isShort(cut(word, 1))) {
      word = cut(word, 1);
    }
    return word.endsWith("ll") && syllables(word) > 1 ? cut(word, 1) : word;
  }

  private static String restored(String stem) {
    int n = stem.length();
    if (n > 3
        && stem.charAt(n - 1) == stem.charAt(n - 2)
        && "lszfe".indexOf(stem.charAt(n - 1)) < 0) {
      return cut(stem, 1);
    }
    return n <= 2 || isShort(stem) ? stem + "e" : stem;
  }

  /** One syllable ending in consonant, vowel, consonant: "not" and "note" must stay apart. */
  private static boolean isShort(String stem) {
    int n = stem.length();
    return n >= 3
        && syllables(stem) == 1
        && !isVowel(stem, n - 3)
        && isVowel(stem, n - 2)
        && !isVowel(stem, n - 1)
        && "wxy".indexOf(stem.charAt(n - 1)) < 0;
  }

  private static int syllables(String word) {
    int count = 0;
    for (int i = 0; i < word.length(); i++) {
      if (isVowel(word, i) && (i == 0 || !isVowel(word, i - 1))) {
        count++;
      }
    }
    return count;
  }

  private static boolean isVowel(String word, int at) {
    return "aeiou".indexOf(word.charAt(at)) >= 0
        || (word.charAt(at) == 'y' && at > 0 && "aeiou".indexOf(word.charAt(at - 1)) < 0);
  }

  private static String cut(String word, int letters) {
    return word.substring(0, word.length() - letters);
  }
}
