package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Words;
import java.util.List;

/**
 * A request for a whole product, taken apart.
 *
 * @param product what to call it: "website", "app"
 * @param kind the words that say what it is: "dog grooming website for a salon"
 * @param owner the one organisation that it is for, "the salon"; empty if none is named
 * @param statements all that was read
 * @param quote the sentence that asks for it
 */
record Brief(
    String product,
    Words kind,
    String owner,
    List<Capability> capabilities,
    List<Words> statements,
    String quote) {}
