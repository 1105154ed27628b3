package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.catalogue.Concern;
import dev.askfirst.analysis.builtin.catalogue.Topic;
import dev.askfirst.analysis.builtin.request.Filed;
import dev.askfirst.analysis.builtin.request.Part;
import dev.askfirst.analysis.builtin.request.Piece;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.request.Setting;
import dev.askfirst.analysis.builtin.request.Wish;
import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Word;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How much of a topic a request about an existing app calls for. A topic's questions are written
 * for someone who builds the whole of it, while most such requests change one detail.
 */
final class Fit {
  private static final int WHOLE = 3;

  /** A pattern that rests on this many words of the title is no accident. */
  private static final int SURE = 3;

  private static final int LONGEST_TITLE = 30;
  private static final Set<String> JOINTS = Lexicon.words("qualifying_joints");
  private static final Set<String> NEUTRAL =
      new Words(String.join(" ", Lexicon.words("neutral_words"))).content();
  private static final Phrases TOUCH_UP = Phrases.cue("touch_up");
  private static final List<Premise> PREMISES =
      Entry.resource("language/cues.yml").get("premises").items().stream()
          .map(each -> new Premise(Phrases.of(each, "words"), Phrases.of(each, "signs")))
          .toList();

  private final List<Words> asks;
  private final Words title;
  private final Words action;
  private final boolean acts;
  private final List<Premise> unmet;

  /** Words that take a kind of product for granted, and the signs of that kind in a request. */
  private record Premise(Phrases words, Phrases signs) {}

  Fit(Request request, Wish wish) {
    this.asks = request.points(Part.Weight.ASK);
    this.title = asks.get(0);
    this.action = wish.action().size() > 0 ? wish.action() : title;
    this.acts = wish.pieces().containsKey(Piece.DO);
    this.unmet =
        request.setting() == Setting.APP
            ? PREMISES.stream().filter(each -> !each.signs.inAny(request.everything())).toList()
            : List.of();
  }

  /** Whether it speaks of chats, servers or staff to a request that shows no sign of them. */
  boolean presumes(Concern concern) {
    return unmet.stream().anyMatch(each -> each.words.in(new Words(concern.question().source())));
  }

  /**
   * The concerns that the request's own words call for and, if it asks for the topic's thing
   * itself, the first few of the rest.
   */
  List<Candidate> narrow(TopicMatch match, List<Candidate> open) {
    Topic topic = match.topic();
    if (TOUCH_UP.in(title) || Filed.isPlacing(title)) {
      return open.stream().filter(each -> TOUCH_UP.inAny(examples(each.concern()))).toList();
    }
    Set<String> topical = needed(topic.when());
    Set<String> strange = strange(topic);
    strange.removeAll(topical);
    boolean surface = Filed.surface(title).filter(part -> !topical.contains(part)).isPresent();
    boolean subject =
        match.isInTitle()
            ? topical.size() >= SURE
                || isVerb(topical)
                || (!surface && isSubject(topic, topical.size(), strange))
            : match.leadsAsk() && Wish.isWish(match.mentions().get(0));
    int room = subject ? Math.max(isVerb(topical) ? 2 : 1, WHOLE - strange.size()) : 0;
    List<Candidate> kept = new ArrayList<>();
    for (Candidate each : open) {
      Phrases when = each.concern().trigger().when();
      if (!each.isHigh() || (subject ? when.inAny(asks) : !topical.containsAll(needed(when)))) {
        kept.add(each);
      } else if (room > 0) {
        kept.add(each);
        room--;
      }
    }
    return kept;
  }

  /** Whether it takes more than one word of the title to raise the topic. */
  boolean restsOnPhrase(Topic topic) {
    return needed(topic.when()).size() > 1;
  }

  /** The stems of the title that neither the topic's patterns nor its examples hold. */
  private Set<String> strange(Topic topic) {
    Set<String> strange = title.content();
    strange.removeAll(NEUTRAL);
    strange.removeAll(new Words(topic.name()).content());
    topic.concerns().stream()
        .flatMap(concern -> examples(concern).stream())
        .forEach(example -> strange.removeAll(example.content()));
    IntStream.range(0, title.size())
        .filter(at -> topic.when().all().stream().anyMatch(pattern -> pattern.names(title, at)))
        .forEach(at -> strange.remove(title.get(at).stem()));
    return strange;
  }

  /** Whatever is synced or imported, the request is about syncing or importing. */
  private boolean isVerb(Set<String> topical) {
    return acts
        && topical.contains(action.get(0).stem())
        && !NEUTRAL.contains(action.get(0).stem());
  }

  /**
   * "Reminder to make a backup" is about reminders, and "Landscape mode for the lock screen" names
   * the lock screen only to say where.
   */
  private boolean isSubject(Topic topic, int words, Set<String> strange) {
    int end = 1;
    while (end < action.size() && !JOINTS.contains(action.form(end))) {
      end++;
    }
    List<String> head =
        action.stream()
            .limit(end)
            .filter(
                word ->
                    !word.isFunctionWord() && !word.isNumber() && !word.form().matches(".{4,}ly"))
            .map(Word::stem)
            .filter(stem -> !NEUTRAL.contains(stem))
            .toList();
    return (words > 1 || topic.when().first(action, 0).map(Phrase.Match::from).orElse(0) < end)
        && (head.isEmpty()
            || !(strange.contains(head.get(0)) || strange.contains(head.get(head.size() - 1))));
  }

  /** The stems of the title that these patterns rest on; none if they don't match it. */
  private Set<String> needed(Phrases patterns) {
    Set<String> stems = new HashSet<>();
    for (Phrase pattern : patterns.all()) {
      Optional<Phrase.Match> match = pattern.find(title, 0);
      if (match.isPresent()) {
        // A word that stands twice is needed in neither place.
        stems.add(title.get(match.get().from()).stem());
        title.stream()
            .limit(LONGEST_TITLE)
            .filter(word -> pattern.find(without(word), 0).isEmpty())
            .forEach(word -> stems.add(word.stem()));
      }
    }
    return stems;
  }

  private Words without(Word word) {
    String text = title.text();
    return new Words(text.substring(0, word.start()) + "zzz" + text.substring(word.end()));
  }

  private static List<Words> examples(Concern concern) {
    return concern.fires().stream().map(Words::new).toList();
  }
}
