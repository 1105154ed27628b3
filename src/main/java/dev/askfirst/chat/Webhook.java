package dev.askfirst.chat;

import java.util.Map;

/** An adapter's HTTP endpoint, free of any server's types. */
public interface Webhook {
  /** The path it takes POSTs on. */
  String path();

  Response handle(Request request);

  /**
   * A POST.
   *
   * @param headers by lower-case name
   * @param body exactly as sent, decoded as UTF-8
   */
  record Request(Map<String, String> headers, String body) {}

  /** What to answer. */
  record Response(int status, String contentType, String body) {}
}
