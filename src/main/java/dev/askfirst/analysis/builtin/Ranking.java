package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.catalogue.Catalogue;
import dev.askfirst.analysis.builtin.catalogue.Concern;
import dev.askfirst.analysis.builtin.catalogue.Scope;
import dev.askfirst.analysis.builtin.catalogue.Topic;
import dev.askfirst.analysis.builtin.request.Part;
import dev.askfirst.analysis.builtin.request.Piece;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.request.Setting;
import dev.askfirst.analysis.builtin.request.Wish;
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
  /**
   * The shape of the ask fills a product's thin round up to this many questions, and a feature's to
   * one fewer.
   */
  private static final int FEW = 3;

  private static final Phrases PRODUCT = Phrases.cue("product");

  private final Request request;
  private final Settled.Found settled;
  private final List<FrameMatch> frames;
  private final List<Wish> wishes;
  private final Words action;
  private final Fit fit;
  private final List<Ranked> ranked = new ArrayList<>();

  /** A candidate and its cost: the lower, the sooner it is asked. */
  record Ranked(Candidate candidate, double cost, boolean central) {}

  private Ranking(Catalogue catalogue, Request request, Settled.Found settled) {
    frames = frames(catalogue, request);
    this.request = request;
    this.settled = settled;
    wishes = Wish.in(request);
    Wish wish = wishes.get(0);
    action = wish.action();
    fit = new Fit(request, wish);
  }

  private static List<FrameMatch> frames(Catalogue catalogue, Request request) {
    return catalogue.topics().stream()
        .flatMap(topic -> FrameMatch.of(topic, request).stream())
        .sorted(FrameMatch.BEST_FIRST)
        .toList();
  }

  static List<Ranked> of(Catalogue catalogue, Request request, Settled.Found settled) {
    Ranking ranking = new Ranking(catalogue, request, settled);
    List<TopicMatch> matches =
        catalogue.topics().stream()
            .flatMap(topic -> TopicMatch.of(topic, request).stream())
            .sorted(Comparator.comparingDouble(match -> -ranking.prominence(match)))
            .toList();
    ranking.addTopics(
        matches.stream().filter(match -> match.topic().kind() == Topic.Kind.TOPIC).toList());
    ranking.addPhrases(catalogue);
    ranking.addMechanics(catalogue);
    ranking.addReserve(catalogue);
    ranking.topUp(catalogue, matches);
    catalogue.topics().stream()
        .filter(topic -> topic.kind() == Topic.Kind.WORDING)
        .forEach(topic -> ranking.add(VagueWording.find(topic, request), 1.2, 0.9, true));
    List<Ranked> all =
        ranking.ranked.stream().sorted(Comparator.comparingDouble(Ranked::cost)).toList();
    // What is broken needs mending, and its design is not in question.
    return ranking.wishes.get(0).pieces().containsKey(Piece.FAULT)
        ? all.stream().filter(each -> each.candidate().isHigh()).limit(1).toList()
        : all;
  }

  private void addPhrases(Catalogue catalogue) {
    catalogue.topics().stream()
        .filter(topic -> topic.kind() == Topic.Kind.PHRASES)
        .forEach(topic -> add(Phrasing.find(topic, request), 1.2, 0.4, false));
  }

  /** They take turns with the main topic. One that isn't asked is too particular to assume. */
  private void addMechanics(Catalogue catalogue) {
    Mechanics.of(catalogue, Topic.Kind.MECHANICS, request, wishes)
        .forEach(open -> add(open, 1.3, 1, false));
  }

  /** They come last, and only bring a thin round up to two. */
  private void addReserve(Catalogue catalogue) {
    for (List<Candidate> open : Mechanics.of(catalogue, Topic.Kind.RESERVE, request, wishes)) {
      for (Candidate candidate : open) {
        if (questions() < FEW - 1) {
          add(List.of(candidate), 2.5, 0, false);
        }
      }
    }
  }

  /** Whether a question that is already ranked asks the same in other words. */
  private boolean overlaps(Concern concern) {
    Phrases signs = concern.trigger().overlaps();
    return !signs.isEmpty()
        && ranked.stream()
            .map(Ranked::candidate)
            .filter(other -> other.isHigh() && !other.concern().key().equals(concern.key()))
            .anyMatch(other -> signs.in(new Words(other.concern().question().source())));
  }

  /** One question that fits a feature is a round; plainer ones beside it would be padding. */
  private void topUp(Catalogue catalogue, List<TopicMatch> matches) {
    if (questions() >= (request.wholeProduct() ? FEW : 1)) {
      return;
    }
    List<Candidate> offered = new ArrayList<>();
    matches.stream()
        .filter(match -> match.topic().kind() == Topic.Kind.FALLBACK)
        .filter(
            match ->
                match.isInTitle()
                    || request.shape() != Request.Shape.ISSUE
                    || request.setting() != Setting.CODE)
        .limit(2)
        .forEach(match -> offered.addAll(match.open()));
    boolean bare = questions() == 0 && offered.isEmpty();
    List<FrameMatch> worded = frames.stream().filter(FrameMatch::isWorded).toList();
    (worded.isEmpty() && bare ? lastResort(catalogue) : worded)
        .stream()
            .map(FrameMatch::open)
            .filter(open -> !open.isEmpty())
            .findFirst()
            .ifPresent(offered::addAll);
    double cost = 2.5;
    for (Candidate candidate : offered) {
      if (request.wholeProduct() || !candidate.isHigh() || questions() < FEW - 1) {
        add(List.of(candidate), cost, 0, true);
        cost += candidate.isHigh() ? 1 : 0;
      }
    }
  }

  private List<FrameMatch> lastResort(Catalogue catalogue) {
    return frames.isEmpty()
        ? request.fromNextVerb().map(next -> frames(catalogue, next)).orElse(frames)
        : frames;
  }

  private long questions() {
    return ranked.stream()
        .map(Ranked::candidate)
        .filter(Candidate::isHigh)
        .map(each -> each.concern().point())
        .distinct()
        .count();
  }

  private void addTopics(List<TopicMatch> matches) {
    boolean issue = request.shape() == Request.Shape.ISSUE || request.setting() == Setting.APP;
    double cost = 0;
    for (TopicMatch match : matches) {
      if (match.isInPassing() || (issue && isAside(match, cost))) {
        continue;
      }
      List<Candidate> open = open(match, cost > 0);
      add(open, cost + (match.isInAsk() ? 0 : 1), 1, match.isInAsk());
      // A product's topics are its parts and share the round; a feature has one main topic.
      cost += open.isEmpty() ? 0 : request.wholeProduct() ? 0.3 : 0.9;
    }
  }

  /** A request about an app has one main topic; any other gets a single question. */
  private List<Candidate> open(TopicMatch match, boolean second) {
    List<Candidate> all =
        match.open().stream().filter(each -> !fit.presumes(each.concern())).toList();
    if (match.isOnlyActedOn(isVerbTheAuthors() ? action : new Words(""))) {
      return calledFor(all);
    }
    if (request.setting() != Setting.APP) {
      return all;
    }
    List<Candidate> fitting = fit.narrow(match, all);
    if (!second) {
      return fitting;
    }
    // Behind a topic written for apps, a general one raised by a single word mostly repeats it.
    return match.topic().settings().contains(Setting.CODE) && !fit.restsOnPhrase(match.topic())
        ? calledFor(fitting)
        : fitting.stream().limit(1).toList();
  }

  /** "Autoplay should be optional" is read as "disable autoplay", but is about autoplay itself. */
  private boolean isVerbTheAuthors() {
    return request.setting() != Setting.APP
        || !action.form(0).equals("disable")
        || request.parts().get(0).point().stream()
            .noneMatch(word -> word.form().equals("optional"));
  }

  /** The first concern that the request's own words call for, beyond naming the topic. */
  private static List<Candidate> calledFor(List<Candidate> open) {
    return open.stream()
        .filter(each -> !each.concern().trigger().when().isEmpty())
        .limit(1)
        .toList();
  }

  /** An issue's body mentions much that it doesn't ask for, so the title's word counts most. */
  private boolean isAside(TopicMatch match, double cost) {
    if (match.isInTitle()) {
      return false;
    }
    boolean once = match.mentions().size() < 2;
    if (once && request.setting() == Setting.APP && isBesideTheWish(match)) {
      return true;
    }
    return request.setting() == Setting.CODE
        || (match.isInAsk() ? once && (cost > 0 || !match.leadsAsk()) : once || cost > 0);
  }

  private boolean isBesideTheWish(TopicMatch match) {
    return action.size() > 0
        && wishes.stream().noneMatch(wish -> match.topic().when().in(wish.action()));
  }

  private void add(List<Candidate> candidates, double first, double step, boolean central) {
    double cost = first;
    for (Candidate candidate : candidates) {
      Concern.Trigger trigger = candidate.concern().trigger();
      if (!settled.covers(candidate.concern())
          && !overlaps(candidate.concern())
          && !fit.presumes(candidate.concern())) {
        double bonus =
            (trigger.when().isEmpty() ? 0 : 0.6) + (trigger.scope() == Scope.PRODUCT ? 1.1 : 0);
        ranked.add(new Ranked(candidate, cost - bonus, central));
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
    // Every product request names a site or an app, so that word alone says least about it.
    boolean generic =
        request.wholeProduct() && PRODUCT.covers(new Words(part.point().quote(at.from(), at.to())));
    return (match.isInAsk() ? 10 : 0)
        - (generic ? 3 : 0)
        + (match.isInTitle() ? 3 : 0)
        + Math.min(2, at.to() - at.from()) * 0.5
        + Math.log(match.mentions().size())
        - Math.min(at.from(), 20) * 0.15;
  }
}
