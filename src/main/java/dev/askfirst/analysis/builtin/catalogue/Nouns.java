package dev.askfirst.analysis.builtin.catalogue;

import dev.askfirst.analysis.builtin.request.Piece;
import dev.askfirst.analysis.builtin.text.Noun;
import java.util.Map;

/**
 * What fills a template's placeholders.
 *
 * @param item the thing acted on
 * @param user who acts
 * @param words the words that raised the concern, in quote marks
 * @param ask the request's title, in quote marks
 * @param thing a frame's object, with its article or in quote marks
 * @param target what that object is added to, tied to or turned into
 * @param pieces what else was taken from the request's words
 */
public record Nouns(
    Noun item,
    Noun user,
    String words,
    String ask,
    String thing,
    String target,
    Map<Piece, String> pieces) {
  /** Who acts when the requirement doesn't say. */
  public static final Noun SOMEONE = Noun.ofSingular("user");

  public Nouns(Noun item, Noun user, String words, String ask) {
    this(item, user, words, ask, "the " + item.singular(), "the " + item.singular());
  }

  public Nouns(Noun item, Noun user, String words, String ask, String thing, String target) {
    this(item, user, words, ask, thing, target, Map.of());
  }

  public Nouns about(String object, String towards) {
    return new Nouns(item, user, words, ask, object, towards, pieces);
  }

  public Nouns with(Map<Piece, String> found) {
    return new Nouns(item, user, words, ask, thing, target, Map.copyOf(found));
  }
}
