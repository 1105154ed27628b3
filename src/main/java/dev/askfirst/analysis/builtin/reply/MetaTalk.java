package dev.askfirst.analysis.builtin.reply;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Words about the question, the thread or another text. After a number they still decide nothing.
 */
final class MetaTalk {
  private static final Pattern ABOUT_THE_QUESTION =
      Pattern.compile(
          "\\b(?:(?:this|wrong|odd) question|makes? (?:no|zero|little) sense|(?:n'?t|not) make (?:any |much )?sense|nonsense|none of (?:these|those|the options)\\W*$)"
              + "|^(?:(?:is|does|can|could|should|do) (?:this|we) |i'?d (?:have|need) to |(?:still )?(?:waiting|blocked) (?:on|for)|whatever .* (?:says|said|wants|decides)\\W*$|the \\w+(?:er|est) one\\W*$)");

  /** A ticket's id or a question's number: the answer, if any, is there and not here. */
  private static final Pattern POINTER =
      Pattern.compile(
          "\\b[a-z]{2,10}-\\d{2,}\\b|#\\d+|(?:\\b(?:question|number|of|as|to) |\\bq)\\d\\W*$");

  private static final Pattern WORD = Pattern.compile("(?<!')\\b[\\p{L}\\d]+");

  /**
   * Words that are all from these two lists, one at least from the first, say nothing of the
   * product.
   */
  private static final Set<String> META =
      words(
          "above answer answered asdf below brief cares channel comment covered decided description disregard discussed doc document duplicate earlier explained figma foo ignore jira mentioned misclick mistake notion obvious oops options question really request said sorry spec stated team thread ticket told typo undo unclear unknown usual wiki wrong testing test context info information rephrase whatever x");

  private static final Set<String> PLAIN =
      words(
          "a about all already an and are as bad been check dunno each either for from had has have here i in is it just last look me meeting message my neither number of on one our please previous read same see so that the these this those to up was we were who with you your enough more need not sure");

  private MetaTalk() {}

  static boolean is(Item item, Passage said) {
    if (said.has(ABOUT_THE_QUESTION)) {
      return true;
    }
    List<String> words =
        WORD.matcher(POINTER.matcher(said.text()).replaceAll(" "))
            .results()
            .map(MatchResult::group)
            .toList();
    // "The team" does answer a "who", and "undo" a question that offers it.
    boolean answers =
        (item.asksWho() && said.text().matches("(?:the |our )?team\\W*"))
            || (words.size() < 3
                && Terms.telling(said.text()).stream().anyMatch(item.offered()::contains));
    return !answers
        && (said.has(POINTER) || words.stream().anyMatch(META::contains))
        && words.stream().allMatch(word -> META.contains(word) || PLAIN.contains(word));
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
