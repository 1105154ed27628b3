package dev.askfirst.slack.fake;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/**
 * One attempt to hand something to the app.
 *
 * @param type as Socket Mode names it: "events_api", "interactive" or "slash_commands"
 * @param ack completes with the acknowledgement's payload
 */
public record Delivery(
    String type, JsonNode payload, int attempt, CompletableFuture<JsonNode> ack) {
  public boolean isAcknowledged() {
    return ack.isDone() && !ack.isCompletedExceptionally();
  }

  /** Waits far longer than Slack's three seconds, so that a busy machine fails no test. */
  public boolean awaitAck() {
    try {
      ack.orTimeout(60, TimeUnit.SECONDS).join();
      return true;
    } catch (CompletionException refused) {
      return false;
    }
  }
}
