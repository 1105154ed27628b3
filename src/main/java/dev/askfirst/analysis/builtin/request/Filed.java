package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Restates what people file against an app as a plain wish: "there is no way to mute a room" as
 * "ability to mute a room". The result only feeds questions; the spec keeps the author's words.
 */
public final class Filed {
  static final Entry WORDS = Entry.resource("language/filed.yml");

  private static final Phrases FAULT = Phrases.of(WORDS, "fault");
  private static final Phrases PLACING = Phrases.of(WORDS, "placing");
  private static final Phrases SURFACE = Phrases.of(WORDS, "surface");
  private static final Phrases FAILURE = Phrases.of(WORDS, "failure");
  private static final Phrases ASKING = Phrases.of(WORDS, "asking");
  private static final Set<String> COUNTABLE = Lexicon.words("countable_nouns");
  private static final Map<String, String> ACTION_NOUNS =
      words("action_nouns").stream()
          .map(pair -> pair.split(":", 2))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  private static final Pattern ACTION_NAME =
      Pattern.compile(
          "(?:(?:add|allow|implement|support(?: for)?) )?(automatic |auto[ -])?([a-z]{3,20}) ([a-z]{3,20})(?: support| feature)?");
  private static final Pattern HALVES = Pattern.compile(" / | or |[,;] | [-–] ");
  private static final Pattern STRESS =
      Pattern.compile("(?i) (?:altogether|completely|entirely|simultaneously)\\b");
  private static final int LONGEST = 400;
  private static final String THING = "([\\p{L}\\d][\\p{L}\\d /-]{2,50}?)";
  private static final String IS = " (?:is |are )?";

  /** Tried in order on a title; the first that matches all of it is used. */
  private static final List<Rewrite> TITLES =
      List.of(
          new Rewrite("(?:option|setting) ?: (.+)", "option to $1"),
          new Rewrite("(.*\\bto (?:hide|disable|remove)) ?/ ?(?:hide|disable|remove)( .+)", "$1$2"),
          new Rewrite("how (?:to|(?:do|can) (?:I|you|we)) (.+)", "ability to $1"),
          new Rewrite(
              "(?:it |the app |app )?(?:does not|doesn['’]?t) (?:have|support|offer) (.+)",
              "add $1"),
          new Rewrite(
              "(?:there(?: is| are|['’]s) no|no|missing|lack of) (?!longer|more|way|\\w+ to )(.+)",
              "add $1"),
          new Rewrite(
              THING
                  + IS
                  + "(?:missing|not (?:possible|available|supported))((?: (?:in|on|for|from|within) .+)?)",
              "add $1$2"),
          new Rewrite("make " + THING + " optional", "option to disable $1"),
          new Rewrite(THING + " should be optional", "option to disable $1"),
          new Rewrite(
              "(?:make )?" + THING + "(?: should be)? (?:configurable|customi[sz]able|adjustable)",
              "ability to customise $1"),
          new Rewrite(
              "(?:add |user[ -])?(?:configurable|customi[sz]able|adjustable) (.+)",
              "ability to customise $1"),
          new Rewrite(
              "add(?:ing)? ((?:all|every|selected|multiple) .+ (?:to|into) .+|\\w+s as .+)",
              "ability to add $1"),
          new Rewrite(
              "(make .+ (?:private|public)|view \\w+s (?:on|in|from|as) .+|(?:preview|review|lock|filter) \\w+s (?:before|after|when|by) .+)",
              "ability to $1"),
          new Rewrite(
              "(?:add )?(?:an? )?[\"“]([\\w ]{3,30})[\"”] ((?:setting|button|tab|filter|mode)\\b.*)",
              "add $1 $2"),
          new Rewrite("only (show|display|allow|download|notify|send) (.+)", "$1 only $2"));

  /** A wish worded as a lack. It may stand anywhere, even in the narrative. */
  private static final Rewrite LACK =
      new Rewrite(
          "(?:.*\\b(?:no|(?:not|n['’]t) (?:see |find |have )?an?y?) (?:easy |simple |quick )?(?:way|option|possibility|ability|setting),? to"
              + "|.*(?:not possible|n['’]t possible|impossible) to) (.+)",
          "ability to $1");

  private static final Rewrite UNABLE =
      new Rewrite(
          "(?:I |we |users? )?(?:can['’]?t|can ?not|(?:am |are )?(?:unable|not able) to) (.+)",
          "ability to $1");

  /** Tried in order on a sentence that is worded as a wish, to drop what leads up to it. */
  private static final List<Rewrite> LEADS =
      List.of(
          new Rewrite(
              ".*?\\b(?:option|setting|checkbox|toggle|preference) to (.+)", "option to $1"),
          new Rewrite(
              ".*?\\b(?:(?:ability|possibility|able|way|function) (?:for users )?to|(?:allows?|lets?) (?:the )?(?:users?|people|me|us)(?: to)?) (.+)",
              "ability to $1"));

