package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.product.Domains.Mention;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds what an object is by its head: "gift cards" are cards, and have little to do with gifts.
 */
record Heads(Domains domains, List<Angle> angles, Brief brief) {
  private static final Set<String> UNREAL = Vocabulary.words("unreal");
  private static final Phrases MAKING = Vocabulary.phrases("making");
  private static final Set<String> NOBODY = Vocabulary.words("nobody");

  /** Leaves out words in another sense: "model trains" carry no passengers. */
  List<Mention> mentions(Words words) {
    return domains.in(words).stream()
        .filter(each -> !UNREAL.contains(words.form(each.from() - 1)))
        .toList();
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
    if (inside.isEmpty()) {
      return Optional.empty();
    }
    Mention last = inside.get(inside.size() - 1);
    boolean head = last.to() == target.to() + shift;
    if (!head && !target.isLight() && !target.isAspect()) {
      return Optional.empty();
    }
    if (head
        && !last.named()
        && last.domain().isKindOf(Themes.COMPANY)
        && (Noun.isPlural(target.head()) || target.head().matches(".*(er|or|ist|ian|ant)"))) {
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
    boolean longer = head && last.named() && last.from() > target.from() + shift;
    Optional<Noun> own = target.noun().filter(any -> longer);
    return Optional.of(new Theme(last.domain(), own.orElse(last.noun()), longer));
  }

  /** An unknown thing, in the family that its verb suggests. */
  Optional<Theme> unknown(Capability capability) {
    return capability
        .target()
        .filter(target -> !NOBODY.contains(target.head()))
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
