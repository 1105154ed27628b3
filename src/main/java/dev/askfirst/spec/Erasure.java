package dev.askfirst.spec;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Takes a deleted message's words out of the folded record, and out of whatever quoted them. */
final class Erasure {
  private final Facts facts;

  Erasure(Facts facts) {
    this.facts = facts;
  }

  void erase(String message) {
    facts.prompts.values().removeIf(prompt -> message.equals(prompt.utterance().message()));
    if (message.equals(facts.request.message())) {
      eraseRequest();
    }
    facts.answers.replaceAll(
        answer -> message.equals(answer.utterance().message()) ? erased(answer) : answer);
  }

  private void eraseRequest() {
    facts.request = silent(facts.request);
    facts.original = Facts.DELETED;
    facts.title = Facts.DELETED;
    facts.goal = "";
    facts.statements = List.of();
    scrub(finding -> !finding.quotes().isEmpty());
  }

  private Answer erased(Answer answer) {
    Answer.Ruling ruling = answer.decision();
    Stance stance = answer.stance();
    if (stance instanceof Stance.Hedge) {
      stance = new Stance.Hedge(Facts.DELETED, null);
    } else if (stance instanceof Stance.Refer) {
      stance = new Stance.Refer(null);
    } else if (stance instanceof Stance.Choice choice && choice.words() != null && ruling != null) {
      String id = ruling.id();
      stance = new Stance.Choice(choice.option(), Facts.DELETED);
      ruling = new Answer.Ruling(id, blank());
      facts.refinements.remove(id);
      scrub(finding -> finding.restsOn().contains(id));
    }
    return new Answer(
        answer.number(),
        answer.act(),
        answer.item(),
        stance,
        silent(answer.utterance()),
        answer.entitled(),
        ruling);
  }

  /** Any part of such a finding may echo the words, so all of its text goes. Decisions stay. */
  private void scrub(Predicate<Finding> quoting) {
    Set<String> ids = new HashSet<>();
    facts.ambiguities.replaceAll(
        (id, ambiguity) -> {
          Finding old = ambiguity.finding();
          if (!quoting.test(old)) {
            return ambiguity;
          }
          ids.add(id);
          return new Ambiguity(
              id,
              new Finding(
                  id,
                  old.type(),
                  Facts.DELETED,
                  old.impact(),
                  old.resolvable(),
                  List.of(),
                  old.restsOn(),
                  blank(),
                  old.reviewBy(),
                  null));
        });
    facts.cleared.addAll(ids);
    facts.questions.replaceAll(
        (id, old) ->
            Collections.disjoint(ids, old.resolves())
                ? old
                : new Question(
                    id,
                    old.version(),
                    old.round(),
                    blank(old.wording()),
                    old.resolves(),
                    old.askedAt()));
    facts.assumptions.replaceAll(
        (id, old) ->
            Collections.disjoint(ids, old.resolves())
                ? old
                : new Assumption(
                    id,
                    Facts.DELETED,
                    blank(),
                    old.impact(),
                    old.reviewBy(),
                    old.resolves(),
                    old.cause()));
    facts.escalations.replaceAll(
        (id, old) ->
            ids.containsAll(old.resolves()) && !old.resolves().isEmpty()
                ? new Escalation(
                    id,
                    Facts.DELETED,
                    old.reason(),
                    old.reviewBy(),
                    old.resolves(),
                    old.question(),
                    old.cause())
                : old);
  }

  private static Wording blank(Wording old) {
    List<Option> options =
        old.options().stream()
            .map(option -> new Option(option.key(), Facts.DELETED, blank()))
            .toList();
    return new Wording(
        Facts.DELETED, Facts.DELETED, Facts.DELETED, options, old.recommended(), Facts.DELETED);
  }

  private static Outcome blank() {
    return new Outcome(Facts.DELETED, Section.BEHAVIOUR, List.of());
  }

  private static Utterance silent(Utterance old) {
    return new Utterance(old.by(), old.at(), Facts.DELETED, old.via(), old.message(), null);
  }
}
