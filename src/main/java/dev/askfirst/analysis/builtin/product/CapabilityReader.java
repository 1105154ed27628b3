package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Stems;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits one statement into who does what to which thing. */
final class CapabilityReader {
  private static final Set<String> BEFORE_VERB = Vocabulary.words("before_verb");
  private static final Set<String> HELPING = stems(Vocabulary.words("helping").stream());
  private static final Set<String> NOBODY = Vocabulary.words("nobody");
  private static final Set<String> ASPECTS = Vocabulary.words("aspects");
  private static final Set<String> NOUNS_TOO = Vocabulary.words("nouns_too");
  private static final Set<String> DETERMINERS = Lexicon.words("determiners");
  private static final Set<String> VERBS =
      stems(Stream.concat(Lexicon.words("verbs").stream(), Vocabulary.words("verbs").stream()));

  private static final Pattern SIDES =
      Pattern.compile("([a-z][a-z -]{2,24}?) (?:with|and|to) (.+)");

  private static final Pattern TAUGHT =
      Pattern.compile("(children|kids|students|people|beginners|users) (.+)");
  private static final Map<String, String> NOMINAL = Vocabulary.pairs("nominal");
  private static final Set<String> COUNTABLE = Lexicon.words("countable_nouns");

  private final Words text;
  private final int from;
  private final List<Capability> found = new ArrayList<>();
  private List<String> verbs = new ArrayList<>();
  private boolean carried;
  private String actor = "";
  private int object;

  private CapabilityReader(Words text, int from) {
    this.text = text;
    this.from = from;
    object = from;
  }

  static Set<String> stems(Stream<String> words) {
    return words.map(Stems::of).collect(Collectors.toUnmodifiableSet());
  }

  static List<Capability> read(Words text, int from) {
    CapabilityReader reader = new CapabilityReader(text, from);
    for (int at = from; at < text.size(); at++) {
      if (reader.isVerb(at)) {
        reader.verb(at);
      } else if (reader.isListed(at)) {
        reader.close(at);
      }
    }
    reader.close(text.size());
    reader.found.removeIf(
        each -> each.whole().size() == 0 || HELPING.contains(Stems.of(each.verb())));
    return reader.found;
  }

  private void verb(int at) {
    int subject = subject(at);
    boolean hasObject = !words(object, subject).isEmpty();
    if (hasObject) {
      close(subject);
    }
    if (carried || subject < at || verbs.stream().map(Stems::of).anyMatch(HELPING::contains)) {
      verbs = new ArrayList<>();
    }
    if (subject < at) {
      String who = words(subject, at).replaceAll("(?i)^(the|our|my|its|their) | in$", "");
      actor = who.matches("[a-z][a-z -]{2,24}") && !NOBODY.contains(who) ? who : "";
    } else if (text.form(at - 1).matches("me|us|i|we")) {
      actor = "";
    }
    verbs.add(text.form(at));
    carried = false;
    object = at + 1;
  }

  /**
   * "Create, edit and share notes" gives each verb the object, and the last verb any that follow.
   */
  private void close(int at) {
    String words = words(object, at);
    if (!words.isEmpty() || (at == text.size() && !carried)) {
      (verbs.isEmpty() ? List.of("") : verbs)
          .forEach(each -> found.add(capability(each, resolved(words))));
      verbs = new ArrayList<>(verbs.subList(Math.max(0, verbs.size() - 1), verbs.size()));
      carried = true;
    }
    if (text.form(at).equals("with")) {
      verbs = new ArrayList<>();
    }
    object = at;
  }

  /** In "connects owners with sitters" the owners act, and sitters are what they look for. */
  private Capability capability(String verb, String words) {
    Matcher sides = SIDES.matcher(words);
    if (verb.matches("(connect|match|link|pair)(e?s|ing)?")
        && sides.matches()
        && Noun.isPlural(sides.group(1))) {
      actor = sides.group(1);
      return new Capability(actor, "connects", sides.group(2));
    }
    Matcher taught = TAUGHT.matcher(words);
    if (verb.startsWith("teach") && taught.matches()) {
      return new Capability(taught.group(1), verb, taught.group(2));
    }
    return verb.matches("|supports?|includes?|covers?|handles?|provides?|offers?")
        ? named(verb, words)
        : new Capability(actor, verb, words);
  }

  /** "Order tracking" is to track orders. */
  private Capability named(String verb, String words) {
    int split = words.lastIndexOf(' ');
    String action = NOMINAL.get(words.substring(split + 1));
    if (action == null || split < 0) {
      return new Capability(actor, verb.matches("(support|include|cover)s?") ? "" : verb, words);
    }
    String thing = words.substring(0, split);
    boolean counted = COUNTABLE.contains(thing.substring(thing.lastIndexOf(' ') + 1));
    return new Capability(actor, action, counted ? Noun.ofSingular(thing).plural() : thing);
  }

  /** "Them" is the last thing that was named. */
  private String resolved(String words) {
    if (words.matches("(them|it)( .*)?")) {
      for (int i = found.size() - 1; i >= 0; i--) {
        Optional<Target> before = found.get(i).target();
        if (before.isPresent()) {
          return before.get().object().quote(0, before.get().to())
              + words.replaceFirst("them|it", "");
        }
      }
    }
    return words;
  }

