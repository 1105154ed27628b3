package dev.askfirst.document;

import java.util.Objects;

/** A file that gave no text. The message is the reason: a lower-case phrase, without its name. */
public final class UnreadableFile extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnreadableFile(String reason) {
    super(reason);
  }

  public String reason() {
    return Objects.requireNonNull(getMessage());
  }
}
