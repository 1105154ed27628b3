package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Stems;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits a product request into its kind and its capabilities. */
final class BriefReader {
  private static final Entry WORDS = Entry.resource("products/reading.yml");
  private static final Set<String> PRODUCTS = words("products");
  private static final Set<String> CALLED = words("called");
  private static final Set<String> BEFORE_VERB = words("before_verb");
  private static final Set<String> AFTER_KIND = words("after_kind");
  private static final Set<String> HELPING = stems(words("helping").stream());
  static final Set<String> SORTS = stems(words("sorts").stream());
  private static final Set<String> EMPTY = words("empty_nouns");
  private static final Set<String> MODIFIERS = Lexicon.words("passing_modifiers");
  private static final Set<String> UNUSABLE = Lexicon.words("unusable_nouns");
  private static final Set<String> DETERMINERS = Lexicon.words("determiners");
  private static final Set<String> VERBS =
      stems(Stream.concat(Lexicon.words("verbs").stream(), words("verbs").stream()));
  private static final Phrases OPENING = Phrases.of(WORDS, "opening");
  private static final Phrases PIECE = Phrases.of(WORDS, "piece");
  private static final Phrases TWO_WORDS = Phrases.of(WORDS, "two_word_products");

  /** Spelling alone can't tell "movies" from "ponies", or "wolves" from "valves". */
  private static final Pattern UNSURE_SINGULAR = Pattern.compile(".*(ics|ies|ves|oes|[^s]ses)");

  private static final Pattern SURE_SINGULAR =
      Pattern.compile(".*(plies|ities|eries|ories|ncies|ases|rses|nses)");
  private static final int LONGEST_KIND = 9;

  private BriefReader() {}

  private static Set<String> words(String list) {
    return Set.copyOf(List.of(WORDS.get(list).text().split("\\s+")));
  }

