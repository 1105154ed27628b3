package dev.askfirst.teams.fake;

/** What can go wrong with one call. */
public sealed interface Fault {
  /** HTTP 429; nothing is done. */
  record Throttle(int seconds) implements Fault {}

  /** An error with Teams' code for it; nothing is done. */
  record Refuse(int status, String code) implements Fault {}

  /** A redirect; nothing is done. */
  record Redirect(String to) implements Fault {}

  /** The call takes effect, then answers with this status. */
  record FailAfterAccepting(int status) implements Fault {}

  /** The call takes effect, then the connection closes without an answer. */
  record HangUpAfterAccepting() implements Fault {}

  /** Nothing is done, and no answer ever comes. */
  record TimeOut() implements Fault {}
}
