package dev.askfirst.document;

import java.util.List;

/**
 * A printed line, in points from the page's top left corner.
 *
 * @param pieces its stretches of text; a wide gap starts a new one
 * @param inMargin whether it is near the page's top or bottom edge
 */
record PdfLine(int page, float y, float size, boolean bold, boolean inMargin, List<Piece> pieces) {
  record Piece(float left, float right, String text) {}

  String text() {
    return String.join(" ", cells());
  }

  List<String> cells() {
    return pieces.stream().map(Piece::text).toList();
  }

  float left() {
    return pieces.get(0).left();
  }

  float right() {
    return pieces.get(pieces.size() - 1).right();
  }

  boolean isTableHeader() {
    return pieces.size() >= 2 && Column.known(cells()) >= 2;
  }
}
