package dev.askfirst.service;

import dev.askfirst.chat.Outgoing;
import dev.askfirst.chat.Place;
import dev.askfirst.chat.Platform;
import dev.askfirst.chat.PlatformException;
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
  private final Map<String, Platform> platforms;

  Courier(Outbox outbox, Map<String, Platform> platforms) {
    this.outbox = outbox;
    this.platforms = platforms;
  }

  @Override
  public Optional<Duration> take(String lane) {
    Outbox.Item item = outbox.next(lane).orElse(null);
    Platform platform = item == null ? null : platforms.get(item.delivery().place().platform());
    if (item == null || platform == null) {
      return Optional.empty();
    }
    try {
      send(item, platform);
      return Optional.of(Duration.ZERO);
    } catch (PlatformException e) {
      return Optional.of(afterFailure(item, lane, e));
    } catch (StorageException e) {
      // It may have gone out before its row could be removed.
      outbox.failed(item);
      throw e;
    } catch (RuntimeException e) {
      LOG.error("Delivery in {} failed: {}", lane, Failures.describe(e));
      return Optional.of(afterFailure(item, lane, PlatformException.refused("a fault of mine")));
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

  private Duration afterFailure(Outbox.Item item, String lane, PlatformException failure) {
    if (failure.kind() == PlatformException.Kind.THROTTLED) {
      return failure.retryAfter().compareTo(FIRST_RETRY) < 0 ? FIRST_RETRY : failure.retryAfter();
    }
    Outgoing outgoing = item.delivery().outgoing();
    boolean hopeless =
        outgoing instanceof Outgoing.Upload && item.attempts() + 1 >= UPLOAD_ATTEMPTS;
    if (failure.kind() == PlatformException.Kind.UNCERTAIN && !hopeless) {
      LOG.warn("Delivery in {} failed and will be tried again: {}", lane, failure.reason());
      outbox.failed(item);
      return FIRST_RETRY.multipliedBy(1L << Math.min(item.attempts(), DOUBLINGS));
    }
    LOG.error(
        "{} in {} was refused: {}", outgoing.getClass().getSimpleName(), lane, failure.reason());
    List<Outgoing> instead = Substitutes.of(outgoing, failure.reason());
    if (instead.isEmpty()) {
      outbox.remove(item);
    } else {
      outbox.replace(item, instead);
    }
    return Duration.ZERO;
  }
}
