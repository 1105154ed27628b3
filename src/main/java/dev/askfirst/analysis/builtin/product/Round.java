package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Orders a product's questions: one for each named capability, then the usual unstated ones. */
final class Round {
  private static final Set<String> SORTS =
      CapabilityReader.stems(Vocabulary.words("sorts").stream());
  private static final Phrases CATALOGUING = Vocabulary.phrases("cataloguing");
  private static final int SAME_ANGLE = 3;

  private final Knowledge knowledge;
  private final Themes themes;
  private final Brief brief;
  private final Theme main;
  private final Queries queries;
  private final Set<String> points = new HashSet<>();
  private final List<Query> chosen = new ArrayList<>();

  Round(Knowledge knowledge, Themes themes, Brief brief) {
    this.knowledge = knowledge;
    this.themes = themes;
    this.brief = brief;
    main = themes.main();
    queries = new Queries(brief, main, knowledge.angles());
  }

  List<Query> questions() {
    List<Query> loose = new ArrayList<>();
    List<Query> last = new ArrayList<>();
    List<Theme> others = new ArrayList<>();
    for (Capability capability : brief.capabilities()) {
      Optional<Theme> theme = themes.of(capability);
      Optional<Query> query =
          own(capability, theme.orElse(main))
              .or(() -> feature(knowledge.features(), capability, theme.orElse(main)))
              .or(() -> angle(capability, theme))
              // A second unknown thing would be offered the very same options.
              .filter(
                  each ->
                      chosen.stream()
                          .noneMatch(
                              other ->
                                  other.menu().equals(each.menu())
                                      && !other
                                          .voice()
                                          .theme()
                                          .id()
                                          .equals(each.voice().theme().id())));
      query.ifPresent(this::add);
      if (query.isEmpty() && !capability.verb().isEmpty()) {
        boolean known =
            main.is("result")
                && !main.domain().broad()
                && theme.filter(each -> each.id().equals(main.id())).isPresent();
        feature(knowledge.verbs(), capability, theme.orElse(main))
            .ifPresent((known ? last : loose)::add);
      }
      feature(knowledge.asides(), capability, theme.orElse(main)).ifPresent(loose::add);
      theme.filter(each -> !each.domain().broad()).ifPresent(others::add);
    }
    themes
        .qualifying()
        .forEach(
            theme -> queries.own(theme, Optional.empty()).stream().limit(1).forEach(this::add));
    // What a known domain always needs says more than a question that rests on a verb alone.
    List<Query> usual = isConfirmed() ? usual(main) : List.of();
    if (!main.domain().broad()) {
      usual.stream().limit(1).forEach(this::addUnprompted);
    }
    loose.forEach(this::addLoose);
    usual.forEach(this::addUnprompted);
    last.forEach(this::addLoose);
    others.stream()
        .flatMap(theme -> usual(theme).stream())
        .filter(query -> query.name().equals("shows"))
        .forEach(this::addUnprompted);
    return chosen;
  }

  /**
   * To "test APIs" is not to list them: a thing's usual questions need a usual verb, or the
   * product's name.
   */
  private boolean isConfirmed() {
    return !(main.is(Themes.LISTED) || themes.isFaint())
        || themes.isInName()
        || brief.capabilities().stream()
            .filter(
                each -> themes.of(each).filter(theme -> theme.id().equals(main.id())).isPresent())
            .anyMatch(
                each -> CATALOGUING.in(each.whole()) || angle(each, Optional.of(main)).isPresent());
  }

  private void addUnprompted(Query query) {
    if (chosen.stream()
        .noneMatch(other -> query.repeats(other) || other.points().contains(query.point()))) {
      add(query);
    }
  }

  private void addLoose(Query query) {
    if (query.points().stream().noneMatch(points::contains)) {
      add(query);
    }
  }

  private void add(Query query) {
    if (chosen.stream().filter(each -> each.name().equals(query.name())).count() < SAME_ANGLE
        && !query.isAnswered()
        && chosen.stream().noneMatch(each -> each.menu().equals(query.menu()))
        && points.add(query.point())) {
      chosen.add(query);
    }
  }

  /**
   * "Choose a difficulty level" is about "difficulty levels", and "play" about "ways of playing".
   */
  private Optional<Query> own(Capability capability, Theme theme) {
    Set<String> said = capability.whole().content();
    return Stream.of(theme, main)
        .flatMap(each -> queries.own(each, Optional.of(capability)).stream())
        .filter(
            query -> {
              Set<String> stems = new Words(query.name()).content();
              stems.removeAll(SORTS);
              return !stems.isEmpty() && said.containsAll(stems);
            })
        .findFirst();
  }

  private Optional<Query> feature(List<Feature> features, Capability capability, Theme theme) {
    return features.stream()
        .filter(feature -> feature.suits(main) && feature.trigger().fits(capability))
        .flatMap(
            feature ->
                queries.of(feature, theme, capability).stream()
                    .map(query -> noting(feature.trigger(), capability, query)))
        .findFirst();
  }

  /** An angle on the product as a whole needs no object; any other is about the object's theme. */
  private Optional<Query> angle(Capability capability, Optional<Theme> theme) {
    for (Angle angle : knowledge.angles().values()) {
      if (angle.trigger().fits(capability)
          && !(angle.id().equals("fields") && capability.object().size() == 0)) {
        boolean whole = angle.once() && angle.family().isEmpty();
        Optional<Query> query =
            (whole ? Stream.concat(Stream.of(main), theme.stream()) : theme.stream())
                .flatMap(each -> queries.of(angle, each, Optional.of(capability)).stream())
                .findFirst();
        if (query.isPresent()) {
          return query.map(each -> noting(angle.trigger(), capability, each));
        }
      }
    }
    return Optional.empty();
  }

  /** Closes the query's point if the capability answers it. */
  private Query noting(Angle.Trigger trigger, Capability capability, Query query) {
    if (trigger.answered().in(capability.whole())) {
      points.addAll(query.points());
    }
    return query;
  }

  private List<Query> usual(Theme theme) {
    Deque<Query> own = new ArrayDeque<>(queries.own(theme, Optional.empty()));
    List<Query> usual = new ArrayList<>();
    List<String> ids = new ArrayList<>(theme.domain().usual());
    if (theme.is(Themes.RECORD) && !theme.is("log-entry") && !themes.keepsRecords()) {
      ids.retainAll(List.of("alerts"));
      own.clear();
    }
    if (theme.is(Themes.GOODS) && themes.isOnlyStudied()) {
      ids.retainAll(List.of("find", "shows"));
    }
    if (themes.isCompanySite() && !ids.contains("about")) {
      ids.addAll(Math.min(3, ids.size()), List.of("about", "contact"));
    }
    if (!themes.hasOwner()) {
      ids.removeAll(List.of("about", "contact"));
    }
    for (String id : ids) {
      Angle angle = knowledge.angles().get(id);
      if (id.equals(Domains.OWN)) {
        Optional.ofNullable(own.poll()).ifPresent(usual::add);
      } else if (angle != null) {
        queries.of(angle, theme, Optional.empty()).ifPresent(usual::add);
      }
    }
    usual.addAll(own);
    usual.removeIf(Query::isAnswered);
    return usual;
  }
}
