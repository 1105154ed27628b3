package dev.askfirst.analysis.builtin.catalogue;

import dev.askfirst.analysis.builtin.text.Noun;

/** What fills a template's placeholders: the thing acted on, and who acts. */
public record Nouns(Noun item, Noun user) {
  /** Who acts when the requirement doesn't say. */
  public static final Noun SOMEONE = Noun.ofSingular("user");
}
