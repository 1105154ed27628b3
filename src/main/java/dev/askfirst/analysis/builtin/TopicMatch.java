package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.catalogue.Concern;
import dev.askfirst.analysis.builtin.catalogue.Nouns;
import dev.askfirst.analysis.builtin.catalogue.Topic;
import dev.askfirst.analysis.builtin.request.Ask;
import dev.askfirst.analysis.builtin.request.Part;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.request.Setting;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.NounPhrases;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A topic that a request touches.
 *
 * @param mentions the statements that bring it up, weightiest first; not empty
 */
record TopicMatch(Topic topic, Request request, List<Part> mentions) {
  /** Beyond this many statements, words far from a topic's mentions are about something else. */
  private static final int SHORT_TEXT = 40;

  private static final int NEARBY = 2;
  private static final int LEADING = 7;
  private static final Set<String> ADJUSTING = Lexicon.words("adjusting_verbs");
  private static final Phrases PLACE = Phrases.cue("place");
  private static final Phrases RESTYLING = Phrases.cue("restyling");
  private static final Phrases LOOKS = Phrases.cue("looks");
  private static final Phrases SIDE_CLAUSE = Phrases.cue("side_clause");
  private static final Pattern DESCRIBING =
      Pattern.compile(
          ".* (?:an?|the|my|their|of|(?:i|we|they)(?: have| am| are)?|(?:that|which) (?:was|were))");

  static Optional<TopicMatch> of(Topic topic, Request request) {
    if ((topic.kind() != Topic.Kind.TOPIC && topic.kind() != Topic.Kind.FALLBACK)
        || !topic.scope().fits(request.wholeProduct())
        || !topic.settings().contains(request.setting())
        || !isNamed(topic, request)) {
      return Optional.empty();
    }
    Part.Weight least = topic.kind() == Topic.Kind.FALLBACK ? Part.Weight.ASK : Part.Weight.DETAIL;
    List<Part> mentions =
        request.parts().stream()
            .filter(part -> part.weight().compareTo(least) <= 0)
            .filter(part -> !isAboutLooks(topic, part.point()))
            .filter(part -> topic.when().in(part.point()) && !topic.unless().in(part.point()))
            .sorted(Comparator.comparing(Part::weight))
            .toList();
    return mentions.isEmpty()
            || topic.unless().inAny(request.points(Part.Weight.ASK))
            || request.points(Part.Weight.ASK).stream().anyMatch(ask -> isAboutLooks(topic, ask))
            || !(topic.needs().isEmpty()
                || topic.needs().inAny(request.everything())
                || isSpelledOut(topic, request))
        ? Optional.empty()
        : Optional.of(new TopicMatch(topic, request, mentions));
  }

  /** A plain loop, since it runs for hundreds of topics and rules nearly all of them out. */
  private static boolean isNamed(Topic topic, Request request) {
    for (Part part : request.parts()) {
      if (topic.when().in(part.point())) {
        return true;
      }
    }
    return false;
  }

  /** A title that names an app's topic in a whole phrase needs no other sign of its domain. */
  private static boolean isSpelledOut(Topic topic, Request request) {
    Words title = request.parts().get(0).point();
    return request.setting() == Setting.APP
        && topic.kind() == Topic.Kind.TOPIC
        && topic.when().first(title, 0).filter(match -> match.to() - match.from() > 1).isPresent();
  }

  /** Moving the Export button changes nothing about exporting. */
  private static boolean isAboutLooks(Topic topic, Words point) {
    return topic.process() && LOOKS.in(point);
  }

  boolean isInTitle() {
    return request.parts().get(0).equals(mentions.get(0));
  }

  boolean isInAsk() {
    return mentions.get(0).weight() == Part.Weight.ASK;
  }

  /** Its words are the verb or the object of the ask, and not something said further on. */
  boolean leadsAsk() {
    Words core = new Words(Ask.of(mentions.get(0).text()).core());
    return isInAsk()
        && topic.when().first(core, 0).filter(match -> match.from() <= LEADING).isPresent();
  }

  /** "Pause uploads" asks about pausing; how uploads work in general is not in question. */
  boolean isOnlyActedOn(Words action) {
    if (RESTYLING.in(request.parts().get(0).point())) {
      return true;
    }
    return !request.wholeProduct()
        && mentions.size() < 3
        && ADJUSTING.contains(action.form(0))
        && topic.when().first(action, 0).filter(match -> match.from() > 0).isPresent();
  }

