package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.Analyst;
import dev.askfirst.analysis.Detection;
import dev.askfirst.analysis.Draft;
import dev.askfirst.analysis.Remark;
import dev.askfirst.analysis.Reply;
import dev.askfirst.analysis.builtin.catalogue.Catalogue;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.spec.Ambiguity;
import dev.askfirst.spec.Finding;
import dev.askfirst.spec.Refinement;
import dev.askfirst.spec.Requirement;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The default engine. It needs no key and no network, and the same input gives the same result. */
public final class BuiltInAnalyst implements Analyst {
  private final Catalogue catalogue;

  BuiltInAnalyst(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** With the catalogue that ships with AskFirst. */
  public static BuiltInAnalyst load() {
    return new BuiltInAnalyst(Catalogue.builtIn());
  }

  @Override
  public String name() {
    return "builtin";
  }

  @Override
  public Detection detect(String text) {
    if (text.isBlank()) {
      return new Detection.Declined(
          Detection.Cause.EMPTY,
          "There is no text. Send a sentence or two about what should be built.");
    }
    Request request = Request.read(text);
    List<Finding> findings =
        catalogue.topics().stream()
            .flatMap(topic -> TopicMatch.of(topic, request).stream())
            .flatMap(
                match ->
                    match.open(request).stream()
                        .map(
                            concern ->
                                concern.finding(
                                    match.nouns(request), concern.impact(), List.of(), List.of())))
            .sorted(Comparator.comparing(Finding::impact))
            .toList();
    return new Detection.Swept(
        request.title(),
        request.goal(),
        request.parts().stream()
            .map(part -> new Detection.Passage(part.text(), part.section()))
            .toList(),
        findings,
        List.of());
  }

  @Override
  public List<Draft> ask(Requirement requirement, List<Ambiguity> candidates, int limit) {
    return candidates.stream()
        .limit(limit)
        .map(
            each -> new Draft(Objects.requireNonNull(each.finding().wording()), List.of(each.id())))
        .toList();
  }

  @Override
  public List<Remark> read(Requirement requirement, Reply reply) {
    return new dev.askfirst.analysis.builtin.reply.ReplyReader().read(requirement, reply);
  }

  @Override
  public List<Refinement> refine(Requirement requirement) {
    return List.of();
  }

  @Override
  public List<Finding> validate(Requirement requirement) {
    return List.of();
  }
}
