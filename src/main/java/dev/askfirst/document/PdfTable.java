package dev.askfirst.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Rebuilds a printed table from the places of its header's cells. */
final class PdfTable {
  private final List<PdfLine.Piece> header;
  private final Grid grid = new Grid();
  private final Map<Integer, Integer> columnAt = new HashMap<>();
  private final List<String> row = new ArrayList<>();
  private final PdfLayout layout;
  private PdfLine last;
  private int lastColumn;

  PdfTable(PdfLine header, PdfLayout layout) {
    this.header = header.pieces();
    this.layout = layout;
    last = header;
    row.addAll(header.cells());
    endRow();
  }

  /** Takes the line, unless the table has ended above it. */
  boolean take(PdfLine line) {
    if (line.text()
        .equals(header.stream().map(PdfLine.Piece::text).collect(Collectors.joining(" ")))) {
      return true;
    }
    boolean first = column(line.pieces().get(0)) == 0;
    boolean apart = line.page() == last.page() && line.y() - last.y() > 4 * line.size();
    boolean crosses = first && line.pieces().get(0).right() > header.get(1).left() + line.size();
    if (apart || crosses || line.isTableHeader() || (first && layout.isTitle(line))) {
      return false;
    }
    boolean wrapped = Character.isLowerCase(line.text().charAt(0));
    if (first && !wrapped && (lastColumn > 0 || line.pieces().size() > 1)) {
      endRow();
    }
    for (PdfLine.Piece piece : line.pieces()) {
      lastColumn = column(piece);
      columnAt.put(Math.round(piece.left()), lastColumn);
      String before = row.get(lastColumn);
      Limit.PAGE_CHARACTERS.check(before.length());
      row.set(lastColumn, layout.joined(before, piece.text()));
    }
    last = line;
    return true;
  }

  void writeTo(Draft draft) {
    endRow();
    grid.writeTo(draft);
  }

  private void endRow() {
    grid.add(row);
    row.clear();
    row.addAll(Collections.nCopies(header.size(), ""));
  }

  /** By its start if that is a header's or an earlier cell's, else by the nearest header. */
  private int column(PdfLine.Piece piece) {
    int nearest = 0;
    for (int i = 0; i < header.size(); i++) {
      if (Math.abs(header.get(i).left() - piece.left()) < 3) {
        return i;
      }
      nearest = overlap(piece, i) > overlap(piece, nearest) ? i : nearest;
    }
    return piece.left() < header.get(0).left()
        ? 0
        : columnAt.getOrDefault(Math.round(piece.left()), nearest);
  }

  /** Negative by the distance between them, if they don't overlap. */
  private float overlap(PdfLine.Piece piece, int column) {
    return Math.min(piece.right(), header.get(column).right())
        - Math.max(piece.left(), header.get(column).left());
  }
}
