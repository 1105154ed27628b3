package dev.askfirst.analysis.builtin.text;

import java.util.Optional;
import java.util.Set;

/**
 * Picks a countable noun phrase out of a sentence. It gives up at the least doubt, since a neutral
 * word reads better than a wrong one.
 */
public final class NounPhrases {
  private static final Set<String> DETERMINERS = Lexicon.words("determiners");
  private static final Set<String> MODIFIERS = Lexicon.words("passing_modifiers");
  private static final Set<String> UNUSABLE = Lexicon.words("unusable_nouns");
  private static final Set<String> COUNTABLE = Lexicon.words("countable_nouns");
  private static final Set<String> VERBS = Lexicon.words("verbs");
  private static final Set<String> ING_NOUNS = Lexicon.words("nouns_in_ing");
  private static final Set<String> BE = Set.of("be", "is", "are", "been", "get", "gets");
  private static final Phrases CONTAINER = Phrases.cue("container");
  private static final int LONGEST = 3;

  private NounPhrases() {}

  /** The object of the verb that these words match: after it or, in the passive, before it. */
  public static Optional<Noun> objectOf(Words text, Phrase.Match verb) {
    if (BE.contains(text.form(verb.from() - 1))) {
      return subject(text, verb.from());
    }
    if (DETERMINERS.contains(text.form(verb.from() - 1))) {
      return text.form(verb.to()).equals("of") ? at(text, verb.to() + 1) : Optional.empty();
    }
    int at = verb.to();
    while (VERBS.contains(text.form(at + 1)) && Set.of("and", "or").contains(text.form(at))) {
      at += 2;
    }
    return at < text.size() && text.before(at).isBlank()
        ? at(text, text.form(at).equals("of") ? at + 1 : at)
        : Optional.empty();
  }

  private static Optional<Noun> subject(Words text, int verb) {
    int end = verb;
    while (end > 0 && text.get(end - 1).isFunctionWord()) {
      end--;
    }
    Optional<Noun> noun = end > 0 && end <= LONGEST + 1 ? at(text, 0) : Optional.empty();
    String head = text.form(end - 1);
    return noun.filter(each -> each.plural().endsWith(head) || each.singular().endsWith(head));
  }

  /** The phrase that starts at this word, without its determiners. */
  public static Optional<Noun> at(Words text, int start) {
    int from = start;
    while (from < text.size()
        && (DETERMINERS.contains(text.form(from))
            || MODIFIERS.contains(text.form(from))
            || text.get(from).isNumber()
            || (from > start && text.form(from).equals("of")))) {
      from++;
    }
    Optional<Phrase.Match> container = CONTAINER.at(text, from);
    if (container.isPresent()) {
      return at(text, container.get().to());
    }
    if (from >= text.size() || !text.before(from).isBlank()) {
      return Optional.empty();
    }
    int to = from;
    while (to < text.size() && continues(text, from, to)) {
      to++;
    }
    if (to == from || to - from > LONGEST || !endsCleanly(text, to)) {
      return Optional.empty();
    }
    String head = text.form(to - 1);
    String phrase = spelled(text, from, to);
    if (!phrase.matches("[A-Za-z][A-Za-z -]{2,32}")
        || UNUSABLE.contains(head)
        || (to - from > 1 && isVerbOnly(text.form(from)))) {
      return Optional.empty();
    }
    if (Noun.isPlural(head)) {
      return Optional.of(Noun.ofPlural(phrase)).filter(noun -> !UNUSABLE.contains(noun.singular()));
    }
    boolean counted = Set.of("a", "an", "each", "another").contains(text.form(start));
    return COUNTABLE.contains(head) || (counted && to - from == 1 && !head.endsWith("ed"))
        ? Optional.of(Noun.ofSingular(phrase))
        : Optional.empty();
  }

  private static boolean isVerbOnly(String word) {
    return VERBS.contains(word) && !COUNTABLE.contains(word);
  }

  private static boolean continues(Words text, int from, int at) {
    Word word = text.get(at);
    if (word.isFunctionWord() || word.isNumber()) {
      return false;
    }
    if (at == from) {
      return true;
    }
    String form = word.form();
    boolean trailing =
        form.endsWith("ly")
            || (form.endsWith("ed") && !form.endsWith("eed"))
            || (form.endsWith("ing") && !ING_NOUNS.contains(form));
    return text.before(at).matches("[ -]")
        && !Noun.isPlural(text.form(at - 1))
        && (!trailing || COUNTABLE.contains(form));
  }

  /** Rejects half a phrase: "user" in "user's files", "sales" in "sales reports". */
  private static boolean endsCleanly(Words text, int to) {
    if (text.quote(to - 1, to).matches(".*['’].*") || text.before(to).matches("(?s)['’_/(-].*")) {
      return false;
    }
    String next = text.form(to);
    if (to == text.size() || !text.before(to).isBlank()) {
      return true;
    }
    if (next.equals("of")
        || (Set.of("and", "or").contains(next)
            && !Noun.isPlural(text.form(to - 1))
            && to + 1 < text.size()
            && !text.get(to + 1).isFunctionWord()
            && !VERBS.contains(text.form(to + 1)))) {
      return false;
    }
    return text.get(to).isFunctionWord()
        || next.endsWith("ly")
        || next.endsWith("ing")
        || (next.endsWith("ed") && Noun.isPlural(text.form(to - 1)));
  }

  /** Lower case, except for words such as "PDF" or "GitHub". */
  private static String spelled(Words text, int from, int to) {
    StringBuilder phrase = new StringBuilder();
    for (int i = from; i < to; i++) {
      String word = text.quote(i, i + 1);
      phrase
          .append(i == from ? "" : text.before(i))
          .append(word.matches(".+[A-Z].*") ? word : text.form(i));
    }
    return phrase.toString();
  }
}
