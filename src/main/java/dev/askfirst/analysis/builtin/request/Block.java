package dev.askfirst.analysis.builtin.request;

/** A paragraph, list item, heading or stretch of code, without its markup. */
record Block(String text, Kind kind) {
  enum Kind {
    PARAGRAPH,
    ITEM,
    CHECK_BOX,
    HEADING,
    CODE,
    /** About the document, and not about what it asks for. */
    ASIDE,
    /** A point that its author lists as open. */
    QUESTION,
    RULED_OUT;

    /** Whether it is kept in the spec, but neither built nor read for what is wanted. */
    boolean isSetApart() {
      return this == ASIDE || this == QUESTION || this == RULED_OUT;
    }
  }
}
