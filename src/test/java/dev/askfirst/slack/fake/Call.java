package dev.askfirst.slack.fake;

import java.time.Instant;
import java.util.Map;

/**
 * A Web API call that the fake received.
 *
 * @param outcome "ok", Slack's error code with the rule broken, or "fault"
 */
public record Call(String method, Map<String, String> arguments, Instant at, String outcome) {}
