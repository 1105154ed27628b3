package dev.askfirst.analysis.builtin;

import dev.askfirst.analysis.builtin.request.Ask;
import dev.askfirst.analysis.builtin.text.Lexicon;
import dev.askfirst.analysis.builtin.text.Noun;
import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import dev.askfirst.spec.Clause;
import dev.askfirst.spec.Decision;
import dev.askfirst.spec.Example;
import dev.askfirst.spec.Refinement;
import dev.askfirst.spec.Requirement;
import dev.askfirst.spec.Section;
import dev.askfirst.spec.Spec;
import dev.askfirst.spec.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Restates people's own sentences as scenarios, adding nothing to what they say. */
final class Scenarios {
  private static final String IN_USE = "The feature is in use";
  private static final Pattern CONDITIONAL =
      Pattern.compile(
          "(?i)(if|when|whenever|once|after) ([^,]{3,200}?)(?:, then|,| then) (.{3,400})");
  private static final Pattern TRAILING =
      Pattern.compile("(?i)([^,]{8,200}?),? (if|when|whenever) ([^,]{5,200})");
  private static final Pattern STORY =
      Pattern.compile(
          "(?i)as (an? [^,]{2,50}?) ?,? I(?: want to| need to| would like to|['’]d like to| can)(?: be able to| have the ability to)? (.{5,300})");
  private static final Pattern ABLE =
      Pattern.compile(
          "(?i)(only )?((?:[a-z-]{1,20} ){0,2}[a-z]{3,20}) (?:(can not|cannot|can['’]t|may not|must not)|can|(?:shall|should|must) be able to) (.{5,300})");
  private static final Pattern LET =
      Pattern.compile("(?i)(?:let|allow) ([a-z]{3,20}) (?:to )?(.{5,300})");
  private static final Phrases PEOPLE = Phrases.cue("people");
  private static final Phrases WISH = Phrases.cue("wish");
  private static final Set<String> VERBS = Lexicon.words("verbs");

  private Scenarios() {}

  static List<Refinement> missing(Requirement requirement) {
    Spec spec = requirement.spec();
    Set<String> covered =
        spec.scenarios().stream()
            .flatMap(each -> each.covers().stream())
            .collect(Collectors.toSet());
    Map<String, Decision> decisions =
        requirement.activeDecisions().stream()
            .collect(Collectors.toMap(Decision::id, each -> each));
    List<Refinement> refinements = new ArrayList<>();
    for (Clause clause : spec.clauses()) {
      Decision decision = decisions.get(clause.source());
      boolean buildable =
          clause.replacedBy() == null
              && clause.section() != Section.BACKGROUND
              && clause.section() != Section.NON_GOALS;
      if (!covered.contains(clause.source())
          && (decision != null || (clause.isOriginal() && buildable))) {
        Optional<Example> example =
            decision == null ? of(clause.text()) : Optional.of(of(requirement, decision));
        example.ifPresent(
            each ->
                refinements.add(
                    new Refinement(
                        clause.source(), clause.text(), clause.section(), List.of(each))));
      }
    }
    return refinements;
  }

  private static Example of(Requirement requirement, Decision decision) {
    String words =
        decision.option() == null
            ? Objects.requireNonNullElse(decision.words(), decision.statement())
            : decision.statement();
    Optional<String> subject =
        requirement
            .question(decision.item())
            .filter(question -> !requirement.isConflict(question.id()))
            .map(question -> question.wording().subject());
    return of(words)
        .orElseGet(
            () ->
                row(IN_USE, subject.map(each -> "Check: " + each).orElse("Check the rule"), words));
  }

  /** Empty unless the sentence has a condition, or says who can do what. */
  static Optional<Example> of(String sentence) {
    String text = Texts.oneLine(sentence).replaceFirst("[.!]$", "");
    if (text.length() > 600 || text.endsWith("?")) {
      return Optional.empty();
    }
    Matcher story = STORY.matcher(text);
    if (story.matches()) {
      String action = Ask.of("I want to " + story.group(2)).core();
      return action.matches("(?i).*\\b(I|we)\\b.*|(have|know|be|ensure|understand|make sure) .*")
          ? Optional.empty()
          : Optional.of(
              attempt(
                  story.group(1),
                  action.replaceAll("\\b(my|our)\\b", "their").replaceAll("\\b(me|us)\\b", "them"),
                  true));
    }
    Matcher conditional = CONDITIONAL.matcher(text);
    if (WISH.in(new Words(text))
        || text.matches(".*\\bI\\b.*|(?i:(if|when) (possible|needed|necessary|so|not)\\b).*")) {
      return Optional.empty();
    }
    if (conditional.matches()) {
      return Optional.of(
          conditional(conditional.group(1), conditional.group(2), conditional.group(3)));
    }
    Matcher able = ABLE.matcher(text);
    if (able.matches() && isPeople(able.group(2))) {
      String who = able.group(2).toLowerCase(Locale.ROOT);
      return Optional.of(
          able.group(1) != null
              ? row(
                  IN_USE,
                  "Someone other than " + who + " tries to " + able.group(4),
                  "It is not possible")
              : attempt(who, able.group(4), able.group(3) == null));
    }
    Matcher let = LET.matcher(text);
    if (let.matches()
        && isPeople(let.group(1))
        && VERBS.contains(new Words(let.group(2)).form(0))) {
      return Optional.of(attempt(let.group(1), let.group(2), true));
    }
    Matcher trailing = TRAILING.matcher(text);
    return trailing.matches()
            && trailing.group(3).contains(" ")
            && !trailing
                .group(1)
                .matches(
                    "(?i).*\\b(only|even|except|as|and|or|check|know|see|determine|ask|show|of)")
        ? Optional.of(conditional(trailing.group(2), trailing.group(3), trailing.group(1)))
        : Optional.empty();
  }

  private static boolean isPeople(String subject) {
    Words words = new Words(subject);
    return PEOPLE.at(words, words.size() - 1).isPresent();
  }

  private static Example attempt(String who, String action, boolean allowed) {
    boolean plural =
        Noun.isPlural(who.substring(who.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT));
    return row(
        IN_USE,
        who + (plural ? " try to " : " tries to ") + action,
        allowed ? "They can do so" : "It is not possible");
  }

  private static Example conditional(String conjunction, String condition, String result) {
    return conjunction.equalsIgnoreCase("if")
        ? row(condition, "The feature is used", result)
        : row(IN_USE, condition, result);
  }

  private static Example row(String state, String action, String expected) {
    return new Example(cell(state), "", cell(action), cell(expected));
  }

  private static String cell(String text) {
    return Texts.sentence(text).replaceFirst("\\.$", "");
  }
}
