package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Phrases;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The lists in products/reading.yml. */
final class Vocabulary {
  private static final Entry FILE = Entry.resource("products/reading.yml");

  private Vocabulary() {}

  static Set<String> words(String list) {
    return Set.copyOf(List.of(FILE.get(list).text().split("\\s+")));
  }

  /** Entries written {@code key:value}. */
  static Map<String, String> pairs(String list) {
    return words(list).stream()
        .map(pair -> pair.split(":", 2))
        .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  }

  static Phrases phrases(String list) {
    return Phrases.of(FILE, list);
  }
}
