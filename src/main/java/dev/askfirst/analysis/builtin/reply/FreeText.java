package dev.askfirst.analysis.builtin.reply;

import dev.askfirst.analysis.Remark;
import dev.askfirst.spec.Requirement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads words that name no item: an answer to be placed, a question back, a new rule or chatter.
 */
final class FreeText {
  private static final Pattern SENTENCE = Pattern.compile("(?<=[.!?])(?<!e\\.g\\.|i\\.e\\.) ");
  private static final Pattern JOINT = Pattern.compile("[,;] (?:and )?| and ");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:\\b(?:by|does|is|explain|clarify|understand|get|in|on|about|for) |(?=\\b(?:q|as|e|g)\\d|#))("
              + Label.IDS
              + ")(?=[a-c]?\\b)");
  private static final Pattern GLUED =
      Pattern.compile(
          "\\b(?:with|pick|choose|chose|prefer|for|on|be|is|it's|say|want) q?(\\d{1,2})([a-c])\\b(?! \\p{L})");
  private static final int MOST_SENTENCES = 30;

  private final Requirement requirement;
  private final AnswerReader answers;
  private final List<Item> open;
  private final boolean addressed;

  FreeText(Requirement requirement, AnswerReader answers, List<Item> open, boolean addressed) {
    this.requirement = requirement;
    this.answers = answers;
    this.open = open;
    this.addressed = addressed;
  }

  /** Whether it tells how something should be, as answers and rules do and comments don't. */
  static boolean isShapedAsAnswer(Passage words) {
    return Phrase.COMMAND.opens(words)
        || Phrase.OBLIGATION.isIn(words)
        || Phrase.RULE_WORD.isIn(words);
  }

  List<Remark> read(Passage passage) {
    if (Phrase.skip(passage, Phrase.FILLER).startsWithAny("@")) {
      return recognised(passage).filter(remarks -> passage.length() > 1).orElse(List.of());
    }
    Optional<List<Remark>> whole = recognised(passage);
    if (whole.isPresent()) {
      return whole.get();
    }
    List<Passage> thoughts = thoughts(passage);
    if (thoughts.size() > MOST_SENTENCES) {
      return addressed ? unplaced(passage, open) : List.of();
    }
    return thoughts.stream()
        .flatMap(each -> twoAnswers(each).orElseGet(() -> thought(each)).stream())
        .toList();
  }

  /** Sentences, joined where one carries on from the one before or answers the same question. */
  private List<Passage> thoughts(Passage passage) {
    List<Passage> sentences = passage.split(SENTENCE);
    if (sentences.size() > MOST_SENTENCES) {
      return sentences;
    }
    List<Passage> thoughts = new ArrayList<>();
    for (Passage sentence : sentences) {
      int last = thoughts.size() - 1;
      boolean carriesOn =
          last >= 0
              && (Phrase.CONTINUATION.opens(sentence)
                  || Phrase.isOnly(sentence, Phrase.HEDGE, Phrase.JOINER, Phrase.CORRECTION)
                  || (clear(sentence).isPresent()
                      && clear(sentence).equals(clear(thoughts.get(last)))));
      if (carriesOn) {
        thoughts.set(last, thoughts.get(last).through(sentence));
      } else {
        thoughts.add(sentence);
      }
    }
    return thoughts;
  }

  /** "Only admins, and keep them for 30 days". */
  private Optional<List<Remark>> twoAnswers(Passage sentence) {
    List<Passage> pieces = sentence.split(JOINT);
    if (pieces.size() < 2
        || pieces.size() > open.size()
        || Phrase.HEDGE.isIn(sentence)
        || sentence.endsWithAny("?")
        || isTalk(sentence)) {
      return Optional.empty();
    }
    List<Remark> remarks = pieces.stream().flatMap(piece -> thought(piece).stream()).toList();
    long items =
        remarks.stream()
            .filter(Remark.OnItem.class::isInstance)
            .map(each -> ((Remark.OnItem) each).item())
            .distinct()
            .count();
    return items == pieces.size() ? Optional.of(remarks) : Optional.empty();
  }

  private List<Remark> thought(Passage passage) {
    Passage said = Phrase.skip(passage, Phrase.FILLER);
    if (said.startsWithAny("@")
        || Phrase.isOnly(
            said, Phrase.PLEASANTRY, Phrase.ACKNOWLEDGEMENT, Phrase.YES, Phrase.NO, Phrase.APPROVAL)
        || Phrase.STALLING.opens(said)) {
      return List.of();
    }
    if (Phrase.QUESTION_BACK.isIn(said) || (Phrase.ASKING.opens(said) && said.endsWithAny("?"))) {
      return questionBack(said);
    }
    return recognised(passage).or(() -> buried(said)).orElseGet(() -> inOwnWords(passage, said));
  }

  /** A letter, a set phrase or an option's words. */
  private Optional<List<Remark>> recognised(Passage passage) {
    Passage said = Phrase.skip(passage, Phrase.FILLER, Phrase.HEDGE);
    boolean agreeing =
        Stream.of(Phrase.YES, Phrase.NO, Phrase.APPROVAL, Phrase.ACKNOWLEDGEMENT)
            .anyMatch(phrase -> phrase.opens(passage) || phrase.opens(said));
    if (Phrase.QUESTION_BACK.isIn(passage) || (said.isWordless() && !Phrase.HEDGE.isIn(passage))) {
      return Optional.empty();
    }
    Map<Item, Reading> readings = new LinkedHashMap<>();
    for (Item item : open) {
      Reading reading = answers.read(item, passage);
      // "Yes, see you there" and "sure, but after lunch" are said to a colleague.
      boolean talk =
          agreeing
              && !Pick.opens(said)
              && reading.choice().isPresent()
              && Paraphrase.of(item, passage).isEmpty()
              && (isTalk(passage)
                  || reading.rest() != null
                  || !(Phrase.CONDITION.isIn(passage)
                      || Evidence.of(requirement, item, passage).isSome()));
      if (!reading.ownWords() && !talk && (reading.isRecognised() || !agreeing)) {
        readings.put(item, reading);
      }
    }
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    if (readings.size() > 1) {
      return Optional.of(unplaced(passage, List.copyOf(readings.keySet())));
    }
    Reading only = readings.values().iterator().next().inferred();
    return Optional.of(List.of(Objects.requireNonNull(only.remark())));
  }

