package dev.askfirst.analysis.builtin.reply;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Answers given by position, or to every question at once: "a, b, c", "ABA", "all A". */
final class InOrder {
  private static final Pattern BETWEEN = Pattern.compile("(?:[\\s,;/•.-]|\\band\\b|\\bthen\\b)++");
  private static final Pattern IN_TURN = Pattern.compile(" (?:respectively|in (?:that )?order)$");
  private static final Pattern RUN = Pattern.compile("[a-c]{2,5}");
  private static final Pattern ALL_RECOMMENDED =
      Pattern.compile(
          "(?:i |we |let'?s |just )?(?:agree with|go with|happy with|fine with|accept|take|use) (?:(?:both|all)(?: of)? )?(?:the |your )?(recommendations|recs|suggestions|defaults)");
  private static final Pattern FOR_ALL =
      Pattern.compile(
          " (?:(?:for|on|to|with|about) (?=all|every|the rest|the others|both|each|either|any of)|(?=the rest$)|across the board$)");
  private static final Pattern LINE = Pattern.compile("\\n");

  private static final Pattern PIECE = Pattern.compile("[,;] (?:and )?|\\n");

  private InOrder() {}

  /**
   * One passage for each answer, when the message is nothing but a row of letters or yeses and
   * noes.
   */
  static List<Passage> row(Passage message) {
    Passage said =
        Phrase.skip(message, Phrase.FILLER, Phrase.CHOOSING).withoutThanks().upTo(IN_TURN).bare();
    if (said.matcher(RUN).matches()
        && (!said.text().matches("cab|baa|bc|cc|acc|abc")
            || said.words().matches("CAB|BAA|BC|ACC|(?i:abc)"))) {
      return IntStream.range(said.start(), said.end())
          .mapToObj(at -> said.from(at).until(at + 1))
          .toList();
    }
    List<Passage> pieces = said.split(BETWEEN);
    boolean answers = pieces.stream().allMatch(piece -> piece.text().matches("[a-d]|yes|no"));
    boolean letters = pieces.stream().anyMatch(piece -> piece.length() == 1);
    return answers && letters && pieces.size() > 1 && !pieces.get(0).text().matches("yes|no")
        ? pieces
        : List.of();
  }

  /** What commas or line breaks divide, as in "A, 90 days, no". None for "no, only admins". */
  static List<Passage> pieces(Passage message) {
    List<Passage> pieces = message.split(PIECE);
    return !pieces.isEmpty() && Phrase.isOnly(pieces.get(0), Phrase.YES, Phrase.NO)
        ? List.of()
        : pieces;
  }

  /** The lines of a message that is nothing but a bulleted list. */
  static List<Passage> bullets(Passage message) {
    List<Passage> lines = message.split(LINE);
    return lines.size() > 1 && lines.stream().allMatch(Splitter::isBulleted)
        ? lines.stream().map(Passage::unpunctuated).toList()
        : List.of();
  }

  /** The answer in "all A", "A for everything" or "you decide the rest". */
  static Optional<Passage> forAll(Passage passage) {
    Passage said = Phrase.skip(passage, Phrase.FILLER).withoutThanks();
    Matcher recommended = said.matcher(ALL_RECOMMENDED);
    if (recommended.matches()) {
      return Optional.of(said.from(recommended.start(1)));
    }
    Matcher found = said.matcher(FOR_ALL);
    if (found.find()) {
      Passage scope = said.from(found.end());
      Optional<Passage> handedOver =
          Phrase.EVERYTHING
              .after(scope)
              .map(Passage::unpunctuated)
              .filter(rest -> Phrase.ASK_SOMEONE.opens(rest) && Phrase.NO_IDEA.opens(said));
      if (handedOver.isPresent()) {
        return handedOver;
      }
      return scope.isWordless() || Phrase.EVERYTHING.isAllOf(scope)
          ? Optional.of(passage.until(found.start()))
          : Optional.empty();
    }
    Passage scope = said.text().startsWith("for ") ? said.from(said.start() + 4) : said;
    return Phrase.EVERYTHING
        .after(scope)
        .map(rest -> passage.from(rest.start()).unpunctuated())
        .map(
            rest ->
                rest.text().matches("(?:is|are) up to you.*") ? rest.from(rest.start() + 3) : rest)
        .filter(rest -> !rest.isWordless());
  }
}
