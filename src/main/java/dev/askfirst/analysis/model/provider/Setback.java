package dev.askfirst.analysis.model.provider;

import dev.askfirst.analysis.model.provider.ModelFailure.Kind;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One attempt failed. It has no cause, because a library's exception may quote a body or a key. */
final class Setback extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Kind kind;
  private final Duration askedWait;
  private final @Nullable Quirk quirk;

  private Setback(Kind kind, String reason, Duration askedWait, @Nullable Quirk quirk) {
    super(reason, null, false, false);
    this.kind = kind;
    this.askedWait = askedWait;
    this.quirk = quirk;
  }

  /** The same request would fail again. */
  static Setback lasting(Kind kind, String reason) {
    return new Setback(kind, reason, Duration.ZERO, null);
  }

  /** The same request may work in a moment. */
  static Setback passing(String reason) {
    return passing(reason, Duration.ZERO);
  }

  static Setback passing(String reason, Duration askedWait) {
    return new Setback(Kind.UNAVAILABLE, reason, askedWait, null);
  }

  /** A request that allows for the quirk may work. */
  static Setback showing(Quirk quirk, String reason) {
    return new Setback(Kind.REJECTED, reason, Duration.ZERO, quirk);
  }

  boolean isPassing() {
    return kind == Kind.UNAVAILABLE;
  }

  Duration askedWait() {
    return askedWait;
  }

  @Nullable Quirk quirk() {
    return quirk;
  }

  ModelFailure after(int attempts) {
    return new ModelFailure(kind, Objects.requireNonNull(getMessage()), attempts);
  }
}
