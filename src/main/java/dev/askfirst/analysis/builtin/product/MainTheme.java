package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks the one theme that a product is about, and names it in the request's words. */
record MainTheme(Domains domains, Brief brief, Kind kind, Weights weights) {
  private static final Pattern TRADE =
      Pattern.compile(
          "the (?:(?:small|local|new|family) )?(?!small|local|new|family)([a-z][a-z -]{2,24}?)(?: services?)? (?:company|firm|agency|business|studio|consultancy|clinic)");
  private static final Pattern GOODS_NAMED =
      Pattern.compile(".*(?:store|shop|marketplace) (?:for|of) (.+)");
  private static final Phrases PRESENTING = Vocabulary.phrases("presenting");

  Theme pick() {
    Theme subject = inOwnWords(subject());
    return kind.stance() == Stance.OPERATOR ? operated(subject) : subject;
  }

  private Theme subject() {
    if (brief.product().equals(Themes.GAME)) {
      return weights
          .ranked()
          .filter(theme -> theme.is(Themes.GAME) && !theme.domain().broad())
          .findFirst()
          .orElse(family(Themes.GAME));
    }
    // Only an organisation's own site presents it; "find lawyers" is about no one firm.
    List<Theme> strong =
        weights
            .ranked()
            .filter(theme -> weights.of(theme) >= Weights.ENOUGH)
            .filter(
                theme ->
                    !theme.is(Themes.PAGE)
                        || (kind.stance() != Stance.OPERATOR
                            && weights.of(theme) >= Weights.IN_KIND))
            .toList();
    if (kind.isCompanySite()) {
      // A payroll company's site sells a service; it doesn't run a payroll.
      return strong.stream()
          .filter(theme -> !theme.domain().broad() || theme.id().equals(Themes.GOODS))
          .filter(
              theme ->
                  theme.is(Themes.COMPANY)
                      || theme.is(Themes.PAGE)
                      || (theme.is(Themes.LISTED) && !theme.is(Themes.POST)))
          .filter(theme -> weights.of(theme) > Weights.IN_KIND / 2 + 0.1)
          .findFirst()
          .orElse(family(sellsGoods() ? Themes.GOODS : Themes.COMPANY));
    }
    Optional<Theme> best = strong.stream().findFirst();
    if (kind.hints(Themes.GOODS) && best.filter(theme -> !theme.domain().broad()).isEmpty()) {
      return best.filter(theme -> theme.is(Themes.LISTED))
          .map(theme -> new Theme(domains.get(Themes.GOODS), theme.noun(), true))
          .orElse(family(Themes.GOODS));
    }
    // Every request says "website", which alone doesn't make it a promotional page.
    return best.or(
            () ->
                weights
                    .ranked()
                    .filter(theme -> !theme.id().equals(Themes.LISTED) && !theme.is(Themes.PAGE))
                    .filter(
                        theme ->
                            theme.domain().broad()
                                ? kind.hints(theme.domain().id())
                                : brief.capabilities().isEmpty())
                    .findFirst())
        .or(this::byVerb)
        .or(
            () ->
                weights
                    .ranked()
                    .filter(
                        theme ->
                            !theme.domain().broad()
                                && !theme.is(Themes.COMPANY)
                                && !theme.is(Themes.PAGE))
                    .findFirst())
        .orElse(family(Themes.NONE));
  }

  private boolean sellsGoods() {
    return brief.capabilities().stream()
        .flatMap(each -> each.target().stream())
        .map(Target::head)
        .filter(head -> head.matches("products|services"))
        .findFirst()
        .equals(Optional.of("products"));
  }

  private Optional<Theme> byVerb() {
    if (brief.capabilities().stream().anyMatch(each -> each.verb().equals("play"))) {
      return Optional.of(family(Themes.GAME));
    }
    boolean promotes =
        kind.isForOne()
            || kind.hints(Themes.PAGE)
            || brief.capabilities().stream()
                .anyMatch(each -> each.verb().matches("(promot|advertis).*"));
    return weights
        .ranked()
        .filter(theme -> theme.is(Themes.PAGE) && !theme.domain().broad())
        .findFirst()
        .filter(
            any ->
                promotes
                    || brief.capabilities().stream().anyMatch(each -> PRESENTING.in(each.whole())))
        .or(() -> Optional.of(family(Themes.PAGE)).filter(any -> promotes));
  }

  /** A "store for candles" sells candles, and a "roofing company" has roofing services. */
  private Theme inOwnWords(Theme theme) {
    if (!theme.noun().equals(theme.domain().noun())) {
      return theme;
    }
    if (theme.is(Themes.COMPANY)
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
    if (theme.is(Themes.COMPANY) || (theme.id().equals(Themes.GOODS) && !brief.owner().isEmpty())) {
      Matcher trade = TRADE.matcher(brief.owner());
      return trade.matches()
              && theme.noun().singular().matches(".*(service|product|medical appointment)")
          ? new Theme(
              theme.domain(),
              Noun.ofSingular(
                  trade.group(1) + (theme.is(Themes.COMPANY) ? " service" : " product")),
              false)
          : theme;
    }
    Matcher goods = GOODS_NAMED.matcher(brief.kind().text());
    return theme.is(Themes.GOODS) && goods.matches()
        ? Target.of(new Words(goods.group(1)))
            .flatMap(Target::noun)
            .filter(noun -> goods.group(1).endsWith(noun.plural()))
            .map(noun -> new Theme(theme.domain(), noun, true))
            .orElse(theme)
        : theme;
  }

  /** What is offered to the public, as seen by the staff who run it. */
  private Theme operated(Theme theme) {
    if (!theme.is(Themes.LISTED) && !theme.is(Themes.COMPANY)) {
      return theme;
    }
    Domain view = domains.get(theme.is(Themes.COMPANY) ? "run service" : "run item");
    return new Theme(theme.domain().seenAs(view), theme.noun(), theme.narrowed());
  }

  private Theme family(String name) {
    return new Theme(domains.get(name));
  }
}
