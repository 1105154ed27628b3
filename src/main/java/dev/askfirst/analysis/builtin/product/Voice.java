package dev.askfirst.analysis.builtin.product;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills the placeholders of a question.
 *
 * @param words what the request itself supplies, which outranks the domain's lists
 */
record Voice(Theme theme, Map<String, String> words) {
  private static final Pattern PLACEHOLDER = Pattern.compile("<([^<>]*)>");

  String fill(String template) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(match -> Matcher.quoteReplacement(value(match.group(1))));
  }

  private String value(String name) {
    String own = words.get(name);
    if (own != null) {
      return own;
    }
    return switch (name) {
      case "list" -> Texts.LIST;
      case "item" -> theme.noun().singular();
      case "items" -> theme.noun().plural();
      case "an item" -> theme.noun().withArticle();
      case "kept" ->
          theme.domain().list("account").stream()
              .flatMap(menu -> menu.usual().stream().skip(1).limit(1))
              .map(this::fill)
              .findFirst()
              .orElse("their details");
      case "categories" ->
          theme.narrowed()
                  || !theme.noun().equals(theme.domain().noun())
                  || theme.domain().list("kinds").isEmpty()
              ? "browsing by category"
              : fill("categories such as <kinds>");
      default -> {
        Menu inner =
            theme
                .domain()
                .list(name.replace("?", ""))
                .orElseThrow(
                    () ->
                        new IllegalStateException(
                            theme.domain().id() + " has no list \"" + name + "\""));
        List<String> few =
            inner.usual().stream().limit(name.equals("kinds") ? 3 : 4).map(this::fill).toList();
        yield Menu.join(few, name.endsWith("?") ? "or" : "and");
      }
    };
  }

  static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
