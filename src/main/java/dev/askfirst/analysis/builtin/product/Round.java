package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Orders a product's questions: one for each named capability, then the usual unstated ones. */
final class Round {
  /** However much is named, the two things that matter most for the main theme come after these. */
  private static final int NAMED_FIRST = 3;

  private static final int SAME_ANGLE = 2;

  private final Map<String, Angle> angles;
  private final Themes themes;
  private final Brief brief;
  private final Set<String> points = new HashSet<>();
  private final List<Query> chosen = new ArrayList<>();

  Round(Map<String, Angle> angles, Themes themes, Brief brief) {
    this.angles = angles;
    this.themes = themes;
    this.brief = brief;
  }

  List<Query> about(Theme main) {
    List<Query> named = new ArrayList<>();
    for (Capability capability : brief.capabilities()) {
      named(capability, main)
          .filter(query -> named.stream().noneMatch(other -> other.point().equals(query.point())))
          .ifPresent(named::add);
    }
    themes.qualifying(main).forEach(theme -> own(theme).stream().limit(1).forEach(named::add));
    List<Query> usual = usual(main);
    named.stream().limit(NAMED_FIRST).forEach(this::add);
    usual.stream().limit(1).forEach(this::add);
    named.stream().limit(NAMED_FIRST + 1).forEach(this::add);
    usual.stream().limit(2).forEach(this::add);
    named.forEach(this::add);
    usual.forEach(this::add);
    named.forEach(query -> usual(query.theme()).forEach(this::add));
    return chosen;
  }

  private void add(Query query) {
    long alike =
        chosen.stream().filter(each -> each.angle().id().equals(query.angle().id())).count();
    if ((alike < SAME_ANGLE || !query.label().isEmpty())
        && !query.isAnswered()
        && chosen.stream().noneMatch(each -> each.menu().equals(query.menu()))
        && points.add(query.point())) {
      chosen.add(query);
    }
  }

  private Optional<Query> named(Capability capability, Theme main) {
    Theme theme = themes.of(capability, main);
    Set<String> said = capability.whole().content();
    Optional<Query> own =
        Stream.concat(own(theme).stream(), own(main).stream())
            .filter(query -> isAbout(query.label(), said))
            .findFirst();
    if (own.isPresent()) {
      return own;
    }
    for (Angle angle : angles.values()) {
      if (angle.fits(capability)
          && !(angle.id().equals("post") && themes.isAboutSomethingElse(capability, theme))) {
        Optional<Query> query =
            angle.once()
                ? Query.of(angle, main, brief).or(() -> Query.of(angle, theme, brief))
                : Query.of(angle, theme, brief);
        if (query.isPresent()) {
          if (angle.answered().in(capability.whole())) {
            points.add(query.get().point());
          }
          return query;
        }
      }
    }
    return theme.id().equals(main.id()) || capability.verb().isEmpty()
        ? Optional.empty()
        : usual(theme).stream().findFirst();
  }

  /**
   * "Choose a difficulty level" is about "difficulty levels", and "play" about "ways of playing".
   */
  private static boolean isAbout(String label, Set<String> said) {
    Set<String> stems = new Words(label).content();
    stems.removeAll(BriefReader.SORTS);
    return !stems.isEmpty() && said.containsAll(stems);
  }

  private List<Query> own(Theme theme) {
    Angle angle = angles.get(Domains.OWN);
    return angle == null
        ? List.of()
        : theme.domain().includes().entrySet().stream()
            .map(each -> new Query(angle, theme, each.getKey(), each.getValue(), brief))
            .toList();
  }

  private List<Query> usual(Theme theme) {
    Deque<Query> own = new ArrayDeque<>(own(theme));
    List<Query> usual = new ArrayList<>();
    List<String> ids = new ArrayList<>(theme.domain().usual());
    if (themes.isCompanySite() && !ids.contains("about")) {
      ids.addAll(Math.min(2, ids.size()), List.of("about", "contact"));
    }
    for (String id : ids) {
      Angle angle = angles.get(id);
      if (id.equals(Domains.OWN)) {
        Optional.ofNullable(own.poll()).ifPresent(usual::add);
      } else if (angle != null) {
        Query.of(angle, theme, brief).ifPresent(usual::add);
      }
    }
    usual.addAll(own);
    usual.removeIf(Query::isAnswered);
    return usual;
  }
}
