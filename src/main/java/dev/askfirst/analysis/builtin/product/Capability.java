package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Words;
import java.util.Optional;

/**
 * One thing that a product is to do.
 *
 * @param actor who does it, in the plural; empty if the request doesn't say
 * @param verb empty where a feature is only named ("with a wish list")
 * @param object all that follows the verb, up to the next capability
 * @param whole the verb and then the object
 */
record Capability(String actor, String verb, Words object, Words whole) {
  Capability(String actor, String verb, String object) {
    this(actor, verb, new Words(object), new Words((verb + " " + object).strip()));
  }

  Optional<Target> target() {
    return Target.of(object);
  }
}
