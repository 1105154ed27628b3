package dev.askfirst.service;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What an operator sets about a running bot.
 *
 * @param publicUrl the base of links to spec pages, ending in a slash; null for no pages
 * @param retention how long a finished requirement is kept; null for ever
 * @param requestsPerHour how many requirements one person may start
 */
public record Operation(
    @Nullable String publicUrl,
    Sharing sharing,
    @Nullable Duration retention,
    int requestsPerHour) {
  public static final Operation DEFAULT = new Operation(null, Sharing.NONE, null, 600);
}
