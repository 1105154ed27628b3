package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.catalogue.Catalogue;
import dev.askfirst.analysis.builtin.catalogue.Choice;
import dev.askfirst.analysis.builtin.catalogue.Concern;
import dev.askfirst.analysis.builtin.catalogue.Template;
import dev.askfirst.analysis.builtin.catalogue.Topic;
import dev.askfirst.analysis.builtin.request.Part;
import dev.askfirst.analysis.builtin.request.Request;
import dev.askfirst.analysis.builtin.text.Sentences;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Recognises the catalogue's own sentences in a text, so that a finished spec repeats no question.
 */
final class Settled {
  private static final int SHORTEST = 12;
  private static final int LONGEST_FILLING = 120;

  private final Map<String, List<Signature>> byWord = new HashMap<>();

  /** The fixed text of a sentence, and the concerns that it settles. */
  private record Signature(List<String> fragments, Concern concern, List<String> closes) {
    boolean isIn(String text) {
      int at = -1;
      for (String fragment : fragments) {
        int found = text.indexOf(fragment, Math.max(at, 0));
        if (found < 0 || (at >= 0 && found - at > LONGEST_FILLING)) {
          return false;
        }
        at = found + fragment.length();
      }
      return true;
    }
  }

  /**
   * What a text has settled.
   *
   * @param points the keys and points of the concerns
   * @param parts the statements that the catalogue worded, if the text is a finished spec
   */
  record Found(Set<String> points, Set<Part> parts) {
    boolean covers(Concern concern) {
      return points.contains(concern.key()) || points.contains(concern.point());
    }
  }

  Settled(Catalogue catalogue) {
    for (Topic topic : catalogue.topics()) {
      for (Concern concern : topic.concerns()) {
        for (Choice choice : concern.options()) {
          Sentences.of(choice.statement().source())
              .forEach(sentence -> add(sentence, concern, choice.closes()));
        }
        String subject = concern.subject().source();
        Stream.of(subject + ":", "deferred: " + subject, "out of scope: " + subject)
            .forEach(label -> add(label, concern, List.of()));
      }
    }
  }

  private void add(String template, Concern concern, List<String> closes) {
    List<String> fragments =
        new Template(template)
            .fragments().stream().map(Settled::plain).filter(each -> !each.isEmpty()).toList();
    String fixed = String.join(" ", fragments);
    if (fixed.length() >= SHORTEST) {
      String longest =
          words(fixed).stream().max(Comparator.comparingInt(String::length)).orElse("");
      byWord
          .computeIfAbsent(longest, word -> new ArrayList<>())
          .add(new Signature(fragments, concern, closes));
    }
  }

  Found in(Request request) {
    Set<String> points = new HashSet<>();
    Set<Part> parts = new HashSet<>();
    boolean marked = false;
    for (Part part : request.parts()) {
      String text = plain(part.text());
      marked |= text.startsWith("assumed: ") || text.startsWith("deferred: ");
      for (String word : new HashSet<>(words(text))) {
        for (Signature signature : byWord.getOrDefault(word, List.of())) {
          if (signature.isIn(text)) {
            points.addAll(List.of(signature.concern().key(), signature.concern().point()));
            points.addAll(signature.closes());
            parts.add(part);
          }
        }
      }
    }
    // One such sentence may well be the author's own.
    return new Found(points, marked || parts.size() > 1 ? parts : Set.of());
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replace("\\", "").replace("*", "");
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || !Character.isLetter(text.charAt(i))) {
        if (i > from) {
          words.add(text.substring(from, i));
        }
        from = i + 1;
      }
    }
    return words;
  }
}
