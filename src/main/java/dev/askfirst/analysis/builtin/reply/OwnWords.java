package dev.askfirst.analysis.builtin.reply;

import dev.askfirst.analysis.Remark;
import dev.askfirst.spec.Requirement;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Unnumbered words that match no letter, set phrase or option: an answer, a rule or chatter. */
final class OwnWords {
  private static final Pattern CHORE =
      Pattern.compile("^(?:we|you|someone|somebody|that|this|he|she|should|must|need|have)\\b");
  private static final Pattern ADDITION = Pattern.compile("^(?:oh,? )?(?:and|also)\\b");

  private static final Pattern FOR_USERS =
      Pattern.compile(
          "^(?:just |don'?t |do not )?(?:let|make|give|allow) (?:them|people|users|the)\\b");
  private static final Pattern YES_OR_NO_AND_MORE =
      Pattern.compile("^(?:yes|yeah|yep|yup|ya|no|nope|nah)(?:[,.] | but )");
  private static final Pattern NUMBERED = Pattern.compile("^[1-5] .*\\bonly\\b");
  private static final Pattern EXTREME =
      Pattern.compile(
          "(?:all of (?:it|them)|everything|everyone|always|never|forever|no limit|unlimited|none|nobody)(?:,.*)?");
  private static final Pattern PERMISSION = Pattern.compile("^only [\\p{L} ]{1,30} (?:can|may) ");
  private static final Pattern COUNT_OR_STATE =
      Pattern.compile("^[1-5] \\p{L}+ |\\b(?:is|are) (?:at|in|on) ");
  private static final Pattern PAUSE = Pattern.compile(", | - | (?=because )");
  private static final Pattern SELECTION = Pattern.compile("^(?:only|whichever|whoever|whatever) ");

  private static final Pattern OF_THEM =
      Pattern.compile(
          "^(?:just )?(?:put|show|move|list|sort) them (?:in|under|as|by) (?:an?|their own) |\\blet (?:them|people|(?:the |each )?(?:user|customer|person)s?) (?:choose|pick|decide)");

  private final Requirement requirement;
  private final AnswerReader answers;
  private final List<Item> open;
  private final boolean addressed;

  OwnWords(Requirement requirement, AnswerReader answers, List<Item> open, boolean addressed) {
    this.requirement = requirement;
    this.answers = answers;
    this.open = open;
    this.addressed = addressed;
  }

  List<Remark> read(Passage passage) {
    Passage said = Phrase.skip(passage, Phrase.FILLER);
    Passage words = Phrase.skip(said, Phrase.RULE_LABEL).withoutThanks();
    if (Phrase.RULE_LABEL.opens(said)
        && (FreeText.isShapedAsAnswer(words) || words.text().startsWith("no "))) {
      return List.of(new Remark.NewRule(words.words()));
    }
    Passage claim = withoutReason(Phrase.skip(said, Phrase.HEDGE, Phrase.FILLER).bare());
    List<Evidence> ranked = Evidence.rank(requirement, open, claim);
    List<Item> likely = ranked.stream().filter(Evidence::isSome).map(Evidence::item).toList();
    boolean shaped = FreeText.isShapedAsAnswer(claim) || Evidence.isAmount(claim);
    // A rule may touch a question's words without answering it.
    Optional<Item> answered =
        Evidence.clearest(requirement, open, claim)
            .filter(item -> shaped || isFigureFor(item, claim))
            .filter(item -> !Phrase.STATE_OF_AFFAIRS.isIn(claim))
            .filter(
                item ->
                    !Phrase.OBLIGATION.isIn(claim)
                        || Evidence.of(requirement, item, claim).share() > 0.6);
    if (FreeText.isTalk(said)
        || (Phrase.SMALL_TALK.opens(passage) && Phrase.SMALL_TALK.isIn(passage))) {
      boolean story = Phrase.REPORTED.isIn(said) || Phrase.NARRATIVE.opens(said);
      return addressed || (answered.isPresent() && !story)
          ? FreeText.unplaced(passage, likely)
          : List.of();
    }
    if ((isRule(passage, words) && isBesideTheOptions(passage, claim))
        || (shaped && !Phrase.HEDGE.isIn(passage) && isAboutAssumption(claim, ranked))) {
      return List.of(new Remark.NewRule(words.words()));
    }
    if (claim.has(PERMISSION)
        && open.stream().noneMatch(Item::asksWho)
        && isFeature(claim)
        && ranked.stream().noneMatch(each -> each.share() > 0.8)) {
      return List.of(new Remark.NewRule(words.words()));
    }
    if (answered.isPresent()) {
      return Stream.ofNullable(answers.read(answered.get(), passage).inferred().remark()).toList();
    }
    if (isOrderForLoneQuestion(passage, claim)) {
      return Stream.ofNullable(answers.read(open.get(0), passage).inferred().remark()).toList();
    }
    boolean onTopic = ranked.stream().anyMatch(each -> each.isStrong() || each.isMostOfIt());
    if (!onTopic && isRule(passage, words)) {
      return List.of(new Remark.NewRule(words.words()));
    }
    // Better a needless question than a lost answer, unless the words tell of the past.
    boolean touches =
        ranked.stream()
                .anyMatch(each -> each.score() >= (claim.text().startsWith("if the ") ? 1 : 2))
            && !claim.has(FreeText.PAST);
    boolean brief =
        ranked.stream().anyMatch(each -> each.isSome() && each.share() >= 0.5)
            && !claim.has(COUNT_OR_STATE)
            && !claim.has(FreeText.PAST);
    if (onTopic || touches || brief || (shaped && !likely.isEmpty())) {
      return FreeText.unplaced(passage, likely);
    }
    boolean instruction =
        (Phrase.COMMAND.opens(claim) && (!ranked.isEmpty() || open.size() == 1))
            || claim.has(FOR_USERS)
            || (open.size() == 1
                && passage.has(YES_OR_NO_AND_MORE)
                && !passage.has(FreeText.SECOND_PERSON))
            || (open.size() == 1 && claim.matcher(EXTREME).matches())
            || (shaped && claim.has(NUMBERED))
            || claim.has(SELECTION);
    return addressed || instruction ? FreeText.unplaced(passage, open) : List.of();
  }

