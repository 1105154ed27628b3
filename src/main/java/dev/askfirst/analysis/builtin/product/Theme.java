package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Noun;

/** A domain as one request calls it. */
record Theme(Domain domain, Noun noun) {
  /** Unknown things borrow a family's lists, and differ only in their nouns. */
  String id() {
    return domain.broad() ? noun.singular().replace(' ', '-') : domain.id();
  }
}
