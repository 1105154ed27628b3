package dev.askfirst.service;

/** The bot is stopping and takes no more acts, so this one must not be acknowledged. */
public final class Stopping extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Stopping() {
    super("AskFirst is stopping");
  }
}
