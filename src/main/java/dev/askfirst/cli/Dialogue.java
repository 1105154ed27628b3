package dev.askfirst.cli;

import dev.askfirst.analysis.Analyst;
import dev.askfirst.chat.Incoming;
import dev.askfirst.chat.Place;
import dev.askfirst.conversation.Conversation;
import dev.askfirst.conversation.Opening;
import dev.askfirst.conversation.Policy;
import dev.askfirst.conversation.Turn;
import dev.askfirst.spec.Person;
import dev.askfirst.spec.Requirement;
import java.time.Instant;
import java.util.List;

/** The conversation with one person at a terminal: all is said to the bot, and nothing stored. */
final class Dialogue {
  static final String ID = "REQ-001";
  private static final Place PLACE = new Place("terminal", "terminal", "0", true);

  private final Conversation conversation;
  private final Person person;
  private int replies;

  Dialogue(Analyst analyst, Policy policy, String user) {
    conversation = new Conversation(analyst, policy);
    person = new Person(user, user);
  }

  /** The first round; a text that the engine declines is refused in the engine's words. */
  Turn start(String id, String text) {
    Opening opening = conversation.start(() -> id, message("0", text), text);
    if (opening instanceof Opening.Declined declined) {
      throw new Refusal(declined.why().explanation());
    }
    return ((Opening.Started) opening).turn();
  }

  Turn reply(Requirement requirement, String text) {
    Incoming.Message message = message(Integer.toString(++replies), text);
    return conversation.hear(requirement, message, message.at());
  }

  private Incoming.Message message(String id, String text) {
    return new Incoming.Message(
        id, PLACE, id, person, Instant.now(), text, List.of(), true, List.of(), null);
  }
}
