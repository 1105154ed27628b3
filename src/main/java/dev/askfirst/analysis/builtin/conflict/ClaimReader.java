package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.conflict.Claim.Mood;
import dev.askfirst.analysis.builtin.conflict.Term.Place;
import dev.askfirst.analysis.builtin.request.Ask;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Word;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes one statement apart into a {@link Claim}. */
final class ClaimReader {
  static final Set<String> VERBS =
      Lexicon.words("verbs").stream().map(Contrasts::term).collect(Collectors.toUnmodifiableSet());
  static final Set<String> UNIVERSAL = Contrasts.forms("universal");
  static final Set<String> LIGHT = Contrasts.terms("light_words");
  static final Set<String> PARTIAL = Contrasts.forms("partial");

  private static final Set<String> QUANTIFIERS = Contrasts.forms("other_quantifiers");

  private static final Set<String> CONDITIONS = Contrasts.forms("condition_words");
  private static final Set<String> TURNS = Contrasts.forms("condition_turns");
  private static final Set<String> STATES = Contrasts.forms("states");
  private static final Set<String> NEGATIONS = Contrasts.forms("negations");
  private static final Set<String> CONTRASTING = Contrasts.forms("contrasting_function_words");
  private static final Set<String> MODALS = Contrasts.forms("modals");
  private static final Set<String> RULE_MODALS = Contrasts.forms("rule_modals");
  private static final Set<String> PERMITTING = Contrasts.terms("permitting");
  private static final Set<String> OBLIGING = Contrasts.forms("obliging");
  private static final Set<String> WAIVING = Contrasts.forms("waiving");
  private static final Set<String> WITHIN_FOCUS =
      Set.of("and", "or", "the", "a", "an", "by", "as", "in", "to", "on", "via", "for", "be");
  private static final Phrases ANYONE = Phrases.cue("anyone");
  private static final Pattern NUMBERING =
      Pattern.compile("^[\\[(]?[A-Z_-]{0,12}\\d[\\d.]{0,12}+[\\]):,]?\\s++(?=\\p{Lu}\\p{Ll}*+ )");

  private final Assertion assertion;
  private final Words words;
  private final List<Term> terms = new ArrayList<>();
  private final List<Quantity> quantities = new ArrayList<>();
  private final List<Quantity> thresholds = new ArrayList<>();
  private final Set<String> quantifiers = new TreeSet<>();
  private final Set<Mood> moods = EnumSet.noneOf(Mood.class);

  private ClaimReader(Assertion assertion) {
    this.assertion = assertion;
    Ask ask = Ask.of(assertion.words());
    String point = ask.point().text();
    // Identifiers are blanked in the point, and may be all that tells two statements apart.
    int blank = point.indexOf('…');
    if (blank >= 0) {
      int start = assertion.words().indexOf(point.substring(0, blank));
      point = assertion.words().substring(Math.max(0, start));
    }
    words = new Words((ask.role() + " " + NUMBERING.matcher(point).replaceFirst("")).strip());
    if (!ask.role().isEmpty()) {
      moods.add(Mood.STORY);
    }
  }

  static Claim read(Assertion assertion) {
    return new ClaimReader(assertion).claim();
  }

  private Claim claim() {
    Place[] places = places();
    int at = 0;
    while (at < words.size()) {
      boolean inCondition = places[at] == Place.CONDITION;
      boolean negated = inCondition ? isDeniedAt(at) : moods.contains(Mood.NEGATED);
      Optional<Quantity.Read> quantity = Quantity.at(words, at, negated);
      if (quantity.isPresent()) {
        (inCondition ? thresholds : quantities).add(quantity.get().quantity());
      } else {
        take(at, places[at]);
      }
      at += quantity.map(Quantity.Read::length).orElse(1);
    }
    // "No more than five" is a limit and not a ban.
    if (quantities.stream().anyMatch(each -> each.bound() != Quantity.Bound.EXACT)) {
      moods.remove(Mood.NEGATED);
    }
    if (ANYONE.in(words) && !moods.contains(Mood.NEGATED)) {
      moods.add(Mood.ANYONE);
    }
    String text = NUMBERING.matcher(assertion.words()).replaceFirst("");
    return new Claim(
        assertion,
        words,
        terms,
        stems(false),
        stems(true),
        quantities,
        thresholds,
        only(),
        quantifiers,
        moods,
        new Words(text)
            .stream().map(word -> Contrasts.term(word.form())).collect(Collectors.toSet()),
        Splice.tokens(text));
  }

  private boolean isDeniedAt(int at) {
    return terms.stream().anyMatch(term -> at - term.at() < 5 && NEGATIONS.contains(term.stem()));
  }

