package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.catalogue.Catalogue;
import dev.askfirst.analysis.builtin.catalogue.Concern;
import dev.askfirst.analysis.builtin.catalogue.Nouns;
import dev.askfirst.analysis.builtin.catalogue.Topic;
import dev.askfirst.analysis.builtin.request.Piece;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.request.Setting;
import dev.askfirst.analysis.builtin.request.Wish;
import dev.askfirst.analysis.builtin.text.Thing;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Questions about how one wished-for behaviour works, worded from the request's own pieces. */
final class Mechanics {
  private static final int ENOUGH = 2;

  private Mechanics() {}

  /**
   * The open concerns, file by file. They are built from the title or, where that yields too
   * little, from a sentence under it.
   */
  static List<List<Candidate>> of(
      Catalogue catalogue, Topic.Kind kind, Request request, List<Wish> wishes) {
    boolean filed = request.setting() == Setting.APP;
    List<List<Candidate>> found = new ArrayList<>();
    Set<String> points = new HashSet<>();
    for (Wish wish : wishes) {
      Set<String> earlier = Set.copyOf(points);
      catalogue.topics().stream()
          .filter(topic -> topic.kind() == kind)
          .map(
              topic ->
                  find(topic, request, wish).stream()
                      .filter(each -> !earlier.contains(each.concern().point()))
                      .toList())
          .filter(open -> !open.isEmpty())
          .forEach(found::add);
      found.forEach(open -> open.forEach(each -> points.add(each.concern().point())));
      boolean whole = wish.pieces().containsKey(Piece.DO) && wish.item() != null;
      if (filed ? points.size() >= ENOUGH : whole || !points.isEmpty()) {
        break;
      }
    }
    return found;
  }

  /** The concerns of one file that the text leaves open and whose placeholders it can fill. */
  static List<Candidate> find(Topic topic, Request request, Wish wish) {
    Words action = wish.action();
    if (request.wholeProduct()
        || !topic.settings().contains(request.setting())
        || !(topic.when().isEmpty() || topic.when().in(action))
        || !(topic.object().isEmpty() || topic.object().in(wish.head()))
        || topic.unless().in(action)
        || !(topic.needs().isEmpty() || topic.needs().inAny(request.everything()))) {
      return List.of();
    }
    Set<String> lacking = lacking(wish);
    Thing thing = wish.thing();
    if (thing == null) {
      lacking.add("thing");
    }
    if (thing == null || !thing.plural()) {
      lacking.add("things");
    }
    if (wish.item() == null) {
      lacking.addAll(List.of("item", "items", "an item"));
    }
    String object = thing == null ? "" : thing.text();
    Nouns nouns =
        TopicMatch.nouns(request, Objects.requireNonNullElse(wish.item(), topic.noun()), List.of())
            .about(object, object)
            .with(wish.pieces());
    List<Words> wanted = request.proposals();
    return topic.concerns().stream()
        .filter(concern -> concern.trigger().fits(request.setting(), wish.pieces().keySet()))
        .filter(concern -> applies(concern.trigger(), wish, wanted) && !concern.uses(lacking))
        .map(concern -> new Candidate(concern, nouns, List.of()))
        .toList();
  }

  /** The placeholders of the pieces that were not found. */
  static Set<String> lacking(Wish wish) {
    Set<String> lacking = new HashSet<>();
    for (Piece piece : Piece.values()) {
      if (!wish.pieces().containsKey(piece)) {
        lacking.add(piece.label());
      }
    }
    return lacking;
  }

  private static boolean applies(Concern.Trigger trigger, Wish wish, List<Words> wanted) {
    return !trigger.followUp()
        && (trigger.when().isEmpty() || trigger.when().in(wish.action()))
        && !trigger.unless().in(wish.action())
        && !trigger.answered().inAny(wanted);
  }
}
