package dev.askfirst.analysis.builtin.text;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a verb acts on, ready to stand in a sentence: "the venue details". Unlike a {@link Noun} it
 * keeps its number and need not be countable.
 *
 * @param end the index of the first word after it
 */
public record Thing(String text, boolean plural, int end) {
  private static final Set<String> DETERMINERS = Lexicon.words("determiners");
  private static final Set<String> QUANTIFIERS = Lexicon.words("quantity_words");
  private static final Set<String> VERBS = Lexicon.words("verbs");
  private static final Set<String> ING_NOUNS = Lexicon.words("nouns_in_ing");
  private static final Set<String> EMPTY = Lexicon.words("empty_nouns");
  private static final Set<String> TRAILING = Lexicon.words("trailing_words");
  private static final Phrases CONTAINER = Phrases.cue("container");
  private static final Pattern CLAUSE_END =
      Pattern.compile(
          "(?i)(?: \\(|[;:] |\\. | - |, (?:including|via|either|so|but|while|such|for)\\b).*");
  private static final Pattern PAUSE =
      Pattern.compile(",| (?:that|which|for|and|or|when|in|to|from|with|by|is|are|has) ");
  private static final Set<String> NO_OBJECT = Lexicon.words("no_object");
  private static final int SHORTEST_CUT = 20;
  private static final int LONGEST = 4;
  private static final int LONGEST_WITH_COMPLEMENT = 50;
  private static final int LONGEST_QUOTE = 70;

  /** The noun phrase that starts at this word; empty at the least doubt. */
  public static Optional<Thing> at(Words text, int start) {
    int first = CONTAINER.at(text, opening(text, start)).map(Phrase.Match::to).orElse(start);
    int from = opening(text, first);
    int noun = end(text, from);
    int to = noun < 0 || text.form(start).equals("that") ? -1 : withComplement(text, from, noun);
    if (to < 0) {
      return Optional.empty();
    }
    boolean joined = to > noun && text.form(noun).matches("and|or");
    boolean plural = isPlural(text, noun - 1) && (!joined || isPlural(text, to - 1));
    String phrase = spelled(text, from, to);
    boolean name = from == first && !plural && phrase.matches("\\p{Lu}\\S*+(?: \\p{Lu}\\S*+){0,3}");
    return Optional.of(new Thing(name ? phrase : "the " + phrase, plural, to));
  }

  /** Takes in "of the lease" or "and times"; -1 if the noun needs them and they aren't clean. */
  private static int withComplement(Words text, int from, int to) {
    String link = text.before(to).isBlank() ? text.form(to) : "";
    boolean alone = to - from == 1;
    boolean needed =
        link.equals("of")
            || (link.matches("and|or") && !VERBS.contains(text.form(to + 1)))
            || (alone && EMPTY.contains(text.form(from)));
    boolean possible =
        link.matches("of|and|or|about|on|for") && (needed || (alone && link.matches("about|for")));
    int further = possible ? end(text, opening(text, to + 1)) : -1;
    boolean clean =
        further > 0
            && !text.form(further).matches("of|and|or")
            && text.quote(from, further).length() <= LONGEST_WITH_COMPLEMENT;
    return clean ? further : needed ? -1 : to;
  }

  /** The rest of the clause in quote marks, for what is no plain noun phrase. */
  public static Optional<String> quoted(Words text, int start) {
    if (start >= text.size()
        || NO_OBJECT.contains(text.form(start))
        || (start > 0 && !text.before(start).matches(" [`<-]{0,2}"))) {
      return Optional.empty();
    }
    int end = start + 1;
    while (end < text.size()
        && !(text.form(end).equals("and") && VERBS.contains(text.form(end + 1)))) {
      end++;
    }
    String rest =
        text.text()
            .substring(
                start == 0 ? 0 : text.get(start - 1).end(),
                end < text.size() ? text.get(end).start() : text.text().length());
    String clause =
        CLAUSE_END
            .matcher(rest)
            .replaceFirst("")
            .replace("`", "")
            .replaceFirst("[,\\s]{1,9}$", "")
            .strip();
    if (clause.length() > LONGEST_QUOTE) {
      int cut = 0;
      for (Matcher pause = PAUSE.matcher(clause); pause.find() && pause.start() < LONGEST_QUOTE; ) {
        cut = pause.start();
      }
      clause = cut < SHORTEST_CUT ? "" : clause.substring(0, cut) + "…";
    }
    return clause.length() < 3 || clause.contains("\"")
        ? Optional.empty()
        : Optional.of("\"" + clause + "\"");
  }

