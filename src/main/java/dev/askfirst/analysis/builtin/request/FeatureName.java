package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Optional;
import java.util.Set;

/**
 * A wish that names a thing: "typing indicator" in "Add a typing indicator to group chats".
 *
 * @param words the name and what follows it
 * @param end the index of the first word after the name
 */
record FeatureName(Words words, int end) {
  private static final Phrases SUPPLYING = Phrases.cue("supplying");
  private static final Phrases FINITE = Phrases.cue("finite");
  private static final Phrases PROBLEM = Phrases.cue("problem");
  private static final Set<String> EMPTY = Lexicon.words("empty_nouns");
  private static final Set<String> UNCOUNTED = Lexicon.words("uncounted_nouns");
  private static final Set<String> ALSO_NOUNS = Lexicon.words("verbs_or_nouns");
  private static final Set<String> PREPOSITIONS = Lexicon.words("joints");
  private static final int LONGEST = 40;

  static Optional<FeatureName> of(Ask ask) {
    Words said = new Words(Excerpt.uncapitalised(Action.said(ask).text()));
    int from = 0;
    for (Optional<Phrase.Match> lead = SUPPLYING.at(said, 0);
        lead.isPresent();
        lead = SUPPLYING.at(said, from)) {
      from = lead.get().to();
    }
    boolean verb =
        VerbPhrase.isVerb(said.form(from))
            && !ALSO_NOUNS.contains(said.form(from))
            && !said.form(from + 1).equals("to");
    if (PROBLEM.in(said) || (from == 0 && (verb || !ask.role().isEmpty()))) {
      return Optional.empty();
    }
    // Cut at its apostrophe, "users' albums" would name the users.
    if (said.text().matches("\\S*+(?<=s['’]) .*")) {
      return Optional.empty();
    }
    return Excerpt.clause(said, from)
        .map(clause -> new Words(clause.replaceFirst("(?i)(?: (?:support|feature|request))+$", "")))
        .filter(words -> !FINITE.in(words))
        .flatMap(FeatureName::leading);
  }

  private static Optional<FeatureName> leading(Words words) {
    int end = 0;
    while (end < words.size()
        && (!words.get(end).isFunctionWord() || words.before(end).matches("[-._]|::"))) {
      // In "keyboard covers text", the word that looks plural is a verb.
      if (end > 0
          && Noun.isPlural(words.form(end - 1))
          && words.quote(end - 1, end).endsWith("s")
          && words.before(end).equals(" ")) {
        return Optional.empty();
      }
      end++;
    }
    boolean clean =
        end > 0
            && (end == words.size() || PREPOSITIONS.contains(words.form(end)))
            && !words.form(end).matches("and|or")
            && !words.quote(0, end).matches(".*['’]s")
            && (!words.form(end).equals("of")
                || (end + 1 < words.size() && words.get(end + 1).isNumber()))
            && !EMPTY.contains(words.form(0))
            && !EMPTY.contains(words.form(end - 1))
            && !words.form(end - 1).matches(".*[^e]ed|.{3,}ly|faster|better|easier|rfc")
            && words.quote(0, end).length() <= LONGEST
            && words.quote(0, end).split(" ", -1).length <= 4;
    // "Swipe to reply" is one name.
    if (clean
        && end == 1
        && words.form(1).equals("to")
        && !words.get(words.size() - 1).isFunctionWord()
        && (VerbPhrase.isVerb(words.form(2)) || VerbPhrase.isVerb(words.form(0)))) {
      boolean whole = words.size() == 3 || PREPOSITIONS.contains(words.form(3));
      return whole && !words.get(2).isFunctionWord()
          ? Optional.of(new FeatureName(words, 3))
          : Optional.empty();
    }
    return clean ? Optional.of(new FeatureName(words, end)) : Optional.empty();
  }

  boolean isPlural() {
    return Noun.isPlural(words.form(end - 1));
  }

  /** With an article where it needs one. */
  String text() {
    String head = words.form(end - 1);
    boolean bare =
        isPlural()
            || words.form(end - 2).equals("to")
            || head.endsWith("ing")
            || UNCOUNTED.contains(head)
            || words.quote(end - 1, end).matches("\\p{Lu}.*")
            || words.before(end - 1).matches("[._]|::");
    // "Confirmation before calling" is no use without its end.
    // Nor is "indicator for locked accounts".
    boolean needsEnd =
        words.form(end).matches("before|after")
            || ((end == 1 || words.form(end).equals("for"))
                && words.text().length() <= LONGEST + 10);
    int to = needsEnd ? words.size() : end;
    return (bare ? "" : "the ") + words.quote(0, to);
  }
}
