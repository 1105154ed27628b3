package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Stems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words that are alternatives to each other: roles, file formats, channels, platforms. */
final class Kinds {
  static final String ROLE = "kind_role";

  private static final Map<String, String> BY_STEM = new HashMap<>();

  static {
    for (String kind : List.of(ROLE, "kind_format", "kind_channel", "kind_platform")) {
      Lexicon.words(kind).forEach(word -> BY_STEM.put(Stems.of(word), kind));
    }
  }

  private Kinds() {}

  static @Nullable String of(String stem) {
    return BY_STEM.get(stem);
  }
}
