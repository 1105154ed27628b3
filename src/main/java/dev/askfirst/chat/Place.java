package dev.askfirst.chat;

import org.jspecify.annotations.Nullable;

/**
 * Where a message is.
 *
 * @param platform the {@link Platform#name}
 * @param thread the id of the thread's first message. A message at the top of a channel is its own
 *     thread; null only for unthreaded text in a direct conversation.
 * @param direct whether the channel is one person's conversation with the bot
 */
public record Place(String platform, String channel, @Nullable String thread, boolean direct) {
  public Place inThread(@Nullable String root) {
    return new Place(platform, channel, root, direct);
  }
}
