package dev.askfirst.analysis.builtin.catalogue;

import dev.askfirst.analysis.builtin.request.Piece;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Wording with placeholders such as {@code <items>} or {@code <A user>}. */
public record Template(String source) {
  private static final Pattern PLACEHOLDER = Pattern.compile("<([^<>]*)>");
  private static final List<String> NAMES =
      Stream.concat(
              Stream.of(
                  "item", "items", "an item", "user", "users", "a user", "words", "ask", "thing",
                  "things", "target"),
              Stream.of(Piece.values()).map(Piece::label))
          .toList();

  public Template {
    Matcher matcher = PLACEHOLDER.matcher(source);
    while (matcher.find()) {
      if (!NAMES.contains(matcher.group(1).toLowerCase(Locale.ROOT))) {
        throw new IllegalArgumentException(
            "unknown placeholder "
                + matcher.group()
                + "; allowed: <"
                + String.join(">, <", NAMES)
                + ">, each also with a capital");
      }
    }
  }

  public String fill(Nouns nouns) {
    return PLACEHOLDER
        .matcher(source)
        .replaceAll(match -> Matcher.quoteReplacement(value(match.group(1), nouns)));
  }

  /** Whether it holds a placeholder with one of these names, given in lower case. */
  boolean uses(Set<String> names) {
    return source.indexOf('<') >= 0
        && PLACEHOLDER
            .matcher(source)
            .results()
            .anyMatch(match -> names.contains(match.group(1).toLowerCase(Locale.ROOT)));
  }

  /** The fixed text between the placeholders. */
  public List<String> fragments() {
    return PLACEHOLDER.splitAsStream(source).toList();
  }

  private static String value(String name, Nouns nouns) {
    String value =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "item" -> nouns.item().singular();
          case "items" -> nouns.item().plural();
          case "an item" -> nouns.item().withArticle();
          case "user" -> nouns.user().singular();
          case "users" -> nouns.user().plural();
          case "a user" -> nouns.user().withArticle();
          case "thing", "things" -> nouns.thing();
          case "target" -> nouns.target();
          case "ask" -> nouns.ask();
          default ->
              Piece.labelled(name.toLowerCase(Locale.ROOT))
                  .map(piece -> nouns.pieces().getOrDefault(piece, piece.standIn()))
                  .orElse(nouns.words());
        };
    return Character.isUpperCase(name.charAt(0)) && !value.isEmpty()
        ? Character.toUpperCase(value.charAt(0)) + value.substring(1)
        : value;
  }
}
