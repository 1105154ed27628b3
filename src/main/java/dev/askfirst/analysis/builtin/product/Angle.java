package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Phrases;
import java.util.List;

/**
 * One thing to ask about a capability, worded for any domain. docs/products.md explains each field.
 *
 * @param list the domain's list that gives the options
 * @param point shared by angles that would ask the same of one domain
 * @param once asked of one domain only, as it concerns the product as a whole
 * @param family what an unknown object of this capability is taken to be; empty if nothing
 * @param without the choice of doing without, for an angle that adds features; or empty
 * @param covers angles that would ask the same again
 */
record Angle(
    String id,
    String list,
    String point,
    boolean once,
    String family,
    String without,
    List<String> covers,
    Trigger trigger,
    Texts texts) {

  /** Patterns for one capability. */
  record Trigger(Phrases when, Phrases unless, Phrases answered) {
    static Trigger read(Entry entry) {
      return new Trigger(
          Phrases.of(entry, "when"), Phrases.of(entry, "unless"), Phrases.of(entry, "answered"));
    }

    boolean fits(Capability capability) {
      return when.in(capability.whole()) && !unless.in(capability.whole());
    }
  }

  static Angle read(String id, Entry entry) {
    entry.allowing(
        "list",
        "point",
        "once",
        "family",
        "without",
        "covers",
        "least",
        "when",
        "unless",
        "answered",
        "subject",
        "question",
        "why",
        "statement",
        "scenario");
    return new Angle(
        id,
        entry.find("list").map(Entry::text).orElse(id),
        entry.find("point").map(Entry::text).orElse(id),
        entry.find("once").isPresent(),
        entry.find("family").map(Entry::text).orElse(""),
        entry.find("without").map(Entry::text).orElse(""),
        entry.texts("covers"),
        Trigger.read(entry),
        Texts.of(
            entry.get("subject").text(),
            entry.get("question").text(),
            entry.get("why").text(),
            entry.get("statement").text(),
            entry.get("scenario").text(),
            entry.find("least").map(Entry::text).orElse("")));
  }
}
