package dev.askfirst.analysis.builtin.reply;

import dev.askfirst.analysis.Remark;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A question's number in mid-sentence, where "this" could stand: "let's leave 3 for later". */
final class InPassing {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\w$.:])(?<!\\b(?:in|at|to|by|until) )(?:q|#|question |number )?(\\d)(?![\\w:%]|\\.\\d)");

  private InPassing() {}

  /** Only stances that pick nothing are read this way, as a stray number must never choose. */
  static Optional<Remark> read(AnswerReader answers, List<Item> open, Passage said) {
    List<MatchResult> numbers = said.matcher(NUMBER).results().toList();
    if (numbers.size() != 1 || Mention.isIn(said)) {
      return Optional.empty();
    }
    MatchResult number = numbers.get(0);
    String reworded =
        said.until(number.start()).words() + " this " + said.from(number.end()).words();
    Passage words = new Message(reworded.replace(" ,", ","), List.of()).whole();
    return open.stream()
        .filter(item -> item.id().equals("Q" + number.group(1)))
        .flatMap(
            item ->
                answers.abstention(item, words).map(stance -> item.taking(stance, true)).stream())
        .findFirst();
  }
}