  private static final Pattern EMPHASIS = Pattern.compile("\\*\\*|(?<!\\w)_|_(?!\\w)");
  private static final Pattern QUOTED_WORD = Pattern.compile("[\"“](\\p{Ll}{2,20})[\"”]");
  private static final Pattern EMPTY_NOUN =
      Pattern.compile(" (?:feature|functionality)(?= (?:in|for|on) )");
  private static final Pattern ADVERB =
      Pattern.compile("(?i)\\b(should|must) (?:always|also|just|really) be\\b");

  private record Rewrite(Pattern from, String to) {
    Rewrite(String from, String to) {
      this(Pattern.compile(from, Pattern.CASE_INSENSITIVE), to);
    }

    Optional<String> of(String text) {
      Matcher matcher = from.matcher(text);
      return text.length() <= LONGEST && matcher.matches()
          ? Optional.of(matcher.replaceFirst(to))
          : Optional.empty();
    }
  }

  private Filed() {}

  /** Whether it asks only for a further way to reach something that exists. */
  public static boolean isPlacing(Words title) {
    return PLACING.in(new Words(Ask.of(title.text()).core()));
  }

  /** The stem of the part of the screen that a title is about, if it is about no more than that. */
  public static Optional<String> surface(Words title) {
    Words core = new Words(Ask.of(title.text()).core());
    return SURFACE
        .first(core, 0)
        .map(match -> match.to() - (core.form(match.to() - 1).equals("should") ? 2 : 1))
        .map(at -> core.get(at).stem());
  }

  static Set<String> words(String list) {
    return Set.of(WORDS.get(list).text().strip().split("\\s+"));
  }

  /**
   * "Warn when a backup fails" names a fault and asks for a feature. So does "Can't attach files",
   * unless the rest tells of an error.
   */
  static boolean isFault(Part title, List<Part> parts) {
    Ask ask = Ask.of(title.text());
    if (LACK.of(ask.core()).or(() -> UNABLE.of(ask.core())).isPresent()) {
      return parts.stream().anyMatch(part -> FAILURE.in(part.point()));
    }
    return FAULT.in(title.point())
        && !ASKING.in(title.point())
        && VerbPhrase.of(ask, true).isEmpty();
  }

  /** The whole title and then, in case that yields no wish, each of its halves. */
  static List<Ask> title(String title) {
    Ask ask = Ask.of(plain(title));
    String[] halves = HALVES.split(ask.core(), 2);
    return Stream.concat(
            Stream.of(ask),
            Stream.of(halves).filter(half -> halves.length > 1 && half.contains(" ")).map(Ask::of))
        .map(Filed::restated)
        .toList();
  }

  private static Ask restated(Ask ask) {
    String core = Excerpt.uncapitalised(ask.core());
    return LACK.of(core)
        .or(() -> UNABLE.of(core))
        .or(() -> first(TITLES, core))
        .map(text -> Ask.of(EMPTY_NOUN.matcher(text).replaceFirst("")))
        .orElse(ask);
  }

  /** "Forward messages" for the title "Message forwarding". */
  static Optional<Ask> action(String title) {
    Matcher name = ACTION_NAME.matcher(Ask.of(plain(title)).core().toLowerCase(Locale.ROOT));
    if (!name.matches()) {
      return Optional.empty();
    }
    String object = name.group(2);
    Noun noun = Noun.isPlural(object) ? Noun.ofPlural(object) : Noun.ofSingular(object);
    String lead = name.group(1) == null ? "ability to " : "automatically ";
    return Optional.ofNullable(ACTION_NOUNS.get(name.group(3)))
        .filter(verb -> COUNTABLE.contains(noun.singular()))
        .map(verb -> Ask.of(lead + verb + " " + noun.plural()));
  }

  /** A sentence that is worded as a wish. */
  static Ask wish(String sentence) {
    String text = plain(sentence);
    return first(LEADS, text).map(Ask::of).orElseGet(() -> Ask.of(text));
  }

  /** What a sentence says can't be done today, as a wish. */
  static Optional<Ask> lack(String sentence) {
    return LACK.of(plain(sentence)).map(Ask::of);
  }

  private static Optional<String> first(List<Rewrite> rewrites, String text) {
    return rewrites.stream().flatMap(rewrite -> rewrite.of(text).stream()).findFirst();
  }

  private static String plain(String sentence) {
    String text = QUOTED_WORD.matcher(EMPHASIS.matcher(sentence).replaceAll("")).replaceAll("$1");
    return ADVERB.matcher(STRESS.matcher(text).replaceAll("")).replaceAll("$1 be");
  }
}
