package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.product.Domains.Mention;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out what a product is about, as a whole and in each capability. */
final class Themes {
  static final String LISTED = "item";
  static final String GAME = "game";
  static final String GOODS = "product";
  static final String RECORD = "record";

  /** Stands in where nothing is known, so that only the named capabilities are asked about. */
  static final String NONE = "unknown";

  static final String COMPANY = "service";
  private static final String PAGE = "offer";
  private static final String POST = "post";
  private static final Pattern TRADE =
      Pattern.compile(
          "the (?:(?:small|local|new|family) )?(?!small|local|new|family)([a-z][a-z -]{2,24}?)(?: services?)? (?:company|firm|agency|business|studio|consultancy|clinic)");
  private static final Pattern GOODS_NAMED =
      Pattern.compile(".*(?:store|shop|marketplace) (?:for|of) (.+)");
  private static final Set<String> PLAIN = Vocabulary.words("plain_kinds");
  private static final Set<String> PRODUCTS = Vocabulary.words("products");

  private static final Phrases SHOPPING = Vocabulary.phrases("shopping");
  private static final Phrases IDIOMS = Vocabulary.phrases("idioms");
  private static final Phrases MAKING = Vocabulary.phrases("making");
  private static final Phrases STUDYING = Vocabulary.phrases("studying");
  private static final Phrases KEEPING = Vocabulary.phrases("keeping");
  private static final Phrases PRESENTING = Vocabulary.phrases("presenting");
  private static final Phrases LOOKING = Vocabulary.phrases("looking");
  private static final Phrases TRACKING = Vocabulary.phrases("tracking");
  private static final Phrases PLANNING = Vocabulary.phrases("planning");

  private static final double IN_KIND = 2.6;
  private static final double FIRST_OBJECT = 1.5;

  /** Shares of the above. A word that only modifies another says little of the product. */
  private static final double MODIFIER = 0.3;

  private static final double VERB = 1.1;
  private static final double UNKNOWN = 0.6;
  private static final double BROAD = 0.12;
  private static final double ENOUGH = 0.55;

  private final Domains domains;
  private final Heads heads;
  private final Brief brief;
  private final Stance stance;
  private final Map<String, Double> weights = new LinkedHashMap<>();
  private final Map<String, Theme> candidates = new LinkedHashMap<>();
  private final Theme main;

  Themes(Domains domains, List<Angle> angles, Brief brief) {
    this.domains = domains;
    this.brief = brief;
    heads = new Heads(domains, angles, brief);
    stance = Stance.of(brief);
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
    Theme subject = inOwnWords(subject());
    main = stance == Stance.OPERATOR ? operated(subject) : subject;
  }

  private void weighKind() {
    Words kind = brief.kind();
    for (Mention mention : heads.mentions(kind)) {
      int next = mention.to();
      boolean head =
          next == kind.size()
              || kind.get(next).isFunctionWord()
              || PLAIN.contains(kind.form(next))
              || PRODUCTS.contains(kind.form(next))
              || brief.owner().endsWith(" " + kind.form(next));
      // A site for one museum is no list of museums.
      boolean instance =
          mention.named()
              && !mention.domain().isKindOf(COMPANY)
              && !Noun.isPlural(kind.form(next - 1))
              && (brief.owner().endsWith(" " + kind.form(next - 1))
                  || (next == kind.size() && isForOne()));
      if (!instance) {
        double share =
            mention.domain().broad() ? (mention.named() ? 2 * BROAD : BROAD) : head ? 1 : 0.5;
        weigh(new Theme(mention.domain(), mention.noun(), false), IN_KIND * share);
      }
    }
  }

