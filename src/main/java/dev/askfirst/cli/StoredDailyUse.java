package dev.askfirst.cli;

import dev.askfirst.analysis.model.DailyUse;
import dev.askfirst.store.TokenUse;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** The day's tokens, in the database. A day is a UTC day. */
record StoredDailyUse(TokenUse store, Clock clock) implements DailyUse {
  @Override
  public long today() {
    return store.on(day());
  }

  @Override
  public void add(long tokens) {
    store.add(day(), tokens);
  }

  private LocalDate day() {
    return LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
  }
}
