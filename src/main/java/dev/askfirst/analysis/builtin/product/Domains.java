package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Word;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every domain, and the words that lead to each. Immutable once read. */
final class Domains {
  static final String OWN = "includes";

  private static final Set<String> SETTINGS =
      Set.of("like", "broad", "names", "hints", "usual", OWN);
  private static final int LONGEST_TERM = 3;

  private final Map<String, Domain> byNoun = new LinkedHashMap<>();
  private final Map<String, List<Term>> byStems = new HashMap<>();

  /** A name is a noun for the thing itself and is used in questions; a hint only points at it. */
  private record Term(Domain domain, Words words, @Nullable Noun name, boolean exact) {}

  /** A domain that the words from {@code from} up to {@code to} name or hint at. */
  record Mention(Domain domain, Noun noun, boolean named, int from, int to) {}

  /** Reads the files in order; a parent must come before its children. */
  Domains(List<Entry> files, Set<String> lists, Set<String> angles) {
    for (Entry file : files) {
      for (String noun : file.keys()) {
        Entry entry = file.get(noun);
        Domain domain = read(noun, entry, lists, angles);
        if (byNoun.put(noun, domain) != null) {
          throw entry.wrong("\"" + noun + "\" appears twice");
        }
        split(entry, "names").forEach(name -> index(entry, domain, name, true));
        split(entry, "hints").forEach(hint -> index(entry, domain, hint, false));
      }
    }
  }

  private Domain read(String noun, Entry entry, Set<String> known, Set<String> angles) {
    Domain parent = entry.find("like").map(like -> like.as(this::get)).orElse(null);
    Map<String, Menu> lists = new HashMap<>();
    for (String key : entry.keys()) {
      if (known.contains(key)) {
        lists.put(key, entry.get(key).as(Menu::parse));
      } else if (!SETTINGS.contains(key)) {
        throw entry
            .get(key)
            .wrong("unknown list \"" + key + "\"; allowed: " + new TreeSet<>(known));
      }
    }
    Map<String, Menu> includes = new LinkedHashMap<>();
    entry
        .find(OWN)
        .ifPresent(
            own -> own.keys().forEach(key -> includes.put(key, own.get(key).as(Menu::parse))));
    List<String> usual = split(entry, "usual");
    for (String id : usual) {
      if (!angles.contains(id)) {
        throw entry
            .get("usual")
            .wrong("no angle \"" + id + "\"; allowed: " + new TreeSet<>(angles));
      }
    }
    return new Domain(
        Noun.ofSingular(noun),
        parent,
        entry.find("broad").isPresent(),
        lists,
        includes.isEmpty() && parent != null && !parent.broad() ? parent.includes() : includes,
        usual.isEmpty() && parent != null ? parent.usual() : usual);
  }

  private static List<String> split(Entry entry, String key) {
    return entry.find(key).map(each -> List.of(each.text().split(", ", -1))).orElse(List.of());
  }

  private void index(Entry entry, Domain domain, String source, boolean name) {
    boolean exact = source.startsWith("=");
    String text = exact ? source.substring(1) : source;
    Words words = new Words(text);
    Noun noun = exact ? Noun.ofPlural(text) : Noun.ofSingular(text);
    if (words.size() == 0 || words.size() > LONGEST_TERM) {
      throw entry.wrong("\"" + source + "\" must have one to " + LONGEST_TERM + " words");
    }
    List<Term> terms =
        byStems.computeIfAbsent(stems(words, 0, words.size()), key -> new ArrayList<>());
    // "Clubs" to choose among outranks "club", which would match it too.
    terms.add(exact ? 0 : terms.size(), new Term(domain, words, name ? noun : null, exact));
  }

  private static String stems(Words words, int from, int to) {
    return words.stream()
        .skip(from)
        .limit(to - from)
        .map(Word::stem)
        .collect(Collectors.joining(" "));
  }

  Domain get(String noun) {
    Domain domain = byNoun.get(noun);
    if (domain == null) {
      throw new IllegalArgumentException("no domain \"" + noun + "\" comes before this one");
    }
    return domain;
  }

  Collection<Domain> all() {
    return byNoun.values();
  }

  /** The longest terms, from left to right. */
  List<Mention> in(Words text) {
    List<Mention> found = new ArrayList<>();
    int at = 0;
    while (at < text.size()) {
      Mention mention = at(text, at);
      if (mention != null) {
        found.add(mention);
      }
      at = mention == null ? at + 1 : mention.to();
    }
    return found;
  }

  private @Nullable Mention at(Words text, int from) {
    for (int to = Math.min(text.size(), from + LONGEST_TERM); to > from; to--) {
      String last = text.form(to - 1);
      for (Term term : byStems.getOrDefault(stems(text, from, to), List.of())) {
        String own = term.words().form(term.words().size() - 1);
        // "Booking" and "training" are not "book" and "train", though they share a stem.
        boolean plain = !last.endsWith("ing") && !last.endsWith("ed");
        boolean sameForm =
            last.equals(own)
                || (!term.exact()
                    && (last.equals(own + "s") || (plain && !own.matches(".*(ings?|[^s]s)"))));
        if (sameForm) {
          Noun noun = Objects.requireNonNullElse(term.name(), term.domain().noun());
          return new Mention(term.domain(), noun, term.name() != null, from, to);
        }
      }
    }
    return null;
  }
}
