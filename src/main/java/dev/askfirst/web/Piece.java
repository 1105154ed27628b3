package dev.askfirst.web;

import java.util.List;

/**
 * Part of a file's preview: an element, or some text. The page builds its nodes from these, so no
 * HTML is ever sent. An element has no attributes, so nothing in a file can link or load.
 *
 * @param tag empty for text
 */
record Piece(String tag, String text, List<Piece> children) {
  static Piece ofText(String text) {
    return new Piece("", text, List.of());
  }

  static Piece element(String tag, List<Piece> children) {
    return new Piece(tag, "", children);
  }

  static Piece element(String tag, String text) {
    return element(tag, List.of(ofText(text)));
  }
}
