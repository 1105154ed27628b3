package dev.askfirst.spec;

/** The number that the next item of each kind takes. Numbers are never used twice. */
public record NextNumbers(
    int statement,
    int ambiguity,
    int question,
    int assumption,
    int escalation,
    int decision,
    int answer,
    int act,
    int prompt) {}
