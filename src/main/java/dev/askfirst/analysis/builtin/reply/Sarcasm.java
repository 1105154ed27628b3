package dev.askfirst.analysis.builtin.reply;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A jibe with the real answer after it: "oh great, C, more meetings. B obviously". */
final class Sarcasm {
  private static final Pattern SENTENCE = Pattern.compile("[.!] |\\n");

  private Sarcasm() {}

  /** The words after an eye-roll, or the last sentence after a marker of sarcasm. */
  static Optional<Passage> earnestEnd(Passage said) {
    Optional<Passage> afterFace =
        said.message().afterEyeRoll().filter(at -> at > said.start()).map(said::from);
    return afterFace
        .or(
            () ->
                said.matcher(SENTENCE)
                    .results()
                    .map(MatchResult::end)
                    .reduce((earlier, later) -> later)
                    .filter(at -> Phrase.SARCASM.isIn(said.until(at)))
                    .map(said::from))
        .filter(end -> !end.isWordless() && !Phrase.SARCASM.isIn(end));
  }
}
