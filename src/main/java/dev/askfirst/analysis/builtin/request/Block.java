package dev.askfirst.analysis.builtin.request;

/** A paragraph, list item, heading or stretch of code, without its markup. */
record Block(String text, Kind kind) {
  enum Kind {
    PARAGRAPH,
    ITEM,
    CHECK_BOX,
    HEADING,
    CODE
  }
}
