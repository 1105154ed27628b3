package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import dev.askfirst.spec.Section;
import dev.askfirst.spec.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A requirement's text, taken apart.
 *
 * @param actor who will use it, where the text says so
 * @param wholeProduct it asks for a site, app or system, and not for one feature
 */
public record Request(
    String title, String goal, List<Part> parts, @Nullable Noun actor, boolean wholeProduct) {
  public static Request read(String text) {
    List<Part> parts = new ArrayList<>();
    for (String sentence : text.strip().split("(?<=[.!?])\\s+|\\s*\\n\\s*", -1)) {
      Words point =
          new Words(
              sentence
                  .replaceFirst("(?i)^as an? [^,]{1,40}, ", "")
                  .replaceFirst("(?i),? so that .*", ""));
      parts.add(
          new Part(
              new Words(sentence),
              point,
              Section.BEHAVIOUR,
              parts.isEmpty() ? Part.Weight.ASK : Part.Weight.DETAIL));
    }
    String first = parts.get(0).text();
    return new Request(
        Texts.shortened(first, 70),
        Texts.sentence(first),
        parts,
        null,
        Phrases.cue("whole_product").in(parts.get(0).point()));
  }

  /** What the statements of this weight or more ask for. */
  public List<Words> points(Part.Weight least) {
    return parts.stream()
        .filter(part -> part.weight().compareTo(least) <= 0)
        .map(Part::point)
        .toList();
  }

  /** Every statement in full. */
  public List<Words> everything() {
    return parts.stream().map(Part::words).toList();
  }
}
