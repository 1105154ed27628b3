package dev.askfirst.chat;

import dev.askfirst.chat.Span.Plain;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A paragraph of a card.
 *
 * @param label what leads an {@code ITEM}, such as "A" or "AS2"; empty for a plain bullet
 */
public record Line(Style style, String label, List<Span> spans) {
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("d MMM HH:mm 'UTC'", Locale.ENGLISH).withZone(ZoneOffset.UTC);

  public Line {
    spans = List.copyOf(spans);
  }

  /** {@code NOTE} is small print; neighbouring {@code ITEM}s form one list. */
  public enum Style {
    TEXT,
    NOTE,
    ITEM,
    QUOTE
  }

  /** The words alone, without the label. */
  public String plainText() {
    return spans.stream().map(Line::plainText).collect(Collectors.joining());
  }

  /** How a span reads where nothing can be styled. */
  public static String plainText(Span span) {
    if (span instanceof Plain plain) {
      return plain.text();
    } else if (span instanceof Span.Strong strong) {
      return strong.text();
    } else if (span instanceof Span.Code code) {
      return '"' + code.text() + '"';
    } else if (span instanceof Span.Mention mention) {
      return "@" + mention.person().name();
    } else if (span instanceof Span.Link link) {
      return link.label();
    }
    return UTC.format(((Span.Time) span).at());
  }
}