  private List<Remark> questionBack(Passage said) {
    Matcher named = said.matcher(NAMED);
    Optional<String> id =
        named.find() ? Optional.of(Label.of(named.group(1), 0).ids().get(0)) : Optional.empty();
    Optional<Item> item = id.flatMap(each -> Item.find(requirement, each));
    boolean explicit = id.isPresent() && Label.of(named.group(1), 0).explicit();
    boolean toUs =
        Phrase.QUESTION_BACK.isIn(said) && (item.isPresent() || !said.text().contains("@"));
    boolean toOthers =
        said.text().matches("(?s).*(@|\\b(anyone|everyone|you think|you guys|folks)\\b).*");
    if (!addressed && !toUs && !(explicit && item.isPresent() && !toOthers)) {
      return List.of();
    }
    if (id.isPresent() && item.isEmpty() && (explicit || said.from(named.end()).isWordless())) {
      return List.of(new Remark.UnknownItem(id.get()));
    }
    return List.of(new Remark.QuestionBack(item.or(() -> clear(said)).map(Item::id).orElse(null)));
  }

  /** "After talking it over we're going with 2b": likely an answer, but too loose to record. */
  private Optional<List<Remark>> buried(Passage said) {
    Matcher found = said.matcher(GLUED);
    if (!found.find()
        || Phrase.REPORTED.isIn(said)
        || Phrase.SUPPOSING.isIn(said)
        || Terms.of(said.text()).contains(Terms.NOT)) {
      return Optional.empty();
    }
    Passage letter = Passage.of(said.message(), found.start(2), found.end(2));
    return requirement
        .question("Q" + found.group(1))
        .map(question -> unplaced(letter, List.of(Item.of(question))));
  }

  private List<Remark> inOwnWords(Passage passage, Passage said) {
    Passage words = Phrase.skip(said, Phrase.RULE_LABEL).withoutThanks();
    if (Phrase.RULE_LABEL.opens(said) && isShapedAsAnswer(words)) {
      return List.of(new Remark.NewRule(words.words()));
    }
    Passage claim = Phrase.skip(said, Phrase.HEDGE, Phrase.FILLER).bare();
    List<Evidence> ranked = Evidence.rank(requirement, open, claim);
    List<Item> likely = ranked.stream().filter(Evidence::isSome).map(Evidence::item).toList();
    boolean shaped = isShapedAsAnswer(claim) || Evidence.isAmount(claim);
    Optional<Item> clear = clear(claim);
    if (isTalk(said)) {
      boolean mayAnswer =
          (clear.isPresent() && shaped && !Phrase.REPORTED.isIn(said))
              || (addressed && !likely.isEmpty());
      return mayAnswer ? unplaced(passage, likely) : List.of();
    }
    if (clear.isPresent() && shaped) {
      return Stream.ofNullable(answers.read(clear.get(), passage).inferred().remark()).toList();
    }
    boolean strong =
        ranked.stream().anyMatch(each -> each.isStrong() || (each.isSome() && each.share() > 0.5));
    if (!strong && isRule(passage, words)) {
      return List.of(new Remark.NewRule(words.words()));
    }
    if (strong || (shaped && !likely.isEmpty())) {
      return unplaced(passage, likely);
    }
    return addressed
            || (Phrase.COMMAND.opens(claim) && !ranked.isEmpty())
            || claim.text().startsWith("only ")
        ? unplaced(passage, open)
        : List.of();
  }

  private boolean isRule(Passage passage, Passage words) {
    if (Phrase.HEDGE.isIn(passage)
        || passage.endsWithAny("?")
        || Terms.of(words.text()).size() < 2) {
      return false;
    }
    boolean topical =
        !Collections.disjoint(Terms.of(words.text()), Terms.of(requirement.original()));
    if (Phrase.OBLIGATION.isIn(words)) {
      return addressed
          || topical
          || !words
              .text()
              .matches("(?s)(we|you|someone|somebody|that|this|he|she|should|must|need|have)\\b.*");
    }
    boolean added = passage.text().matches("(?s)(oh,? )?(and|also)\\b.*");
    return isShapedAsAnswer(words)
        && ((addressed && open.isEmpty())
            || (added && (topical || addressed || Phrase.COMMAND.opens(words))));
  }

  private static boolean isTalk(Passage said) {
    return Phrase.SMALL_TALK.isIn(said)
        || Phrase.REPORTED.isIn(said)
        || said.text().matches("(?s).*(?<!\\w)@.*");
  }

  private Optional<Item> clear(Passage passage) {
    List<Evidence> ranked = Evidence.rank(requirement, open, passage);
    boolean ahead =
        ranked.size() == 1
            || (ranked.size() > 1 && ranked.get(0).score() >= ranked.get(1).score() + 1);
    return ahead && ranked.get(0).isStrong() ? Optional.of(ranked.get(0).item()) : Optional.empty();
  }

  private static List<Remark> unplaced(Passage passage, List<Item> candidates) {
    return candidates.isEmpty()
        ? List.of()
        : List.of(
            new Remark.Unplaced(
                passage.unpunctuated().words(), candidates.stream().map(Item::id).toList()));
  }
}
