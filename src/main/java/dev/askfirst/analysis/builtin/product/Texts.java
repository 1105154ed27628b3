package dev.askfirst.analysis.builtin.product;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The wording of a question and its outcome, with placeholders.
 *
 * @param least the smallest choice, where cutting the list short would make no sense; or empty
 * @param trace finds the statement, or the subject as a label, in a finished spec
 */
record Texts(
    String subject,
    String question,
    String why,
    String statement,
    String scenario,
    String least,
    Pattern trace) {
  static final String LIST = "<list>";
  static final String LEFT_OUT = "Not included beyond what the request names: ";

  private static final Pattern PLACEHOLDER = Pattern.compile("<[^<>]*>");

  /** A spec file tags each sentence with its source, which is then read as starting the next. */
  private static final String SOURCE_TAG = "(?:\\([A-Z]{1,2}\\d{1,4}\\) )?";

  static Texts of(
      String subject,
      String question,
      String why,
      String statement,
      String scenario,
      String least) {
    String label =
        "(?:deferred: |out of scope: |" + LEFT_OUT + ")?" + loosely(subject) + "(?:[:.(]| [(—-]|$)";
    String lead = loosely(statement.substring(0, statement.indexOf(LIST)));
    return new Texts(
        subject,
        question,
        why,
        statement,
        scenario,
        least,
        Pattern.compile(
            SOURCE_TAG + "(?:assumed: )?(?:" + lead + "|" + label + ")", Pattern.CASE_INSENSITIVE));
  }

  private static String loosely(String template) {
    return Stream.of(PLACEHOLDER.split(template, -1))
        .map(Pattern::quote)
        .collect(Collectors.joining("[^.:]{1,50}"));
  }

  boolean worded(String sentence) {
    return trace.matcher(sentence).lookingAt();
  }

  boolean uses(String placeholder) {
    return Stream.of(subject, question, statement).anyMatch(text -> text.contains(placeholder));
  }
}
