package dev.askfirst.analysis.builtin.catalogue;

import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import java.util.List;

/**
 * One file of the catalogue. docs/catalogue.md explains each field.
 *
 * @param object the verbs whose object is the thing acted on
 * @param noun stands in for that object where none is found
 */
public record Topic(
    String id,
    String name,
    Kind kind,
    Scope scope,
    Phrases when,
    Phrases needs,
    Phrases unless,
    Phrases object,
    Noun noun,
    List<Concern> concerns) {
  /** How a file's concerns are looked for. */
  public enum Kind {
    /** A kind of feature or product. */
    TOPIC,
    /** The shape of the ask, used when the topics give too little. */
    FALLBACK,
    /** Words that are vague whatever the topic; judged one statement at a time. */
    WORDING
  }
}
