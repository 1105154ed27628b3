package dev.askfirst.analysis.builtin.text;

import java.util.Set;

/** Spells the -ing form of a verb. */
public final class Gerunds {
  private static final Set<String> DOUBLING = Lexicon.words("doubling_verbs");

  private Gerunds() {}

  public static String of(String verb) {
    if (DOUBLING.contains(verb) || verb.matches("[^aeiou]{1,3}[aeiou][bdgmnprt]")) {
      return verb + verb.charAt(verb.length() - 1) + "ing";
    }
    return (verb.matches(".+[^e]e") ? verb.substring(0, verb.length() - 1) : verb) + "ing";
  }
}
