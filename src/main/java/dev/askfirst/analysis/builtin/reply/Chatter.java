package dev.askfirst.analysis.builtin.reply;

import java.util.regex.Pattern;

/** The signs by which words that could be an answer are known to be none. */
final class Chatter {
  private static final Pattern STATEMENT =
      Pattern.compile("\\p{L}(?:'s (?:on|in|up|down|off)| is| are)\\b|^\\p{L}+ed (?:an?|the) ");
  private static final Pattern NAME = Pattern.compile("\\p{Ll},? \\p{Lu}\\p{Ll}+");

  private Chatter() {}

  /** A statement about something else, or somebody by name, with no word of the thread in it. */
  static boolean isOffSubject(Passage words) {
    return (words.has(STATEMENT) || NAME.matcher(words.words()).find())
        && !FreeText.isShapedAsAnswer(words)
        && !words.message().touchesSubject();
  }

  static boolean is(Passage words) {
    Passage said = Phrase.skip(words, Phrase.FILLER);
    return FreeText.isTalk(words)
        || Phrase.isOnly(
            said,
            Phrase.FILLER,
            Phrase.PLEASANTRY,
            Phrase.ACKNOWLEDGEMENT,
            Phrase.APPROVAL,
            Phrase.YES,
            Phrase.NO,
            Phrase.REACTION)
        || Phrase.STALLING.opens(said)
        || Phrase.NARRATIVE.opens(said)
        || Phrase.NEWS.isIn(said)
        || Phrase.REACTION.opens(words)
        || Phrase.REACTION.opens(said)
        || said.has(FreeText.SECOND_PERSON)
        || Enquiry.isMadeBy(said);
  }
}
