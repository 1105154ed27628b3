package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Phrases;

/** Which side of the counter a request is written from: a car is for sale, or is a record. */
enum Stance {
  CUSTOMER,
  OPERATOR,
  UNCLEAR;

  private static final Phrases OPERATOR_KIND = Vocabulary.phrases("operator_kind");
  private static final Phrases OPERATING = Vocabulary.phrases("operating");
  private static final Phrases SHOPPING = Vocabulary.phrases("shopping");

  /** The kind of product decides, and then the first verb. */
  static Stance of(Brief brief) {
    if (OPERATOR_KIND.in(brief.kind())
        || (brief.product().equals("system")
            && !brief.owner().isEmpty()
            && brief.capabilities().stream().allMatch(each -> each.actor().isEmpty()))) {
      return OPERATOR;
    }
    return brief.capabilities().stream()
        .filter(each -> !each.verb().isEmpty())
        .findFirst()
        .map(
            first -> {
              if (SHOPPING.in(first.whole())) {
                return CUSTOMER;
              }
              boolean own = first.object().form(0).matches("my|their");
              return OPERATING.in(first.whole()) && !own ? OPERATOR : UNCLEAR;
            })
        .orElse(UNCLEAR);
  }
}