  private static Set<String> stems(Stream<String> words) {
    return words.map(Stems::of).collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Reads the statements from the first that names a product.
   *
   * @param certain the request is known to be for a product, however it opens
   */
  static Optional<Brief> read(List<Words> statements, boolean certain) {
    for (Words ask : statements.subList(0, Math.min(certain ? 4 : 1, statements.size()))) {
      int start = OPENING.first(ask, 0).filter(at -> at.from() <= 3).map(at -> at.to()).orElse(0);
      int noun = productNoun(ask, start, certain);
      if (noun >= 0 && (certain || (start > 0 && !PIECE.in(ask)))) {
        return Optional.of(brief(ask, start, noun, statements));
      }
    }
    return Optional.empty();
  }

  /** The last product word of the first run of them: "game" and "app" in "quiz game app". */
  private static int productNoun(Words ask, int start, boolean certain) {
    int found = -1;
    for (int at = start;
        at < Math.min(ask.size(), start + LONGEST_KIND + (certain ? 6 : 0));
        at++) {
      String form = ask.form(at);
      boolean breaks = ask.get(at).isFunctionWord() && !form.matches("and|online|offline");
      if ((found >= 0 && (breaks || at > found + 3 || ask.before(at).contains(",")))
          || (breaks && !certain && !ask.before(at).equals("-"))) {
        break;
      }
      // Whatever is "online" is a product: "an online museum".
      boolean online = start > 0 && at > start && ask.form(start).equals("online") && !breaks;
      boolean named =
          PRODUCTS.contains(form) || TWO_WORDS.covers(new Words(ask.form(at - 1) + " " + form));
      found =
          named
                  || (online
                      && (found < 0 || !PRODUCTS.contains(ask.form(found)))
                      && !form.endsWith("ing"))
              ? at
              : found;
    }
    return found;
  }

  private static Brief brief(Words ask, int start, int noun, List<Words> statements) {
    int end = noun + 1;
    if (ask.form(end).matches("for|about|of|called|named") && !ask.form(end + 1).endsWith("ing")) {
      while (end < ask.size()
          && !AFTER_KIND.contains(ask.form(end))
          && !ask.before(end).matches("\\s*[,:;].*")) {
        end++;
      }
    }
    List<Capability> capabilities =
        new ArrayList<>(
            capabilities(ask, ask.form(end).matches("with|including|featuring") ? end + 1 : end));
    statements.stream()
        .filter(each -> !each.text().equals(ask.text()))
        .forEach(each -> capabilities.addAll(capabilities(each, 0)));
    String form = ask.form(noun);
    return new Brief(
        CALLED.contains(form)
            ? form
            : form.matches("webpage|page|homepage|portfolio|blog|forum|board|wiki|community")
                    || ask.form(start).equals("online")
                ? "website"
                : "app",
        new Words(ask.quote(start, end)),
        capabilities,
        statements,
        ask.text());
  }

  private static List<Capability> capabilities(Words text, int from) {
    List<Capability> found = new ArrayList<>();
    List<String> verbs = new ArrayList<>();
    int object = from;
    for (int at = from; at <= text.size(); at++) {
      boolean verb = at < text.size() && isVerb(text, at, from, verbs);
      boolean listed =
          text.before(at).matches("(?s).*[,;:].*")
              || (text.form(at).equals("as") && text.form(at + 1).equals("well"));
      // Features that are only named stand alone: "reviews and order tracking".
      listed |= verbs.isEmpty() && text.form(at).equals("and");
      if (at == text.size() || verb || listed) {
        String words =
            object(text, object, verb && !verbs.isEmpty() ? beforeSubject(text, object, at) : at);
        if (!words.isEmpty() || at == text.size()) {
          // "Create, edit and share notes" gives each verb the object.
          (verbs.isEmpty() ? List.of("") : verbs)
              .forEach(each -> found.add(new Capability(each, words)));
          // "Browse menus, events and offers" gives each object the verb.
          verbs =
              new ArrayList<>(
                  verb || verbs.isEmpty() ? List.of() : List.of(verbs.get(verbs.size() - 1)));
        } else if (verb
            && !verbs.isEmpty()
            && !found.isEmpty()
            && object > 0
            && !isVerbForm(text, object - 1, verbs)) {
          verbs.clear();
        }
        object = verb ? at + 1 : at;
        if (verb) {
          verbs.add(text.form(at));
        }
      }
    }
    found.removeIf(each -> each.whole().size() == 0 || HELPING.contains(Stems.of(each.verb())));
    return found;
  }

  /** In "post jobs and candidates apply" the candidates act, and are nobody's object. */
  private static int beforeSubject(Words text, int from, int verb) {
    int last = text.form(verb - 1).equals("can") ? verb - 2 : verb - 1;
    boolean subject =
        last > from
            && Noun.isPlural(text.form(last))
            && text.before(last + 1).isBlank()
            && text.form(last - 1).matches("and|where|while|so");
    return subject ? last : verb;
  }

  /** Whether the pending verb stands right here, and was not carried over from a list. */
  private static boolean isVerbForm(Words text, int at, List<String> verbs) {
    return text.form(at).equals(verbs.get(verbs.size() - 1));
  }

  private static String object(Words text, int from, int to) {
    int end = to;
    while (end > from
        && (text.form(end - 1).matches("and|or|to|can|that|which|where|i|we|they|also|then|as|well")
            || text.form(end - 1).endsWith("ly"))) {
      end--;
    }
    int start = from;
    while (start < end && text.form(start).matches("and|or|as|well")) {
      start++;
    }
    return start < end ? text.quote(start, end) : "";
  }

  private static boolean isVerb(Words text, int at, int from, List<String> pending) {
    String form = text.form(at);
    String stem = text.get(at).stem();
    if ((!VERBS.contains(stem) && !HELPING.contains(stem))
        || form.matches(".*[^e]ed")
        || text.before(at).equals("-")) {
      return false;
    }
    int back = text.form(at - 1).matches(".{3,}ly|also|then") ? at - 2 : at - 1;
    String before = text.form(back);
    boolean joined = before.matches("and|or|as") || text.before(at).matches("(?s).*[,;:/].*");
    String earlier = pending.isEmpty() ? "" : pending.get(pending.size() - 1);
    if (form.endsWith("ing")) {
      return at == from || before.matches("for|supports?") || (joined && earlier.endsWith("ing"));
    }
    if (Noun.isPlural(form)) {
      boolean takesObject =
          at + 1 < text.size()
              && text.before(at + 1).isBlank()
              && !text.form(at + 1).matches("and|or|in|on|for|from|of");
      return before.matches("that|which|it") || (joined && takesObject);
    }
    return at == 0
        || joined
        || BEFORE_VERB.contains(before)
        || (Noun.isPlural(before) && text.before(at).isBlank())
        || (DETERMINERS.contains(text.form(at + 1)) && !DETERMINERS.contains(before));
  }

  /** The countable thing that an object starts with, if it is a short and clean plural. */
  static Optional<Noun> noun(Words object) {
    int from = 0;
    while (from < object.size()
        && (DETERMINERS.contains(object.form(from))
            || MODIFIERS.contains(object.form(from))
            || object.form(from).matches("for|about|of|track|through|up|local|nearby"))) {
      from++;
    }
    int to = from;
    while (to < object.size()
        && !object.get(to).isFunctionWord()
        && !Noun.isPlural(object.form(to))) {
      to++;
    }
    String head = object.form(to);
    if (!Noun.isPlural(head)
        || object.get(to).isFunctionWord()
        || to - from > 2
        || UNUSABLE.contains(head)
        || EMPTY.contains(head)
        || (UNSURE_SINGULAR.matcher(head).matches() && !SURE_SINGULAR.matcher(head).matches())) {
      return Optional.empty();
    }
    String phrase = object.quote(from, to + 1);
    return phrase.matches("[a-z][a-z -]{2,30}")
        ? Optional.of(Noun.ofPlural(phrase))
        : Optional.empty();
  }
}
