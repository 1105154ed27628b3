package dev.askfirst.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;

/** A client for a server that the test started on loopback. */
record Http(int port) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  String address() {
    return "http://127.0.0.1:" + port;
  }

  HttpResponse<String> get(String path, String... headers) {
    return send(HttpRequest.newBuilder(), path, headers);
  }

  HttpResponse<String> post(String path, HttpRequest.BodyPublisher body, String... headers) {
    return send(HttpRequest.newBuilder().POST(body), path, headers);
  }

  HttpResponse<String> delete(String path, String... headers) {
    return send(HttpRequest.newBuilder().DELETE(), path, headers);
  }

  HttpResponse<String> postJson(String path, Object body) {
    return post(
        path,
        HttpRequest.BodyPublishers.ofString(Bodies.toJson(body)),
        "Content-Type",
        "application/json");
  }

  /** The status of a GET with this Host header, which the JDK's client won't set. */
  int statusWithHost(String path, String host) throws IOException {
    try (Socket socket = new Socket(InetAddress.getByName("127.0.0.1"), port)) {
      String request =
          "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
      return Integer.parseInt(
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .split(" ", 3)[1]);
    }
  }

  static JsonNode json(HttpResponse<String> response) {
    try {
      return Bodies.JSON.readTree(response.body());
    } catch (IOException e) {
      throw new AssertionError("Not JSON: " + response.body(), e);
    }
  }

  static void assertRefused(HttpResponse<String> response, int status, String cause) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    assertThat(json(response).get("error").asText()).contains(cause);
  }

  private HttpResponse<String> send(HttpRequest.Builder request, String path, String... headers) {
    if (headers.length > 0) {
      request.headers(headers);
    }
    try {
      return CLIENT.send(
          request.uri(URI.create(address() + path)).build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
