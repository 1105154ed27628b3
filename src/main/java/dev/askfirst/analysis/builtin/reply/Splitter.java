package dev.askfirst.analysis.builtin.reply;

import dev.askfirst.spec.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a message into the parts that name an item and the parts that name none. */
final class Splitter {
  private static final Pattern LINE = Pattern.compile("\\n");
  private static final Pattern BULLET = Pattern.compile("[-•+] ");

  /** A part may start after any of these, or at a number. */
  private static final Pattern BREAK =
      Pattern.compile(
          "[,;|/]|[.!?]++(?= )|(?<!\\d)[.!?]++(?=\\d[a-c]\\b)| (?=and |but |except |apart from |other than |[(#]?(?:q|as|[aeg])?\\d)|(?<=\\d[a-c])(?=\\d[a-c])");

  private static final Pattern SENTENCE = Pattern.compile("[.!?]++(?= |$)");
  private static final Pattern OVER_ANSWERS =
      Pattern.compile("answer|repl|question|vote|pick|here|my take|decision|go with");
  private static final Pattern OWN_VIEW = Pattern.compile("\\bbut (?:i|we)\\b");
  private static final int REACH = 200;

  private LabelFinder labels;
  private final List<Part> parts = new ArrayList<>();

  private Splitter(Requirement requirement, AnswerReader answers) {
    labels = new LabelFinder(requirement, answers, false);
  }

  static List<Part> split(Requirement requirement, AnswerReader answers, Passage message) {
    Splitter splitter = new Splitter(requirement, answers);
    for (Passage line : message.split(LINE)) {
      if (Phrase.ASIDE.opens(line.from(line.start() + (line.startsWithAny("([") ? 1 : 0)))) {
        break;
      }
      if (line.endsWithAny(":") && Label.opening(line).isEmpty()) {
        if (Phrase.REPORTED.isIn(line)) {
          break;
        }
        splitter.labels = new LabelFinder(requirement, answers, !line.has(OVER_ANSWERS));
      }
      splitter.line(line);
    }
    return splitter.parts;
  }

  static boolean isBulleted(Passage line) {
    return line.matcher(BULLET).lookingAt();
  }

  private void line(Passage whole) {
    Passage line = isBulleted(whole) ? whole.from(whole.start() + 2) : whole;
    List<Integer> starts = new ArrayList<>(List.of(line.start()));
    line.matcher(BREAK).results().forEach(each -> starts.add(each.end()));
    Part current = null;
    int from = line.start();
    int reached = from;
    for (int start : starts) {
      if (start < reached) {
        continue;
      }
      Passage ahead = line.from(start).until(start + REACH);
      Passage behind = Passage.of(line.message(), Math.max(from, start - REACH), start);
      Optional<Part> next =
          isDisowned(current, behind) ? Optional.empty() : labels.partAt(current, behind, ahead);
      if (next.isPresent()) {
        close(current, line.from(from).until(start), whole);
        current = next.get();
        from = current.body().start();
        reached = Math.max(start + 1, Objects.requireNonNull(current.label()).end());
      }
    }
    close(current, line.from(from), whole);
  }

  /** Whether the sentence so far gives what follows to somebody else, or only supposes it. */
  private static boolean isDisowned(@Nullable Part current, Passage behind) {
    List<Passage> sentences = behind.split(SENTENCE);
    if (sentences.isEmpty()
        || behind.endsWithAny(".!?")
        || (current != null && sentences.size() == 1)) {
      return false;
    }
    Passage sentence = Phrase.skip(sentences.get(sentences.size() - 1), Phrase.FILLER);
    return sentence.startsWithAny("@")
        || Phrase.REPORTED
            .find(sentence)
            .filter(verb -> !sentence.after(verb).has(OWN_VIEW))
            .isPresent()
        || Phrase.SUPPOSING.isIn(sentence)
        || Phrase.ASKING.opens(sentence);
  }

  /** Whether a line with no label belongs to the labelled answer above it. */
  private static boolean carriesOn(Part above, Passage words, Passage line) {
    Label label = above.label();
    if (label == null || label.end() > above.body().start()) {
      return false;
    }
    Passage answer = above.body();
    boolean awaited = answer.isWordless() || answer.endsWithAny(":");
    boolean listed = isBulleted(line) && answer.text().contains(":");
    boolean qualifies =
        Phrase.CONTINUATION.opens(words)
            || Phrase.CORRECTION.opens(words)
            || Phrase.isOnly(words, Phrase.HEDGE);
    return awaited || listed || qualifies;
  }

  private void close(@Nullable Part current, Passage rest, Passage line) {
    if (current != null) {
      Label label = Objects.requireNonNull(current.label());
      boolean trailing = label.end() > current.body().start() && current.body().length() > 0;
      parts.add(
          trailing
              ? new Part(label, current.body(), rest.from(label.end()))
              : new Part(label, rest, current.frame()));
      return;
    }
    if (rest.isWordless()) {
      return;
    }
    Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (last != null && carriesOn(last, rest, line)) {
      parts.set(
          parts.size() - 1,
          last.body().isWordless()
              ? new Part(last.label(), rest, last.frame())
              : last.through(rest));
    } else {
      parts.add(Part.loose(rest));
    }
  }
}
