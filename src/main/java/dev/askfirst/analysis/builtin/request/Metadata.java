package dev.askfirst.analysis.builtin.request;

import java.util.regex.Pattern;

/**
 * Recognises who wrote a document, when, and which draft it is. The value counts as much as the
 * label, since "Owner: whoever made the task" describes a field.
 */
final class Metadata {
  private static final int LONGEST = 160;
  private static final String NAMES =
      "(?-i:(?:[\\p{Lu}@(][\\p{L}.'’@()-]*+|\\S++(?<=\\.com|\\.org)|and|&|team|van|von|de)(?:[,/ ]++|$)){1,10}";
  private static final String MONTH =
      "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?";
  private static final String DATE =
      "(?:\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}|(?:\\d{1,2}(?:st|nd|rd|th)? )?%1$s,? \\d{4}|%1$s \\d{1,2}(?:st|nd|rd|th)?(?:,? \\d{4})?|\\d{1,2}(?:st|nd|rd|th)? %1$s)"
          .formatted(MONTH);
  private static final String STAGE =
      "(?:(?:first|second|third|final|working|early) )?draft(?: v?\\d[\\d.]*+)?|confidential|wip|work in progress|(?:in|for|under) review";
  private static final Pattern FIELD =
      Pattern.compile(
          "(?i)(?:(?:doc(?:ument)? |product |project )?(?:owners?|authors?|manager)|pm|reviewers?|approvers?|sponsor|stakeholders|contact|team): "
              + NAMES
              + "|(?:(?:prepared|written|reviewed|approved|drafted) )?by:? "
              + NAMES
              + "|(?:(?:date|created|(?:last )?(?:updated|modified|edited|revised))(?: on)?:? )?"
              + DATE
              + "|(?:(?:doc(?:ument)? )?(?:version|revision|rev\\.?):? v?|v)\\d[\\d.]*+(?: \\(?(?:draft|final)\\)?)?"
              + "|(?:(?:doc(?:ument)? )?status: )?(?:"
              + STAGE
              + ")|(?:doc(?:ument)? )?status: (?:final|approved|proposed)");
  private static final Pattern BETWEEN =
      Pattern.compile(" [·•|–—-] |; |, (?=(?i:draft|version|v\\d|\\d{1,2} \\p{L}|\\d{4}-|\\w++:))");

  private Metadata() {}

  static boolean is(String sentence) {
    if (sentence.length() > LONGEST) {
      return false;
    }
    String plain =
        sentence
            .replaceAll("[*_]", "")
            .replaceFirst("^\\| ?([^|]*[^| ]) ?\\| ?([^|]*[^| ]) ?\\|$", "$1: $2")
            .replaceFirst("\\.$", "")
            .strip();
    return BETWEEN.splitAsStream(plain).allMatch(FIELD.asMatchPredicate());
  }
}
