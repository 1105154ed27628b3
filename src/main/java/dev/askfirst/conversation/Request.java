package dev.askfirst.conversation;

import java.util.List;

/**
 * A requirement's text, gathered from a message, its thread and its files.
 *
 * @param notices what could not be gathered, each a whole sentence
 */
public record Request(String text, List<String> notices) {}
