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
    Scope scope,
    Phrases when,
    Phrases needs,
    Phrases unless,
    Phrases object,
    Noun noun,
    List<Concern> concerns) {}
