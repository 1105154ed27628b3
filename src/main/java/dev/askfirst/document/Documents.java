package dev.askfirst.document;

/** Reads the files that people attach or name. What a file holds counts for more than its name. */
public final class Documents {
  public static final int MAX_BYTES = 10 * 1024 * 1024;

  private Documents() {}

  /**
   * A file's text, with {@code \n} line endings.
   *
   * @throws UnreadableFile if it is too large, blank, or not a kind that can be read
   */
  public static String read(String name, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new UnreadableFile("it is larger than " + MAX_BYTES / (1024 * 1024) + " MB");
    }
    BinaryFormat.refuse(name, bytes);
    String text = PlainText.decode(bytes);
    if (text.isBlank()) {
      throw new UnreadableFile("it is empty");
    }
    return text;
  }
}
