package dev.askfirst.analysis.builtin.text;

import java.util.Set;

/**
 * A word and where it stands in its text.
 *
 * @param form in lower case
 */
public record Word(String form, String stem, int start, int end) {
  private static final Set<String> NUMBERS = Lexicon.words("numbers");
  private static final Set<String> FUNCTION_WORDS = Lexicon.words("function_words");

  public boolean isNumber() {
    return Character.isDigit(form.charAt(0)) || NUMBERS.contains(form);
  }

  /** An article, pronoun, preposition, auxiliary or the like. */
  public boolean isFunctionWord() {
    return FUNCTION_WORDS.contains(form);
  }
}
