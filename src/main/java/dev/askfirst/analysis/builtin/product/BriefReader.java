package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Splits a product request into its kind and its capabilities. */
final class BriefReader {
  private static final Set<String> PRODUCTS = Vocabulary.words("products");
  private static final Set<String> CALLED = Vocabulary.words("called");
  private static final Set<String> AFTER_KIND = Vocabulary.words("after_kind");
  private static final Set<String> OWNERS = Vocabulary.words("owners");
  private static final Phrases OPENING = Vocabulary.phrases("opening");
  private static final Phrases PRESENTING = Vocabulary.phrases("presenting");
  private static final Phrases PIECE = Vocabulary.phrases("piece");
  private static final Phrases TWO_WORDS = Vocabulary.phrases("two_word_products");
  private static final int LONGEST_KIND = 9;

  private BriefReader() {}

  /**
   * Reads the statements from the first that names a product.
   *
   * @param certain the request is known to be for a product, however it opens
   */
  static Optional<Brief> read(List<Words> statements, boolean certain) {
    for (Words ask : statements.subList(0, Math.min(certain ? 4 : 1, statements.size()))) {
      int start = OPENING.first(ask, 0).filter(at -> at.from() <= 3).map(at -> at.to()).orElse(0);
      int noun = productNoun(ask, start, certain);
      if (noun >= 0 && (certain || (start > 0 && !PIECE.in(ask)))) {
        return Optional.of(brief(ask, start, noun, statements));
      }
    }
    return Optional.empty();
  }

  /** The last product word of the first run of them: "game" and "app" in "quiz game app". */
  private static int productNoun(Words ask, int start, boolean certain) {
    int found = -1;
    for (int at = start;
        at < Math.min(ask.size(), start + LONGEST_KIND + (certain ? 6 : 0));
        at++) {
      String form = ask.form(at);
      boolean breaks = ask.get(at).isFunctionWord() && !form.matches("and|online|offline");
      if ((found >= 0 && (breaks || at > found + 3 || ask.before(at).contains(",")))
          || (breaks && !certain && !ask.before(at).equals("-"))) {
        break;
      }
      // Whatever is "online" is a product: "an online museum".
      boolean online = start > 0 && at > start && ask.form(start).equals("online") && !breaks;
      boolean named =
          PRODUCTS.contains(form) || TWO_WORDS.covers(new Words(ask.form(at - 1) + " " + form));
      found =
          named
                  || (online
                      && (found < 0 || !PRODUCTS.contains(ask.form(found)))
                      && !form.endsWith("ing"))
              ? at
              : found;
    }
    return found;
  }

  private static Brief brief(Words ask, int start, int noun, List<Words> statements) {
    int end = noun + 1;
    if (ask.form(end).matches("for|about|of|called|named") && !opensActivity(ask, end + 1)) {
      while (end < ask.size()
          && !AFTER_KIND.contains(ask.form(end))
          && !ask.before(end).matches("\\s*[,:;].*")) {
        end++;
      }
    }
    List<Capability> capabilities = new ArrayList<>(CapabilityReader.read(ask, end));
    statements.stream()
        .filter(each -> !each.text().equals(ask.text()))
        .forEach(each -> capabilities.addAll(CapabilityReader.read(each, 0)));
    String form = ask.form(noun);
    Words kind = new Words(ask.quote(start, end) + presented(capabilities));
    return new Brief(
        CALLED.contains(form)
            ? form
            : form.matches("webpage|page|homepage|portfolio|blog|forum|board|wiki|community")
                    || ask.form(start).equals("online")
                ? "website"
                : "app",
        kind,
        owner(kind, noun - start),
        capabilities,
        statements,
        ask.text());
  }

  /** A site "that presents a seaside hotel" is a site for one. */
  private static String presented(List<Capability> capabilities) {
    return capabilities.stream()
        .limit(1)
        .filter(each -> PRESENTING.in(each.whole()))
        .flatMap(each -> each.target().stream())
        .filter(target -> OWNERS.contains(target.head()))
        .map(target -> " for a " + target.object().quote(target.from(), target.to()))
        .findFirst()
        .orElse("");
  }

  private static boolean opensActivity(Words ask, int at) {
    return ask.form(at).endsWith("ing") && !ask.form(at).matches("wedding|housing|clothing");
  }

  /** "A site for a small dance studio" and "a dance studio site" both belong to one. */
  private static String owner(Words ask, int noun) {
    int end = ask.size();
    boolean after =
        end > noun + 3
            && ask.form(noun + 1).equals("for")
            && ask.form(noun + 2).matches("an?|the|my|our");
    int last = after ? noun + 3 : noun - 1;
    while (after && last + 1 < end && !ask.get(last + 1).isFunctionWord()) {
      last++;
    }
    if (last < 0
        || !OWNERS.contains(ask.form(last))
        || !(after || ask.form(noun).endsWith("site"))) {
      return "";
    }
    String name = ask.quote(after ? noun + 3 : 0, last + 1);
    return "the "
        + (name.matches("[a-zA-Z][A-Za-z -]{2,33}") && !ask.form(last + 1).equals("of")
            ? name
            : ask.form(last));
  }
}
