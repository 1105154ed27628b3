package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The noun phrase that an object starts with: "gift cards" in "some gift cards for friends".
 *
 * @param determiner the word before it, such as "a" or "my"; empty if there is none
 */
record Target(Words object, int from, int to, String determiner) {
  private static final Set<String> DETERMINERS = Lexicon.words("determiners");
  private static final Set<String> MODIFIERS = Lexicon.words("passing_modifiers");
  private static final Set<String> FILLERS = Vocabulary.words("fillers");
  private static final Set<String> LIGHT = Vocabulary.words("light_nouns");
  private static final Set<String> ASPECTS = Vocabulary.words("aspects");
  private static final Set<String> UNCOUNTED = Vocabulary.words("uncounted");
  private static final Set<String> TRAILING = Vocabulary.words("trailing");
  private static final Set<String> OWNERS = Vocabulary.words("owners");
  private static final Set<String> HOLDERS = Vocabulary.words("holders");
  private static final Set<String> LEADING = Vocabulary.words("leading_plurals");
  private static final Set<String> COUNTABLE = Lexicon.words("countable_nouns");
  private static final Set<String> VAGUE = Vocabulary.words("vague");
  private static final Set<String> NOBODY = Vocabulary.words("nobody");
  private static final int LONGEST = 5;

  /** Spelling alone can't tell "movies" from "ponies", or "wolves" from "valves". */
  private static final Pattern UNSURE_SINGULAR = Pattern.compile(".*(ics|ies|ves|oes|[^s]ses)");

  private static final Pattern SURE_SINGULAR =
      Pattern.compile(".*(plies|[ln]ties|ities|ries|cies|gies|ases|rses|nses|ises|ives|uses)");

  static Optional<Target> of(Words object) {
    int from = 0;
    String determiner = "";
    while (true) {
      for (; from < object.size() && isSkipped(object, from); from++) {
        determiner = DETERMINERS.contains(object.form(from)) ? object.form(from) : determiner;
      }
      int to = end(object, from);
      if (to == from) {
        return Optional.empty();
      }
      Target target = new Target(object, from, to, determiner);
      // "Information about bees" and "the club's members" are about bees and members.
      boolean leads =
          to + 1 < object.size()
              && (target.isLight()
                  ? object
                      .form(to)
                      .matches(target.isOneWord() ? "about|on|of|across|for" : "about|on|of")
                  : HOLDERS.contains(target.head()) && object.form(to).equals("of"));
      if (!leads && !(isPossessive(object, to - 1) && to < object.size())) {
        return Optional.of(target);
      }
      from = to;
      determiner = leads ? "" : "the";
    }
  }

  private static boolean isSkipped(Words object, int at) {
    String form = object.form(at);
    boolean hyphened = at + 1 < object.size() && object.before(at + 1).equals("-");
    return !hyphened
        && (FILLERS.contains(form) || DETERMINERS.contains(form) || MODIFIERS.contains(form));
  }

  private static int end(Words object, int from) {
    for (int at = from; at < object.size(); at++) {
      String form = object.form(at);
      boolean joined =
          (at > from && object.before(at).equals("-"))
              || (at + 1 < object.size() && object.before(at + 1).equals("-"));
      boolean shares =
          form.equals("and")
              && at > from
              && at + 1 < object.size()
              && !object.get(at + 1).isFunctionWord();
      boolean stops =
          (object.get(at).isFunctionWord() && !object.quote(at, at + 1).equals("IT"))
              || (at > from && (TRAILING.contains(form) || form.matches(".{4,}[^ipb]ly")));
      if (!joined && ((stops && !shares) || (at > from && !object.before(at).matches(" ?&? ?")))) {
        return at;
      }
      if (isPossessive(object, at) || (Noun.isPlural(form) && !LEADING.contains(form))) {
        return at + 1;
      }
    }
    return object.size();
  }

  private static boolean isPossessive(Words words, int at) {
    return words.quote(at, at + 1).matches(".*['’]s") || words.before(at + 1).matches("['’] ");
  }

  String head() {
    return object.form(to - 1);
  }

  /** The head says nothing, and the word before it is what counts: "flight information". */
  boolean isLight() {
    return LIGHT.contains(head()) || OWNERS.contains(head());
  }

  /** It is a side of whatever the product is about: "history", "statistics". */
  boolean isAspect() {
    return ASPECTS.contains(head());
  }

  /** The word before the head: "health" in "health-related content". */
  Optional<String> modifier() {
    int at = object.form(to - 2).equals("related") ? to - 3 : to - 2;
    return at >= from && object.form(at).matches("[a-z]{3,14}")
        ? Optional.of(object.form(at))
        : Optional.empty();
  }

  boolean isOneWord() {
    return to - from == 1;
  }

  /** Empty unless it is short, clean and surely countable. */
  Optional<Noun> noun() {
    String phrase = object.quote(from, to);
    if (isLight()
        || isAspect()
        || UNCOUNTED.contains(head())
        || !phrase.matches("(?!.* and )[A-Za-z][A-Za-z -]{2,29}")
        || !phrase.endsWith(head())) {
      return Optional.empty();
    }
    if (Noun.isPlural(head())) {
      return UNSURE_SINGULAR.matcher(head()).matches() && !SURE_SINGULAR.matcher(head()).matches()
          ? Optional.empty()
          : Optional.of(Noun.ofPlural(phrase));
    }
    return (determiner.matches("an?|each|every") && !head().endsWith("ing"))
            || (!determiner.isEmpty() && COUNTABLE.contains(head()))
        ? Optional.of(Noun.ofSingular(phrase))
        : Optional.empty();
  }

  /** Questions about "related activities" or "others" would say nothing. */
  private boolean isVague() {
    return VAGUE.contains(head())
        || isNobody()
        || object.quote(from, to).contains("related")
        || (isOneWord()
            && ((isLight() && !Noun.isPlural(head())) || head().matches(".*(ed|ing|tion|ment)")));
  }

  boolean isNobody() {
    return NOBODY.contains(head());
  }

  /** As a question can quote it after a verb or a preposition: "their energy use". */
  Optional<String> phrase() {
    return noun().filter(any -> !isVague()).map(Noun::plural).or(this::named);
  }

  /** The same, but left in the singular if it is written so: "the summer fair". */
  Optional<String> named() {
    String phrase = object.quote(from, to);
    if (to - from > LONGEST || !phrase.matches("[A-Za-z][A-Za-z &-]{2,39}") || isVague()) {
      return Optional.empty();
    }
    String lead =
        Noun.isPlural(head()) || determiner.isEmpty()
            ? ""
            : determiner.matches("my|their") && !COUNTABLE.contains(head()) ? "their " : "the ";
    return Optional.of(lead + phrase);
  }
}
