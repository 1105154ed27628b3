package dev.askfirst.chat;

/**
 * A button under a card.
 *
 * @param action comes back in {@link Incoming.Click}; short ASCII, unique within its card
 * @param typed what to type for the same effect, where there are no buttons; empty if nothing does
 */
public record Button(String label, String action, boolean primary, String typed) {}
