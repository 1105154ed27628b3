package dev.askfirst.analysis.builtin.catalogue;

import dev.askfirst.analysis.builtin.request.Setting;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import java.util.List;
import java.util.Set;

/**
 * One file of the catalogue. docs/catalogue.md explains each field.
 *
 * @param process it asks how something works, so a change of looks alone doesn't raise it
 * @param object the verbs whose object is the thing acted on
 * @param noun stands in for that object where none is found
 */
public record Topic(
    String id,
    String name,
    Kind kind,
    Scope scope,
    Set<Setting> settings,
    boolean process,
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
    /** A kind of action, such as viewing or linking, asked about in the request's own nouns. */
    FRAME,
    /** How one behaviour works, or how its wording is meant, asked in its own words. */
    MECHANICS,
    /** Plainer mechanics, used while a request has too few questions. */
    RESERVE,
    /** Phrases of the ask that call for a question of their own, whatever the topic. */
    PHRASES,
    /** The shape of the ask, used when the topics give too little. */
    FALLBACK,
    /** Words that are vague whatever the topic; judged one statement at a time. */
    WORDING
  }
}
