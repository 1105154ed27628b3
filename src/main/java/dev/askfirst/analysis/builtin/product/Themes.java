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
  private static final String DIARY = "log entry";
  private static final String GOODS = "product";
  private static final String RECORD = "record";

  private final Domains domains;
  private final List<Angle> angles;
  private final Brief brief;
  private final Stance stance;
  private final Map<String, Double> weights = new LinkedHashMap<>();
  private final Map<String, Mention> mentions = new LinkedHashMap<>();

  Themes(Domains domains, List<Angle> angles, Brief brief) {
    this.domains = domains;
    this.angles = angles;
    this.brief = brief;
    stance = Stance.of(brief);
    domains.in(brief.kind()).forEach(mention -> weigh(mention, brief.kind(), IN_KIND));
    double weight = 1.5;
    String previous = "";
    for (Capability capability : brief.capabilities()) {
      boolean shared = capability.object().text().equals(previous);
      for (Mention mention : domains.in(capability.whole())) {
        // A verb can hint ("translate", "read news"), but names nothing ("book", "design").
        boolean verb = !capability.verb().isEmpty() && mention.from() == 0;
        // A customer's "orders" are not the orders that staff keep.
        boolean aside =
            stance == Stance.CUSTOMER
                && mention.domain().isKindOf(domains.get(RECORD))
                && !mention.domain().isKindOf(domains.get(DIARY));
        if (!aside && (verb ? !mention.named() : !shared)) {
          weigh(mention, capability.whole(), weight);
        }
      }
      weight = shared ? weight : Math.max(0.6, weight * 0.8);
      previous = capability.object().text();
    }
  }

  private void weigh(Mention mention, Words words, double weight) {
    Domain domain = mention.domain();
    if (brief.product().matches("tool|calculator|dashboard")
        && domain.isKindOf(domains.get(COMPANY))) {
      return;
    }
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
    // Questions about "items" could be put to any product; the catalogue may know better.
    return subject()
        .filter(theme -> !theme.noun().singular().equals(LISTED))
        .map(theme -> stance == Stance.OPERATOR ? operated(theme) : theme);
  }

  /** What is offered to the public, as seen by the staff who run it. */
  private Theme operated(Theme theme) {
    if (!is(theme, LISTED) && !is(theme, COMPANY)) {
      return theme;
    }
    Domain view = domains.get(is(theme, COMPANY) ? "run service" : "run item");
    return new Theme(theme.domain().seenAs(view), theme.noun());
  }

  private Optional<Theme> subject() {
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
    boolean shop =
        domains.in(brief.kind()).stream().anyMatch(each -> each.domain().id().equals(GOODS));
    if (shop) {
      return brief.capabilities().stream()
          .filter(each -> each.verb().matches("(sell|buy|brows|purchas|order).*"))
          .flatMap(each -> BriefReader.noun(each.object()).stream())
          .findFirst()
          .map(noun -> new Theme(domains.get(GOODS), noun))
          .or(() -> Optional.of(family(GOODS)));
    }
    return guessed(best);
  }

  /** With no known domain, the verbs say what kind of thing it is. */
  private Optional<Theme> guessed(Optional<Theme> broad) {
    Optional<Theme> byVerb = Optional.empty();
    for (Capability capability : brief.capabilities()) {
      for (Angle angle : angles) {
        if (!angle.family().isEmpty() && angle.fits(capability)) {
          Optional<Theme> guess = unknown(capability, angle);
          if (guess.isPresent()) {
            return guess;
          }
          byVerb = byVerb.or(() -> Optional.of(family(familyOf(capability, angle))));
        }
      }
    }
    // Every request says "website", which alone doesn't make it a promotional page.
    boolean bare =
        broad.isEmpty()
            || (is(broad.get(), PAGE)
                && !brief.kind().text().matches("(?i).*(page|promo| for ).*"));
    return bare && byVerb.isPresent() ? byVerb : broad;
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
    return BriefReader.noun(capability.object())
            .filter(noun -> !noun.equals(theme.noun()))
            .isPresent()
        && domains.in(capability.object()).stream()
            .noneMatch(each -> theme.domain().isKindOf(each.domain()));
  }

  private String familyOf(Capability capability, Angle angle) {
    if (angle.family().equals(LISTED)
        && brief.capabilities().stream()
            .anyMatch(each -> each.verb().matches("buy|purchase|order"))) {
      return GOODS;
    }
    boolean own = capability.object().form(0).equals("my");
    return own && angle.family().equals(RECORD) ? DIARY : angle.family();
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
                        .orElseGet(() -> domains.get(familyOf(capability, angle))),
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
