package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.product.Domains.Mention;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** How strongly a request points at each theme that it mentions. */
final class Weights {
  /** Less than this is a passing word. */
  static final double ENOUGH = 0.55;

  private static final Set<String> PLAIN = Vocabulary.words("plain_kinds");
  private static final Set<String> PRODUCTS = Vocabulary.words("products");
  private static final Phrases LOOKING = Vocabulary.phrases("looking");

  static final double IN_KIND = 2.6;
  private static final double FIRST_OBJECT = 1.5;

  /** Shares of the above. A word that only modifies another says little of the product. */
  private static final double MODIFIER = 0.3;

  private static final double VERB = 1.1;
  private static final double UNKNOWN = 0.6;
  private static final double BROAD = 0.12;

  private final Heads heads;
  private final Kind kind;
  private final Brief brief;
  private final Map<String, Double> weights = new LinkedHashMap<>();
  private final Map<String, Theme> candidates = new LinkedHashMap<>();

  Weights(Heads heads, Kind kind) {
    this.heads = heads;
    this.kind = kind;
    brief = kind.brief();
    weighKind();
    double weight = FIRST_OBJECT;
    String previous = "";
    for (Capability capability : brief.capabilities()) {
      if (!capability.object().text().equals(previous)) {
        weigh(capability, weight);
        weight = Math.max(0.7, weight * 0.8);
      }
      previous = capability.object().text();
    }
  }

  private void weighKind() {
    Words name = brief.kind();
    for (Mention mention : heads.mentions(name)) {
      int next = mention.to();
      boolean head =
          next == name.size()
              || name.get(next).isFunctionWord()
              || PLAIN.contains(name.form(next))
              || PRODUCTS.contains(name.form(next))
              || brief.owner().endsWith(" " + name.form(next));
      // A site for one museum is no list of museums.
      boolean instance =
          mention.named()
              && !mention.domain().isKindOf(Themes.COMPANY)
              && !Noun.isPlural(name.form(next - 1))
              && (brief.owner().endsWith(" " + name.form(next - 1))
                  || (next == name.size() && kind.isForOne()));
      if (!instance) {
        double share =
            mention.domain().broad() ? (mention.named() ? 2 * BROAD : BROAD) : head ? 1 : 0.5;
        weigh(new Theme(mention.domain(), mention.noun(), false), IN_KIND * share);
      }
    }
  }

  private void weigh(Capability capability, double weight) {
    Optional<Theme> object = heads.object(capability);
    object.ifPresent(
        theme ->
            weigh(
                theme,
                weight
                    * (theme.domain().broad()
                            || (theme.is(Themes.RECORD) && LOOKING.in(capability.whole()))
                        ? UNKNOWN
                        : 1)));
    for (Mention mention : heads.mentions(capability.whole())) {
      // A verb can hint ("translate"), but names nothing ("book", "design").
      boolean verb = !capability.verb().isEmpty() && mention.to() == 1;
      boolean counted =
          object.filter(theme -> theme.domain().id().equals(mention.domain().id())).isPresent();
      if (!counted && !(verb && mention.named())) {
        double share = mention.domain().broad() ? BROAD / 2 : verb ? VERB : MODIFIER;
        boolean subject = capability.whole().form(mention.from() - 1).matches("about|on|around");
        weigh(
            new Theme(mention.domain(), mention.noun(), false),
            weight * (subject ? 2 * share : share));
      }
    }
  }

  private void weigh(Theme theme, double weight) {
    if ((brief.product().matches("tool|calculator|dashboard") && theme.is(Themes.COMPANY))
        || (theme.is(Themes.RECORD)
            && kind.stance() != Stance.OPERATOR
            && kind.hints(Themes.GOODS))) {
      return;
    }
    weights.merge(theme.id(), weight, Double::sum);
    candidates.merge(
        theme.id(),
        theme,
        (old, next) -> !brief.quote().contains(old.noun().singular()) && weight >= 1 ? next : old);
  }

  double of(Theme theme) {
    return weights.getOrDefault(theme.id(), 0.0);
  }

  Stream<Theme> ranked() {
    return candidates.values().stream().sorted(Comparator.comparingDouble(each -> -of(each)));
  }
}