  private void weigh(Capability capability, double weight) {
    Optional<Theme> object = object(capability);
    object.ifPresent(
        theme ->
            weigh(
                theme,
                weight
                    * (theme.domain().broad()
                            || (theme.is(RECORD) && LOOKING.in(capability.whole()))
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
    if ((brief.product().matches("tool|calculator|dashboard") && theme.is(COMPANY))
        || (theme.is(RECORD) && stance != Stance.OPERATOR && kindHints(GOODS))) {
      return;
    }
    weights.merge(theme.id(), weight, Double::sum);
    candidates.merge(
        theme.id(),
        theme,
        (old, next) -> !brief.quote().contains(old.noun().singular()) && weight >= 1 ? next : old);
  }

  /** A known domain in a sense that suits the verb; otherwise an unknown thing. */
  private Optional<Theme> object(Capability capability) {
    if (IDIOMS.in(capability.whole())) {
      return Optional.empty();
    }
    Optional<Theme> known = heads.known(capability);
    // Who tracks training keeps no catalogue of courses.
    if (known.filter(theme -> theme.is(LISTED)).isPresent() && TRACKING.in(capability.whole())) {
      return Optional.empty();
    }
    return known
        .filter(theme -> suits(theme, capability.whole()))
        .or(() -> heads.unknown(capability));
  }

  private static boolean suits(Theme theme, Words capability) {
    if (theme.is(RECORD)) {
      // The "tickets" that are bought and the "records" that are searched are nobody's paperwork.
      return !SHOPPING.in(capability) && !(theme.domain().broad() && LOOKING.in(capability));
    }
    if (theme.is("provider")) {
      return !MAKING.in(capability);
    }
    // Who plans a renovation runs no building firm.
    return !theme.is(PAGE) && !(theme.is(COMPANY) && PLANNING.in(capability));
  }

  /** Whether its goods are only read about and compared, so that nothing is for sale. */
  boolean isOnlyStudied() {
    return !kindHints(GOODS)
        && !brief.capabilities().isEmpty()
        && brief.capabilities().stream().allMatch(each -> STUDYING.in(each.whole()));
  }

  /** Whether anyone in the request keeps records, and doesn't just come across them. */
  boolean keepsRecords() {
    return stance == Stance.OPERATOR
        || isInName()
        || brief.product().matches("system|dashboard")
        || brief.capabilities().stream().anyMatch(each -> KEEPING.in(each.whole()));
  }

  /** Whether it is the public site of a business, whatever the business deals in. */
  boolean isCompanySite() {
    return brief.product().endsWith("site")
        && stance != Stance.OPERATOR
        && (!brief.owner().isEmpty() || kindHints(COMPANY));
  }

  /** Whether there is one organisation behind it, to be introduced and contacted. */
  boolean hasOwner() {
    return isCompanySite()
        || (brief.product().endsWith("site") && (main.is(PAGE) || kindHints(main.domain().id())));
  }

  /** Whether only a passing word points at the main theme. */
  boolean isFaint() {
    return !main.domain().broad() && weight(main) < ENOUGH && !main.is(PAGE) && !main.is(GAME);
  }

  boolean isInName() {
    return domains.in(brief.kind()).stream().anyMatch(each -> main.is(each.domain().id()));
  }

  private boolean kindHints(String family) {
    return domains.in(brief.kind()).stream().anyMatch(each -> each.domain().id().equals(family));
  }

  Theme main() {
    return main;
  }

  private double weight(Theme theme) {
    return weights.getOrDefault(theme.id(), 0.0);
  }

  private Stream<Theme> ranked() {
    return candidates.values().stream().sorted(Comparator.comparingDouble(each -> -weight(each)));
  }

  private Theme subject() {
    if (brief.product().equals(GAME)) {
      return ranked()
          .filter(theme -> theme.is(GAME) && !theme.domain().broad())
          .findFirst()
          .orElse(family(GAME));
    }
    // Only an organisation's own site presents it; "find lawyers" is about no one firm.
    List<Theme> strong =
        ranked()
            .filter(theme -> weight(theme) >= ENOUGH)
            .filter(
                theme -> !theme.is(PAGE) || (stance != Stance.OPERATOR && weight(theme) >= IN_KIND))
            .toList();
    if (isCompanySite()) {
      // A payroll company's site sells a service; it doesn't run a payroll.
      return strong.stream()
          .filter(theme -> !theme.domain().broad() || theme.id().equals(GOODS))
          .filter(
              theme -> theme.is(COMPANY) || theme.is(PAGE) || (theme.is(LISTED) && !theme.is(POST)))
          .filter(theme -> weight(theme) > IN_KIND / 2 + 0.1)
          .findFirst()
          .orElse(family(sellsGoods() ? GOODS : COMPANY));
    }
    Optional<Theme> best = strong.stream().findFirst();
    if (kindHints(GOODS) && best.filter(theme -> !theme.domain().broad()).isEmpty()) {
      return best.filter(theme -> theme.is(LISTED))
          .map(theme -> new Theme(domains.get(GOODS), theme.noun(), true))
          .orElse(family(GOODS));
    }
    // Every request says "website", which alone doesn't make it a promotional page.
    return best.or(
            () ->
                ranked()
                    .filter(theme -> !theme.id().equals(LISTED) && !theme.is(PAGE))
                    .filter(
                        theme ->
                            theme.domain().broad()
                                ? kindHints(theme.domain().id())
                                : brief.capabilities().isEmpty())
                    .findFirst())
        .or(this::byVerb)
        .or(
            () ->
                ranked()
                    .filter(
                        theme -> !theme.domain().broad() && !theme.is(COMPANY) && !theme.is(PAGE))
                    .findFirst())
        .orElse(family(NONE));
  }

  private boolean sellsGoods() {
    return brief.capabilities().stream()
        .flatMap(each -> each.target().stream())
        .map(Target::head)
        .filter(head -> head.matches("products|services"))
        .findFirst()
        .equals(Optional.of("products"));
  }

  private boolean isForOne() {
    return brief.kind().text().matches("(?i).*(site|page) for (an?|my|our) .*");
  }

  private Optional<Theme> byVerb() {
    if (brief.capabilities().stream().anyMatch(each -> each.verb().equals("play"))) {
      return Optional.of(family(GAME));
    }
    boolean promotes =
        isForOne()
            || kindHints(PAGE)
            || brief.capabilities().stream()
                .anyMatch(each -> each.verb().matches("(promot|advertis).*"));
    return ranked()
        .filter(theme -> theme.is(PAGE) && !theme.domain().broad())
        .findFirst()
        .filter(
            any ->
                promotes
                    || brief.capabilities().stream().anyMatch(each -> PRESENTING.in(each.whole())))
        .or(() -> Optional.of(family(PAGE)).filter(any -> promotes));
  }

  /** A "store for candles" sells candles, and a "roofing company" has roofing services. */
  private Theme inOwnWords(Theme theme) {
    if (!theme.noun().equals(theme.domain().noun())) {
      return theme;
    }
    if (theme.is(COMPANY)
        && brief.owner().isEmpty()
        && theme.noun().singular().matches(".*(service|medical appointment)")) {
      return domains.in(brief.kind()).stream()
          .filter(each -> !each.named() && theme.is(each.domain().id()) && !each.domain().broad())
          .map(each -> brief.kind().form(each.to() - 1))
          .filter(word -> word.matches(".*(ing|ental|ture|tion)"))
          .findFirst()
          .map(word -> new Theme(theme.domain(), Noun.ofSingular(word + " service"), false))
          .orElse(theme);
    }
    if (theme.is(COMPANY) || (theme.id().equals(GOODS) && !brief.owner().isEmpty())) {
      Matcher trade = TRADE.matcher(brief.owner());
      return trade.matches()
              && theme.noun().singular().matches(".*(service|product|medical appointment)")
          ? new Theme(
              theme.domain(),
              Noun.ofSingular(trade.group(1) + (theme.is(COMPANY) ? " service" : " product")),
              false)
          : theme;
    }
    Matcher goods = GOODS_NAMED.matcher(brief.kind().text());
    return theme.is(GOODS) && goods.matches()
        ? Target.of(new Words(goods.group(1)))
            .flatMap(Target::noun)
            .filter(noun -> goods.group(1).endsWith(noun.plural()))
            .map(noun -> new Theme(theme.domain(), noun, true))
            .orElse(theme)
        : theme;
  }

  /** What is offered to the public, as seen by the staff who run it. */
  private Theme operated(Theme theme) {
    if (!theme.is(LISTED) && !theme.is(COMPANY)) {
      return theme;
    }
    Domain view = domains.get(theme.is(COMPANY) ? "run service" : "run item");
    return new Theme(theme.domain().seenAs(view), theme.noun(), theme.narrowed());
  }

  private Theme family(String name) {
    return new Theme(domains.get(name));
  }

  /** What else the product's name holds, beside the main theme: "auction" in "car auction". */
  List<Theme> qualifying() {
    return heads.mentions(brief.kind()).stream()
        .filter(each -> !each.domain().broad() && !main.is(each.domain().id()))
        .map(each -> new Theme(each.domain(), each.noun(), false))
        .filter(theme -> theme.is(LISTED) && main.is(LISTED))
        .toList();
  }

  /** What one capability acts on; empty if that is nothing that has lists. */
  Optional<Theme> of(Capability capability) {
    Optional<Target> target = capability.target();
    int index = brief.capabilities().indexOf(capability);
    if (main.is(GAME) || IDIOMS.in(capability.whole())) {
      return Optional.of(main);
    }
    // "See their prices" goes on about the thing before.
    boolean refers =
        capability.object().form(0).equals("their")
            && capability.actor().isEmpty()
            && heads.known(capability).isEmpty();
    if (refers && index > 0) {
      return of(brief.capabilities().get(index - 1));
    }
    if (target.isEmpty()) {
      return Optional.of(main);
    }
    Optional<Theme> object = object(capability);
    if (object.isPresent()) {
      Theme theme = object.get();
      boolean same =
          theme.id().equals(main.id())
              || (!theme.narrowed()
                  && (main.is(theme.domain().id())
                      || (theme.id().equals(GOODS) && main.is(COMPANY) && !main.domain().broad()))
                  && heads.known(capability).isPresent());
      // A hotel that manages "housekeeping" sells no cleaning.
      boolean foreign =
          (theme.is(COMPANY) && !theme.domain().broad() && stance == Stance.OPERATOR)
              || (theme.is("question") && main.is("result"));
      // "Itineraries" hint at destinations, but questions about those would miss the point.
      boolean hinted =
          !(theme.is(RECORD) && (main.is(RECORD) || KEEPING.in(capability.whole())))
              && !theme.is("data-set")
              && !capability
                  .object()
                  .content()
                  .containsAll(new Words(theme.noun().plural()).content());
      return same
          ? Optional.of(sameAsMain(theme))
          : object.filter(any -> !foreign && !hinted).map(each -> booked(each, capability));
    }
    if (target.get().isNobody()) {
      return Optional.of(main).filter(theme -> theme.is("member"));
    }
    boolean general =
        target.get().isAspect() || (target.get().isLight() && target.get().isOneWord());
    return general ? Optional.of(main) : Optional.empty();
  }

  /** A "viewing" or a "test drive" is booked as the main theme knows best. */
  private Theme booked(Theme theme, Capability capability) {
    return theme.domain().id().equals(COMPANY)
            && heads.known(capability).isEmpty()
            && !main.domain().broad()
            && main.domain().list("book").isPresent()
        ? new Theme(main.domain(), theme.noun(), true)
        : theme;
  }

  /** The main theme's lists, under the request's word for this object. */
  private Theme sameAsMain(Theme theme) {
    boolean plainer =
        theme.noun().equals(theme.domain().noun())
            && (theme.domain().broad() || !brief.quote().contains(theme.noun().plural()))
            && !(theme.id().equals(GOODS)
                && main.is(GOODS)
                && main.noun().equals(main.domain().noun()));
    Noun noun = plainer ? main.noun() : theme.noun();
    return new Theme(
        main.domain(),
        main.domain().broad() ? main.noun() : noun,
        theme.narrowed() || main.narrowed());
  }
}
