package dev.askfirst.analysis.builtin.reply;

import java.util.Optional;
import java.util.regex.Pattern;

/** Tells "2: @Dana what do you think", which turns to Dana, from "2: email it to @Dana". */
final class Mention {
  private static final Pattern SIGN = Pattern.compile("(?<![\\p{L}\\d])@");

  /** The end of "ask @Dana, she runs billing". */
  private static final Pattern CREDENTIALS =
      Pattern.compile("^[,(-]? ?(?:she|he|they|it'?s (?:her|his|their))\\b");

  private Mention() {}

  static boolean isIn(Passage words) {
    return words.has(SIGN);
  }

  /** The person whom the words turn to instead of answering. */
  static Optional<Passage> turnedTo(Item item, Passage words) {
    Passage before = words.upTo(SIGN);
    if (before.end() == words.end()) {
      return Optional.empty();
    }
    Passage rest = words.after(before);
    Passage name = rest.until(rest.start() + 1);
    Passage after = Phrase.skip(rest.after(name), Phrase.FILLER);
    boolean asks =
        words.endsWithAny("?") || Phrase.CONSULTING.isIn(before) || Phrase.CONSULTING.isIn(after);
    boolean answers =
        item.asksWho()
            || Phrase.REPORTED.opens(after)
            || Pick.opens(after)
            || Evidence.isAmount(after)
            || Paraphrase.of(item, after).isPresent()
            || FreeText.isShapedAsAnswer(after);
    boolean ledIn =
        Phrase.isOnly(before, Phrase.FILLER, Phrase.CONSULTING, Phrase.NO_IDEA, Phrase.ASK_SOMEONE);
    return ledIn && (asks || !answers) ? Optional.of(name) : Optional.empty();
  }

  /** Without an item's number, only a bare "ask @Dana" hands a question over. */
  static boolean isToColleague(Passage words) {
    Passage before = words.upTo(SIGN);
    Passage rest = words.after(before);
    Passage after = rest.from(rest.start() + 1);
    return Phrase.FAVOUR.isIn(words)
        || (isIn(words)
            && (Phrase.CONSULTING.isIn(before)
                || !Phrase.isOnly(
                    after.upTo(CREDENTIALS),
                    Phrase.AFTERTHOUGHT,
                    Phrase.PLEASANTRY,
                    Phrase.SOMEONE_DECIDES,
                    Phrase.NO_IDEA)));
  }

  /** Whether the person is part of an answer, as in "only @Dana". */
  static boolean isPartOfAnswer(Item item, Passage words) {
    Passage before = words.upTo(SIGN);
    return !Phrase.CONSULTING.isIn(words)
        && !Phrase.REPORTED.isIn(words)
        && (FreeText.isShapedAsAnswer(before)
            || (item.asksWho() && !Phrase.SMALL_TALK.isIn(words)));
  }
}
