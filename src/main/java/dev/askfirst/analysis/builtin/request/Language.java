package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Stems;
import dev.askfirst.analysis.builtin.text.Word;
import dev.askfirst.analysis.builtin.text.Words;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighs the signs of English against those of other languages. Words that are merely unknown count
 * for neither, since jargon is English too; nor do names.
 */
record Language(int english, int foreign) {
  static final Entry FILE = Entry.resource("screening/words.yml");

  private static final Set<String> ENGLISH =
      Stream.of("verbs", "app_verbs", "countable_nouns", "function_words", "unusable_nouns")
          .flatMap(list -> Lexicon.words(list).stream())
          .filter(word -> word.length() > 2 || Set.of("to", "of", "it", "be").contains(word))
          .map(Stems::of)
          .collect(Collectors.toUnmodifiableSet());

  /** Small words of other languages, some of which English has too. */
  private static final Set<String> HINTS = Lexicon.words("foreign_words");

  private static final Set<String> FOREIGN =
      FILE.get("foreign").keys().stream()
          .flatMap(language -> words(FILE.get("foreign").get(language)).stream())
          .collect(Collectors.toUnmodifiableSet());
  private static final Set<String> BORROWED = words(FILE.get("borrowed"));
  private static final Pattern SPELLING =
      Pattern.compile(String.join("|", FILE.texts("foreign_spellings")));
  private static final Pattern QUOTED = Pattern.compile("[\"“][^\"“”\\n]{1,120}[\"”]");
  private static final Pattern ACRONYM = Pattern.compile("\\p{Lu}{2,4}");
  private static final Pattern PARTICLE = Pattern.compile("d[aeiou]|de[lnrs]|dos|la|le|van|von|y");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final int STRONG = 2;
  private static final int LONGEST_NAME = 9;
  private static final int LONGEST_WORD = 40;

  static Language of(Words text) {
    // An English request may quote a label in any language.
    Matcher quoted = QUOTED.matcher(text.text());
    if (!quoted.find()) {
      return weigh(text);
    }
    Language around = weigh(new Words(quoted.replaceAll(" ")));
    return around.english > around.foreign ? around : weigh(text);
  }

  static Set<String> words(Entry list) {
    return Set.copyOf(List.of(list.text().split("\\s+")));
  }

  static boolean isEnglish(Word word) {
    return ENGLISH.contains(word.stem()) && !HINTS.contains(word.form());
  }

  static boolean isBorrowed(String word) {
    return BORROWED.contains(word);
  }

  boolean isForeign() {
    return foreign >= STRONG && foreign > english;
  }

  private static Language weigh(Words text) {
    int english = 0;
    int foreign = 0;
    for (int at = 0; at < text.size(); at++) {
      Word word = text.get(at);
      if (isEnglish(word) && !FOREIGN.contains(word.form())) {
        // Other languages borrow English nouns, but not its grammar.
        english += word.isFunctionWord() || at == 0 ? STRONG : 1;
      } else if (!isBorrowed(word.form())) {
        foreign += foreignness(text, at);
      }
    }
    // One weak sign is enough where nothing at all is English.
    return new Language(english, english == 0 && foreign == 1 ? STRONG : foreign);
  }

  private static int foreignness(Words text, int at) {
    String form = text.form(at);
    int otherScript =
        (int)
            form.codePoints()
                .filter(Character::isLetter)
                .filter(each -> Character.UnicodeScript.of(each) != Character.UnicodeScript.LATIN)
                .count();
    if (otherScript > 1) {
      return Math.max(STRONG, otherScript / 3);
    }
    if (form.length() > LONGEST_WORD || isWithinName(text, at) || isAcronym(text, at)) {
      return 0;
    }
    boolean accented = form.chars().anyMatch(each -> each > 127 && Character.isLetter(each));
    if (isListed(accented ? plain(form) : form)) {
      return STRONG;
    }
    if (isCapital(text, at)) {
      return form.length() > LONGEST_NAME && SPELLING.matcher(form).matches() ? 1 : 0;
    }
    return SPELLING.matcher(form).matches()
        ? STRONG
        : accented || (HINTS.contains(form) && form.length() > 2) ? 1 : 0;
  }

  private static boolean isAcronym(Words text, int at) {
    return ACRONYM.matcher(text.quote(at, at + 1)).matches();
  }

  /** The "de la" of "Banco de la Plata". */
  private static boolean isWithinName(Words text, int at) {
    if (!PARTICLE.matcher(text.form(at)).matches()) {
      return false;
    }
    int before = isCapital(text, at - 1) ? at - 1 : at - 2;
    int after = isCapital(text, at + 1) ? at + 1 : at + 2;
    return isCapital(text, before) && isCapital(text, after);
  }

  static boolean isCapital(Words text, int at) {
    return at >= 0
        && at < text.size()
        && Character.isUpperCase(text.text().charAt(text.get(at).start()));
  }

  private static boolean isListed(String word) {
    return FOREIGN.contains(word)
        || IntStream.rangeClosed(4, word.length())
            .anyMatch(end -> FOREIGN.contains(word.substring(0, end) + "*"));
  }

  private static String plain(String word) {
    return ACCENT
        .matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
        .replaceAll("")
        .replace('ø', 'o')
        .replace('ł', 'l')
        .replace('ı', 'i')
        .replace('đ', 'd');
  }
}
