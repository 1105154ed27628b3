package dev.askfirst.slack.fake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Sends events, clicks and commands: by signed HTTP once there is a request URL, else by socket.
 */
final class Deliveries {
  final SocketServer socket = new SocketServer();
  final Queue<Delivery> sent = new ConcurrentLinkedQueue<>();
  final Set<String> subscriptionsUsed = ConcurrentHashMap.newKeySet();
  volatile @Nullable URI requestUrl;

  private final Gate gate;
  private final ExecutorService threads;
  private final AtomicInteger events = new AtomicInteger();

  Deliveries(Gate gate, ExecutorService threads) {
    this.gate = gate;
    this.threads = threads;
  }

  /** Empty if the app lacks the scope to hear of it. */
  Optional<Delivery> event(JsonNode event) {
    String kind = Channels.kind(event.path("channel").asText());
    boolean mention = event.path("type").asText().equals("app_mention");
    boolean home = event.path("type").asText().equals("app_home_opened");
    subscriptionsUsed.add(mention || home ? event.path("type").asText() : "message." + kind);
    if (!home && !gate.allows(mention ? "app_mentions:read" : kind + ":history")) {
      return Optional.empty();
    }
    ObjectNode payload =
        Json.object("type", "event_callback", "team_id", "T0ACME", "api_app_id", "A0ASK")
            .put("event_id", "Ev0" + events.incrementAndGet())
            .put("event_time", Instant.now().getEpochSecond())
            .set("event", event);
    payload.putArray("authorizations").add(Json.object("user_id", FakeSlack.BOT, "is_bot", true));
    return Optional.of(send("events_api", payload, 0));
  }

  Delivery send(String type, JsonNode payload, int attempt) {
    URI url = requestUrl;
    CompletableFuture<JsonNode> ack =
        url == null
            ? socket.send(type, payload, attempt)
            : CompletableFuture.supplyAsync(() -> post(url, type, payload, attempt), threads);
    Delivery delivery = new Delivery(type, payload, attempt, ack);
    sent.add(delivery);
    return delivery;
  }

  private static JsonNode post(URI url, String type, JsonNode payload, int attempt) {
    String body = body(type, payload);
    String now = Long.toString(Instant.now().getEpochSecond());
    try {
      HttpURLConnection http = (HttpURLConnection) url.toURL().openConnection();
      http.setRequestProperty(
          "Content-Type",
          type.equals("events_api") ? "application/json" : "application/x-www-form-urlencoded");
      http.setRequestProperty("X-Slack-Request-Timestamp", now);
      http.setRequestProperty("X-Slack-Signature", signature(now, body));
      if (attempt > 0) {
        http.setRequestProperty("X-Slack-Retry-Num", Integer.toString(attempt));
        http.setRequestProperty("X-Slack-Retry-Reason", "http_timeout");
      }
      http.setDoOutput(true);
      http.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
      try (InputStream answer = http.getInputStream()) {
        String text = new String(answer.readAllBytes(), StandardCharsets.UTF_8);
        return text.startsWith("{") ? Json.parse(text) : Json.object("text", text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String body(String type, JsonNode payload) {
    return switch (type) {
      case "interactive" -> field("payload", payload.toString());
      case "slash_commands" ->
          payload
              .propertyStream()
              .map(entry -> field(entry.getKey(), entry.getValue().asText()))
              .collect(Collectors.joining("&"));
      default -> payload.toString();
    };
  }

  private static String field(String name, String value) {
    return name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
  }

  static String signature(String timestamp, String body) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(
          new SecretKeySpec(
              FakeSlack.SIGNING_SECRET.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
      byte[] signed = ("v0:" + timestamp + ":" + body).getBytes(StandardCharsets.UTF_8);
      return "v0=" + HexFormat.of().formatHex(mac.doFinal(signed));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
