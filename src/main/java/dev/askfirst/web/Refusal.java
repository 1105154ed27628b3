package dev.askfirst.web;

import io.javalin.http.HttpStatus;

/** A request that is turned down. Its message goes to the caller, as {@code {"error": ...}}. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  Refusal(HttpStatus status, String message) {
    super(message);
    this.status = status;
  }

  static Refusal badRequest(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST, message);
  }

  static Refusal notFound(String message) {
    return new Refusal(HttpStatus.NOT_FOUND, message);
  }

  HttpStatus status() {
    return status;
  }
}
