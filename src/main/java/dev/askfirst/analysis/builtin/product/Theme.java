package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Noun;

/**
 * A domain as one request calls it.
 *
 * @param narrowed the request wants one sort only ("travel stories"), so the domain's usual
 *     categories don't apply
 */
record Theme(Domain domain, Noun noun, boolean narrowed) {
  Theme(Domain domain) {
    this(domain, domain.noun(), false);
  }

  /** Unknown things borrow a family's lists, and differ only in their nouns. */
  String id() {
    return domain.broad() ? noun.singular().replace(' ', '-') : domain.id();
  }

  boolean is(String family) {
    return domain.isKindOf(family);
  }
}
