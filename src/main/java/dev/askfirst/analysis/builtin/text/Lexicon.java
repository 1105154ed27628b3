package dev.askfirst.analysis.builtin.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The word lists of {@code language/words.yml}. */
public final class Lexicon {
  private static final Entry FILE = Entry.resource("language/words.yml");

  private Lexicon() {}

  public static Set<String> words(String list) {
    return Set.copyOf(ordered(list));
  }

  public static List<String> ordered(String list) {
    return List.of(FILE.get(list).text().split("\\s+"));
  }

  /** A list whose items are written {@code left:right}. */
  public static Map<String, String> pairs(String list) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : ordered(list)) {
      int colon = pair.indexOf(':');
      pairs.put(pair.substring(0, colon), pair.substring(colon + 1));
    }
    return Collections.unmodifiableMap(pairs);
  }
}
