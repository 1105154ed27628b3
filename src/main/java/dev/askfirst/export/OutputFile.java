package dev.askfirst.export;

/** A rendered file. Its name is fixed, or made of an ASCII slug, so it is safe as a path. */
public record OutputFile(String name, String text) {}
