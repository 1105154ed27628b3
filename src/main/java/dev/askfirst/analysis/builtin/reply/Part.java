package dev.askfirst.analysis.builtin.reply;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a message with one subject.
 *
 * @param label null for words that name no item
 * @param frame words around the label that bear on the answer, such as the "maybe" of "maybe 1a"
 */
record Part(@Nullable Label label, Passage body, Passage frame) {
  static Part loose(Passage body) {
    return new Part(null, body, body.until(body.start()));
  }

  Part through(Passage later) {
    return new Part(label, body.through(later), frame);
  }

  List<String> ids() {
    return label == null ? List.of() : label.ids();
  }
}
