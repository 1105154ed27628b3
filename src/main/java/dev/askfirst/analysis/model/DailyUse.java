package dev.askfirst.analysis.model;

import java.util.concurrent.atomic.AtomicLong;

/** Counts the day's tokens across requirements. Thread-safe. */
public interface DailyUse {
  long today();

  void add(long tokens);

  /** For a command that keeps no database: it counts its own run. */
  static DailyUse inMemory() {
    AtomicLong used = new AtomicLong();
    return new DailyUse() {
      @Override
      public long today() {
        return used.get();
      }

      @Override
      public void add(long tokens) {
        used.addAndGet(tokens);
      }
    };
  }
}
