package dev.askfirst.spec;

/** How far two implementations would diverge. Declared from most to least. */
public enum Impact {
  HIGH,
  MEDIUM,
  LOW
}
