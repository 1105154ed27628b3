package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.text.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A short text, read loosely enough to tell whether another says the same.
 *
 * @param marks its terms, its "only" and the dimensions of its figures
 * @param figures those of its condition too
 * @param run the stems of its words in order, without articles and between spaces
 */
record Gist(Claim claim, Set<String> marks, List<Quantity> figures, boolean denies, String run) {
  static final String ONLY = "only";

  private static final Set<String> NEGATIONS = Contrasts.forms("negations");
  private static final Pattern ACTS =
      Pattern.compile(
          " (?:can|may|able? to) (?:not |only |still )?+(?!be )(\\S++(?: (?:or|and) \\S++)?)");
  private static final Set<String> FILLERS = Contrasts.terms("fillers");

  static Gist of(String text) {
    Claim claim = ClaimReader.read(Assertion.original(text));
    List<Quantity> figures =
        Stream.concat(claim.quantities().stream(), claim.thresholds().stream()).toList();
    Set<String> marks = new HashSet<>();
    // A claim leaves the "before" of a condition unstemmed.
    claim.terms().forEach(term -> marks.add(Contrasts.term(claim.words().form(term.at()))));
    marks.removeAll(FILLERS);
    figures.forEach(figure -> marks.add("#" + figure.dimension()));
    if (claim.quantifiers().contains(ONLY)) {
      marks.add(ONLY);
    }
    return new Gist(
        claim,
        marks,
        figures,
        claim.words().stream().map(Word::form).anyMatch(NEGATIONS::contains),
        claim.words().stream()
            .filter(word -> !word.form().matches("an?|the"))
            .map(word -> Contrasts.term(word.form()))
            .collect(Collectors.joining(" ", " ", " ")));
  }

  /** How many of these marks it has. */
  long shares(Set<String> others) {
    return others.stream().filter(marks::contains).count();
  }

  Set<String> beyond(Set<String> others) {
    return marks.stream().filter(mark -> !others.contains(mark)).collect(Collectors.toSet());
  }

  /** What it says can be done: "cancel" and "move" in "people can cancel or move a booking". */
  Set<String> acts() {
    Matcher acts = ACTS.matcher(run);
    return acts.find() ? Set.copyOf(List.of(acts.group(1).split(" (?:or|and) ", -1))) : Set.of();
  }

  /** Whether it holds only in some case, or on some terms. */
  boolean isQualified() {
    return claim.words().stream()
        .anyMatch(word -> word.form().matches("if|when|unless|except|without"));
  }

  boolean quotes(Gist phrase) {
    return phrase.claim.words().size() > 1 && run.contains(phrase.run);
  }
}
