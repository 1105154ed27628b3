package dev.askfirst.chat;

/**
 * A file that came with a message.
 *
 * @param handle whatever the platform needs to {@link Platform#download} it
 */
public record Attachment(String name, long size, String handle) {}
