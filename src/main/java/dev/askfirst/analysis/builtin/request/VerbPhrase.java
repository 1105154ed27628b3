package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Gerunds;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Thing;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A wished-for behaviour from its verb on: "hide muted chats" in "Add an option for hiding muted
 * chats, please".
 */
record VerbPhrase(Words words) {
  private static final Phrases MEANS = Phrases.cue("means");
  private static final Phrases MANNER = Phrases.cue("manner");
  private static final Phrases FINITE = Phrases.cue("finite");
  private static final Phrases SUBORDINATE = Phrases.cue("subordinate");
  private static final Set<String> VERBS =
      Stream.concat(Lexicon.words("verbs").stream(), Lexicon.words("app_verbs").stream())
          .collect(Collectors.toUnmodifiableSet());
  private static final Set<String> FILED_VERBS = Filed.words("verbs");
  private static final Set<String> LED_VERBS = Filed.words("led_verbs");
  private static final Map<String, String> BY_GERUND =
      VERBS.stream().collect(Collectors.toUnmodifiableMap(Gerunds::of, verb -> verb));
  private static final Set<String> ALSO_NOUNS = Lexicon.words("verbs_or_nouns");
  private static final Set<String> NOUNS_IN_ING = Lexicon.words("nouns_in_ing");
  private static final Set<String> UNCOUNTED = Lexicon.words("uncounted_nouns");
  private static final Set<String> MODIFIERS = Lexicon.words("passing_modifiers");
  private static final Set<String> LIGHT = Lexicon.words("light_verbs");
  private static final Set<String> PRONOUNS = Lexicon.words("pointing_words");

  static Optional<VerbPhrase> of(Ask ask, boolean filed) {
    Words said = new Words(Excerpt.uncapitalised(Action.said(ask).text()));
    boolean wished =
        !ask.point().form(0).equals(said.form(0)) && ask.point().text().contains(" to ");
    return from(said, wished, filed)
        .or(
            () -> {
              Words turned = Action.of(new Ask(ask.role(), ask.point(), said.text()));
              return turned.form(0).equals(said.form(0))
                  ? Optional.empty()
                  : from(new Words(Excerpt.uncapitalised(turned.text())), true, filed);
            });
  }

  static boolean isVerb(String form) {
    return VERBS.contains(form);
  }

  private static Optional<VerbPhrase> from(Words said, boolean sure, boolean filed) {
    int at = 0;
    boolean led = sure;
    for (int next = lead(said, at); next > at && next < said.size(); next = lead(said, at)) {
      at = next;
      led = true;
    }
    boolean negated = said.form(at).equals("do") && said.form(at + 1).equals("not");
    at += negated ? 2 : 0;
    String form = said.form(at);
    boolean gerund = BY_GERUND.containsKey(form) && !NOUNS_IN_ING.contains(form);
    String verb = gerund ? BY_GERUND.getOrDefault(form, form) : form;
    boolean known =
        VERBS.contains(verb)
            || (filed && (FILED_VERBS.contains(verb) || (led && LED_VERBS.contains(verb))));
    if (!known || at + 1 >= said.size() || isName(said, at, verb, led || negated)) {
      return Optional.empty();
    }
    if (verb.equals("tell")
        && !negated
        && said.form(at + 1).matches("me|us")
        && said.form(at + 2).equals("how")) {
      return from(new Words("show" + said.text().substring(said.get(at + 1).end())), true, filed);
    }
    String start =
        !negated ? verb : verb.matches("show|display") ? "hide" : "stop " + Gerunds.of(verb);
    return Excerpt.clause(said, at)
        .map(
            clause ->
                new Words(
                    start
                        + Excerpt.addressed(clause.substring(form.length()))
                            .replaceAll(", (?=when|while|if|unless)", " ")
                            .replaceAll(" automa[gt]ically\\b", "")))
        .map(VerbPhrase::withoutSecondAction)
        .filter(VerbPhrase::isClean)
        .map(VerbPhrase::withArticle)
        .map(VerbPhrase::new);
  }

  private static int lead(Words said, int at) {
    if (said.form(at).matches(".{4,}ly") && VERBS.contains(said.form(at + 1))) {
      return at + 1;
    }
    return MANNER
        .at(said, at)
        .or(() -> MEANS.at(said, at).filter(match -> startsAction(said, match.to())))
        .map(Phrase.Match::to)
        .orElse(at);
  }

  private static boolean startsAction(Words said, int at) {
    return VERBS.contains(said.form(at))
        || FILED_VERBS.contains(said.form(at))
        || LED_VERBS.contains(said.form(at))
        || BY_GERUND.containsKey(said.form(at))
        || said.form(at).matches(".{4,}ly")
        || MANNER.at(said, at).isPresent();
  }

