package dev.askfirst.export.handoff;

import dev.askfirst.spec.Section;
import java.util.List;
import java.util.regex.Pattern;

/** How to try a statement for which nobody wrote a scenario. It adds no outcome of its own. */
final class Probes {
  private static final Pattern LIMIT =
      Pattern.compile(
          "(?i)\\b(?:at most|at least|up to|(?:more|less|fewer|longer|larger) than|(?:max|min)(?:imum)?(?: of)?|limited to|over|after|until|for) "
              + "([$€£]?\\d++(?:[.,]\\d++)*+(?: ?%| (?!(?:and|or|of|to|in|per|a|an|the|is|are)\\b)(?:working |business )?\\p{L}+)?)");
  private static final Pattern DEADLINE =
      Pattern.compile(
          "(?i)\\b(?:within|under|in less than) \\d[\\d.]*+ ?(?:ms|s|milliseconds?|seconds?|minutes?)\\b");

  private Probes() {}

  /** Empty where the statement is its own instruction. */
  static String of(Rule rule) {
    if (rule.section() == Section.NON_GOALS) {
      return "Look through the finished change for it";
    }
    if (rule.has(Cue.WORDING)) {
      return "Open each place that shows the text, and look for both the old and the new wording";
    }
    if (rule.has(Cue.UNCHANGED)) {
      return "Compare before and after the change";
    }
    if (DEADLINE.matcher(rule.text()).find()) {
      return "Time it";
    }
    List<String> limits =
        LIMIT.matcher(rule.text()).results().map(each -> each.group(1)).distinct().toList();
    if (!limits.isEmpty()) {
      return "Try just under, exactly and just over " + String.join(", and likewise ", limits);
    }
    if (rule.has(Cue.FORBIDS)) {
      return "Try to break the rule";
    }
    return rule.has(Cue.RESTRICTS)
        ? "Try one case that the rule allows and one that it does not"
        : "";
  }
}
