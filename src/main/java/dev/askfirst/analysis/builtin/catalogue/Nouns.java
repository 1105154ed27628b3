package dev.askfirst.analysis.builtin.catalogue;

import dev.askfirst.analysis.builtin.text.Noun;

/**
 * What fills a template's placeholders.
 *
 * @param item the thing acted on
 * @param user who acts
 * @param words the words that raised the concern, in quote marks
 * @param ask the request's title, in quote marks
 */
public record Nouns(Noun item, Noun user, String words, String ask) {
  /** Who acts when the requirement doesn't say. */
  public static final Noun SOMEONE = Noun.ofSingular("user");
}
