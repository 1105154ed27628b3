package dev.askfirst.analysis.builtin.conflict;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A point on which statements can disagree with hardly a word in common, from {@code
 * language/stands.yml}.
 *
 * @param words the terms that belong to the issue, and so don't say what it is raised about
 * @param asides from one of these on, a statement no longer says what it is about
 * @param timed the sides clash only if the safer one names the longer time
 */
record Issue(
    Phrases about,
    String situation,
    Side safer,
    Side other,
    String reason,
    Set<String> words,
    Phrases asides,
    boolean timed) {
  private static final Phrases NOT = Phrases.cue("denial");
  private static final Set<String> GENERIC = Contrasts.terms("generic_things");

  /**
   * One of the two stands.
   *
   * @param measured two statements that take it must agree on how long
   */
  record Side(Phrases when, Phrases unless, String means, boolean measured) {
    private boolean in(Words text, boolean denied) {
      return when.first(text, 0)
              .filter(
                  match ->
                      denied
                          == NOT.first(text, Math.max(0, match.from() - 3))
                              .filter(not -> not.from() < match.to())
                              .filter(not -> !isOwnDenial(text, match.from(), not.from()))
                              .isPresent())
              .isPresent()
          && !unless.in(text);
    }

    /** "No undo" and "cannot be edited" voice a stand; "can not be restored" denies one. */
    private static boolean isOwnDenial(Words text, int match, int not) {
      return not >= match
          && (!text.form(not).matches("not|never")
              || not == match
              || text.form(not + 2).matches("edited|changed|modified"));
    }
  }

  /**
   * The side that a statement takes.
   *
   * @param things what it takes it about
   */
  record Stand(Issue issue, Side side, Claim claim, Set<String> things) {
    Optional<Clash> against(Stand rival) {
      if (!issue.equals(rival.issue) || !isAboutTheSame(rival)) {
        return Optional.empty();
      }
      if (side.equals(rival.side)) {
        return side.measured()
            ? Quantity.soleClash(durations(), rival.durations())
                .map(both -> Logic.amounts(claim, both.get(0), rival.claim, both.get(1)))
            : Optional.empty();
      }
      if (issue.timed && !(side.equals(issue.safer) ? outlasts(rival) : rival.outlasts(this))) {
        return Optional.empty();
      }
      return Optional.of(
          Clash.favouring(
              side.equals(issue.safer) ? claim : rival.claim,
              "it is safer: " + issue.reason,
              "when %s, by one %s and by the other %s"
                  .formatted(issue.situation, side.means(), rival.side.means())));
    }

    private boolean outlasts(Stand rival) {
      return durations().size() == 1
          && rival.durations().size() == 1
          && durations().get(0).exceeds(rival.durations().get(0));
    }

    /** A person's whole sentence names what it is about, as an answer may not. */
    private boolean isSpelledOut() {
      Assertion assertion = claim.assertion();
      return assertion.human()
          && assertion.words().equals(assertion.statement())
          && !assertion.statement().contains(": ");
    }

    private List<Quantity> durations() {
      return claim.quantities().stream().filter(each -> each.dimension().equals("time")).toList();
    }

    /** An answer is about the request, so it needn't repeat the request's nouns. */
    private boolean isAboutTheSame(Stand rival) {
      if ((claim.assertion().id() == null && rival.claim.assertion().id() == null)
          || (issue.timed && isSpelledOut() && rival.isSpelledOut())) {
        return !things.isEmpty()
            && things.equals(rival.things)
            && claim.condition().equals(rival.claim.condition());
      }
      Set<String> mine = roles();
      Set<String> theirs = rival.roles();
      if (!mine.isEmpty() && !theirs.isEmpty() && Collections.disjoint(mine, theirs)) {
        return false;
      }
      Set<String> left = nouns();
      Set<String> right = rival.nouns();
      Set<String> shared = new HashSet<>(left);
      shared.retainAll(right);
      return left.isEmpty()
          || right.isEmpty()
          || (!shared.isEmpty() && !areTwoSorts(rival, shared));
    }

    /** "Draft invoices" and "sent invoices". */
    private boolean areTwoSorts(Stand rival, Set<String> shared) {
      return shared.stream()
          .anyMatch(
              noun ->
                  !sort(noun).isEmpty()
                      && !rival.sort(noun).isEmpty()
                      && !sort(noun).equals(rival.sort(noun)));
    }

    private String sort(String noun) {
      List<Term> terms = claim.terms();
      for (int i = 1; i < terms.size(); i++) {
        Term before = terms.get(i - 1);
        if (terms.get(i).stem().equals(noun)
            && before.at() + 1 == terms.get(i).at()
            && things.contains(before.stem())) {
          return before.stem();
        }
      }
      return "";
    }

    private Set<String> roles() {
      return things.stream().filter(Stand::isRole).collect(Collectors.toSet());
    }

    private Set<String> nouns() {
      return things.stream().filter(thing -> !isRole(thing)).collect(Collectors.toSet());
    }

    private static boolean isRole(String thing) {
      return Contrasts.ROLE.equals(Contrasts.kind(thing));
    }
  }

  static List<Issue> load() {
    return Entry.resource("language/stands.yml").items().stream().map(Issue::read).toList();
  }

  private static Issue read(Entry entry) {
    entry.allowing(
        "id",
        "about",
        "situation",
        "safer",
        "other",
        "reason",
        "words",
        "asides",
        "timed",
        "fires",
        "quiet");
    return new Issue(
        Phrases.of(entry, "about"),
        entry.get("situation").text(),
        side(entry.get("safer")),
        side(entry.get("other")),
        entry.get("reason").text(),
        Contrasts.terms(entry.get("words")),
        Phrases.of(entry, "asides"),
        isSet(entry, "timed"));
  }

  private static boolean isSet(Entry entry, String key) {
    return entry.find(key).filter(flag -> flag.text().equals("true")).isPresent();
  }

  private static Side side(Entry entry) {
    entry.allowing("when", "unless", "means", "measured");
    return new Side(
        Phrases.of(entry, "when"),
        Phrases.of(entry, "unless"),
        entry.get("means").text(),
        isSet(entry, "measured"));
  }

  /**
   * The stand that a claim takes; none if it voices both, as "restorable, then erased for good".
   *
   * @param whole the claim's whole statement, which for a short answer names the subject
   */
  Optional<Stand> standOf(Claim claim, Claim whole) {
    if (!about.in(whole.words())) {
      return Optional.empty();
    }
    Words text = claim.words();
    boolean safe = safer.in(text, false);
    if (safe == (other.in(text, false) || safer.in(text, true))) {
      return Optional.empty();
    }
    Set<String> things = things(claim.assertion().id() == null ? claim.about() : clause(claim));
    int aside = asides.first(text, 0).map(match -> match.from()).orElse(text.size());
    things.retainAll(
        Claim.stems(claim.terms().stream().filter(term -> term.at() < aside).toList()));
    return Optional.of(
        new Stand(
            this, safe ? safer : other, claim, things.isEmpty() ? things(whole.about()) : things));
  }

  /** An answer may settle several things in one breath, and only one clause takes the stand. */
  private Set<String> clause(Claim claim) {
    Words text = claim.words();
    int voiced =
        safer.when().first(text, 0).or(() -> other.when().first(text, 0)).orElseThrow().from();
    int from = voiced;
    while (from > 0 && !startsClause(text, from)) {
      from--;
    }
    int start = from;
    return Claim.stems(claim.terms().stream().filter(term -> term.at() >= start).toList());
  }

  private static boolean startsClause(Words text, int at) {
    return text.form(at).equals("but")
        || (text.form(at).equals("and") && text.before(at).contains(","));
  }

  private Set<String> things(Set<String> stems) {
    Set<String> things = new HashSet<>(stems);
    things.removeAll(words);
    things.removeAll(GENERIC);

    return things;
  }
}
