package dev.askfirst.document;

import java.io.IOException;
import java.io.Reader;

/** Passes on only the start of each line, so that one endless line cannot fill the heap. */
final class ShortenedLines extends Reader {
  private final Reader source;
  private final int most;
  private long column;

  ShortenedLines(Reader source, int most) {
    this.source = source;
    this.most = most;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (true) {
      int count = source.read(buffer, offset, length);
      int end = offset;
      for (int i = offset; i < offset + count; i++) {
        column = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : column + 1;
        if (column <= most) {
          buffer[end++] = buffer[i];
        }
      }
      if (count <= 0 || end > offset) {
        return count <= 0 ? count : end - offset;
      }
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
