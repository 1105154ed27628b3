package dev.askfirst.spec;

/**
 * A round in which the built-in engine stood in for the model, from one step on.
 *
 * @param agent the step that the model did not take
 * @param cause a lower-case phrase that holds no secret and no user text
 */
public record Fallback(int version, int round, String agent, String cause) {}
