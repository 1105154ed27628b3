package dev.askfirst.chat;

import org.jspecify.annotations.Nullable;

/**
 * Where a message is.
 *
 * @param platform the {@link Platform#name}
 * @param thread the id of the thread's first message. A message at the top of a channel is its own
 *     thread. In a chat it is null for unthreaded text, and otherwise names a requirement by the
 *     message that started it, whether or not the platform draws a thread there.
 */
public record Place(String platform, String channel, @Nullable String thread, Room room) {
  /** What kind of conversation a channel is. */
  public enum Room {
    /** Many people, and a thread for each requirement. */
    CHANNEL,
    /** One person's chat with the bot, where everything is said to it. */
    DIRECT,
    /** Several people's chat, where they also talk to each other. */
    GROUP
  }

  /** A channel, or a direct chat. */
  public Place(String platform, String channel, @Nullable String thread, boolean direct) {
    this(platform, channel, thread, direct ? Room.DIRECT : Room.CHANNEL);
  }

  public boolean direct() {
    return room == Room.DIRECT;
  }

  /** Whether unthreaded text here goes to the open requirement. */
  public boolean isChat() {
    return room != Room.CHANNEL;
  }

  public Place inThread(@Nullable String root) {
    return new Place(platform, channel, root, room);
  }
}
