package dev.askfirst.chat;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One message from the bot, in no platform's markup.
 *
 * @param answers the id of the open item that it shows. Where a card can hold a text box, what is
 *     typed there is the message "Q1: words", said to the bot.
 */
public record Card(List<Line> lines, List<Button> buttons, @Nullable String answers) {
  /** A card that asks for no typed answer. */
  public Card(List<Line> lines, List<Button> buttons) {
    this(lines, buttons, null);
  }

  public Card {
    lines = List.copyOf(lines);
    buttons = List.copyOf(buttons);
  }

  /** A card of one plain paragraph. */
  public static Card of(String text) {
    return new Card(
        List.of(new Line(Line.Style.TEXT, "", List.of(new Span.Plain(text)))), List.of());
  }

  /** For notifications, and for places that show only text. */
  public String plainText() {
    return lines.stream().map(Card::plainText).collect(Collectors.joining("\n"));
  }

  private static String plainText(Line line) {
    return switch (line.style()) {
      case ITEM -> (line.label().isEmpty() ? "- " : line.label() + "  ") + line.plainText();
      case QUOTE -> "> " + line.plainText();
      case TEXT, NOTE -> line.plainText();
    };
  }
}
