package dev.askfirst.analysis.builtin.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Patterns of which any one may match. */
public record Phrases(List<Phrase> all) {
  private static final Entry CUES = Entry.resource("language/cues.yml");

  /** The patterns under a key; none if it is absent. */
  public static Phrases of(Entry entry, String key) {
    return new Phrases(entry.list(key).stream().map(each -> each.as(Phrase::new)).toList());
  }

  /** A list in {@code language/cues.yml}. */
  public static Phrases cue(String name) {
    return new Phrases(CUES.get(name).items().stream().map(each -> each.as(Phrase::new)).toList());
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public boolean in(Words text) {
    for (Phrase phrase : all) {
      if (phrase.find(text, 0).isPresent()) {
        return true;
      }
    }
    return false;
  }

  public boolean inAny(List<Words> texts) {
    return !isEmpty() && texts.stream().anyMatch(this::in);
  }

  /** The earliest match at or after a word; of two that start together, the longer. */
  public Optional<Phrase.Match> first(Words text, int from) {
    return all.stream()
        .flatMap(phrase -> phrase.find(text, from).stream())
        .min(Comparator.comparingInt(Phrase.Match::from).thenComparingInt(match -> -match.to()));
  }

  /** The longest match that starts at exactly this word. */
  public Optional<Phrase.Match> at(Words text, int word) {
    return first(text, word).filter(match -> match.from() == word);
  }

  /** Whether one pattern matches the whole text. */
  public boolean covers(Words text) {
    return at(text, 0).filter(match -> match.to() == text.size()).isPresent();
  }
}