  private Set<String> stems(boolean ofCondition) {
    return terms.stream()
        .filter(term -> (term.place() == Place.CONDITION) == ofCondition)
        .map(Term::stem)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void take(int at, Place place) {
    Word word = words.get(at);
    String form = word.form();
    String stem = Contrasts.term(form);
    if (place != Place.CONDITION) {
      noteMood(at, stem);
    }
    if (place == Place.CONDITION && (TURNS.contains(form) || form.equals("all") || isState(at))) {
      terms.add(new Term(form, at, place));
    } else if (NEGATIONS.contains(form)) {
      if (place != Place.CONDITION && !isWaiver(at) && !moods.add(Mood.NEGATED)) {
        moods.remove(Mood.NEGATED);
      }
    } else if (UNIVERSAL.contains(form) || PARTIAL.contains(form) || QUANTIFIERS.contains(form)) {
      quantifiers.add(form);
    } else if (CONTRASTING.contains(form) || !(word.isFunctionWord() || isLight(at, stem))) {
      terms.add(new Term(stem, at, place));
    }
  }

  /** "Provide users with the ability to" says no more than "let". */
  private boolean isLight(int at, String stem) {
    return LIGHT.contains(stem)
        || (words.form(at).matches("(provide|give|offer)s?")
            && words.stream()
                .skip(at)
                .limit(6)
                .anyMatch(word -> word.form().matches("(cap)?ability")));
  }

  /** As in "while the link is down". */
  private boolean isState(int at) {
    return STATES.contains(words.form(at)) && words.form(at - 1).matches("is|are");
  }

  private void noteMood(int at, String stem) {
    String form = words.form(at);
    if (PERMITTING.contains(stem)) {
      moods.add(Mood.PERMITS);
    }
    if (OBLIGING.contains(form)) {
      moods.add(Mood.OBLIGES);
    }
    if (WAIVING.contains(form) || (form.equals("not") && isWaiver(at))) {
      moods.add(Mood.WAIVES);
    }
    if (RULE_MODALS.contains(form)) {
      moods.add(Mood.RULE);
    }
  }

  /** "Need not" and "does not have to" forbid nothing. */
  private boolean isWaiver(int not) {
    return words.form(not - 1).equals("need")
        || (words.form(not + 1).matches("have|need|required") && words.form(not + 2).equals("to"));
  }

  private Place[] places() {
    Place[] places = new Place[words.size()];
    boolean inCondition = false;
    int start = -1;
    int verb = -1;
    for (int at = 0; at < places.length; at++) {
      String form = words.form(at);
      inCondition =
          opensCondition(at)
              || (inCondition && !words.before(at).contains(",") && !form.equals("then"));
      if (inCondition && start < 0 && RULE_MODALS.contains(form) && !hasComma(at)) {
        // With no comma, an opening condition ends where the subject of the rule begins.
        start = subjectBefore(at);
        for (int back = start; back < at; back++) {
          places[back] = Place.PREDICATE;
        }
        inCondition = false;
      }
      places[at] = inCondition ? Place.CONDITION : Place.PREDICATE;
      start = start < 0 && !inCondition && !form.equals("then") ? at : start;
      verb = verb < 0 && !inCondition && MODALS.contains(form) ? at : verb;
    }
    int end = verb < 0 ? plainVerb(start) : verb;
    for (int at = 0; at < end; at++) {
      places[at] = places[at] == Place.CONDITION ? Place.CONDITION : Place.SUBJECT;
    }
    return places;
  }

  private boolean opensCondition(int at) {
    return CONDITIONS.contains(words.form(at))
        || (at == 0 && words.form(0).matches("each|every|any") && words.form(1).equals("time"));
  }

  private boolean hasComma(int from) {
    return words.text().indexOf(',', words.get(from).end()) >= 0
        && words.stream().skip(from + 1L).anyMatch(word -> RULE_MODALS.contains(word.form()));
  }

  private int subjectBefore(int modal) {
    for (int at = modal - 1; at > Math.max(1, modal - 5); at--) {
      if (words.form(at).matches("the|an?")) {
        return at;
      }
    }
    return Math.max(0, modal - 1);
  }

  /** Where the verb is in a statement with no modal; its start, if it is an order. */
  private int plainVerb(int start) {
    if (start < 0 || VERBS.contains(words.form(start))) {
      return start;
    }
    int noun = start;
    while (noun < words.size() && words.get(noun).isFunctionWord()) {
      noun++;
    }
    for (int at = noun + 1; at < Math.min(words.size(), noun + 4); at++) {
      if (VERBS.contains(Contrasts.term(words.form(at))) || words.get(at).isFunctionWord()) {
        return at;
      }
    }
    return Math.min(words.size(), noun + 1);
  }

  private List<Term> only() {
    int at = words.stream().map(Word::form).toList().indexOf("only");
    if (at < 0 || words.form(at - 1).matches("not|read")) {
      return List.of();
    }
    int from = at + 1 == words.size() ? at - 1 : at + 1;
    List<Term> after =
        terms.stream().filter(term -> term.at() >= from && term.at() < from + 8).toList();
    List<Term> named = after.stream().filter(term -> Contrasts.kind(term.stem()) != null).toList();
    List<Term> candidates = named.isEmpty() ? after : named;
    List<Term> focus = new ArrayList<>();
    for (Term term : candidates) {
      if (!focus.isEmpty() && !follows(focus.get(focus.size() - 1), term)) {
        break;
      }
      focus.add(term);
    }
    return focus;
  }

  private boolean follows(Term last, Term next) {
    for (int at = last.at() + 1; at < next.at(); at++) {
      if (!WITHIN_FOCUS.contains(words.form(at))) {
        return false;
      }
    }
    return last.place() == next.place();
  }
}
