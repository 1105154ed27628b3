package dev.askfirst.spec;

/**
 * Someone in a conversation.
 *
 * @param id the platform's user id; empty for somebody named in plain words ("ask Dana")
 */
public record Person(String id, String name) {
  public boolean is(Person other) {
    return !id.isEmpty() && id.equals(other.id);
  }
}