  /** "Add stickers", "Link previews" and "Typing indicator" name a thing. */
  private static boolean isName(Words said, int at, String verb, boolean led) {
    boolean marked =
        (said.get(at + 1).isFunctionWord() && !said.form(at + 1).matches("for|of|in|on"))
            || MODIFIERS.contains(said.form(at + 1));
    if (LIGHT.contains(verb)) {
      return !(led && verb.matches("add|create|make") && at > 0 && said.form(at - 1).equals("to"));
    }
    if (said.before(at + 1).matches("[-._]|::")
        || said.form(at + 1).matches("button|option|feature|of|icon")) {
      return true;
    }
    boolean doubtful =
        ALSO_NOUNS.contains(verb) || (!verb.equals(said.form(at)) && said.size() - at <= 2);
    // "Link receipts to a trip" goes on where a name would end.
    boolean goesOn =
        Noun.isPlural(said.form(at + 1)) && said.form(at + 2).matches("to|by|into|with|as");
    return doubtful && !marked && !led && !goesOn;
  }

  private static Words withoutSecondAction(Words words) {
    // In "hide join and leave notices", the words round "and" describe the object.
    for (int at = VERBS.contains(words.form(1)) ? 3 : 2; at < words.size() - 1; at++) {
      String next = words.form(at + 1);
      if (words.form(at).matches("and|or")
          && (next.matches("then|not|have")
              || (VERBS.contains(next) && (at + 2 < words.size() || !ALSO_NOUNS.contains(next))))) {
        return new Words(words.quote(0, at));
      }
    }
    return words;
  }

  /** Headlines drop the article: "wipe message database". */
  private static Words withArticle(Words words) {
    int start = verbs(words);
    boolean bare =
        !(words.form(0).equals("stop") && words.form(1).endsWith("ing"))
            && Thing.at(words, start)
                .filter(thing -> !thing.plural() && !words.get(start).isFunctionWord())
                .filter(thing -> words.quote(start, thing.end()).matches("[a-z -]+"))
                .filter(thing -> thing.text().equals("the " + words.quote(start, thing.end())))
                .filter(thing -> !UNCOUNTED.contains(words.form(thing.end() - 1)))
                .filter(thing -> !words.form(thing.end() - 1).endsWith("ing"))
                .isPresent();
    return bare
        ? new Words(words.quote(0, start) + " the " + words.quote(start, words.size()))
        : words;
  }

  /** An object that is more than a plain noun phrase: "the sender's name", "how old it is". */
  Optional<Thing> looseObject() {
    int start = verbEnd();
    if (words.form(start).matches("how|who")) {
      for (int at = start + 2; at <= words.size(); at++) {
        if (at == words.size() || words.form(at - 1).matches("is|are|was|were")) {
          return Optional.of(new Thing(words.quote(start, at), false, at));
        }
      }
    }
    int end = start + 1;
    while (end < words.size() && !words.get(end).isFunctionWord()) {
      end++;
    }
    String phrase = words.quote(start, end);
    return phrase.matches("(?:(?:the|an?|each) )?[a-z]+['’]s(?: [a-z]+){1,2}")
        ? Optional.of(
            new Thing(words.get(start).isFunctionWord() ? phrase : "the " + phrase, false, end))
        : Optional.empty();
  }

  /** It has an object of its own, and is no sentence such as "search is slow". */
  private static boolean isClean(Words words) {
    int subordinate = SUBORDINATE.first(words, 1).map(Phrase.Match::from).orElse(words.size());
    return words.size() > 1
        && words.stream().skip(1).anyMatch(word -> !word.isFunctionWord())
        && words.stream().noneMatch(word -> word.form().matches("should|must"))
        && words.stream().limit(subordinate).noneMatch(word -> PRONOUNS.contains(word.form()))
        && FINITE.first(words, 1).filter(match -> match.from() < subordinate).isEmpty()
        && !(isJoined(words)
            && (words.size() < 4 || !VERBS.contains(words.form(verbs(words) - 1))));
  }

  private static boolean isJoined(Words words) {
    return words.form(1).matches("and|or") || words.before(1).contains("/");
  }

  private static int verbs(Words words) {
    return !isJoined(words) ? 1 : words.before(1).contains("/") ? 2 : 3;
  }

  /** How many words the verb takes up: three in "import and export keys". */
  int verbEnd() {
    return verbs(words);
  }

  /** The first words, with the verb in its -ing form. */
  String gerund(int to) {
    if (words.form(0).equals("stop") && BY_GERUND.containsKey(words.form(1))) {
      return "not " + words.quote(1, Math.max(2, to));
    }
    String first = Gerunds.of(words.form(0));
    int last = verbEnd() - 1;
    String verbs =
        last == 0
            ? first
            : first
                + words.text().substring(words.get(0).end(), words.get(last).start())
                + Gerunds.of(words.form(last));
    return verbs + words.text().substring(words.get(last).end(), words.get(to - 1).end());
  }
}
