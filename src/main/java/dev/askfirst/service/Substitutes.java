package dev.askfirst.service;

import dev.askfirst.chat.Card;
import dev.askfirst.chat.FileContent;
import dev.askfirst.chat.Outgoing;
import dev.askfirst.spec.Texts;
import java.util.ArrayList;
import java.util.List;

/** What to send when a platform refuses a message, so that nobody is left with silence. */
final class Substitutes {
  private static final int PIECE = 2800;
  private static final int PIECES = 12;

  private Substitutes() {}

  /** Each substitute is plainer than what it replaces, so the chain ends. */
  static List<Outgoing> of(Outgoing refused, String cause) {
    if (refused instanceof Outgoing.Upload upload) {
      return pasted(upload.files().get(0), cause);
    }
    if (refused instanceof Outgoing.Whisper whisper) {
      return List.of(new Outgoing.Post(null, whisper.card()));
    }
    if (refused instanceof Outgoing.Update update) {
      return List.of(new Outgoing.Post(update.slot(), update.card()));
    }
    Outgoing.Post post = (Outgoing.Post) refused;
    Card plain = Card.of(Texts.shortened(post.card().plainText(), PIECE));
    return plain.equals(post.card()) ? List.of() : List.of(new Outgoing.Post(post.slot(), plain));
  }

  private static List<Outgoing> pasted(FileContent file, String cause) {
    List<String> pieces = new ArrayList<>();
    pieces.add(
        "I couldn't attach the files ("
            + cause
            + "), so here is "
            + file.name()
            + " as text. Say \"spec\" to try again.");
    String rest = file.text().strip();
    while (!rest.isEmpty() && pieces.size() <= PIECES) {
      int lineEnd = rest.lastIndexOf('\n', PIECE);
      int end =
          rest.length() <= PIECE
              ? rest.length()
              : lineEnd > 0 ? lineEnd : rest.offsetByCodePoints(0, PIECE / 2);
      pieces.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    if (!rest.isEmpty()) {
      pieces.add("The rest is too long to paste.");
    }
    return pieces.stream().<Outgoing>map(piece -> new Outgoing.Post(null, Card.of(piece))).toList();
  }
}
