package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Phrases;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing to ask about a capability, worded for any domain. docs/products.md explains each field.
 *
 * @param list the domain's list that gives the options
 * @param point shared by angles that would ask the same of one domain
 * @param once asked of one domain only, as it concerns the product as a whole
 * @param family what an unknown object of this capability is taken to be; empty if nothing
 * @param trace finds the angle's own sentences, or its label, in a finished spec
 */
record Angle(
    String id,
    String list,
    String point,
    boolean once,
    String family,
    Phrases when,
    Phrases unless,
    Phrases answered,
    Texts texts,
    Pattern trace) {
  private static final Pattern PLACEHOLDER = Pattern.compile("<[^<>]*>");

  /** A spec file tags each sentence with its source, which is then read as starting the next. */
  private static final String SOURCE_TAG = "(?:\\([A-Z]{1,2}\\d{1,4}\\) )?";

  /** The wording, with placeholders. */
  record Texts(String subject, String question, String why, String statement, String scenario) {}

  static Angle read(String id, Entry entry) {
    entry.allowing(
        "list",
        "point",
        "once",
        "family",
        "when",
        "unless",
        "answered",
        "subject",
        "question",
        "why",
        "statement",
        "scenario");
    Texts texts =
        new Texts(
            entry.get("subject").text(),
            entry.get("question").text(),
            entry.get("why").text(),
            entry.get("statement").text(),
            entry.get("scenario").text());
    // A label that is nothing but a placeholder would match any heading.
    String label =
        PLACEHOLDER.matcher(texts.subject()).replaceAll("").isBlank()
            ? ""
            : "|(?:deferred: |out of scope: )?" + loosely(texts.subject()) + "(?:[:.(]| [(—-]|$)";
    String lead = texts.statement().substring(0, texts.statement().indexOf("<list>"));
    return new Angle(
        id,
        entry.find("list").map(Entry::text).orElse(id),
        entry.find("point").map(Entry::text).orElse(id),
        entry.find("once").isPresent(),
        entry.find("family").map(Entry::text).orElse(""),
        Phrases.of(entry, "when"),
        Phrases.of(entry, "unless"),
        Phrases.of(entry, "answered"),
        texts,
        Pattern.compile(
            SOURCE_TAG + "(?:(?:assumed: )?" + loosely(lead) + label + ")",
            Pattern.CASE_INSENSITIVE));
  }

  private static String loosely(String template) {
    return Stream.of(PLACEHOLDER.split(template, -1))
        .map(Pattern::quote)
        .collect(Collectors.joining("[^.:]{1,50}"));
  }

  boolean fits(Capability capability) {
    return when.in(capability.whole()) && !unless.in(capability.whole());
  }

  boolean worded(String statement) {
    return trace.matcher(statement).lookingAt();
  }
}
