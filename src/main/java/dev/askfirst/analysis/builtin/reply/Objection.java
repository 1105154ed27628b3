package dev.askfirst.analysis.builtin.reply;

import dev.askfirst.analysis.Remark;
import dev.askfirst.spec.Assumption;
import dev.askfirst.spec.Requirement;
import dev.askfirst.spec.Stance;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** "500 rows is too few, make it 2,000": an assumption named by its figure, and not by its id. */
final class Objection {
  private static final Pattern CLAUSE = Pattern.compile("[,;.] | - ");

  private Objection() {}

  /** Recorded only with a new figure and a command to use it; otherwise offered as a rule. */
  static Optional<Remark> read(Requirement requirement, Passage said) {
    if (FreeText.isTalk(said) || said.has(FreeText.PAST) || said.endsWithAny("?")) {
      return Optional.empty();
    }
    List<String> terms = Terms.of(said.text());
    List<Assumption> meant =
        requirement.assumptions().stream().filter(each -> quotesFigure(terms, each)).toList();
    if (meant.size() != 1) {
      return Optional.empty();
    }
    List<Passage> clauses = said.split(CLAUSE);
    Passage last = clauses.get(clauses.size() - 1);
    boolean replaces =
        clauses.size() > 1
            && Phrase.COMMAND.opens(last)
            && Terms.of(last.text()).stream().anyMatch(Terms::isNumber)
            && !Phrase.HEDGE.isIn(said);
    String words = said.withoutThanks().words();
    return Optional.of(
        replaces
            ? new Remark.OnItem(meant.get(0).id(), new Stance.Choice(null, words), true)
            : new Remark.NewRule(words));
  }

  /** The figure, and the thing that it counts. */
  private static boolean quotesFigure(List<String> terms, Assumption assumption) {
    List<String> own = Terms.of(assumption.ambiguity() + " " + assumption.outcome().statement());
    for (int at = 1; at < own.size(); at++) {
      List<String> figure = own.subList(at - 1, at + 1);
      if (Terms.isNumber(figure.get(0))
          && !Terms.isUnit(figure.get(1))
          && Collections.indexOfSubList(terms, figure) >= 0) {
        return true;
      }
    }
    return false;
  }
}
