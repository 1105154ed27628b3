package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.catalogue.Concern;
import dev.askfirst.analysis.builtin.catalogue.Nouns;
import dev.askfirst.analysis.builtin.catalogue.Topic;
import dev.askfirst.analysis.builtin.request.Part;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.request.Wish;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.NounPhrases;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Thing;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A kind of action that a request asks for, whatever its subject.
 *
 * @param verb where the frame's words stand in the request's action; empty for a frame without any
 */
record FrameMatch(Topic frame, Request request, Phrase.Match verb) {
  /** The earliest words, then the most; a frame without words comes last. */
  static final Comparator<FrameMatch> BEST_FIRST =
      Comparator.comparing((FrameMatch match) -> !match.isWorded())
          .thenComparingInt(match -> match.verb.from())
          .thenComparingInt(match -> -match.verb.to());

  private static final Set<String> VERBS = Lexicon.words("verbs");
  private static final Set<String> DETERMINERS = Lexicon.words("determiners");

  /** What is no plain noun phrase is quoted only if it is plainly a whole object. */
  private static final Pattern QUOTABLE =
      Pattern.compile("\"(?:(?:who|what|which|how|where|when|whether|if) .*|(?:\\S+ ){0,5}\\S+)\"");

  private static final Phrases TOWARDS = Phrases.cue("towards");

  static Optional<FrameMatch> of(Topic frame, Request request) {
    Words action = request.action();
    if (frame.kind() != Topic.Kind.FRAME
        || request.wholeProduct()
        || action.size() == 0
        || !frame.settings().contains(request.setting())
        || frame.unless().in(action)) {
      return Optional.empty();
    }
    Optional<Phrase.Match> verb =
        frame.when().isEmpty()
            ? Optional.of(new Phrase.Match(0, 0))
            : frame.when().first(action, 0);
    // "Updated price lists" names a thing and asks for no updating.
    boolean participle = action.form(0).matches(".+[^e]ed");
    return verb.filter(match -> !participle || match.from() > 0 || match.to() != 1)
        .map(match -> new FrameMatch(frame, request, match));
  }

  boolean isWorded() {
    return verb.to() > 0;
  }

  /** The concerns that the text leaves open and whose placeholders it can fill. */
  List<Candidate> open() {
    Words action = request.action();
    int start = objectStart();
    Optional<Thing> thing = Thing.at(action, start);
    Optional<Noun> item =
        NounPhrases.at(action, start).or(() -> thing.flatMap(each -> counted(each, start)));
    Optional<Thing> target =
        thing
            .flatMap(each -> TOWARDS.at(action, each.end()))
            .flatMap(to -> Thing.at(action, to.to()));
    Optional<String> object =
        thing
            .map(Thing::text)
            .or(
                () ->
                    Thing.quoted(action, start).filter(quote -> QUOTABLE.matcher(quote).matches()));
    Wish wish = Wish.of(request);
    Set<String> lacking = Mechanics.lacking(wish);
    if (item.isEmpty()) {
      lacking.addAll(List.of("item", "items", "an item"));
    }
    if (object.isEmpty()) {
      lacking.add("thing");
    }
    if (thing.filter(Thing::plural).isEmpty()) {
      lacking.add("things");
    }
    if (target.isEmpty()) {
      lacking.add("target");
    }
    Nouns nouns =
        TopicMatch.nouns(request, item.orElse(frame.noun()), List.of())
            .about(object.orElse(""), target.map(Thing::text).orElse(""))
            .with(wish.pieces());
    List<Words> wanted = request.points(Part.Weight.DETAIL);
    return frame.concerns().stream()
        .filter(concern -> concern.trigger().fits(request.setting(), wish.pieces().keySet()))
        .filter(concern -> applies(concern.trigger(), wanted) && !concern.uses(lacking))
        .map(concern -> new Candidate(concern, nouns, List.of()))
        .toList();
  }

  /** After "a" or "an", even a noun that no list knows is countable. */
  private Optional<Noun> counted(Thing thing, int start) {
    return request.action().form(start).matches("an?")
            && !thing.plural()
            && thing.text().matches("the (?!.* (?:of|and|or|for|about|on) )[A-Za-z -]+[a-z]")
        ? Optional.of(Noun.ofSingular(thing.text().substring("the ".length())))
        : Optional.empty();
  }

  private boolean applies(Concern.Trigger trigger, List<Words> wanted) {
    return !trigger.followUp()
        && (trigger.when().isEmpty() || trigger.when().in(request.action()))
        && !trigger.unless().in(request.action())
        && !trigger.answered().inAny(wanted);
  }

  /** After the verb and any joined to it; an ask that is only a noun phrase is its own object. */
  private int objectStart() {
    Words action = request.action();
    if (verb.from() > 0 || DETERMINERS.contains(action.form(0))) {
      return 0;
    }
    int at = verb.to();
    while (at > 0 && at < action.size()) {
      if (action.form(at).matches("and|or") && at + 2 < action.size()) {
        at += 2;
      } else if (action.before(at).matches(", |/") && VERBS.contains(action.form(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }
}
