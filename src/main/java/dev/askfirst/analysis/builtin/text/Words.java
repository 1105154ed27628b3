package dev.askfirst.analysis.builtin.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A text split into words. "Can't" and "cannot" become "can not"; hyphens separate. */
public final class Words {
  private static final Pattern WORD =
      Pattern.compile(
          "\\d++(?:[.,]\\d++){0,5}|\\p{L}[\\p{L}\\p{M}\\d]*+(?:['’]\\p{L}{1,2}(?!\\p{L}))?|[%$€£]");
  private static final Map<String, String> BEFORE_NOT =
      Map.of("ca", "can", "wo", "will", "sha", "shall");

  private final String text;
  private final List<Word> words = new ArrayList<>();
  private Sieve stems = Sieve.NOTHING;

  public Words(String text) {
    this.text = text;
    Matcher matcher = WORD.matcher(text);
    while (matcher.find()) {
      String form = matcher.group().toLowerCase(Locale.ROOT).replace('’', '\'');
      if (form.equals("cannot") || (form.endsWith("n't") && form.length() > 3)) {
        String verb = form.substring(0, form.length() - 3);
        add(BEFORE_NOT.getOrDefault(verb, verb), matcher);
        add("not", matcher);
      } else if (form.endsWith("'d")) {
        add(form.substring(0, form.length() - 2), matcher);
        add("would", matcher);
      } else {
        add(form.contains("'") ? form.substring(0, form.indexOf('\'')) : form, matcher);
      }
    }
  }

  private void add(String form, Matcher at) {
    String stem = Stems.of(form);
    words.add(new Word(form, stem, at.start(), at.end()));
    stems = stems.with(Sieve.of(stem));
  }

  Sieve stems() {
    return stems;
  }

  public String text() {
    return text;
  }

  public int size() {
    return words.size();
  }

  public Word get(int index) {
    return words.get(index);
  }

  /** Empty beyond either end. */
  public String form(int index) {
    return index < 0 || index >= size() ? "" : get(index).form();
  }

  public Stream<Word> stream() {
    return words.stream();
  }

  /** The original's exact characters for the words from {@code from} up to {@code to}. */
  public String quote(int from, int to) {
    return text.substring(get(from).start(), get(to - 1).end());
  }

  /** The spaces and punctuation between a word and the one before it. */
  public String before(int index) {
    int from = index == 0 ? 0 : get(index - 1).end();
    int to = index == size() ? text.length() : get(index).start();
    return from >= to ? "" : text.substring(from, to);
  }

  /** The stems of the words that carry meaning. */
  public Set<String> content() {
    return stream()
        .filter(word -> !word.isFunctionWord())
        .map(Word::stem)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
