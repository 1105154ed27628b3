package dev.askfirst.benchmark;

import dev.askfirst.slack.fake.FakeSlack;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Signed Slack events for one server. */
final class Traffic {
  private static final List<String> REQUESTS =
      List.of(
          "Let admins permanently delete customer accounts in bulk.",
          "Let people export their invoices as CSV.",
          "Customers can upload photos to a support ticket.",
          "Let managers approve or reject holiday requests.");

  /** With its mention, a conversation is ten events: answers, a change of mind and talk. */
  private static final List<String> REPLIES =
      List.of(
          "looking now",
          "1a",
          "thanks",
          "2b",
          "back after lunch",
          "1b",
          "nice",
          "accept",
          "thanks all");

  private static final AtomicLong SENT = new AtomicLong();

  private final Program server;
  private final ExecutorService senders = Executors.newCachedThreadPool();

  Traffic(Program server) {
    this.server = server;
  }

  static String newTs() {
    return String.format(
        Locale.ROOT, "%d.%06d", Instant.now().getEpochSecond(), SENT.incrementAndGet() % 1_000_000);
  }

  /** In one of many channels, so that the channel's memory does not answer every question. */
  void mention(String ts, String text) {
    event("app_mention", ts, ts, FakeSlack.MENTION + " " + text);
  }

  static String request(int number) {
    return REQUESTS.get(number % REQUESTS.size());
  }

  void click(String thread, String message, String action) {
    String payload =
        "{\"type\":\"block_actions\",\"team\":{\"id\":\"T1\"},\"user\":{\"id\":\"U1\"},\"container\":{\"channel_id\":\"%s\",\"message_ts\":\"%s\"},\"actions\":[{\"type\":\"button\",\"action_id\":\"%s\",\"value\":\"%s\",\"action_ts\":\"%s\"}]}"
            .formatted(channel(thread), message, action, thread, newTs());
    send("payload=" + URLEncoder.encode(payload, StandardCharsets.UTF_8));
  }

  /**
   * Sends whole conversations, twenty at a time, on a fixed schedule that a slow answer does not
   * hold up.
   *
   * @return the milliseconds from when each event was due to its acknowledgement
   */
  List<Double> converse(int perSecond, int seconds) {
    int width = 20;
    String[] threads = new String[width];
    List<CompletableFuture<Double>> acks = new ArrayList<>();
    long began = System.nanoTime();
    for (int n = 0; n < perSecond * seconds; n++) {
      long due = began + n * (1_000_000_000L / perSecond);
      LockSupport.parkNanos(due - System.nanoTime());
      int slot = n % width;
      // Each slot is at another step, so that mentions are spread evenly.
      int step = Math.floorMod(n / width - slot, REPLIES.size() + 1);
      String ts = newTs();
      boolean opens = step == 0 || threads[slot] == null;
      threads[slot] = opens ? ts : threads[slot];
      String thread = threads[slot];
      String text = opens ? FakeSlack.MENTION + " " + request(slot) : REPLIES.get(step - 1);
      acks.add(
          CompletableFuture.supplyAsync(
              () -> {
                event(opens ? "app_mention" : "message", ts, thread, text);
                return Table.millisSince(due);
              },
              senders));
    }
    return acks.stream().map(CompletableFuture::join).toList();
  }

  private static String channel(String thread) {
    return "C" + thread.substring(thread.length() - 4);
  }

  private void event(String type, String ts, String thread, String text) {
    send(
        "{\"type\":\"event_callback\",\"team_id\":\"T1\",\"event_id\":\"Ev%s\",\"event\":{\"type\":\"%s\",\"channel\":\"%s\",\"user\":\"U1\",\"ts\":\"%s\",%s\"text\":\"%s\"}}"
            .formatted(
                ts,
                type,
                channel(thread),
                ts,
                ts.equals(thread) ? "" : "\"thread_ts\":\"" + thread + "\",",
                text));
  }

  private void send(String body) {
    try {
      String now = Long.toString(Instant.now().getEpochSecond());
      HttpURLConnection http =
          (HttpURLConnection) URI.create(server.address + "slack/events").toURL().openConnection();
      http.setRequestProperty("X-Slack-Request-Timestamp", now);
      http.setRequestProperty("X-Slack-Signature", FakeSlack.signature(now, body));
      http.setDoOutput(true);
      http.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
      try (InputStream answer = http.getInputStream()) {
        answer.readAllBytes();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
