package dev.askfirst.chat;

/** A text file that the bot hands over. */
public record FileContent(String name, String text) {}
