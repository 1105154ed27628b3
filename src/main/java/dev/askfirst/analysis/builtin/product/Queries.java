package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the queries of one request, in its own words wherever it has them. */
record Queries(Brief brief, Theme main, Map<String, Angle> angles) {
  private static final Phrases SUPPLYING = Vocabulary.phrases("supplying");
  private static final Phrases PRESENTING = Vocabulary.phrases("presenting");
  private static final Set<String> ADDING = Vocabulary.words("adding");

  /**
   * Empty if the domain has no such list, or one too short to choose from.
   *
   * @param cause the capability that prompts it, if any does
   */
  Optional<Query> of(Angle angle, Theme theme, Optional<Capability> cause) {
    if (theme.narrowed() && angle.id().equals("kinds")) {
      return Optional.empty();
    }
    return theme
        .domain()
        .list(angle.list())
        .filter(menu -> menu.exclusive() || menu.all().count() > 2)
        .map(
            menu ->
                new Query(
                    angle.id(),
                    points(point(angle, theme), angle.covers(), theme),
                    angle.texts(),
                    menu,
                    new Voice(theme, words(theme, cause)),
                    brief,
                    cause.isEmpty()
                        && !angle.without().isEmpty()
                        && !menu.exclusive()
                        && !isEssence(theme, angle.id()),
                    angle.without()));
  }

  /** Empty if its wording needs an object and the capability has no clean one. */
  Optional<Query> of(Feature feature, Theme theme, Capability cause) {
    Map<String, String> words = words(theme, Optional.of(cause));
    Optional<String> object =
        cause
            .target()
            .map(Target::phrase)
            .orElseGet(
                () ->
                    Optional.of(theme.noun().plural())
                        .filter(any -> !theme.is(Themes.NONE) && cause.object().size() < 3));
    object.ifPresent(phrase -> words.put("object", phrase));
    cause
        .target()
        .filter(target -> target.phrase().isPresent())
        .flatMap(Target::noun)
        .ifPresent(noun -> words.put("things", noun.plural()));
    if (Stream.of("object", "things")
        .anyMatch(name -> !words.containsKey(name) && feature.texts().uses("<" + name + ">"))) {
      return Optional.empty();
    }
    return Optional.of(
        new Query(
            feature.id(),
            points(feature.id(), feature.covers(), theme),
            feature.texts(),
            feature.menu(),
            new Voice(theme, words),
            brief,
            false,
            ""));
  }

  /** A domain's own questions. */
  List<Query> own(Theme theme, Optional<Capability> cause) {
    List<Query> own = new ArrayList<>();
    for (Angle angle : Stream.ofNullable(angles.get(Domains.OWN)).toList()) {
      theme
          .domain()
          .includes()
          .forEach(
              (label, menu) -> {
                Map<String, String> words = words(theme, cause);
                words.put("label", label);
                boolean adds =
                    cause.isEmpty()
                        && ADDING.contains(label.substring(label.lastIndexOf(' ') + 1))
                        && !(own.isEmpty() && isEssence(theme, Domains.OWN));
                own.add(
                    new Query(
                        label,
                        List.of(label),
                        angle.texts(),
                        menu,
                        new Voice(theme, words),
                        brief,
                        adds && !menu.exclusive(),
                        ""));
              });
    }
    return own;
  }

  /** What a domain asks first is what such a product is for, and so widens nothing. */
  private boolean isEssence(Theme theme, String angle) {
    return theme.domain().usual().indexOf(angle) == 0
        || (angle.equals("figures")
            && (brief.product().equals("dashboard")
                || theme.is("log-entry")
                || theme.is("data-set")
                || theme.is("survey")))
        || (angle.equals("interact") && theme.is("member"))
        || (angle.equals("download") && theme.is("result"));
  }

  private List<String> points(String own, List<String> covered, Theme theme) {
    return Stream.concat(
            Stream.of(own),
            covered.stream()
                .flatMap(id -> Stream.ofNullable(angles.get(id)))
                .map(angle -> point(angle, theme)))
        .toList();
  }

  private static String point(Angle angle, Theme theme) {
    return angle.point() + (angle.once() ? "" : "." + theme.id());
  }

  /** The people are the main theme's, whatever a capability is about, unless it names its own. */
  private Map<String, String> words(Theme theme, Optional<Capability> cause) {
    Map<String, String> words = new HashMap<>(Map.of("product", brief.product()));
    Voice whole = new Voice(main.is(Themes.NONE) ? theme : main, Map.of());
    List.of("who", "staff", "org").forEach(name -> words.put(name, whole.fill("<" + name + ">")));
    if (!brief.owner().isEmpty()) {
      words.put("org", brief.owner());
    }
    cause
        .filter(each -> PRESENTING.in(each.whole()) && theme.is("offer"))
        .flatMap(Capability::target)
        .flatMap(Target::named)
        .ifPresent(topic -> words.put("topic", topic));
    cause
        .or(
            () ->
                brief.capabilities().stream()
                    .filter(each -> !SUPPLYING.in(each.whole()))
                    .findFirst())
        .map(Capability::actor)
        .filter(actor -> !actor.isEmpty())
        .ifPresent(actor -> words.put("who", actor));
    return words;
  }
}
