package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.Detection;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns away what is not a requirement, saying why and what to send instead. */
public final class Screening {
  /** About 650 pages. */
  public static final int MAX_CHARACTERS = 2_000_000;

  private static final Set<String> SMALL_TALK = Lexicon.words("small_talk");
  private static final Set<String> GREETINGS = Lexicon.words("greetings");
  private static final Set<String> POINTING = Language.words(Language.FILE.get("pointing"));
  private static final Phrases CHAT = Phrases.of(Language.FILE, "chat");
  private static final Pattern DRAWN_OUT = Pattern.compile("(\\p{L})\\1{1,20}$");
  private static final Pattern NAMED_GREETING =
      Pattern.compile(
          "\\s*+(?i:hi|hello|hey|thanks|dear),? \\p{Lu}\\p{Ll}{1,15}[\\s\\p{P}\\p{So}]*+");
  private static final Pattern LINK =
      Pattern.compile(
          "(?:https?://|www\\.|(?<![\\w.-])[\\w.-]{1,60}\\.(?:com|org|net|io|dev|app)/)\\S++");
  private static final Pattern NOT_PROSE = Pattern.compile("`[^`\\n]{1,300}+`");
  private static final Pattern EMOJI =
      Pattern.compile(":[a-z0-9_+-]{1,40}+:|(?<!\\w)@[\\w.]++|(?<!\\w)[xX:;]-?[DPp](?!\\w)");
  private static final Set<String> DUMMY_WORDS = Lexicon.words("dummy_words");
  private static final Set<String> KEY_ROWS = Lexicon.words("key_rows");
  private static final Pattern MASHED =
      Pattern.compile(
          "[a-z]{0,20}[b-df-hj-np-tv-xz]{6}[a-z]{0,20}|[asdfghjkl]{0,20}j[sdfghjkl]{2}[asdfghjkl]{0,20}|([a-z]{1,3})\\1{2,20}");
  private static final String INSTEAD = " Describe in a sentence or two what should be built.";

  private Screening() {}

  public static Optional<Detection.Declined> check(String text) {
    if (text.isBlank()) {
      return declined(Detection.Cause.EMPTY, "There is no text to work on." + INSTEAD);
    }
    if (text.length() > MAX_CHARACTERS) {
      return declined(
          Detection.Cause.TOO_LONG,
          String.format(
              Locale.ROOT,
              "That is %,d characters, and I read at most %,d. Send it one part at a time.",
              text.length(),
              MAX_CHARACTERS));
    }
    List<Block> blocks = Markup.blocks(text);
    String prose =
        blocks.stream()
            .filter(block -> block.kind() != Block.Kind.CODE)
            .map(Block::text)
            .collect(Collectors.joining("\n"));
    String plain =
        EMOJI
            .matcher(LINK.matcher(NOT_PROSE.matcher(prose).replaceAll(" ")).replaceAll(" "))
            .replaceAll(" ");
    Words words = new Words(plain.substring(0, Math.min(plain.length(), 20_000)));
    boolean linked = LINK.matcher(prose).find();
    boolean wordless = plain.codePoints().filter(Character::isLetter).limit(2).count() < 2;
    if (wordless || isChat(words, linked)) {
      if (linked) {
        return declined(
            Detection.Cause.ONLY_LINK,
            "That is only a link, and I don't open links. Paste the text or attach the file.");
      }
      if (NOT_PROSE.matcher(prose).find()
          || blocks.stream().anyMatch(block -> block.kind() == Block.Kind.CODE)) {
        return declined(
            Detection.Cause.ONLY_CODE,
            "That is only code. Say in a sentence or two what it should do, or what should change.");
      }
      return wordless
          ? declined(Detection.Cause.NO_WORDS, "I found no words in that." + INSTEAD)
          : declined(Detection.Cause.GREETING, "I don't see a requirement in that yet." + INSTEAD);
    }
    if (isGibberish(words)) {
      return declined(
          Detection.Cause.NO_WORDS, "I can't make out a request in those words." + INSTEAD);
    }
    if (isForeignThroughout(words)) {
      return declined(
          Detection.Cause.UNKNOWN_LANGUAGE,
          "That doesn't look like English, the only language the built-in engine reads. Please send it in English.");
    }
    return Optional.empty();
  }

  /** Needs evidence, as there is no dictionary to tell jargon from nonsense. */
  private static boolean isGibberish(Words words) {
    long noise =
        words.stream()
            .filter(word -> isNoise(words.text().substring(word.start(), word.end())))
            .count();
    return noise * 2 > words.size()
        && words.stream().noneMatch(word -> !word.isFunctionWord() && Language.isEnglish(word));
  }

  private static boolean isNoise(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return DUMMY_WORDS.contains(lower)
        || MASHED.matcher(word).matches()
        || (lower.length() > 3
            && KEY_ROWS.stream().anyMatch(row -> row.contains(lower.substring(0, 4))));
  }

  /** A greeting, thanks or sign-off with nothing else in it. */
  static boolean isSmallTalk(Words words) {
    return words.size() <= 12
        && words.stream().anyMatch(word -> GREETINGS.contains(word.form()))
        && words.stream()
            .allMatch(word -> GREETINGS.contains(word.form()) || SMALL_TALK.contains(word.form()));
  }

  /** Needs evidence of another language: jargon that is merely unknown counts as English. */
  public static boolean isForeign(Words words) {
    return Language.of(words).isForeign();
  }

  /** A text that goes on in another language is read if its first line is English. */
  private static boolean isForeignThroughout(Words words) {
    Language whole = Language.of(words);
    if (!whole.isForeign()) {
      return words.size() > 1 && whole.english() * 4 <= words.size() && Spelling.isForeign(words);
    }
    Language first = Language.of(new Words(words.text().strip().lines().findFirst().orElse("")));
    return first.isForeign() || first.english() < 3 + whole.foreign() / 40;
  }

  /** Words for the bot or about a link, which ask for nothing. */
  private static boolean isChat(Words words, boolean linked) {
    return isSmallTalk(words)
        || NAMED_GREETING.matcher(words.text()).matches()
        || (words.size() <= 3
            && words.stream()
                .allMatch(
                    word -> GREETINGS.contains(DRAWN_OUT.matcher(word.form()).replaceFirst("$1"))))
        || CHAT.first(words, 0)
            .filter(match -> match.to() == words.size())
            .filter(
                match -> match.from() == 0 || isSmallTalk(new Words(words.quote(0, match.from()))))
            .isPresent()
        || (linked && words.stream().allMatch(word -> POINTING.contains(word.form())));
  }

  private static Optional<Detection.Declined> declined(Detection.Cause cause, String explanation) {
    return Optional.of(new Detection.Declined(cause, explanation));
  }
}
