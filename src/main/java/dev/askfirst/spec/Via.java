package dev.askfirst.spec;

/** How an answer was given. */
public enum Via {
  BUTTON,
  REPLY,
  BULK,
  PROXY
}
