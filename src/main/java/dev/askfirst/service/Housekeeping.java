package dev.askfirst.service;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The bot's recurring jobs. Each logs its own failure and runs again, so none can stop another. */
final class Housekeeping implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);

  private final ScheduledExecutorService timer =
      Executors.newScheduledThreadPool(3, Lanes.daemons("housekeeping"));

  /** The name completes "Could not ...". */
  @SuppressWarnings("FutureReturnValueIgnored") // attempt cannot fail
  void every(Duration period, Duration firstAfter, String name, Runnable job) {
    timer.scheduleWithFixedDelay(
        () -> attempt(name, job), firstAfter.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
  }

  static void attempt(String name, Runnable job) {
    try {
      job.run();
    } catch (RuntimeException e) {
      LOG.error("Could not {}: {}", name, Failures.describe(e));
    }
  }

  /** A job in progress is not interrupted: that would close H2's file. */
  @Override
  public void close() {
    timer.shutdown();
  }
}
