package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Stems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The word lists of {@code language/contrasts.yml}. */
final class Contrasts {
  static final String ROLE = "role";
  static final String PLATFORM = "platform";

  private static final Entry FILE = Entry.resource("language/contrasts.yml");
  private static final Map<String, String> SAME = synonyms();
  private static final Map<String, String> KINDS = kinds();
  private static final Set<List<String>> RANKED = opposed("ranked_opposites");
  private static final Set<List<String>> OPPOSED = opposed("opposites");
  private static final Set<String> PREFIXES = forms("negative_prefixes");

  private Contrasts() {}

  /** The stem that a lower-case word shares with its synonyms. */
  static String term(String form) {
    String stem = Stems.of(form);
    return SAME.getOrDefault(stem, stem);
  }

  static Set<String> forms(String list) {
    return Set.copyOf(split(FILE.get(list)));
  }

  static Set<String> terms(String list) {
    return terms(FILE.get(list));
  }

  static Set<String> terms(Entry list) {
    return split(list).stream().map(Contrasts::term).collect(Collectors.toUnmodifiableSet());
  }

  /** A list whose items are written {@code left:right}. */
  static Map<String, String> pairs(String list) {
    return split(FILE.get(list)).stream()
        .map(pair -> pair.split(":", -1))
        .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  }

  /** The set of alternatives that a term is one of, such as the file formats. */
  static @Nullable String kind(String term) {
    return KINDS.get(term);
  }

  static boolean areOpposed(String one, String other) {
    return isOpposedTo(one, other) || isOpposedTo(other, one);
  }

  static boolean isSafer(String one, String other) {
    return RANKED.contains(List.of(one, other));
  }

  private static boolean isOpposedTo(String one, String other) {
    return isSafer(one, other)
        || OPPOSED.contains(List.of(one, other))
        || (one.length() > 3
            && other.endsWith(one)
            && PREFIXES.contains(other.substring(0, other.length() - one.length())));
  }

  private static List<String> split(Entry list) {
    return List.of(list.text().strip().split("\\s+"));
  }

  private static Map<String, String> synonyms() {
    Map<String, String> same = new HashMap<>();
    pairs("synonyms").forEach((word, usual) -> same.put(Stems.of(word), Stems.of(usual)));
    return same;
  }

  private static Map<String, String> kinds() {
    Map<String, String> kinds = new HashMap<>();
    Entry lists = FILE.get("kinds");
    for (String kind : lists.keys()) {
      terms(lists.get(kind)).forEach(term -> kinds.put(term, kind));
    }
    return kinds;
  }

  private static Set<List<String>> opposed(String list) {
    return split(FILE.get(list)).stream()
        .map(pair -> pair.split(":", -1))
        .map(pair -> List.of(term(pair[0]), term(pair[1])))
        .collect(Collectors.toUnmodifiableSet());
  }
}
