package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.catalogue.Catalogue;
import dev.askfirst.analysis.builtin.catalogue.Concern;
import dev.askfirst.analysis.builtin.catalogue.Scope;
import dev.askfirst.analysis.builtin.catalogue.Topic;
import dev.askfirst.analysis.builtin.request.Part;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Orders the concerns that apply to a request, and leaves out those of topics met only in passing.
 */
final class Ranking {
  /** With fewer questions than this from the topics, the shape of the ask supplies some. */
  private static final int FEW = 3;

  private static final Phrases PRODUCT = Phrases.cue("product");

  private final Request request;
  private final Settled.Found settled;
  private final List<Ranked> ranked = new ArrayList<>();

  /** A candidate and its cost: the lower, the sooner it is asked. */
  record Ranked(Candidate candidate, double cost, boolean central) {}

  private Ranking(Request request, Settled.Found settled) {
    this.request = request;
    this.settled = settled;
  }

  static List<Ranked> of(Catalogue catalogue, Request request, Settled.Found settled) {
    Ranking ranking = new Ranking(request, settled);
    List<TopicMatch> matches =
        catalogue.topics().stream()
            .flatMap(topic -> TopicMatch.of(topic, request).stream())
            .sorted(Comparator.comparingDouble(match -> -ranking.prominence(match)))
            .toList();
    ranking.addTopics(
        matches.stream().filter(match -> match.topic().kind() == Topic.Kind.TOPIC).toList());
    if (ranking.ranked.stream().filter(each -> each.candidate().isHigh()).count() < FEW) {
      matches.stream()
          .filter(match -> match.topic().kind() == Topic.Kind.FALLBACK)
          .limit(2)
          .forEach(match -> ranking.add(match.open(), 2.5, 1, true));
    }
    catalogue.topics().stream()
        .filter(topic -> topic.kind() == Topic.Kind.WORDING)
        .forEach(topic -> ranking.add(VagueWording.find(topic, request), 1.2, 0.9, true));
    return ranking.ranked.stream().sorted(Comparator.comparingDouble(Ranked::cost)).toList();
  }

  private void addTopics(List<TopicMatch> matches) {
    boolean issue = request.shape() == Request.Shape.ISSUE;
    double cost = 0;
    for (TopicMatch match : matches) {
      if (match.isInPassing()
          || (issue && !match.isInAsk() && (match.mentions().size() < 2 || cost > 1))) {
        continue;
      }
      List<Candidate> open = match.open();
      add(open, cost + (match.isInAsk() ? 0 : 1), 1, match.isInAsk());
      // A product's topics are its parts and share the round; a feature has one main topic.
      cost += open.isEmpty() ? 0 : request.wholeProduct() ? 0.3 : 0.9;
    }
  }

  private void add(List<Candidate> candidates, double first, double step, boolean central) {
    double cost = first;
    for (Candidate candidate : candidates) {
      Concern.Trigger trigger = candidate.concern().trigger();
      if (!settled.covers(candidate.concern())) {
        double fit =
            (trigger.when().isEmpty() ? 0 : 0.6) + (trigger.scope() == Scope.PRODUCT ? 1.1 : 0);
        ranked.add(new Ranked(candidate, cost - fit, central));
        cost += candidate.isHigh() ? step : 0;
      }
    }
  }

  /**
   * In the title beats in the ask beats elsewhere; then a longer match, an earlier one, more of
   * them.
   */
  private double prominence(TopicMatch match) {
    Part part = match.mentions().get(0);
    Phrase.Match at = match.at();
    boolean first = request.parts().get(0).equals(part);
    // Every product request names a site or an app, so that word alone says least about it.
    boolean generic =
        request.wholeProduct() && PRODUCT.covers(new Words(part.point().quote(at.from(), at.to())));
    return (match.isInAsk() ? 10 : 0)
        - (generic ? 3 : 0)
        + (first ? 3 : 0)
        + Math.min(2, at.to() - at.from()) * 0.5
        + Math.log(match.mentions().size())
        - Math.min(at.from(), 20) * 0.15;
  }
}
