package dev.askfirst.service;

import dev.askfirst.chat.Card;
import dev.askfirst.chat.Outgoing;
import dev.askfirst.chat.Platform;
import dev.askfirst.chat.PlatformException;
import dev.askfirst.spec.Event;
import dev.askfirst.spec.Texts;
import dev.askfirst.store.Change;
import dev.askfirst.store.Delivery;
import dev.askfirst.store.Inbox;
import dev.askfirst.store.StorageException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a lane's next act, and commits its effect or deals with its failure. */
final class InboxWorker implements Lanes.Step {
  private static final Logger LOG = LoggerFactory.getLogger(InboxWorker.class);
  private static final int ATTEMPTS = 3;
  private static final Duration RETRY = Duration.ofMillis(500);

  private final Inbox inbox;
  private final Dispatch dispatch;
  private final Map<String, Platform> platforms;
  private final Lanes outgoing;
  private final Metrics metrics;
  private final Clock clock;

  InboxWorker(
      Inbox inbox,
      Dispatch dispatch,
      Map<String, Platform> platforms,
      Lanes outgoing,
      Metrics metrics,
      Clock clock) {
    this.metrics = metrics;
    this.inbox = inbox;
    this.dispatch = dispatch;
    this.platforms = platforms;
    this.outgoing = outgoing;
    this.clock = clock;
  }

  @Override
  public Optional<Duration> take(String lane) {
    Platform platform = platforms.get(Inbox.platformOf(lane));
    Inbox.Item item = platform == null ? null : inbox.next(lane).orElse(null);
    if (item == null || platform == null) {
      return Optional.empty();
    }
    Duration pause = Duration.ZERO;
    try {
      Effect effect = dispatch.handle(item, platform);
      inbox.finish(item, effect.change(), effect.deliveries(), clock.instant());
      report(item, effect.change());
    } catch (StorageException e) {
      // Not the item's fault, so it does not count against it.
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      pause = afterFailure(item, e);
    }
    outgoing.wake(lane);
    return Optional.of(pause);
  }

  private void report(Inbox.Item item, @Nullable Change change) {
    List<Event> events = change == null ? List.of() : change.added();
    metrics.handled(
        item.work().place().platform(),
        Duration.between(item.receivedAt(), clock.instant()),
        events);
    for (Event event : events) {
      String id = Objects.requireNonNull(change).filed().requirement().id();
      if (event instanceof Event.Opened) {
        LOG.info("{} was started in {}", id, Inbox.lane(change.filed().place()));
      } else if (event instanceof Event.Concluded concluded) {
        LOG.info("{} ended as {}", id, Texts.wire(concluded.status()));
      } else if (event instanceof Event.FellBack fell) {
        LOG.warn("{} fell back to the built-in engine: {}", id, fell.fallback().cause());
      }
    }
  }

  private Duration afterFailure(Inbox.Item item, Throwable failure) {
    if (failure instanceof PlatformException refusal
        && refusal.kind() == PlatformException.Kind.THROTTLED) {
      return refusal.retryAfter();
    }
    LOG.error(
        "{}: act {} failed (attempt {} of {}): {}",
        dispatch.about(item.work().place()),
        item.seq(),
        item.attempts() + 1,
        ATTEMPTS,
        Failures.describe(failure));
    if (item.attempts() + 1 < ATTEMPTS) {
      inbox.failed(item);
      return RETRY.multipliedBy(item.attempts() + 1L);
    }
    String cause =
        failure instanceof PlatformException refusal ? refusal.reason() : "a fault of mine";
    Card apology =
        Card.of(
            "I couldn't deal with the last message here ("
                + cause
                + "), so nothing from it was recorded. Earlier decisions are safe. Please send it again; if it fails again, tell whoever runs AskFirst.");
    metrics.act(item.work().place().platform(), "set_aside");
    LOG.error(
        "{}: act {} is set aside, and its thread is told",
        dispatch.about(item.work().place()),
        item.seq());
    inbox.setAside(item, new Delivery(item.work().place(), new Outgoing.Post(null, apology)));
    return Duration.ZERO;
  }
}