  /**
   * Where the subject of a verb starts, as in "and hiring managers can"; the verb if it has none.
   */
  private int subject(int verb) {
    int last = text.form(verb - 1).matches("can|to|could|may|should|will|in") ? verb - 2 : verb - 1;
    if (last < object
        || !(Noun.isPlural(text.form(last)) || text.form(last).equals("staff"))
        || !text.before(last + 1).isBlank()) {
      return verb;
    }
    int first = last;
    while (first > object
        && first > last - 2
        && text.before(first).matches("[ -]")
        && (!text.get(first - 1).isFunctionWord() || DETERMINERS.contains(text.form(first - 1)))) {
      first--;
    }
    String before = text.form(first - 1);
    boolean opens =
        before.matches("where|while|so|which|that|supports")
            || HELPING.contains(Stems.of(before))
            || (before.equals("for") && verbs.isEmpty())
            || ((before.equals("and") || text.before(first).contains(","))
                && !text.form(verb - 1).equals("to"));
    return opens ? first : verb;
  }

  private boolean isListed(int at) {
    if (text.before(at).matches("(?s).*[,;:].*")
        || (text.form(at).equals("as") && text.form(at + 1).equals("well"))) {
      return true;
    }
    if (text.form(at).equals("and") && NOMINAL.containsKey(text.form(at - 1))) {
      return true;
    }
    // In "travel and health advice" the two words share one noun.
    return text.form(at).equals("and")
        && (verbs.isEmpty()
            || ((Noun.isPlural(text.form(at - 1))
                    || ASPECTS.contains(text.form(at - 1))
                    || DETERMINERS.contains(text.form(at + 1)))
                && Target.of(new Words(words(object, at)))
                    .filter(target -> target.to() == target.object().size())
                    .isPresent()));
  }

  private String words(int start, int end) {
    int last = end;
    while (last > start
        && text.form(last - 1)
            .matches("and|or|to|can|that|which|where|i|we|they|also|then|as|well|.{4,}[^ipb]ly")) {
      last--;
    }
    int first = start;
    while (first < last
        && text.form(first)
            .matches(
                verbs.isEmpty()
                    ? "and|or|as|well|including|such|with"
                    : "and|or|as|well|including|such")) {
      first++;
    }
    return first < last ? text.quote(first, last) : "";
  }

  private boolean isVerb(int at) {
    String form = text.form(at);
    String stem = text.get(at).stem();
    int back = text.form(at - 1).matches(".{3,}ly|also|then") ? at - 2 : at - 1;
    String before = text.form(back);
    if (text.before(at).equals("-") || text.before(at + 1).equals("-")) {
      return false;
    }
    // "The books I lend" only describes the books.
    if (before.matches("i|we|they")
        && back > object
        && Noun.isPlural(text.form(back - 1))
        && text.before(back).isBlank()
        && !verbs.isEmpty()
        && !HELPING.contains(text.get(back - 1).stem())) {
      return false;
    }
    if (!VERBS.contains(stem) && !HELPING.contains(stem)) {
      // Nothing but a verb follows "can" or "lets me", or stands as in "and ponder my day".
      return !text.get(at).isFunctionWord()
          && !form.matches(".{3,}ly")
          && (before.equals("can")
              || (before.equals("to") && back == from)
              || (!verbs.isEmpty()
                  && !Noun.isPlural(form)
                  && (before.equals("and") || text.before(at).contains(","))
                  && opensObject(at + 1))
              || (before.equals("me") && HELPING.contains(Stems.of(text.form(back - 1)))));
    }
    if (form.matches(".*[^e]ed")) {
      return false;
    }
    boolean joined = before.matches("and|or|as") || text.before(at).matches("(?s).*[,;:/].*");
    String earlier = verbs.isEmpty() ? "" : verbs.get(verbs.size() - 1);
    if (form.endsWith("ing") && !form.matches("bring|sing")) {
      return at == from
          || (before.matches("for|by|in|supports?") && verbs.size() < 2 && takesObject(at))
          || (before.equals("for") && verbs.isEmpty())
          || (joined && earlier.endsWith("ing"));
    }
    if (Noun.isPlural(form)) {
      return (before.matches("that|which|it") && !text.quote(back, back + 1).equals("IT"))
          || (joined && (takesObject(at) || HELPING.contains(stem)))
          || (joined && at <= object + 1 && Noun.isPlural(earlier));
    }
    // "Order tracking" and "store hours" name a feature, where other features are only named.
    if (joined && NOUNS_TOO.contains(form) && verbs.isEmpty() && !found.isEmpty()) {
      return false;
    }
    if (joined && NOUNS_TOO.contains(form) && NOMINAL.containsKey(text.form(at + 1))) {
      return false;
    }
    // After "that introduces", another verb would end in s too.
    if (joined && Noun.isPlural(earlier) && !HELPING.contains(Stems.of(earlier))) {
      return false;
    }
    return at == 0
        || (HELPING.contains(Stems.of(earlier))
            && (Noun.isPlural(text.form(at + 1)) || Noun.isPlural(before))
            && !DETERMINERS.contains(before))
        || joined
        || BEFORE_VERB.contains(before)
        || (Noun.isPlural(before) && text.before(at).isBlank() && subject(at) < at)
        || (DETERMINERS.contains(text.form(at + 1))
            && !text.form(at + 1).equals("that")
            && !DETERMINERS.contains(before));
  }

  private boolean opensObject(int at) {
    int next = text.form(at).matches("on|to|with|out|up|off") ? at + 1 : at;
    return next < text.size()
        && text.before(at).isBlank()
        && text.form(next).matches(next == at ? "my|their|the|an?|them|it" : "my|them|others?");
  }

  private boolean takesObject(int at) {
    return at + 1 < text.size()
        && text.before(at + 1).isBlank()
        && !text.form(at + 1).matches("and|or|in|on|for|from|of|about|with|at|to");
  }
}
