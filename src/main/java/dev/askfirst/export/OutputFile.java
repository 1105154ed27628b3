package dev.askfirst.export;

/** A rendered file. Its name is one of a fixed few, and never comes from anybody's text. */
public record OutputFile(String name, String text) {}
