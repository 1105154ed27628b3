package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.product.Domains.Mention;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out what a product is about, as a whole and in each capability. */
final class Themes {
  private static final double IN_KIND = 2.2;
  private static final double BROAD = 0.12;

  private static final String COMPANY = "service";
  private static final String LISTED = "item";
  private static final String PAGE = "offer";
  private static final String POST = "post";
  private static final String GAME = "game";
  private static final String RECORD = "record";

  private final Domains domains;
  private final List<Angle> angles;
  private final Brief brief;
  private final Map<String, Double> weights = new LinkedHashMap<>();
  private final Map<String, Mention> mentions = new LinkedHashMap<>();

  Themes(Domains domains, List<Angle> angles, Brief brief) {
    this.domains = domains;
    this.angles = angles;
    this.brief = brief;
    domains.in(brief.kind()).forEach(mention -> weigh(mention, brief.kind(), IN_KIND));
    double weight = 1.5;
    String previous = "";
    for (Capability capability : brief.capabilities()) {
      boolean shared = capability.object().text().equals(previous);
      for (Mention mention : domains.in(capability.whole())) {
        // A verb can hint ("translate", "read news"), but names nothing ("book", "design").
        boolean verb = !capability.verb().isEmpty() && mention.from() == 0;
        if (verb ? !mention.named() : !shared) {
          weigh(mention, capability.whole(), weight);
        }
      }
      weight = shared ? weight : Math.max(0.6, weight * 0.8);
      previous = capability.object().text();
    }
  }

  private void weigh(Mention mention, Words words, double weight) {
    Domain domain = mention.domain();
    // A broad hint ("website") says even less than a broad name ("product").
    double share = domain.broad() ? (mention.named() ? BROAD : BROAD / 2) : 1;
    weights.merge(
        domain.id(), domain.id().equals(PAGE) ? weight * share / 2 : weight * share, Double::sum);
    mentions.merge(
        domain.id(),
        paired(mention, words),
        (old, next) -> old.named() || !next.named() ? old : next);
  }

  /** Whether it is the public site of a business, whatever the business deals in. */
  boolean isCompanySite() {
    return brief.product().endsWith("site")
        && domains.in(brief.kind()).stream().anyMatch(each -> each.domain().id().equals(COMPANY));
  }

  /** "Cats and dogs" are asked about together. */
  private Mention paired(Mention first, Words words) {
    return domains.in(words).stream()
        .filter(next -> next.from() == first.to() + 1 && words.form(first.to()).matches("and|or"))
        .filter(
            next -> first.named() && next.named() && next.domain().id().equals(first.domain().id()))
        .findFirst()
        .map(
            next ->
                new Noun(
                    first.noun().singular() + " or " + next.noun().singular(),
                    first.noun().plural() + " and " + next.noun().plural()))
        .map(both -> new Mention(first.domain(), both, true, first.from(), first.to()))
        .orElse(first);
  }

  /** Everything mentioned, the weightiest first. */
  List<Theme> mentioned() {
    return mentions.values().stream()
        .sorted(Comparator.comparingDouble(each -> -weights.getOrDefault(each.domain().id(), 0.0)))
        .map(each -> new Theme(each.domain(), each.noun()))
        .toList();
  }

  /** The weightiest known domain; failing that an unknown thing, or a broad domain. */
  Optional<Theme> main() {
    Optional<Theme> best = mentioned().stream().findFirst();
    if (isCompanySite()) {
      // A payroll company's site sells a service; it doesn't run a payroll.
      return mentioned().stream()
          .filter(theme -> is(theme, COMPANY) || (is(theme, LISTED) && !is(theme, POST)))
          .findFirst()
          .or(() -> Optional.of(family(COMPANY)));
    }
    if (best.filter(theme -> !theme.domain().broad()).isPresent()) {
      return best;
    }
    Optional<Theme> byVerb = Optional.empty();
    for (Capability capability : brief.capabilities()) {
      for (Angle angle : angles) {
        if (!angle.family().isEmpty() && angle.when().in(capability.whole())) {
          Optional<Theme> guess = unknown(capability, angle);
          if (guess.isPresent()) {
            return guess;
          }
          byVerb = byVerb.or(() -> Optional.of(family(angle.family())));
        }
      }
    }
    boolean bare = best.isEmpty() || (brief.kind().size() == 1 && is(best.get(), PAGE));
    return bare && byVerb.isPresent() ? byVerb : best;
  }

  private boolean is(Theme theme, String family) {
    return theme.domain().isKindOf(domains.get(family));
  }

  /** What else the product's name holds, beside the main theme: "escrow" in "crypto escrow". */
  List<Theme> qualifying(Theme main) {
    return domains.in(brief.kind()).stream()
        .filter(each -> !each.domain().broad() && !main.domain().isKindOf(each.domain()))
        .map(each -> new Theme(each.domain(), each.noun()))
        .filter(theme -> is(theme, LISTED) && is(main, LISTED))
        .toList();
  }

  /**
   * Whether its object is some other thing than the theme: "upload prescriptions" in a pharmacy.
   */
  boolean isAboutSomethingElse(Capability capability, Theme theme) {
    return !is(theme, POST)
        && BriefReader.noun(capability.object())
            .filter(noun -> !noun.equals(theme.noun()))
            .isPresent()
        && domains.in(capability.object()).stream()
            .noneMatch(each -> theme.domain().isKindOf(each.domain()));
  }

  private Theme family(String name) {
    Domain domain = domains.get(name);
    return new Theme(domain, domain.noun());
  }

  private Optional<Theme> unknown(Capability capability, Angle angle) {
    return BriefReader.noun(capability.object())
        .map(
            noun ->
                new Theme(
                    domains.in(new Words(noun.plural())).stream()
                        .filter(Mention::named)
                        .map(Mention::domain)
                        .findFirst()
                        .orElseGet(() -> domains.get(angle.family())),
                    noun));
  }

  /** What one capability acts on: the last thing named in its first phrase, or the main theme. */
  Theme of(Capability capability, Theme main) {
    if (is(main, GAME)) {
      return main;
    }
    Words object = capability.object();
    Optional<Mention> head = Optional.empty();
    for (Mention mention : domains.in(object)) {
      if (head.isPresent() && mention.from() > head.get().to()) {
        break;
      }
      if (mention.domain().id().equals(main.domain().id()) && head.isEmpty()) {
        return main;
      }
      boolean modifies =
          mention.to() < object.size()
              && !object.get(mention.to()).isFunctionWord()
              && !Noun.isPlural(object.form(mention.to() - 1));
      if (mention.named() && !modifies && mention.from() <= 4) {
        head = Optional.of(mention);
      }
    }
    // Outside a system of records, "projects" and "bills" are only words; inside one, "cars" are
    // records.
    Domain record = domains.get(RECORD);
    boolean kept =
        main.domain().isKindOf(record)
            || capability.verb().matches("(track|manag|log|record|submit).*");
    return head.filter(each -> !main.domain().isKindOf(each.domain()))
        .filter(each -> each.domain().isKindOf(record) ? kept : !main.domain().isKindOf(record))
        .map(each -> new Theme(each.domain(), each.noun()))
        .orElse(main);
  }
}
