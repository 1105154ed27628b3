package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Stems;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns an ask round so that it starts with its verb: "print the rota" from "nurses can easily
 * print the rota", and from "the rota should be printed".
 */
final class Action {
  private static final Phrases PREAMBLE = Phrases.cue("preamble");
  private static final Phrases ENABLING = Phrases.cue("enabling");
  private static final Phrases AS_SAID = Phrases.cue("as_said");
  private static final Phrases PREDICATE = Phrases.cue("predicate");
  private static final Set<String> VERBS = Lexicon.words("verbs");
  private static final Map<String, String> BY_STEM =
      VERBS.stream()
          .sorted()
          .collect(Collectors.toUnmodifiableMap(Stems::of, verb -> verb, (one, other) -> one));
  private static final Set<String> NOUNS_IN_ING = Lexicon.words("nouns_in_ing");
  private static final Pattern COMPONENT =
      Pattern.compile(
          "^(?![Dd]ocs?:)(?:[\\w./-]{1,24}(?: [\\w./-]{1,16}){0,2}: ){1,2}(?=\\S+ \\S)");
  private static final int LONGEST_SUBJECT = 9;

  private Action() {}

  /** The ask as it stands, without a label such as "editor: ". */
  static Words said(Ask ask) {
    return new Words(COMPONENT.matcher(ask.core()).replaceFirst(""));
  }

  static Words of(Ask ask) {
    Words said = said(ask);
    Words words = bare(said);
    if (ENABLING.at(words, 0).isPresent()) {
      return enabled(words);
    }
    // After "I want to" stands a verb, whether or not any list knows it.
    boolean infinitive =
        !said.form(0).matches("have|get")
            && said.form(0).equals(words.form(0))
            && ask.point().text().contains(" to " + said.form(0) + " ")
            && !ask.role().isEmpty();
    boolean imperative =
        infinitive
            || (VERBS.contains(words.form(0))
                && !words.form(1).matches("should|must|shall")
                && !(words.form(2).matches("should|must|shall") && !words.get(1).isFunctionWord()));
    if (words.form(0).endsWith("ing")
        && !NOUNS_IN_ING.contains(words.form(0))
        && BY_STEM.containsKey(words.get(0).stem())
        && words.size() < said.size()) {
      return uninflected(words);
    }
    if (imperative || AS_SAID.at(words, 0).isPresent()) {
      return words;
    }
    return predicate(words)
        .or(
            () ->
                said.form(0).equals("have") && !words.form(0).endsWith("ing")
                    ? participle(words)
                    : Optional.empty())
        .orElse(words);
  }

  /** What follows "and" in "scan a ticket and see its owner"; empty if there is no second verb. */
  static Optional<Words> next(Words action) {
    for (int at = 1; at < action.size() - 2; at++) {
      if (action.form(at).matches("and|to") && VERBS.contains(action.form(at + 1))) {
        return Optional.of(from(action, at + 1));
      }
    }
    return Optional.empty();
  }

  private static Words bare(Words words) {
    Words rest = words;
    for (int lead = lead(rest); lead > 0 && lead < rest.size(); lead = lead(rest)) {
      rest = from(rest, lead);
    }
    return rest;
  }

  private static int lead(Words words) {
    boolean adverb = words.form(0).matches(".{4,}ly") && VERBS.contains(words.form(1));
    boolean beginning = words.form(0).matches("begin|start") && words.form(1).endsWith("ing");
    return PREAMBLE.at(words, 0).map(Phrase.Match::to).orElse(adverb || beginning ? 1 : 0);
  }

  /** "Let owners rename boards", "allow the admin to rename boards", "allow renaming boards". */
  private static Words enabled(Words words) {
    if (words.form(1).endsWith("ing") && BY_STEM.containsKey(words.get(1).stem())) {
      return uninflected(from(words, 1));
    }
    boolean let = words.form(0).matches("let|help");
    for (int at = 2; at <= Math.min(LONGEST_SUBJECT, words.size() - 2); at++) {
      Words rest = bare(from(words, at));
      if (VERBS.contains(rest.form(0)) && (let || words.form(at - 1).equals("to"))) {
        return rest;
      }
    }
    return words;
  }

  private static Optional<Words> predicate(Words words) {
    for (int at = 1; at <= LONGEST_SUBJECT && at < words.size() - 1; at++) {
      int end = PREDICATE.at(words, at).map(Phrase.Match::to).orElse(at);
      boolean passive = words.form(end).equals("be");
      if (words.form(end).equals("not")) {
        return Optional.empty();
      }
      if ((end > at || passive) && end < words.size()) {
        Words verb = bare(from(words, passive ? end + 1 : end));
        if (verb.size() > 0 && BY_STEM.containsKey(verb.get(0).stem())) {
          return Optional.of(passive ? active(words.quote(0, at), verb) : uninflected(verb));
        }
      }
    }
    return Optional.empty();
  }

  /** What is left of "have the invoices checked". */
  private static Optional<Words> participle(Words words) {
    for (int at = 1; at <= LONGEST_SUBJECT && at < words.size(); at++) {
      if (words.form(at).endsWith("ed")
          && BY_STEM.containsKey(words.get(at).stem())
          && !words.get(at - 1).isFunctionWord()
          && (at + 1 == words.size() || words.get(at + 1).isFunctionWord())) {
        return Optional.of(active(words.quote(0, at), from(words, at)));
      }
    }
    return Optional.empty();
  }

  private static Words active(String subject, Words verb) {
    return new Words(plain(verb) + " " + subject + verb.text().substring(verb.get(0).end()));
  }

  private static Words uninflected(Words verb) {
    return new Words(plain(verb) + verb.text().substring(verb.get(0).end()));
  }

  private static String plain(Words verb) {
    return BY_STEM.getOrDefault(verb.get(0).stem(), verb.form(0));
  }

  private static Words from(Words words, int word) {
    return new Words(words.text().substring(words.get(word - 1).end()).stripLeading());
  }
}
