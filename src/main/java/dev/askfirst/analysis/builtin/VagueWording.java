package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.catalogue.Concern;
import dev.askfirst.analysis.builtin.catalogue.Topic;
import dev.askfirst.analysis.builtin.request.Part;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.request.Setting;
import dev.askfirst.analysis.builtin.request.Wish;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds vague words in the statements of what is wanted: one candidate for each kind of them. */
final class VagueWording {
  private static final int QUOTED = 3;

  private VagueWording() {}

  static List<Candidate> find(Topic topic, Request request) {
    Part.Weight least =
        request.shape() == Request.Shape.ISSUE ? Part.Weight.ASK : Part.Weight.DETAIL;
    // "If possible" in the body of an issue about code is politeness, not a loophole.
    List<Part> parts =
        request.shape() == Request.Shape.ISSUE && request.setting() == Setting.CODE
            ? request.parts().subList(0, 1)
            : request.parts().stream().filter(part -> !isReason(request, part)).toList();
    List<Candidate> found = new ArrayList<>();
    for (Concern concern : topic.concerns()) {
      Map<String, String> quotes = new LinkedHashMap<>();
      for (Part part : parts) {
        if (part.weight().compareTo(least) <= 0
            && concern.trigger().settings().contains(request.setting())
            && concern.trigger().scope().fits(request.wholeProduct())) {
          quotes(concern.trigger(), part)
              .forEach(quote -> quotes.putIfAbsent(quote.toLowerCase(Locale.ROOT), quote));
        }
      }
      List<String> words = List.copyOf(quotes.values());
      if (!words.isEmpty()) {
        found.add(
            new Candidate(
                concern,
                TopicMatch.nouns(request, topic.noun(), words.stream().limit(QUOTED).toList()),
                words));
      }
    }
    return found;
  }

  /** Under a title, "the picker is slow" tells why something is wanted and sets no target. */
  private static boolean isReason(Request request, Part part) {
    return request.setting() == Setting.APP
        && !part.equals(request.parts().get(0))
        && !Wish.isWish(part);
  }

  static List<String> quotes(Concern.Trigger trigger, Part part) {
    Words point = part.point();
    Optional<Phrase.Match> match = trigger.when().first(point, 0);
    if (match.isEmpty() || trigger.unless().in(point) || trigger.answered().in(part.words())) {
      return List.of();
    }
    List<String> quotes = new ArrayList<>();
    for (; match.isPresent(); match = trigger.when().first(point, match.get().to())) {
      String quote = point.quote(match.get().from(), match.get().to());
      if (part.text().contains(quote) && !quote.contains("\"")) {
        quotes.add(quote);
      }
    }
    return quotes;
  }
}
