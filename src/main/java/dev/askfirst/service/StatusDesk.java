package dev.askfirst.service;

import dev.askfirst.chat.Card;
import dev.askfirst.chat.Place;
import dev.askfirst.conversation.Conversation;
import dev.askfirst.conversation.Policy;
import dev.askfirst.conversation.StatusBoard;
import dev.askfirst.spec.Person;
import dev.askfirst.store.Filed;
import dev.askfirst.store.Requirements;
import java.time.Clock;
import java.util.List;

/**
 * Answers {@code /spec-status}. A requirement shows in its own channel, or to those who took part.
 */
final class StatusDesk {
  private final Requirements requirements;
  private final Policy policy;
  private final Clock clock;

  StatusDesk(Requirements requirements, Policy policy, Clock clock) {
    this.requirements = requirements;
    this.policy = policy;
    this.clock = clock;
  }

  Card answer(Place place, Person caller, String argument) {
    String asked = argument.strip();
    if (asked.isEmpty()) {
      return StatusBoard.channel(
          requirements.inChannel(place, StatusBoard.ROWS),
          requirements.countInChannel(place),
          clock.instant());
    }
    if (asked.equalsIgnoreCase("mine")) {
      boolean decides =
          policy.decidersByChannel().getOrDefault(place.channel(), List.of()).contains(caller.id());
      return StatusBoard.mine(
          requirements.awaiting(place, caller, decides, StatusBoard.ROWS), clock.instant());
    }
    if (asked.equalsIgnoreCase("help")) {
      return Conversation.welcome();
    }
    return requirements
        .filed(asked)
        .filter(filed -> isVisible(filed, place, caller))
        .map(filed -> StatusBoard.one(filed.requirement(), clock.instant()))
        .orElseGet(() -> StatusBoard.notFound(asked));
  }

  private static boolean isVisible(Filed filed, Place place, Person caller) {
    return filed.place().platform().equals(place.platform())
        && (filed.place().channel().equals(place.channel())
            || filed.requirement().participants().stream().anyMatch(caller::is));
  }
}