  private static boolean isPlural(Words text, int at) {
    return Noun.isPlural(text.form(at)) && text.quote(at, at + 1).matches(".*\\p{Ll}");
  }

  private static int opening(Words text, int start) {
    int at = start;
    while (DETERMINERS.contains(text.form(at))
        || QUANTIFIERS.contains(text.form(at))
        || (at > start && text.form(at).equals("of"))) {
      at++;
    }
    return at;
  }

  /** Where a run of modifiers and its noun ends, or -1 if it doesn't end cleanly. */
  private static int end(Words text, int from) {
    if (from >= text.size() || !text.before(from).isBlank()) {
      return -1;
    }
    int to = from;
    while (to < text.size() && continues(text, from, to)) {
      to++;
    }
    if (to == from || to - from > LONGEST || text.quote(from, to).matches(".*['’].*")) {
      return -1;
    }
    String head = text.form(to - 1);
    String gap = text.before(to);
    String next = gap.isBlank() ? text.form(to) : "";
    boolean modifier = TRAILING.contains(head) || head.matches(".*[^e]ed|.{5,}(ly|ful|ous)");
    boolean beforeNoun =
        !isPlural(text, to - 1) && to + 1 < text.size() && !text.get(to + 1).isFunctionWord();
    boolean runsOn =
        !next.isEmpty()
            && ((DETERMINERS.contains(next) && !next.equals("that"))
                || (!text.get(to).isFunctionWord() && !isTrailing(next))
                || (next.endsWith("ing") && !isPlural(text, to - 1))
                || (next.endsWith("ed") && beforeNoun)
                || text.before(to + 1).equals("-"));
    boolean pause =
        gap.equals(", ")
            && text.form(to)
                .matches("including|so|such|in|with|via|using|while|whilst|but|where|when");
    boolean cut =
        !pause && !gap.matches(to == text.size() ? "[\\s.;:!?]*" : "\\s*|[.;:!?] .*| [(-].*");
    return modifier || runsOn || cut ? -1 : to;
  }

  private static boolean continues(Words text, int from, int at) {
    Word word = text.get(at);
    boolean hyphenated = at > from && text.before(at).equals("-");
    if (hyphenated || word.isFunctionWord() || word.isNumber()) {
      return hyphenated;
    }
    return at == from
        || (text.before(at).equals(" ") && !isPlural(text, at - 1) && !isTrailing(word.form()));
  }

  private static boolean isTrailing(String form) {
    return TRAILING.contains(form)
        || form.matches(".{3,}(ly|[^e]ed)")
        || (form.matches(".{2,}ing") && !ING_NOUNS.contains(form));
  }

  /** As written, in the third person, and without the capitals of a headline. */
  private static String spelled(Words text, int from, int to) {
    boolean headline = text.text().matches("(?:(?:\\p{Lu}\\S*+|\\S{1,4}+) ){2,30}+\\p{Lu}\\S*+");
    StringBuilder phrase = new StringBuilder();
    for (int i = from; i < to; i++) {
      String word = text.quote(i, i + 1);
      boolean lower =
          (headline && !text.text().matches(".* (to|into|with|for) \\S+"))
              && word.matches("\\p{Lu}\\p{Ll}+");
      phrase
          .append(i == from ? "" : text.before(i))
          .append(word.matches("my|our") ? "the" : lower ? text.form(i) : word);
    }
    return phrase.toString();
  }
}
