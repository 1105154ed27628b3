package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Words;

/**
 * One thing that a product is to do.
 *
 * @param verb empty where a feature is only named ("with a wish list")
 * @param object all that follows the verb, up to the next capability
 * @param whole the verb and then the object
 */
record Capability(String verb, Words object, Words whole) {
  Capability(String verb, String object) {
    this(verb, new Words(object), new Words((verb + " " + object).strip()));
  }
}
