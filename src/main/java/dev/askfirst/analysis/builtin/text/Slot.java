package dev.askfirst.analysis.builtin.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One position in a {@link Phrase}: alternatives, each a word, a hyphenated run or a class. */
final class Slot {
  private static final Entry CLASSES = Entry.resource("language/classes.yml");
  private static final Map<String, Slot> KNOWN = new ConcurrentHashMap<>();
  private static final Map<String, Slot> BY_CLASS = new ConcurrentHashMap<>();
  private static final Pattern ALTERNATIVE =
      Pattern.compile("=?[\\p{L}\\d%$€£][\\p{L}\\d'./-]*+\\*?");

  private final Map<String, List<Run>> runs = new HashMap<>();
  private final List<String> prefixes = new ArrayList<>();
  private final List<Slot> classes = new ArrayList<>();
  private boolean number;
  private final Sieve stems;

  /** With {@code open}, its last word is only the start of one. */
  private record Run(Words words, boolean exact, boolean open) {
    boolean isAt(Words text, int at) {
      if (at + words.size() > text.size()) {
        return false;
      }
      for (int i = 0; i < words.size(); i++) {
        Word mine = words.get(i);
        Word theirs = text.get(at + i);
        boolean same =
            exact ? mine.form().equals(theirs.form()) : mine.stem().equals(theirs.stem());
        if (!same && !(open && i == words.size() - 1 && theirs.form().startsWith(mine.form()))) {
          return false;
        }
      }
      return true;
    }
  }

  /** Rule files repeat the same few thousand slots, so each is built once. */
  static Slot of(String source) {
    return KNOWN.computeIfAbsent(source, Slot::new);
  }

  private Slot(String source) {
    for (String each : source.split("\\|", -1)) {
      if (each.equals("<number>")) {
        number = true;
      } else if (each.startsWith("<") && each.endsWith(">")) {
        classes.add(named(each.substring(1, each.length() - 1)));
      } else if (!ALTERNATIVE.matcher(each).matches() || each.contains("..")) {
        throw new IllegalArgumentException(
            "\""
                + each
                + "\" is not allowed in a pattern; allowed: "
                + "word, two-words, =exact, prefix*, <class>, a|b, \" ... \", \" & \", a leading \"^ \"");
      } else if (each.endsWith("*") && new Words(each).size() < 2) {
        prefixes.add(each.substring(0, each.length() - 1).toLowerCase(Locale.ROOT));
      } else {
        Words words = new Words(each);
        runs.computeIfAbsent(words.get(0).stem(), stem -> new ArrayList<>())
            .add(new Run(words, each.startsWith("="), each.endsWith("*")));
      }
    }
    stems =
        number || !prefixes.isEmpty()
            ? Sieve.ANYTHING
            : Stream.concat(
                    runs.keySet().stream().map(Sieve::of), classes.stream().map(Slot::stems))
                .reduce(Sieve.NOTHING, Sieve::with);
  }

  /** A text that matches has one of these. */
  Sieve stems() {
    return stems;
  }

  private static Slot named(String name) {
    if (CLASSES.find(name).isEmpty()) {
      throw new IllegalArgumentException(
          "unknown class <" + name + ">; allowed: number, " + String.join(", ", CLASSES.keys()));
    }
    return BY_CLASS.computeIfAbsent(
        name, key -> new Slot(CLASSES.get(key).text().replaceAll("\\s+", "|")));
  }

  /** The lengths that match at this word, as a bit set: bit n for n words. */
  int lengths(Words text, int at) {
    Word word = text.get(at);
    int lengths = number && word.isNumber() ? 2 : 0;
    List<Run> candidates = runs.get(word.stem());
    if (candidates != null) {
      for (Run run : candidates) {
        lengths |= run.isAt(text, at) ? 1 << run.words().size() : 0;
      }
    }
    for (int i = 0; i < prefixes.size(); i++) {
      lengths |= word.form().startsWith(prefixes.get(i)) ? 2 : 0;
    }
    for (int i = 0; i < classes.size(); i++) {
      lengths |= classes.get(i).lengths(text, at);
    }
    return lengths;
  }
}
