package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Phrase;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the places where a request's wording can be taken in more than one way. */
final class Forks {
  private static final Phrases ALTERNATIVE = Phrases.cue("alternative");
  private static final Phrases EXTRA = Phrases.cue("extra");
  private static final Phrases EXAMPLE = Phrases.cue("example");
  private static final Phrases SUGGESTING = Phrases.cue("suggesting");
  private static final Phrases INSTEAD = Phrases.cue("instead");
  private static final Phrases LIKENESS = Phrases.cue("likeness");
  private static final Phrases PAIRED = Phrases.cue("paired");
  private static final Phrases CONTROL = Phrases.cue("control");
  private static final Phrases CONTENT = Phrases.cue("kind_of_content");
  private static final Set<String> PRODUCTS = Lexicon.words("products");
  private static final Set<String> MODIFIERS = Lexicon.words("restricting_words");
  private static final Set<String> BY_HAND =
      Stream.of("hand_verbs", "mostly_hand_verbs")
          .flatMap(list -> Filed.words(list).stream())
          .collect(Collectors.toUnmodifiableSet());
  private static final String MEMBER = "(?:an? )?\\p{L}{2,20}(?: \\p{L}{2,20})?";
  private static final Pattern LIST =
      Pattern.compile(
          "\\b(?:to|via|by|from|as|for|with|in) (?!to )(%1$s(?:, (?!and |or )%1$s){1,4},? (?:and|or) %1$s)[.!?]?$"
              .formatted(MEMBER));
  private static final int CONJUNCT = 4;

  private final Map<Piece, String> found = new EnumMap<>(Piece.class);

  private Forks() {}

  /**
   * The first fork of each kind.
   *
   * @param wanted the statements of what is wanted
   * @param all those and the narrative
   */
  static Map<Piece, String> in(List<Words> wanted, List<Words> all, boolean filed) {
    Forks forks = new Forks();
    for (Words words : wanted) {
      for (int at = 1; at < words.size(); at++) {
        forks.slash(words, at, wanted.indexOf(words) < 2);
        forks.choice(words, at, filed);
      }
      forks.after(INSTEAD, words, Piece.OLD);
      forks.after(EXAMPLE, words, Piece.EXAMPLE);
    }
    wanted.stream()
        .limit(2)
        .flatMap(words -> LIST.matcher(words.text()).results())
        .findFirst()
        .ifPresent(list -> forks.found.put(Piece.LIST, list.group(1)));
    for (int i = 0; i < all.size(); i++) {
      forks.product(all.get(i));
      Words words = all.get(i);
      for (int at = 1; filed && at < words.size() && SUGGESTING.in(words); at++) {
        forks.choice(words, at, true);
      }
      if (i > 0) {
        forks.after(ALTERNATIVE, all.get(i), Piece.ALTERNATIVE);
        forks.after(EXTRA, all.get(i), Piece.EXTRA);
      }
    }
    return forks.found;
  }

  private void after(Phrases cue, Words words, Piece piece) {
    cue.first(words, 0)
        .filter(match -> match.to() < words.size())
        .map(match -> words.text().substring(words.get(match.to()).start()))
        .map(rest -> new Words(piece == Piece.OLD ? rest : Ask.of(rest).core()))
        .flatMap(rest -> Excerpt.clause(rest, rest.form(0).equals("also") ? 1 : 0))
        .filter(text -> new Words(text).content().size() >= (piece == Piece.OLD ? 1 : 2))
        .ifPresent(text -> found.putIfAbsent(piece, text));
  }

