package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.List;
import java.util.Optional;

/** Works out what a product is about, as a whole and in each capability. */
final class Themes {
  static final String LISTED = "item";
  static final String GAME = "game";
  static final String GOODS = "product";
  static final String RECORD = "record";

  /** Stands in where nothing is known, so that only the named capabilities are asked about. */
  static final String NONE = "unknown";

  static final String COMPANY = "service";
  static final String PAGE = "offer";
  static final String POST = "post";

  private static final Phrases IDIOMS = Vocabulary.phrases("idioms");
  private static final Phrases STUDYING = Vocabulary.phrases("studying");
  private static final Phrases KEEPING = Vocabulary.phrases("keeping");

  private final Domains domains;
  private final Heads heads;
  private final Brief brief;
  private final Stance stance;
  private final Kind kind;
  private final Weights weights;
  private final Theme main;

  Themes(Domains domains, List<Angle> angles, Brief brief) {
    this.domains = domains;
    this.brief = brief;
    heads = new Heads(domains, angles, brief);
    stance = Stance.of(brief);
    kind = new Kind(domains, brief, stance);
    weights = new Weights(heads, kind);
    main = new MainTheme(domains, brief, kind, weights).pick();
  }

  boolean isCompanySite() {
    return kind.isCompanySite();
  }

  /** Whether its goods are only read about and compared, so that nothing is for sale. */
  boolean isOnlyStudied() {
    return !kind.hints(GOODS)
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

  /** Whether there is one organisation behind it, to be introduced and contacted. */
  boolean hasOwner() {
    return isCompanySite()
        || (brief.product().endsWith("site") && (main.is(PAGE) || kind.hints(main.domain().id())));
  }

  /** Whether only a passing word points at the main theme. */
  boolean isFaint() {
    return !main.domain().broad()
        && weights.of(main) < Weights.ENOUGH
        && !main.is(PAGE)
        && !main.is(GAME);
  }

  boolean isInName() {
    return domains.in(brief.kind()).stream().anyMatch(each -> main.is(each.domain().id()));
  }

  Theme main() {
    return main;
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
    Optional<Theme> object = heads.object(capability);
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
