package dev.askfirst.analysis.model.provider;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Where a model is and how to get in.
 *
 * @param url null for the provider's own address
 * @param key null for a server that needs none
 * @param timeout for one attempt, from connecting to the last byte
 * @param contextTokens what the model can hold, question and answer together
 */
public record Endpoint(
    Provider provider,
    String model,
    @Nullable String url,
    @Nullable String key,
    Duration timeout,
    int contextTokens) {

  /** A key often arrives with the line end of the file that it was kept in. */
  public Endpoint {
    url = url == null || url.isBlank() ? null : url.strip();
    key = key == null || key.isBlank() ? null : key.strip();
  }

  /**
   * Makes no network call.
   *
   * @throws IllegalArgumentException if the address or the key cannot be used. The message is a
   *     lower-case phrase that repeats neither.
   */
  public Model open() {
    RemoteModel remote = new RemoteModel(this, wait -> Thread.sleep(wait.toMillis()));
    Thread rehearsal = new Thread(remote::rehearse, "model-rehearsal");
    rehearsal.setDaemon(true);
    rehearsal.start();
    return remote;
  }

  /** Leaves out the address too, since it can hold a key. */
  @Override
  public String toString() {
    return provider.prefix() + ":" + model;
  }
}
