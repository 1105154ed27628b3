package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Words;

/** A statement with its surroundings, before it is weighed. */
record Sentence(Words words, Block.Kind kind, Zone zone, boolean startsBlock) {}
