package dev.askfirst.store;

import dev.askfirst.chat.Outgoing;
import dev.askfirst.chat.Place;

/** Something to send, and where. */
public record Delivery(Place place, Outgoing outgoing) {}
