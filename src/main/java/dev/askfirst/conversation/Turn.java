package dev.askfirst.conversation;

import dev.askfirst.chat.Outgoing;
import dev.askfirst.spec.Requirement;
import java.util.List;

/**
 * The requirement after one message, and what the bot says in return, in order. If it is left
 * {@code ANALYZING}, the caller shows this turn and then calls {@link Conversation#proceed}.
 *
 * @param notices what the cards say about the engine or the sweep, for a caller that shows no cards
 */
public record Turn(Requirement requirement, List<Outgoing> outgoing, List<String> notices) {}
