package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.catalogue.Catalogue;
import dev.askfirst.analysis.builtin.catalogue.Concern;
import dev.askfirst.analysis.builtin.catalogue.Nouns;
import dev.askfirst.analysis.builtin.catalogue.Topic;
import dev.askfirst.analysis.builtin.conflict.Assertion;
import dev.askfirst.analysis.builtin.conflict.Contradictions;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.text.Words;
import dev.askfirst.spec.Clause;
import dev.askfirst.spec.Decision;
import dev.askfirst.spec.Finding;
import dev.askfirst.spec.Requirement;
import dev.askfirst.spec.Section;
import dev.askfirst.spec.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The last step: contradictions that the answers brought in, and the follow-ups they opened. */
final class Validation {
  private final Catalogue catalogue;
  private final Contradictions contradictions;

  Validation(Catalogue catalogue, Contradictions contradictions) {
    this.catalogue = catalogue;
    this.contradictions = contradictions;
  }

  List<Finding> of(Requirement requirement) {
    List<Finding> findings =
        new ArrayList<>(contradictions.among(assertions(requirement), requirement.original()));
    // The sweep has compared the original with itself, but striking a statement can bare another
    // pair.
    if (requirement.activeDecisions().stream()
        .allMatch(decision -> decision.outcome().overrules().isEmpty())) {
      findings.removeIf(finding -> finding.restsOn().isEmpty());
    }
    Map<Concern, Decision> opened = new LinkedHashMap<>();
    requirement
        .activeDecisions()
        .forEach(
            decision ->
                followUps(requirement, decision)
                    .forEach(concern -> opened.putIfAbsent(concern, decision)));
    if (!opened.isEmpty()) {
      Request request = Request.read(requirement.original());
      Set<String> points =
          requirement.ambiguities().stream()
              .flatMap(each -> catalogue.concern(each.finding().key()).stream())
              .map(Concern::point)
              .collect(Collectors.toCollection(HashSet::new));
      List<Words> said =
          Stream.concat(
                  request.everything().stream(),
                  requirement.activeDecisions().stream()
                      .map(each -> new Words(Objects.requireNonNullElse(each.words(), ""))))
              .toList();
      opened.forEach(
          (concern, decision) -> {
            if (!concern.trigger().answered().inAny(said)
                && !concern.trigger().unless().inAny(said)
                && points.add(concern.point())) {
              findings.add(
                  concern.finding(
                      nouns(concern, request),
                      concern.impact(),
                      List.of(),
                      List.of(decision.id())));
            }
          });
    }
    return List.copyOf(findings);
  }

  private Nouns nouns(Concern concern, Request request) {
    Topic topic = catalogue.topicOf(concern);
    return TopicMatch.of(topic, request)
        .map(TopicMatch::nouns)
        .orElseGet(() -> TopicMatch.nouns(request, topic.noun(), List.of(request.title())));
  }

  private List<Concern> followUps(Requirement requirement, Decision decision) {
    String option = decision.option();
    if (option == null) {
      return List.of();
    }
    return requirement.resolves(decision.item()).stream()
        .flatMap(id -> requirement.ambiguity(id).stream())
        .flatMap(ambiguity -> catalogue.concern(ambiguity.finding().key()).stream())
        .flatMap(concern -> concern.options().stream())
        .filter(
            choice ->
                choice.statement().fragments().stream().allMatch(decision.statement()::contains))
        .flatMap(choice -> choice.opens().stream())
        .flatMap(key -> catalogue.concern(key).stream())
        .toList();
  }

  /** Weakest first, so that of two that clash the later has the better claim. */
  private static List<Assertion> assertions(Requirement requirement) {
    Set<String> replaced =
        requirement.spec().clauses().stream()
            .filter(clause -> clause.replacedBy() != null)
            .map(Clause::source)
            .collect(Collectors.toSet());
    List<Assertion> all = new ArrayList<>();
    requirement
        .assumptions()
        .forEach(
            each ->
                all.add(
                    new Assertion(
                        each.outcome().statement(), each.outcome().statement(), each.id(), false)));
    requirement.statements().stream()
        .filter(each -> each.section() != Section.BACKGROUND && !replaced.contains(each.id()))
        .forEach(each -> all.add(Assertion.original(each.text())));
    for (Decision decision : requirement.activeDecisions()) {
      String words = decision.words();
      all.add(
          new Assertion(
              decision.statement(),
              decision.statement(),
              decision.id(),
              words != null && decision.option() == null));
      if (words != null && !Texts.bare(words).equals(Texts.bare(decision.statement()))) {
        all.add(new Assertion(decision.statement(), words, decision.id(), true));
      }
    }
    return all;
  }
}
