package dev.askfirst.store;

import dev.askfirst.chat.Place;
import dev.askfirst.spec.Requirement;

/** A requirement, and the thread it lives in. */
public record Filed(Requirement requirement, Place place) {}
