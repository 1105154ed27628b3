package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.catalogue.Concern;
import dev.askfirst.analysis.builtin.catalogue.Nouns;
import dev.askfirst.analysis.builtin.catalogue.Topic;
import dev.askfirst.analysis.builtin.request.Part;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.NounPhrases;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A topic that a request touches.
 *
 * @param part the weightiest statement that brings it up
 * @param at the words in that statement's point which do so
 */
record TopicMatch(Topic topic, Part part, Phrase.Match at) {
  static Optional<TopicMatch> of(Topic topic, Request request) {
    if (!topic.scope().fits(request.wholeProduct())) {
      return Optional.empty();
    }
    return request.parts().stream()
        .filter(
            part ->
                part.weight() != Part.Weight.BACKGROUND
                    && topic.when().in(part.point())
                    && !topic.unless().in(part.point()))
        .min(Comparator.comparing(Part::weight))
        .filter(part -> !topic.unless().inAny(request.points(Part.Weight.ASK)))
        .filter(part -> topic.needs().isEmpty() || topic.needs().inAny(request.everything()))
        .flatMap(
            part -> topic.when().first(part.point(), 0).map(at -> new TopicMatch(topic, part, at)));
  }

  /** The concerns that apply and that the text leaves open, in the file's order. */
  List<Concern> open(Request request) {
    List<Words> wanted = request.points(Part.Weight.DETAIL);
    List<Words> everything = request.everything();
    return topic.concerns().stream()
        .filter(
            concern -> {
              Concern.Trigger trigger = concern.trigger();
              return !trigger.followUp()
                  && trigger.scope().fits(request.wholeProduct())
                  && (trigger.when().isEmpty() || trigger.when().inAny(wanted))
                  && !trigger.unless().inAny(wanted)
                  && !trigger.answered().inAny(everything);
            })
        .toList();
  }

  Nouns nouns(Request request) {
    Noun item =
        topic
            .object()
            .first(part.point(), 0)
            .flatMap(verb -> NounPhrases.objectOf(part.point(), verb))
            .orElse(topic.noun());
    return new Nouns(item, Objects.requireNonNullElse(request.actor(), Nouns.SOMEONE));
  }
}