  /** "Put them in a tab of their own": with one question open, "them" is what it asks about. */
  private boolean isOrderForLoneQuestion(Passage passage, Passage claim) {
    return requirement.pending().size() == 1
        && open.size() == 1
        && claim.has(OF_THEM)
        && !passage.has(ADDITION)
        && !Chatter.is(passage);
  }

  /**
   * "Nobody may approve their own expense" has the words of "Who approves an expense?", and no
   * answer to it.
   */
  private boolean isBesideTheOptions(Passage passage, Passage claim) {
    List<String> known = Terms.of(requirement.original());
    List<String> terms =
        Terms.telling(claim.text()).stream()
            .filter(term -> !term.equals(Terms.NOT) && !known.contains(term))
            .toList();
    return (Phrase.PROHIBITION.isIn(claim)
            || (passage.has(ADDITION) && Phrase.OBLIGATION.isIn(claim)))
        && Evidence.leader(requirement, open, claim).stream()
            .map(Evidence::item)
            .allMatch(
                item ->
                    terms.stream()
                            .noneMatch(
                                term ->
                                    item.offered().contains(term) && !item.asked().contains(term))
                        && !item.asked().containsAll(terms));
  }

  /**
   * Words that fit an assumption better than any question are offered as a rule, never recorded.
   */
  private boolean isAboutAssumption(Passage claim, List<Evidence> ranked) {
    List<String> terms = Terms.telling(claim.text());
    double best = ranked.isEmpty() ? 0 : ranked.get(0).score();
    return !claim.endsWithAny("?")
        && requirement.assumptions().stream()
            .mapToLong(
                each ->
                    Terms.of(each.ambiguity() + " " + each.outcome().statement()).stream()
                        .distinct()
                        .filter(terms::contains)
                        .count())
            .anyMatch(shared -> shared >= 2 && shared > best && shared * 2 > terms.size());
  }

  /** A reason's words would only thin out the evidence in "7 years, that's what the law says". */
  private static Passage withoutReason(Passage claim) {
    Passage head = claim.upTo(PAUSE);
    return Phrase.REASON.opens(claim.after(head).unpunctuated()) ? head : claim;
  }

  /** "Expires in 14 days": a new figure, and otherwise only the question's words. */
  private boolean isFigureFor(Item item, Passage claim) {
    return Terms.of(claim.text()).stream().anyMatch(Terms::isNumber)
        && !claim.has(FreeText.PAST)
        && !claim.text().matches("\\d.*|.*ed\\b.*")
        && Evidence.of(requirement, item, claim).share() == 1;
  }

  private boolean isFeature(Passage claim) {
    return !Collections.disjoint(Terms.of(claim.text()), Terms.of(requirement.original()));
  }

  private boolean isRule(Passage passage, Passage words) {
    List<String> terms = Terms.of(words.text());
    if (Phrase.HEDGE.isIn(passage) || passage.endsWithAny("?") || terms.size() < 2) {
      return false;
    }
    boolean forUs = addressed || isFeature(words);
    if (Phrase.OBLIGATION.isIn(words) || (forUs && Phrase.PROHIBITION.isIn(words))) {
      return forUs || !words.has(CHORE);
    }
    boolean added = passage.has(ADDITION) && (forUs || Phrase.COMMAND.opens(words));
    return FreeText.isShapedAsAnswer(words) && (added || (addressed && open.isEmpty()));
  }
}
