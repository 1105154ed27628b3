package dev.askfirst.conversation;

import dev.askfirst.chat.Outgoing;
import dev.askfirst.spec.Requirement;
import java.util.List;

/** The requirement after one message, and what the bot says in return, in order. */
public record Turn(Requirement requirement, List<Outgoing> outgoing) {}
