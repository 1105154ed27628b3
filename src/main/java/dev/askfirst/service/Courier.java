package dev.askfirst.service;

import dev.askfirst.chat.Outgoing;
import dev.askfirst.chat.Place;
import dev.askfirst.chat.Platform;
import dev.askfirst.chat.PlatformException;
import dev.askfirst.spec.Texts;
import dev.askfirst.store.Inbox;
import dev.askfirst.store.Outbox;
import dev.askfirst.store.StorageException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Delivers a lane's next message: in order, once, and by another way if the platform refuses. */
final class Courier implements Lanes.Step {
  private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
  private static final Duration FIRST_RETRY = Duration.ofMillis(250);
  private static final int DOUBLINGS = 7;

  /** A post is tried for as long as an outage lasts; files have a plainer way through. */
  private static final int UPLOAD_ATTEMPTS = 5;

  private final Outbox outbox;
  private final Metrics metrics;
  private final Map<String, Platform> platforms;

  Courier(Outbox outbox, Map<String, Platform> platforms, Metrics metrics) {
    this.metrics = metrics;
    this.outbox = outbox;
    this.platforms = platforms;
  }

  @Override
  public Optional<Duration> take(String lane) {
    Platform platform = platforms.get(Inbox.platformOf(lane));
    Outbox.Item item = platform == null ? null : outbox.next(lane).orElse(null);
    if (item == null || platform == null) {
      return Optional.empty();
    }
    try {
      send(item, platform);
      metrics.delivery(platform.name(), "sent");
      return Optional.of(Duration.ZERO);
    } catch (PlatformException e) {
      return Optional.of(afterFailure(item, e));
    } catch (StorageException e) {
      // It may have gone out before its row could be removed.
      outbox.failed(item);
      throw e;
    } catch (RuntimeException e) {
      LOG.error("{}: a delivery failed: {}", item.about(), Failures.describe(e));
      return Optional.of(afterFailure(item, PlatformException.refused("a fault of mine")));
    }
  }

  private void send(Outbox.Item item, Platform platform) {
    Place place = item.delivery().place();
    Outgoing outgoing = item.delivery().outgoing();
    if (outgoing instanceof Outgoing.Post post) {
      String message =
          earlierPost(item, platform)
              .orElseGet(() -> platform.post(place, post.card(), item.key()));
      String slot = post.slot();
      if (slot != null) {
        outbox.remove(item, slot, message);
        return;
      }
    } else if (outgoing instanceof Outgoing.Update update) {
      outbox
          .posted(item, update.slot())
          .ifPresent(message -> platform.update(place, message, update.card()));
    } else if (outgoing instanceof Outgoing.Whisper whisper) {
      platform.whisper(place, whisper.to(), whisper.card());
    } else if (outgoing instanceof Outgoing.Confide confided) {
      platform.confide(place, confided.to(), confided.card());
    } else if (outgoing instanceof Outgoing.Upload upload) {
      platform.upload(place, upload.files());
    }
    outbox.remove(item);
  }

  /** Where the search itself is refused, a doubled post is better than a lost one. */
  private static Optional<String> earlierPost(Outbox.Item item, Platform platform) {
    try {
      return item.maybeSent()
          ? platform.findPost(item.delivery().place(), item.key())
          : Optional.empty();
    } catch (PlatformException e) {
      if (e.kind() != PlatformException.Kind.REFUSED) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private Duration afterFailure(Outbox.Item item, PlatformException failure) {
    metrics.delivery(item.delivery().place().platform(), Texts.wire(failure.kind()));
    if (failure.kind() == PlatformException.Kind.THROTTLED) {
      return failure.retryAfter().compareTo(FIRST_RETRY) < 0 ? FIRST_RETRY : failure.retryAfter();
    }
    Outgoing outgoing = item.delivery().outgoing();
    boolean hopeless =
        outgoing instanceof Outgoing.Upload && item.attempts() + 1 >= UPLOAD_ATTEMPTS;
    if (failure.kind() == PlatformException.Kind.UNCERTAIN && !hopeless) {
      LOG.warn("{}: a delivery failed and will be tried again: {}", item.about(), failure.reason());
      outbox.failed(item);
      return FIRST_RETRY.multipliedBy(1L << Math.min(item.attempts(), DOUBLINGS));
    }
    LOG.error(
        "{}: {} was refused: {}",
        item.about(),
        outgoing.getClass().getSimpleName(),
        failure.reason());
    List<Outgoing> instead = Substitutes.of(outgoing, failure.reason());
    if (instead.isEmpty()) {
      outbox.remove(item);
    } else {
      outbox.replace(item, instead);
    }
    return Duration.ZERO;
  }
}
