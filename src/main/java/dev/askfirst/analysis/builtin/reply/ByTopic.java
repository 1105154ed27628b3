package dev.askfirst.analysis.builtin.reply;

import dev.askfirst.analysis.Remark;
import dev.askfirst.spec.Requirement;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Answers that name their question by its subject: "shipping is out of scope", "for the file size,
 * B", "no idea about guests".
 */
final class ByTopic {
  private static final Pattern AFTER_TOPIC =
      Pattern.compile("[:,?=] | -+>? | (?:is|are|should be) | (?=can wait|isn'?t|aren'?t)");
  private static final Pattern BEFORE_TOPIC =
      Pattern.compile(" (?:for|on|about|re|regarding) |(?<=^yes|^no) to |(?<=decide|decides) ");
  private static final Pattern LEAD_IN = Pattern.compile("(?:as for|for|on|about|re:?|regarding) ");
  private static final int LONGEST = 160;

  private final Requirement requirement;
  private final AnswerReader answers;
  private final List<Item> open;

  ByTopic(Requirement requirement, AnswerReader answers, List<Item> open) {
    this.requirement = requirement;
    this.answers = answers;
    this.open = open;
  }

  Optional<List<Remark>> read(Passage said) {
    if (said.length() > LONGEST) {
      return Optional.empty();
    }
    for (MatchResult joint : said.matcher(AFTER_TOPIC).results().toList()) {
      Optional<List<Remark>> read = read(said.until(joint.start()), said.from(joint.end()));
      if (read.isPresent()) {
        return read;
      }
    }
    return said.matcher(BEFORE_TOPIC).results().toList().stream()
        .flatMap(joint -> read(said.from(joint.end()), said.until(joint.start())).stream())
        .filter(remarks -> !said.endsWithAny("?"))
        .findFirst();
  }

  private Optional<List<Remark>> read(Passage topic, Passage answer) {
    // "The export is fine" passes judgement on something; it picks nothing.
    if (Phrase.isOnly(answer, Phrase.ACKNOWLEDGEMENT, Phrase.APPROVAL, Phrase.PLEASANTRY)) {
      return Optional.empty();
    }
    return named(topic)
        .map(item -> answers.read(item, answer))
        .filter(reading -> reading.isRecognised() && reading.rest() == null)
        .map(reading -> reading.inferred().remark())
        .map(List::of);
  }

  private Optional<Item> named(Passage topic) {
    List<String> terms = Terms.of(topic.text().replaceFirst("^" + LEAD_IN.pattern(), ""));
    if (terms.contains(Terms.NOT)
        || terms.stream().anyMatch(Terms::isNumber)
        || FreeText.isTalk(topic)
        || FreeText.isShapedAsAnswer(topic)
        || Phrase.HEDGE.isIn(topic)
        || Phrase.SUPPOSING.isIn(topic)) {
      return Optional.empty();
    }
    return Evidence.leader(requirement, open, topic)
        .filter(best -> best.isSome() && best.share() >= 0.5)
        .map(Evidence::item)
        .filter(item -> terms.stream().anyMatch(item.asked()::contains));
  }
}
