package dev.askfirst.document;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Builds the smallest Word 97 file that holds some text. No library writes one from nothing. */
final class DocSample {
  /** Paragraph settings: in a table, and the mark that ends a row. */
  static final String CELL = "0000162401";

  static final String ROW_END = "0000162401172401";
  static final String HEADING = "0100";

  /** Character settings. */
  static final String DELETED = "000801";

  static final String HIDDEN = "3c0801";

  private static final int TEXT_AT = 1024;
  private static final int PAGE = 512;

  private final StringBuilder text = new StringBuilder();
  private final List<Span> paragraphs = new ArrayList<>();
  private final List<Span> runs = new ArrayList<>();

  private record Span(int end, String settings) {}

  DocSample run(String piece, String settings) {
    runs.add(new Span(TEXT_AT + text.append(piece).length(), settings));
    return this;
  }

  /** The last piece of a paragraph, with its end mark. */
  DocSample end(String piece, String settings) {
    run(piece, "");
    paragraphs.add(new Span(TEXT_AT + text.length(), settings.isEmpty() ? "0000" : settings));
    return this;
  }

  byte[] bytes() throws IOException {
    ByteBuffer main = buffer(8 * PAGE);
    ByteBuffer table = buffer(8 * PAGE);
    main.putShort(0, (short) 0xa5ec)
        .putShort(2, (short) 0xc1)
        .putInt(24, TEXT_AT)
        .putInt(28, TEXT_AT + text.length());
    main.putShort(32, (short) 14)
        .putShort(62, (short) 22)
        .putInt(64, 8 * PAGE)
        .putInt(76, text.length())
        .putShort(152, (short) 93);
    main.put(TEXT_AT, text.toString().getBytes(StandardCharsets.ISO_8859_1));
    settingsPage(main.slice(4 * PAGE, PAGE), runs, false);
    settingsPage(main.slice(5 * PAGE, PAGE), paragraphs, true);
    int end = TEXT_AT + text.length();
    field(main, table, 1, styles());
    field(
        main,
        table,
        6,
        buffer(20)
            .putInt(0)
            .putInt(text.length())
            .putShort((short) 0)
            .putInt(-1)
            .putShort((short) 0)
            .putInt(-1));
    field(main, table, 12, buffer(12).putInt(TEXT_AT).putInt(end).putInt(4));
    field(main, table, 13, buffer(12).putInt(TEXT_AT).putInt(end).putInt(5));
    field(main, table, 15, buffer(4).putInt(0));
    field(main, table, 31, buffer(500).position(500));
    field(
        main,
        table,
        33,
        buffer(21)
            .put((byte) 2)
            .putInt(16)
            .putInt(0)
            .putInt(text.length())
            .putShort((short) 0)
            .putInt(2 * TEXT_AT | 1 << 30)
            .putShort((short) 0));
    return container(Map.of("WordDocument", main.array(), "0Table", table.array()));
  }

  static byte[] container(Map<String, byte[]> streams) throws IOException {
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      for (String name : new TreeSet<>(streams.keySet())) {
        file.createDocument(new ByteArrayInputStream(streams.get(name)), name);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      file.writeFilesystem(bytes);
      return bytes.toByteArray();
    }
  }

  private static ByteBuffer styles() {
    ByteBuffer sheet =
        buffer(200).putShort((short) 18).putShort((short) 2).putShort((short) 10).position(20);
    for (String name : List.of("Normal", "heading 1")) {
      sheet
          .putShort((short) (20 + 2 * name.length()))
          .putShort((short) 0)
          .putShort((short) 0xfff1)
          .putShort((short) 2)
          .putInt(0);
      sheet
          .putShort((short) name.length())
          .put(name.getBytes(StandardCharsets.UTF_16LE))
          .putShort((short) 0);
      sheet.putShort((short) 2).putShort((short) 0).putShort((short) 0);
      sheet.putShort(sheet.position() - 22 - 2 * name.length(), (short) (20 + 2 * name.length()));
    }
    return sheet;
  }

  private static void settingsPage(ByteBuffer slice, List<Span> spans, boolean ofParagraphs) {
    ByteBuffer page = slice.order(ByteOrder.LITTLE_ENDIAN).putInt(TEXT_AT);
    spans.forEach(span -> page.putInt(span.end()));
    int free = PAGE - 2;
    for (Span span : spans) {
      byte[] settings = HexFormat.of().parseHex(span.settings());
      free -= (settings.length + 3) / 2 * 2;
      page.put((byte) (free / 2)).position(page.position() + (ofParagraphs ? 12 : 0));
      if (!ofParagraphs) {
        page.put(free, (byte) settings.length).put(free + 1, settings);
      } else if (settings.length % 2 == 0) {
        page.put(free + 1, (byte) (settings.length / 2)).put(free + 2, settings);
      } else {
        page.put(free, (byte) (settings.length / 2 + 1)).put(free + 1, settings);
      }
    }
    page.put(PAGE - 1, (byte) spans.size());
  }

  private static void field(ByteBuffer main, ByteBuffer table, int index, ByteBuffer content) {
    main.putInt(154 + 8 * index, table.position()).putInt(158 + 8 * index, content.position());
    table.put(content.flip());
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
