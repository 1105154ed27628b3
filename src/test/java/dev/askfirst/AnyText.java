package dev.askfirst;

import java.util.List;
import java.util.Random;

/** Seeded text of every awkward kind, for property tests. */
public final class AnyText {
  private static final List<String> PIECES =
      List.of(
          "<!channel>",
          "<!here|x>",
          "@everyone",
          "<@U0VICTIM>",
          "<!subteam^S1>",
          "<at>Victim</at>",
          "{{DATE(",
          "{0}",
          "%s",
          "$1",
          "\\",
          "**",
          "_",
          "~",
          "```",
          "`",
          "> ",
          "[a](b)",
          "<b>",
          "&lt;",
          "&#0;",
          "|",
          "\"",
          "'",
          "(",
          ")",
          "?",
          ".",
          ",",
          ":",
          "-",
          " ",
          " ",
          " ",
          "\n",
          "\r\n",
          "\t",
          "İ",
          "ß",
          "ǅ",
          "Q١",
          "𝐀",
          "👩‍👩‍👧",
          "删除",
          "שלום",
          "Q1",
          "Q2: ",
          "Q0",
          "Q99999999999999999999",
          "AS1: ",
          "E1: ",
          "REQ-",
          "1.",
          "2b",
          "A",
          "B",
          "yes",
          "not",
          "but",
          "or",
          "all",
          "only",
          "never",
          "must",
          "ask @",
          "users",
          "delete",
          "within 0 days",
          "1e999 MB");

  /**
   * Controls, a no-break space, combining and direction marks, surrogates and a byte-order mark.
   */
  private static final int[] UNSEEN = {
    0, 0x1B, 0x85, 0xA0, 0x301, 0x200B, 0x2028, 0x202E, 0xD800, 0xDC00, 0xFEFF, 0xFFFF
  };

  private AnyText() {}

  /** Mostly a line or so; now and then nothing, or the 40,000 characters that Slack allows. */
  public static String next(Random random) {
    int roll = random.nextInt(100);
    if (roll < 3) {
      return "";
    }
    if (roll < 6) {
      String unit = pieces(random, 1 + random.nextInt(4));
      return unit.repeat(40_000 / unit.length());
    }
    return pieces(random, 1 + random.nextInt(roll < 10 ? 600 : 14));
  }

  private static String pieces(Random random, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      switch (random.nextInt(12)) {
        case 0 -> text.appendCodePoint(UNSEEN[random.nextInt(UNSEEN.length)]);
        case 1 -> text.appendCodePoint(random.nextInt(0x20000));
        default ->
            text.append(PIECES.get(random.nextInt(PIECES.size())))
                .append(random.nextBoolean() ? " " : "");
      }
    }
    return text.toString();
  }
}
