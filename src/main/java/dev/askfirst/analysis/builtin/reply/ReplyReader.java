package dev.askfirst.analysis.builtin.reply;

import dev.askfirst.analysis.Remark;
import dev.askfirst.analysis.Reply;
import dev.askfirst.spec.Question;
import dev.askfirst.spec.Requirement;
import dev.askfirst.spec.Stance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a reply against the questions of its thread. */
public final class ReplyReader {
  private static final String ONE = "q?(\\d{1,3})[:.) -]{0,3}([a-c])\\b";
  private static final Pattern LETTER = Pattern.compile("(?i)" + ONE);
  private static final Pattern LETTERS = Pattern.compile("(?i)(?:" + ONE + "[ ,]*){1,5}");
  private static final Pattern WORDS = Pattern.compile("(?i)q?(\\d{1,3}): (.+)");

  /** What the reply says, in order; nothing for chatter. */
  public List<Remark> read(Requirement requirement, Reply reply) {
    List<Remark> remarks = new ArrayList<>();
    for (String line : reply.text().lines().map(String::strip).toList()) {
      boolean letters = LETTERS.matcher(line).matches();
      Matcher found = (letters ? LETTER : WORDS).matcher(line);
      while (found.find() && (letters || found.start() == 0)) {
        String id = "Q" + found.group(1);
        String key = letters ? found.group(2).toUpperCase(Locale.ROOT) : null;
        Question question = requirement.question(id).orElse(null);
        if (question == null) {
          remarks.add(new Remark.UnknownItem(id));
        } else if (letters && question.wording().option(key).isEmpty()) {
          remarks.add(new Remark.Unclear(id));
        } else {
          remarks.add(
              new Remark.OnItem(
                  id, new Stance.Choice(key, letters ? null : found.group(2)), false));
        }
      }
    }
    return remarks;
  }
}