  /** Its words only describe something else: "files that I uploaded", "from the search results". */
  boolean isInPassing() {
    return !request.wholeProduct()
        && mentions.stream()
            .allMatch(
                part -> {
                  Words point = part.point();
                  int from = topic.when().first(point, 0).orElseThrow().from();
                  String before =
                      String.join(
                          " ", point.form(from - 3), point.form(from - 2), point.form(from - 1));
                  return before.matches(".* from (?:the|an?)")
                      || (before.matches(".* (?:on|in) the")
                          && PLACE.at(point, from + 1).isPresent())
                      || isInSideClause(point, from)
                      || (point.form(from).endsWith("ed") && DESCRIBING.matcher(before).matches());
                });
  }

  private static boolean isInSideClause(Words point, int word) {
    return SIDE_CLAUSE
        .first(point, 2)
        .filter(
            start ->
                start.to() <= word
                    && !point.quote(start.from(), word + 1).matches("(?s).*(,|;| and ).*"))
        .isPresent();
  }

  /** The words that bring the topic up in its weightiest mention. */
  Phrase.Match at() {
    return topic.when().first(mentions.get(0).point(), 0).orElseThrow();
  }

  /** The concerns that apply and that the text leaves open, in the file's order. */
  List<Candidate> open() {
    List<Part> context = context();
    List<Words> wanted =
        context.stream()
            .filter(part -> part.weight() != Part.Weight.BACKGROUND)
            .map(Part::point)
            .toList();
    // An issue's narrative tells how things are today, which settles nothing.
    List<Words> said =
        context.stream()
            .filter(
                part ->
                    request.shape() != Request.Shape.ISSUE
                        || part.weight() != Part.Weight.BACKGROUND)
            .map(Part::words)
            .toList();
    Nouns nouns = nouns();
    String words = mentions.get(0).point().quote(at().from(), at().to());
    List<String> quotes = mentions.get(0).text().contains(words) ? List.of(words) : List.of();
    return topic.concerns().stream()
        .filter(
            concern -> {
              Concern.Trigger trigger = concern.trigger();
              return !trigger.followUp()
                  && trigger.settings().contains(request.setting())
                  && trigger.scope().fits(request.wholeProduct())
                  && (trigger.when().isEmpty() || trigger.when().inAny(wanted))
                  && !trigger.unless().inAny(wanted)
                  && !trigger.answered().inAny(said);
            })
        .map(concern -> new Candidate(concern, nouns, quotes))
        .toList();
  }

  Nouns nouns() {
    return nouns(
        request,
        object().orElse(topic.noun()),
        List.of(mentions.get(0).point().quote(at().from(), at().to())));
  }

  static Nouns nouns(Request request, Noun item, List<String> words) {
    List<String> quoted = words.stream().map(each -> "\"" + each + "\"").toList();
    int last = quoted.size() - 1;
    String listed =
        last < 1
            ? String.join("", quoted)
            : String.join(", ", quoted.subList(0, last)) + " and " + quoted.get(last);
    Noun user = Objects.requireNonNullElse(request.actor(), Nouns.SOMEONE);
    return new Nouns(item, user, listed, "\"" + request.title().replace('"', '\'') + "\"");
  }

  private Optional<Noun> object() {
    return mentions.stream()
        .limit(2)
        .map(Part::point)
        .flatMap(
            point ->
                topic
                    .object()
                    .first(point, 0)
                    .flatMap(verb -> NounPhrases.objectOf(point, verb))
                    .stream())
        .findFirst();
  }

  private List<Part> context() {
    List<Part> prose = request.parts().stream().filter(part -> part.point().size() > 0).toList();
    if (prose.size() <= SHORT_TEXT) {
      return prose;
    }
    Set<Part> mentioned = new HashSet<>(mentions);
    Set<Part> near = new LinkedHashSet<>();
    for (int i = 0; i < prose.size(); i++) {
      if (mentioned.contains(prose.get(i))) {
        near.addAll(prose.subList(i, Math.min(prose.size(), i + NEARBY + 1)));
      }
    }
    return List.copyOf(near);
  }
}
