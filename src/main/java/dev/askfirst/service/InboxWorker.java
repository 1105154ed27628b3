package dev.askfirst.service;

import dev.askfirst.chat.Card;
import dev.askfirst.chat.Outgoing;
import dev.askfirst.chat.Platform;
import dev.askfirst.chat.PlatformException;
import dev.askfirst.store.Delivery;
import dev.askfirst.store.Inbox;
import dev.askfirst.store.StorageException;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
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
  private final Clock clock;

  InboxWorker(
      Inbox inbox,
      Dispatch dispatch,
      Map<String, Platform> platforms,
      Lanes outgoing,
      Clock clock) {
    this.inbox = inbox;
    this.dispatch = dispatch;
    this.platforms = platforms;
    this.outgoing = outgoing;
    this.clock = clock;
  }

  @Override
  public Optional<Duration> take(String lane) {
    Inbox.Item item = inbox.next(lane).orElse(null);
    Platform platform = item == null ? null : platforms.get(item.work().place().platform());
    if (item == null || platform == null) {
      return Optional.empty();
    }
    Duration pause = Duration.ZERO;
    try {
      Effect effect = dispatch.handle(item, platform);
      inbox.finish(item, effect.change(), effect.deliveries(), clock.instant());
    } catch (StorageException e) {
      // Not the item's fault, so it does not count against it.
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      pause = afterFailure(item, lane, e);
    }
    outgoing.wake(lane);
    return Optional.of(pause);
  }

  private Duration afterFailure(Inbox.Item item, String lane, Throwable failure) {
    if (failure instanceof PlatformException refusal
        && refusal.kind() == PlatformException.Kind.THROTTLED) {
      return refusal.retryAfter();
    }
    LOG.error(
        "Inbox item {} in {} failed (attempt {} of {}): {}",
        item.seq(),
        lane,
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
    inbox.setAside(item, new Delivery(item.work().place(), new Outgoing.Post(null, apology)));
    return Duration.ZERO;
  }
}
