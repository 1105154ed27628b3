package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a stretch of someone's words so that it can stand inside a question. */
final class Excerpt {
  private static final int LONGEST = 64;
  private static final Phrases END = Phrases.cue("excerpt_end");
  private static final Phrases SUBORDINATE = Phrases.cue("subordinate");
  private static final Set<String> JOINTS = Lexicon.words("joints");
  private static final Set<String> PARTICLES = Lexicon.words("particles");
  private static final Set<String> NAMES = Lexicon.words("products");
  private static final Map<String, String> ADDRESSED = Lexicon.pairs("addressed");
  private static final Pattern WORD = Pattern.compile("[\\p{L}'’]++");
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d][\\p{L}\\d ,/'’%._:-]*+");

  private Excerpt() {}

  /** From this word to the end of its clause; empty if that is no clean run of words. */
  static Optional<String> clause(Words words, int from) {
    if (from >= words.size()) {
      return Optional.empty();
    }
    int aside = END.first(words, from + 1).map(Phrase.Match::from).orElse(words.size());
    int to = from + 1;
    while (to < aside && runsOn(words, to)) {
      to++;
    }
    // A comma may start a list, and what stands before a quote mark is only half a phrase.
    if (to < aside
        && (words.before(to).matches("(?s) ?[\"“'`<#@_.:=>&+*]{1,3}") || isList(words, to))) {
      to = lastJoint(words, from, to);
    }
    if (to > from && words.quote(from, to).length() > LONGEST) {
      // Half a subordinate clause is worse than none.
      to = Math.min(to, SUBORDINATE.first(words, from + 2).map(Phrase.Match::from).orElse(to));
    }
    while (to > from && words.quote(from, to).length() > LONGEST) {
      to = lastJoint(words, from, to);
    }
    while (to > from
        && words.get(to - 1).isFunctionWord()
        && !words.before(to - 1).isEmpty()
        && !PARTICLES.contains(words.form(to - 1))) {
      to = to == words.size() || to == aside ? lastJoint(words, from, to) : to - 1;
    }
    return to > from && PLAIN.matcher(words.quote(from, to)).matches()
        ? Optional.of(words.quote(from, to))
        : Optional.empty();
  }

  private static boolean runsOn(Words words, int at) {
    String gap = words.before(at);
    return gap.matches("| |[-._]|::| ?/ ?")
        || (gap.equals(", ") && words.form(at).matches("when|while|if|unless"));
  }

  private static boolean isList(Words words, int at) {
    return words.before(at).equals(", ") && !words.get(at).isFunctionWord();
  }

  private static int lastJoint(Words words, int from, int to) {
    int at = to - 1;
    while (at > from && !(JOINTS.contains(words.form(at)) && words.before(at).endsWith(" "))) {
      at--;
    }
    return at;
  }

  /** "My chats" becomes "your chats", as the question is put to the author. */
  static String addressed(String text) {
    return WORD.matcher(
            text.replaceAll("\\b[Ii] was\\b", "you were").replaceAll("\\b[Ii] am\\b", "you are"))
        .replaceAll(
            word ->
                Matcher.quoteReplacement(
                    ADDRESSED.getOrDefault(
                        word.group().toLowerCase(Locale.ROOT).replace('’', '\''), word.group())));
  }

  /** Without the capitals of a headline or of a sentence's start; names keep theirs. */
  static String uncapitalised(String text) {
    long words = WORD.matcher(text).results().filter(word -> word.group().length() > 3).count();
    long capitals =
        WORD.matcher(text).results().filter(word -> word.group().matches("\\p{Lu}.{3,}")).count();
    boolean headline = capitals * 3 > words * 2;
    return WORD.matcher(text)
        .replaceAll(
            word -> {
              String lower = word.group().toLowerCase(Locale.ROOT);
              boolean plain =
                  (headline
                          || word.start() == 0
                          || text.startsWith("-", word.start() - 1)
                          || lower.matches("the|an?|all|my"))
                      && word.group().matches("A|\\p{Lu}[\\p{Ll}'’]+")
                      && !NAMES.contains(lower);
              return Matcher.quoteReplacement(plain ? lower : word.group());
            });
  }
}
