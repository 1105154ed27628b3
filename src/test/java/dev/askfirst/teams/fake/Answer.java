package dev.askfirst.teams.fake;

import java.nio.charset.StandardCharsets;
import java.util.Map;

/** An HTTP response of the fake. */
record Answer(int status, byte[] body, Map<String, String> headers) {
  static Answer of(int status, Object json) {
    return new Answer(
        status,
        json.toString().getBytes(StandardCharsets.UTF_8),
        Map.of("Content-Type", "application/json"));
  }

  static Answer error(int status, String code) {
    return of(status, Json.object("error", Json.object("code", code, "message", "See the code.")));
  }

  static Answer throttled(long seconds) {
    return new Answer(
        429, error(429, "Throttled").body(), Map.of("Retry-After", Long.toString(seconds)));
  }
}
