package dev.askfirst.analysis.builtin.conflict;

import org.jspecify.annotations.Nullable;

/**
 * Something that the spec says and that could be contradicted.
 *
 * @param statement the whole statement, as it is quoted and overruled
 * @param words the part of it to compare
 * @param id of the decision or assumption; null for a statement of the request
 * @param human a person worded it, and not an engine
 */
public record Assertion(
    String statement, String words, @Nullable String id, Source source, boolean human) {
  /** Where it comes from, the weakest claim first. */
  public enum Source {
    ASSUMPTION,
    /** A recommendation taken along with all the others. */
    ACCEPTED,
    REQUEST,
    DECISION
  }

  public static Assertion original(String statement) {
    return new Assertion(statement, statement, null, Source.REQUEST, true);
  }
}
