package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.request.Ask;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Stems;
import dev.askfirst.analysis.builtin.text.Word;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A statement reduced to what can be compared.
 *
 * @param about the stems that say what it is about, in order
 * @param condition the stems of its if, when or unless clause
 * @param permits it says what may be done, so its opposite may be allowed as well
 * @param only the stems that "only" singles out
 * @param anyone it holds for everybody
 * @param wording the stems of all its words but articles and modals
 */
record Claim(
    Set<String> about,
    Set<String> condition,
    List<Quantity> quantities,
    boolean negated,
    boolean permits,
    Set<String> only,
    boolean anyone,
    Set<String> wording) {
  static final Set<String> LABELS = stems("numbered_things");

  private static final Set<String> LIGHT = stems("light_words");
  private static final Map<String, String> SAME = synonyms();
  private static final Set<String> CONDITIONS = Lexicon.words("condition_words");
  private static final Set<String> NEGATIONS = Lexicon.words("negations");
  private static final Set<String> CONTRASTING = Lexicon.words("contrasting_function_words");
  private static final Set<String> GLUE = stems("glue_words");
  private static final Phrases ANYONE = Phrases.cue("anyone");

  static Claim of(String statement) {
    Ask ask = Ask.of(statement);
    Words words =
        new Words(
            ask.role()
                + " "
                + (ask.role().isEmpty() && ask.point().text().contains("…")
                    ? statement
                    : ask.point().text()));
    Set<String> about = new LinkedHashSet<>();
    Set<String> condition = new HashSet<>();
    List<Quantity> quantities = new ArrayList<>();
    boolean negated = false;
    boolean inCondition = false;
    int at = 0;
    while (at < words.size()) {
      Word word = words.get(at);
      inCondition =
          CONDITIONS.contains(word.form())
              || (inCondition && !words.before(at).contains(",") && !word.form().equals("then"));
      Optional<Quantity.Read> quantity =
          inCondition ? Optional.empty() : Quantity.at(words, at, negated);
      if (quantity.isPresent()) {
        quantities.add(quantity.get().quantity());
      } else if (inCondition) {
        condition.add(
            word.form().matches("not|no|unless|except|until|before|after")
                ? word.form()
                : term(word));
      } else if (NEGATIONS.contains(word.form())) {
        negated = !negated;
      } else {
        about.add(term(word));
      }
      at += quantity.map(Quantity.Read::length).orElse(1);
    }
    about.remove("");
    condition.remove("");
    boolean bounded = quantities.stream().anyMatch(each -> each.bound() != Quantity.Bound.EXACT);
    boolean permits =
        words.stream()
            .anyMatch(
                word ->
                    word.stem().matches("can|may|allow|let|want|option|support")
                        || word.form().equals("able"));
    return new Claim(
        about,
        condition,
        quantities,
        negated && !bounded,
        permits,
        only(words),
        ANYONE.in(words) && !negated,
        words.stream()
            .filter(word -> !GLUE.contains(word.stem()))
            .map(Word::stem)
            .collect(Collectors.toSet()));
  }

  private static Set<String> only(Words words) {
    int at = words.stream().map(Word::form).toList().indexOf("only");
    if (at < 0 || words.form(at - 1).matches("not|read")) {
      return Set.of();
    }
    Set<String> focus = new LinkedHashSet<>();
    int from = at + 1 == words.size() ? at - 1 : at + 1;
    for (int i = Math.max(0, from); i < words.size() && i < from + 8; i++) {
      String term = term(words.get(i));
      if (Kinds.of(term) != null) {
        focus.add(term);
      } else if (!focus.isEmpty() && !words.form(i).matches("and|or|the|an?|by")) {
        break;
      }
    }
    return focus;
  }

  /** Empty for a word that says nothing about the subject. */
  private static String term(Word word) {
    if (CONTRASTING.contains(word.form())) {
      return word.form();
    }
    return word.isFunctionWord() || LIGHT.contains(word.stem())
        ? ""
        : SAME.getOrDefault(word.stem(), word.stem());
  }

  static Set<String> stems(String list) {
    return Lexicon.words(list).stream().map(Stems::of).collect(Collectors.toUnmodifiableSet());
  }

  private static Map<String, String> synonyms() {
    Map<String, String> same = new HashMap<>();
    Lexicon.pairs("synonyms").forEach((word, usual) -> same.put(Stems.of(word), Stems.of(usual)));
    return same;
  }
}
