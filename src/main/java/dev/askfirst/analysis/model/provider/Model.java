package dev.askfirst.analysis.model.provider;

/** A language model. Thread-safe. */
public interface Model {
  /** As it is set: "openai:NAME". */
  String name();

  /**
   * Asks once, and at most twice more after a time-out, 429 or 5xx. Nothing above or below retries.
   *
   * @throws ModelFailure if no answer can be had, a refusal included
   */
  Completion complete(Query query);
}