  /** "Images/videos", but no path, pair of names or pair that always goes together. */
  private void slash(Words words, int at, boolean central) {
    boolean modified = MODIFIERS.contains(words.form(at - 2)) && words.before(at - 1).equals(" ");
    if (found.containsKey(modified ? Piece.MODIFIER : Piece.LEFT)
        || !(modified || central)
        || words.form(at - 2).matches("without|no|not")
        || !words.before(at).matches(" ?/ ?")
        || !words.before(at - 1).matches("|.*[ (]")
        || !words.before(at + 1).matches("|[ .,:;!?)]++")
        || words.before(at + 1).contains("/")
        || words.get(at - 1).isFunctionWord()
        || words.get(at).isFunctionWord()
        || !words.quote(at - 1, at + 1).matches("\\p{L}{3,20} ?/ ?\\p{L}{3,20}")
        || words.quote(at - 1, at + 1).matches("\\p{Lu}\\p{Ll}.*/ ?\\p{Lu}.*")
        || !(modified || CONTENT.in(new Words(words.quote(at - 1, at + 1))))
        || PAIRED.in(new Words(words.quote(at - 1, at + 1)))) {
      return;
    }
    found.put(Piece.LEFT, words.quote(at - 1, at));
    found.put(Piece.RIGHT, words.quote(at, at + 1));
    if (modified) {
      found.put(Piece.MODIFIER, words.quote(at - 2, at - 1));
    }
  }

  /** Two ways of doing one thing: "by email or SMS", "a toggle or a long press", "dim or hide". */
  private void choice(Words words, int at, boolean filed) {
    if (found.containsKey(Piece.EITHER) || !words.form(at).equals("or") || at + 1 >= words.size()) {
      return;
    }
    int from = at;
    while (from > 0 && at - from < CONJUNCT && isInPhrase(words, from - 1, from)) {
      from--;
    }
    int start = at + 1;
    while (words
        .form(start)
        .matches("an?|the|by|via|with|as|in|on|through|maybe|perhaps|just|most")) {
      start++;
    }
    int to = start;
    while (to < words.size() && to - start < CONJUNCT && isInPhrase(words, to, to)) {
      to++;
    }
    // The verb is no part of the first alternative.
    from += from < at - 1 && words.form(from).matches("use|using|add|show") ? 1 : 0;
    if (from == at
        || to == start
        || (words.form(to).equals("or") && !words.form(to + 1).matches("something|similar|so"))
        || words.before(to).contains("/")
        || words.before(from).contains(",")) {
      return;
    }
    boolean article = words.form(from - 1).matches("an?");
    String lead = words.form(from - (article ? 2 : 1));
    boolean verbs =
        filed
            && at - from == 1
            && (from == 0 || lead.equals("to"))
            && !words.form(at + 1).equals("go")
            // Whoever would "reply or forward" wants to be able to do both.
            && !BY_HAND.contains(words.form(from))
            && VerbPhrase.isVerb(words.form(from))
            && VerbPhrase.isVerb(words.form(at + 1));
    boolean controls =
        article
            && words.form(at + 1).matches("an?")
            && CONTROL.in(new Words(words.quote(from, to)));
    // "I want to block by number or by keyword" wants both.
    boolean means =
        !(filed && lead.equals("by") && words.form(at + 1).equals("by"))
            && lead.matches("by|via|use|add|show|using|through|as|with")
            && !words.form(to).equals("of");
    boolean places =
        filed
            && lead.equals("the")
            && words.form(from - 2).matches("in|on|to")
            && words.form(at + 1).matches("the|in|on");
    boolean directions =
        filed && words.quote(at - 1, at + 2).matches("(?i)left or right|up or down");
    if (!directions
        && (verbs || controls || means || places)
        && !PAIRED.in(new Words(words.quote(from, to)))) {
      int second = words.form(start - 1).matches("an?|most") ? start - 1 : start;
      found.put(Piece.EITHER, words.quote(article ? from - 1 : from, at));
      found.put(Piece.OR, words.quote(second, verbs ? start + 1 : to));
    }
  }

  private static boolean isInPhrase(Words words, int word, int gap) {
    return !words.get(word).isFunctionWord() && words.before(gap).matches("[ -]");
  }

  private void product(Words words) {
    for (int at = 0; at < words.size(); at++) {
      int name = at;
      boolean compared =
          LIKENESS
                  .first(words, Math.max(0, at - 4))
                  .map(Phrase.Match::to)
                  .filter(to -> to == name)
                  .isPresent()
              && !words.form(at - 2).matches("would|apps|tools|services|providers|i|we");
      if (PRODUCTS.contains(words.form(at))
          && (at + 1 == words.size() || !words.before(at + 1).matches("[./]"))
          && compared) {
        found.putIfAbsent(Piece.PRODUCT, Ask.capitalised(words.quote(at, at + 1)));
      }
    }
  }
}
