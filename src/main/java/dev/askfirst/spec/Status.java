package dev.askfirst.spec;

/** Where a requirement stands. */
public enum Status {
  ANALYZING,
  ASKING,
  IMPLEMENT,
  ESCALATE,
  NOT_READY,
  CANCELLED;

  /** Whether the conversation has ended, for this version at least. */
  public boolean isExit() {
    return this != ANALYZING && this != ASKING;
  }
}
