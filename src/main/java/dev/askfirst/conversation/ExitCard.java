package dev.askfirst.conversation;

import dev.askfirst.spec.Clause;
import dev.askfirst.spec.Decision;
import dev.askfirst.spec.Escalation;
import dev.askfirst.spec.Requirement;
import dev.askfirst.spec.Spec;
import dev.askfirst.spec.Texts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The short summary above the uploaded files. */
final class ExitCard {
  private ExitCard() {}

  static Note of(Requirement requirement) {
    Spec spec = requirement.spec();
    Object name =
        requirement.version() == 1
            ? requirement.id()
            : Phrase.of("{0} version {1}", requirement.id(), requirement.version());
    Phrase totals = totals(requirement, spec);
    Phrase escalations =
        Phrase.joined(", ", requirement.escalations().stream().map(Escalation::id).toList());
    Note note =
        switch (requirement.status()) {
          case IMPLEMENT -> Note.of("*{0} is ready to implement:* {1}.", name, totals);
          case NOT_READY ->
              Note.of(
                  "*{0} is not ready.* It has too many open trade-offs for questions to settle: {1}. Settle them here, or edit the request.",
                  name, escalations);
          default ->
              Note.of(
                  "*{0} is escalated, not ready to implement:* {1} must be settled first. So far: {2}.",
                  name, escalations, totals);
        };
    requirement
        .previousVersion()
        .ifPresent(previous -> changes(previous.spec(), spec, requirement, note));
    if (!spec.byProxy().isEmpty()) {
      note.small("Decisions marked “proxy” were made by a model standing in, not by a person.");
    }
    long toReview =
        requirement.assumptions().stream().filter(each -> each.reviewBy() != null).count();
    if (toReview > 0) {
      note.small(
          "{0}",
          Phrase.count(
              toReview,
              "{0} assumption is marked for your review: say `assumptions`.",
              "{0} assumptions are marked for your review: say `assumptions`."));
    }
    return note;
  }

  private static Phrase totals(Requirement requirement, Spec spec) {
    List<Phrase> totals = new ArrayList<>();
    totals.add(Phrase.count(requirement.activeDecisions().size(), "{0} decision", "{0} decisions"));
    totals.add(Phrase.count(requirement.assumptions().size(), "{0} assumption", "{0} assumptions"));
    long deferred = spec.deferrals().stream().filter(each -> !each.nonGoal()).count();
    if (deferred > 0) {
      totals.add(Phrase.of("{0} deferred", deferred));
    }
    totals.add(Phrase.count(spec.scenarios().size(), "{0} scenario", "{0} scenarios"));
    return Phrase.joined(", ", totals);
  }

  /** What left is named by id and subject: its words may have been deleted. */
  private static void changes(Spec previous, Spec spec, Requirement requirement, Note note) {
    Set<String> was = holding(previous);
    Set<String> is = holding(spec);
    List<Phrase> changes = new ArrayList<>();
    spec.clauses().stream()
        .filter(each -> is.contains(each.source()) && !was.contains(each.source()))
        .forEach(
            each ->
                changes.add(Phrase.of("New, {0}: {1}", each.source(), Note.brief(each.text()))));
    spec.deferrals().stream()
        .filter(each -> !previous.deferrals().contains(each))
        .forEach(
            each ->
                changes.add(
                    Phrase.of(
                        each.nonGoal() ? "Out of scope: {0}" : "Deferred: {0}",
                        Note.brief(requirement.subject(each.item())))));
    was.stream()
        .filter(source -> !is.contains(source))
        .forEach(
            source ->
                changes.add(
                    Phrase.of("No longer holds: {0} ({1})", source, about(source, requirement))));
    note.list(changes, change -> note.item("", "{0}", change));
  }

  private static Object about(String source, Requirement requirement) {
    if (source.startsWith("O")) {
      return Phrase.of("part of the request");
    }
    String item =
        requirement.decisions().stream()
            .filter(each -> each.id().equals(source))
            .map(Decision::item)
            .findFirst()
            .orElse(source);
    return Texts.shortened(requirement.subject(item), 80);
  }

  private static Set<String> holding(Spec spec) {
    return spec.clauses().stream()
        .filter(each -> each.replacedBy() == null)
        .map(Clause::source)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
