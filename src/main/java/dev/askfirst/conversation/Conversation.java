package dev.askfirst.conversation;

import dev.askfirst.analysis.Analyst;
import dev.askfirst.analysis.Detection;
import dev.askfirst.chat.Card;
import dev.askfirst.chat.Incoming;
import dev.askfirst.chat.Place;
import dev.askfirst.spec.Event;
import dev.askfirst.spec.Requirement;
import dev.askfirst.spec.Status;
import dev.askfirst.spec.Utterance;
import dev.askfirst.spec.Via;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The whole loop, for any platform: detect, ask, refine, validate. It holds no state, so one
 * instance serves every thread.
 */
public final class Conversation {
  private final Analyst analyst;
  private final Policy policy;

  public Conversation(Analyst analyst, Policy policy) {
    this.analyst = analyst;
    this.policy = policy;
  }

  /** As {@link #start(Supplier, Incoming.Message, Request, Instant)}, at the message's own time. */
  public Opening start(Supplier<String> id, Incoming.Message message, String text) {
    return start(id, message, new Request(text, List.of()), message.at());
  }

  /**
   * Sweeps a request and puts the first round.
   *
   * @param id asked for only if the request becomes a requirement
   */
  public Opening start(
      Supplier<String> id, Incoming.Message message, Request request, Instant now) {
    Detection detection = analyst.detect(request.text());
    if (detection instanceof Detection.Declined declined) {
      return new Opening.Declined(declined);
    }
    Detection.Swept swept = (Detection.Swept) detection;
    Utterance asked =
        new Utterance(message.author(), message.at(), "", Via.REPLY, message.id(), message.link());
    Requirement opened =
        new Requirement(List.of(new Event.Opened(id.get(), request.text(), asked)));
    Exchange exchange = new Exchange(analyst, policy, opened, message.place(), now);
    new Intake(exchange).admit(swept);
    new Rounds(exchange)
        .begin(Stream.concat(request.notices().stream(), swept.notices().stream()).toList());
    return new Opening.Started(exchange.finish());
  }

  /** As {@link #hear(Requirement, Incoming, Instant, Instant)}, handled the moment it arrives. */
  public Turn hear(Requirement requirement, Incoming incoming, Instant received) {
    return hear(requirement, incoming, received, received);
  }

  /**
   * Takes in one act in the requirement's thread.
   *
   * @param received when it reached the bot: a "yes" sent before a question was put does not answer
   *     it
   */
  public Turn hear(Requirement requirement, Incoming incoming, Instant received, Instant now) {
    Exchange exchange = new Exchange(analyst, policy, requirement, incoming.place(), now);
    if (incoming instanceof Incoming.Message message) {
      new Messages(exchange).hear(message, received);
    } else if (incoming instanceof Incoming.Click click) {
      new Clicks(exchange).hear(click);
    } else if (incoming instanceof Incoming.Edit edit) {
      new Corrections(exchange).edit(edit.message());
    } else if (incoming instanceof Incoming.Deletion deletion) {
      new Corrections(exchange).delete(deletion.message());
    }
    new Rounds(exchange).advance();
    return exchange.finish();
  }

  /** Sweeps the request again after its author edited it. Decisions stand. */
  public Turn reword(Requirement requirement, Place place, Request request, Instant now) {
    Exchange exchange = new Exchange(analyst, policy, requirement, place, now);
    if (requirement.status() != Status.CANCELLED
        && !request.text().equals(requirement.original())) {
      new Rewording(exchange).reword(request);
    }
    return exchange.finish();
  }

  /** When {@link #remind} next has something to do. */
  public Optional<Instant> nextReminder(Requirement requirement) {
    return Reminders.due(requirement, policy);
  }

  public Turn remind(Requirement requirement, Place place, Instant now) {
    Exchange exchange = new Exchange(analyst, policy, requirement, place, now);
    Reminders.send(exchange);
    return exchange.finish();
  }

  /** Whether unthreaded text can only be meant for this finished requirement. */
  public static boolean isFollowUp(Requirement requirement, String text) {
    boolean confirming = requirement.pace().floor().prompt() != null && !text.strip().contains(" ");
    return confirming || isThreadWord(text) || Messages.continues(text);
  }

  /** Whether a text is an item's id and an answer, {@code more} or {@code undo}. */
  public static boolean changesFinishedSpec(String text) {
    return Messages.startsWithId(text)
        || ThreadWord.of(text)
            .filter(word -> word == ThreadWord.MORE || word == ThreadWord.UNDO)
            .isPresent();
  }

  public static boolean isThreadWord(String text) {
    return ThreadWord.of(text).isPresent();
  }

  /** The id of the requirement that a button belongs to: outside a thread, nothing else says. */
  public static Optional<String> requirementOf(Incoming.Click click) {
    int mark = click.action().indexOf(Exchange.BUTTON_OWNER);
    return mark < 0 ? Optional.empty() : Optional.of(click.action().substring(mark + 1));
  }

  /** What the bot is for, and how to start. */
  public static Card welcome() {
    return Help.welcome().card();
  }
}
