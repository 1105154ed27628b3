package dev.askfirst.analysis.builtin.catalogue;

import dev.askfirst.analysis.builtin.text.Noun;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Wording with placeholders such as {@code <items>} or {@code <A user>}. */
public record Template(String source) {
  private static final Pattern PLACEHOLDER = Pattern.compile("<([^<>]*)>");
  private static final List<String> NAMES =
      List.of("item", "items", "an item", "user", "users", "a user", "words", "ask");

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

  /** The fixed text between the placeholders. */
  public List<String> fragments() {
    return PLACEHOLDER.splitAsStream(source).toList();
  }

  private static String value(String name, Nouns nouns) {
    if (name.equalsIgnoreCase("words") || name.equalsIgnoreCase("ask")) {
      return name.equalsIgnoreCase("ask") ? nouns.ask() : nouns.words();
    }
    Noun noun = name.contains("tem") ? nouns.item() : nouns.user();
    String value =
        name.contains(" ")
            ? noun.withArticle()
            : name.endsWith("s") ? noun.plural() : noun.singular();
    return Character.isUpperCase(name.charAt(0))
        ? Character.toUpperCase(value.charAt(0)) + value.substring(1)
        : value;
  }
}
