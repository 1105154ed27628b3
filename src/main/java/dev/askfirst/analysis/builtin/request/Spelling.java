package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Shipped;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells a foreign text from English jargon, where no list knows its words, by its runs of three
 * letters. English is learnt from the catalogue and the others from the phrasebooks, at first use.
 */
final class Spelling {
  /** In natural logarithms: how much likelier another language must be, and one word's most. */
  private static final double ENOUGH = 1;

  private static final double MOST = 6;

  /** Any two English words of Latin origin can look foreign, and turning them away is worse. */
  private static final double ENOUGH_FOR_TWO = 7;

  private static final double SMOOTHING = 5;
  private static final double ANY_LETTER = 1.0 / 40;

  private static final Set<String> ENGLISH_WORDS =
      vocabulary(Shipped.folder("catalogue").values().stream());
  private static final Spelling ENGLISH = new Spelling(ENGLISH_WORDS);
  private static final List<Spelling> OTHERS =
      Stream.of("de", "es", "fr", "it", "nl", "pt")
          .map(language -> Entry.resource("phrases/" + language + ".yml"))
          .map(book -> book.keys().stream().map(key -> book.texts(key).toString()))
          .map(
              sentences ->
                  new Spelling(vocabulary(sentences.map(each -> each.replaceAll("`[^`]*+`", "")))))
          .toList();

  /** How often each run of up to three letters occurs; a star stands for any last letter. */
  private final Map<String, Integer> counts = new HashMap<>();

  private Spelling(Set<String> words) {
    for (String word : words) {
      String padded = "  " + word + " ";
      for (int at = 2; at < padded.length(); at++) {
        for (int from = at; from >= at - 2; from--) {
          counts.merge(padded.substring(from, at + 1), 1, Integer::sum);
          counts.merge(padded.substring(from, at) + "*", 1, Integer::sum);
        }
      }
    }
  }

  /** Acronyms and names are left out, and one unknown word alone shows nothing. */
  static boolean isForeign(Words text) {
    List<String> unknown = new ArrayList<>();
    int known = 0;
    for (int at = 0; at < text.size(); at++) {
      String word = text.form(at);
      boolean name = at > 0 && Language.isCapital(text, at);
      if ((word.length() > 2 && ENGLISH_WORDS.contains(word)) || Language.isBorrowed(word)) {
        known++;
      } else if (!name && text.quote(at, at + 1).matches("\\p{L}\\p{Ll}{1,40}(?:['’]\\p{Ll}++)?")) {
        unknown.add(word);
      }
    }
    double enough = unknown.size() == 2 ? ENOUGH_FOR_TWO : ENOUGH;
    return unknown.size() >= Math.max(2, 4 * known)
        && OTHERS.stream()
            .anyMatch(other -> unknown.stream().mapToDouble(other::lead).sum() > enough);
  }

  private double lead(String word) {
    return Math.max(-MOST, Math.min(MOST, likelihood(word) - ENGLISH.likelihood(word)));
  }

  private double likelihood(String word) {
    String padded = "  " + word + " ";
    double sum = 0;
    for (int at = 2; at < padded.length(); at++) {
      double chance = ANY_LETTER;
      for (int from = at; from >= at - 2; from--) {
        chance =
            (counts.getOrDefault(padded.substring(from, at + 1), 0) + SMOOTHING * chance)
                / (counts.getOrDefault(padded.substring(from, at) + "*", 0) + SMOOTHING);
      }
      sum += Math.log(chance);
    }
    return sum;
  }

  private static Set<String> vocabulary(Stream<String> texts) {
    Set<String> words = new HashSet<>();
    texts.forEach(
        text -> {
          int from = 0;
          for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || !Character.isLetter(text.charAt(at))) {
              if (at - from > 1) {
                words.add(text.substring(from, at).toLowerCase(Locale.ROOT));
              }
              from = at + 1;
            }
          }
        });
    return words;
  }
}
