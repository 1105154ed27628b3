package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.product.Domains.Mention;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds what an object is by its head: "gift cards" are cards, and have little to do with gifts.
 */
record Heads(Domains domains, List<Angle> angles, Brief brief) {
  private static final Map<String, String> PIECES = Vocabulary.pairs("pieces");
  private static final Set<String> UNREAL = Vocabulary.words("unreal");
  private static final Phrases IDIOMS = Vocabulary.phrases("idioms");
  private static final Phrases SHOPPING = Vocabulary.phrases("shopping");
  private static final Phrases LOOKING = Vocabulary.phrases("looking");
  private static final Phrases TRACKING = Vocabulary.phrases("tracking");
  private static final Phrases PLANNING = Vocabulary.phrases("planning");
  private static final Phrases MAKING = Vocabulary.phrases("making");

  /** Leaves out words in another sense: "model trains" carry no passengers. */
  List<Mention> mentions(Words words) {
    return domains.in(words).stream()
        .filter(each -> !UNREAL.contains(words.form(each.from() - 1)))
        .toList();
  }

  /** A known domain in a sense that suits the verb; otherwise an unknown thing. */
  Optional<Theme> object(Capability capability) {
    if (IDIOMS.in(capability.whole())) {
      return Optional.empty();
    }
    Optional<Theme> known = known(capability);
    // Who tracks training keeps no catalogue of courses.
    if (known.filter(theme -> theme.is(Themes.LISTED)).isPresent()
        && TRACKING.in(capability.whole())) {
      return Optional.empty();
    }
    return known.filter(theme -> suits(theme, capability.whole())).or(() -> unknown(capability));
  }

  private static boolean suits(Theme theme, Words capability) {
    if (theme.is(Themes.RECORD)) {
      // The "tickets" that are bought and the "records" that are searched are nobody's paperwork.
      return !SHOPPING.in(capability) && !(theme.domain().broad() && LOOKING.in(capability));
    }
    if (theme.is("provider")) {
      return !MAKING.in(capability);
    }
    // Who plans a renovation runs no building firm.
    return !theme.is(Themes.PAGE) && !(theme.is(Themes.COMPANY) && PLANNING.in(capability));
  }

  /** The known domain that the capability's object is. */
  Optional<Theme> known(Capability capability) {
    return capability.target().flatMap(target -> known(capability, target));
  }

  private Optional<Theme> known(Capability capability, Target target) {
    // The verb is read too, as a term may start with it: "read news".
    int shift = capability.whole().size() - capability.object().size();
    List<Mention> inside =
        mentions(capability.whole()).stream()
            .filter(each -> each.to() > target.from() + shift && each.to() <= target.to() + shift)
            .filter(each -> each.named() || !each.domain().broad())
            .toList();
    if (!inside.isEmpty() && inside.get(inside.size() - 1).to() == target.to() + shift) {
      return byHead(inside, target, inside.get(inside.size() - 1).from() > target.from() + shift);
    }
    if (!target.isLight() && !target.isAspect()) {
      return Optional.empty();
    }
    Optional<Theme> theme =
        inside.stream()
            .reduce((first, second) -> second)
            .or(() -> target.modifier().flatMap(this::inPlural))
            .map(each -> new Theme(each.domain(), each.noun(), false));
    // "Travel content" is posts about travel, and no list of destinations.
    String piece = PIECES.get(target.head());
    return piece == null
            || theme.filter(each -> each.is("post") || !each.is(Themes.LISTED)).isPresent()
        ? theme
        : target
            .modifier()
            .map(word -> new Theme(domains.get("post"), Noun.ofSingular(word + " " + piece), true));
  }

  /** "Customer information" is about customers. */
  private Optional<Mention> inPlural(String word) {
    return domains.in(new Words(Noun.ofSingular(word).plural())).stream()
        .filter(each -> each.named() && each.domain().isKindOf(Themes.RECORD))
        .findFirst();
  }

  private Optional<Theme> byHead(List<Mention> inside, Target target, boolean modified) {
    Mention last = inside.get(inside.size() - 1);
    boolean people =
        last.domain().isKindOf(Themes.COMPANY)
            ? target.head().matches(".*(s|er|or|ist|ian|ant)")
            : last.domain().isKindOf(Themes.GOODS) && target.head().matches(".*(ists|[^w]ers)");
    if (people && !last.named()) {
      // "Plumbers" are people to choose among, where "a plumber's site" presents services.
      return target.noun().map(noun -> new Theme(domains.get("provider"), noun, true));
    }
    if (last.domain().broad() && inside.size() > 1) {
      // "Beauty products" and "health articles" are more than products and articles.
      Domain narrower = inside.get(inside.size() - 2).domain();
      if (narrower.isKindOf(last.domain().id())) {
        return Optional.of(new Theme(narrower, target.noun().orElse(narrower.noun()), false));
      }
    }
    boolean longer = last.named() && modified;
    return Optional.of(
        new Theme(last.domain(), target.noun().filter(any -> longer).orElse(last.noun()), longer));
  }

  /** An unknown thing, in the family that its verb suggests. */
  private Optional<Theme> unknown(Capability capability) {
    return capability
        .target()
        .filter(target -> !target.isNobody() && !capability.verb().isEmpty())
        // To "manage a marina" is not to keep a list of marinas.
        .filter(target -> Noun.isPlural(target.head()) || !capability.verb().startsWith("manag"))
        .flatMap(Target::noun)
        .flatMap(noun -> family(capability).map(family -> new Theme(family, noun, true)));
  }

  private Optional<Domain> family(Capability capability) {
    if (MAKING.in(capability.whole())) {
      return Optional.of(domains.get("output"));
    }
    return angles.stream()
        .filter(angle -> !angle.family().isEmpty() && angle.trigger().fits(capability))
        .findFirst()
        .map(angle -> domains.get(refined(angle.family(), capability)));
  }

  private String refined(String family, Capability capability) {
    boolean bought =
        brief.capabilities().stream()
            .filter(each -> each.verb().matches("buy|purchase|order"))
            .anyMatch(
                each ->
                    each.target().isEmpty()
                        || each.object().text().equals(capability.object().text()));
    if (family.equals(Themes.LISTED) && bought) {
      return Themes.GOODS;
    }
    if (family.equals("counterpart") && !capability.verb().equals("connects")) {
      return Themes.LISTED;
    }
    boolean own = capability.object().form(0).equals("my");
    return own && family.equals(Themes.RECORD) ? "log entry" : family;
  }
}
