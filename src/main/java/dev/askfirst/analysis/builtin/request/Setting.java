package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.List;
import java.util.regex.Pattern;

/** Where a request comes from. "Who may see it?" suits a booking system and not a compiler. */
public enum Setting {
  /** A story, a one-liner or a list of rules. */
  BRIEF,
  /** An issue filed against an app that exists. */
  APP,
  /** A change to a library, a command-line tool or a build. */
  CODE;

  private static final Phrases TECHNICAL = Phrases.cue("technical");
  private static final Phrases ON_SCREEN = Phrases.cue("on_screen");
  private static final Phrases IN_USE = Phrases.of(Filed.WORDS, "in_use");
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "`|\\w(?:_|::)\\w|\\w\\(\\)|(?<!\\S)--[a-z]|\\b[a-z]{2,30}+[A-Z][a-z]|<[a-z]++>");
  private static final Pattern LINK = Pattern.compile("https?://\\S++");
  private static final int SAMPLE = 60;
  private static final int SIGNS = 3;

  static Setting of(Ask ask, List<Part> parts, boolean issue, boolean note) {
    if (!ask.role().isEmpty()) {
      return BRIEF;
    }
    Words title = new Words(ask.core());
    if (ON_SCREEN.in(title)) {
      return issue || note ? APP : BRIEF;
    }
    boolean named = IDENTIFIER.matcher(ask.core()).find();
    boolean technical = TECHNICAL.in(title) && !(issue && IN_USE.in(title));
    if (!issue) {
      return (named ? 2 : 0) + (technical ? 2 : 0) + signs(parts) > SIGNS
          ? CODE
          : note ? APP : BRIEF;
    }
    return named || technical || signs(parts) >= SIGNS - 1 ? CODE : APP;
  }

  /** Statements that speak of code, less those that speak of the screen. */
  private static int signs(List<Part> parts) {
    return parts.stream()
        .limit(SAMPLE)
        .mapToInt(part -> (isTechnical(part) ? 1 : 0) - (ON_SCREEN.in(part.point()) ? 1 : 0))
        .sum();
  }

  private static boolean isTechnical(Part part) {
    return TECHNICAL.in(part.words())
        || IDENTIFIER.matcher(LINK.matcher(part.text()).replaceAll("")).find();
  }
}
