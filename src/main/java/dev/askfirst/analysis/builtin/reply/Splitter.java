package dev.askfirst.analysis.builtin.reply;

import dev.askfirst.spec.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a message into the parts that name an item and the parts that name none. */
final class Splitter {
  private static final Pattern LINE = Pattern.compile("\\n");
  private static final Pattern BULLET = Pattern.compile("[-•+] ");

  /** A part may start after any of these, or at a number. */
  private static final Pattern BREAK =
      Pattern.compile(
          "[,;|/]|[.!?]++(?= |\\d[a-c]\\b)| (?=and |but |[(#]?(?:q|as|[aeg])?\\d)|(?<=\\d[a-c])(?=\\d[a-c])");

  private static final Pattern CLAUSE =
      Pattern.compile(
          "(?<=^[a-c])(?=\\d[a-c])|[,;|]|[.!](?= |$)| (?=(?:and )?q?\\d{1,2}(?:[a-c]\\b|[:.)]| [a-c]\\b))");
  private static final Pattern SENTENCE = Pattern.compile("[.!?]++(?= |$)");
  private static final Pattern TRAILING =
      Pattern.compile(
          "(?: (?:for|on|about|to|with)|(?<=skip|defer|park|postpone|take|answer|decide|handle|explain|clarify)) (?:both )?("
              + Label.IDS
              + ")"
              + "(?=$|[,;!?]|\\.(?!\\d)| (?:and|but|because|please|pls|too|as well|thanks|i think|i guess)\\b| [a-c] (?:for|on) )");
  private static final int REACH = 200;

  private final Requirement requirement;
  private final AnswerReader answers;
  private final List<Part> parts = new ArrayList<>();

  /** Set by a heading such as "agenda:", under which a numbered list is about something else. */
  private boolean otherList;

  private Splitter(Requirement requirement, AnswerReader answers) {
    this.requirement = requirement;
    this.answers = answers;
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
        splitter.otherList =
            !line.text()
                .matches(".*(answer|repl|question|vote|pick|here|my take|decision|go with).*");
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
          isDisowned(current, behind) ? Optional.empty() : labelled(current, behind, ahead);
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
        || Phrase.REPORTED.isIn(sentence)
        || Phrase.SUPPOSING.isIn(sentence)
        || Phrase.ASKING.opens(sentence);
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
    boolean continues =
        last != null
            && last.label() != null
            && last.label().end() <= last.body().start()
            && (last.body().isWordless()
                || last.body().endsWithAny(":")
                || Phrase.CONTINUATION.opens(rest)
                || Phrase.CORRECTION.opens(rest)
                || Phrase.isOnly(rest, Phrase.HEDGE)
                || (isBulleted(line) && last.body().text().contains(":")));
    if (last != null && continues) {
      parts.set(
          parts.size() - 1,
          last.body().isWordless()
              ? new Part(last.label(), rest, last.frame())
              : last.through(rest));
    } else {
      parts.add(Part.loose(rest));
    }
  }

  private Optional<Part> labelled(@Nullable Part current, Passage behind, Passage ahead) {
    boolean clauseStart =
        (behind.isWordless() && current == null)
            || behind.endsWithAny(",;|/.!?")
            || ahead.text().matches("(?s)(and|but) .*");
    Passage lead =
        Phrase.skip(
            ahead, Phrase.FILLER, Phrase.JOINER, Phrase.HEDGE, Phrase.CHOOSING, Phrase.NOT_WANTED);
    for (Passage at :
        clauseStart
            ? List.of(ahead, Phrase.skip(ahead, Phrase.FILLER, Phrase.JOINER), lead)
            : List.of(ahead)) {
      Optional<Label> label = Label.opening(at);
      if (label.isPresent()) {
        Passage body = ahead.from(label.get().end());
        boolean fits =
            clauseStart
                ? isAnswer(label.get(), body, current != null)
                : followsOn(current, behind, label.get(), body);
        Passage empty = new Passage(ahead.message(), label.get().end(), label.get().end());
        if (fits) {
          return Optional.of(new Part(label.get(), empty, ahead.before(at)));
        }
      }
    }
    return clauseStart ? trailing(ahead) : Optional.empty();
  }

  /** "B for 2", "no idea about Q3". */
  private Optional<Part> trailing(Passage ahead) {
    Matcher found = ahead.matcher(TRAILING);
    if (!found.find()) {
      return Optional.empty();
    }
    Label label = Label.of(found.group(1), found.end());
    Passage body = Phrase.skip(ahead.until(found.start()), Phrase.JOINER);
    Optional<Item> item = Item.find(requirement, label.ids().get(0));
    if (item.isEmpty() || body.isWordless() || (body.has(CLAUSE) && !body.startsWithAny("@"))) {
      return Optional.empty();
    }
    Reading reading = answers.read(item.get(), body);
    boolean worded =
        label.explicit()
            && !Phrase.SMALL_TALK.isIn(body)
            && !body.startsWithAny("@")
            && !Phrase.REPORTED.isIn(body)
            && Evidence.of(requirement, item.get(), body).isSome()
            && (FreeText.isShapedAsAnswer(body) || Evidence.isAmount(body));
    boolean thanks = Phrase.ACKNOWLEDGEMENT.isAllOf(body) && !label.explicit();
    return (!reading.ownWords() && !thanks) || worded
        ? Optional.of(new Part(label, body, body))
        : Optional.empty();
  }

  /** At the start of a clause: is this number an item, or just a number? */
  private boolean isAnswer(Label label, Passage body, boolean afterAnswer) {
    Passage clause = body.unpunctuated().upTo(CLAUSE);
    Optional<Item> item = Item.find(requirement, label.ids().get(0));
    if (item.isEmpty()) {
      boolean amount = !body.isWordless() && Character.isDigit(body.text().charAt(0));
      return Pick.opens(clause)
          || (label.isMarked()
              && !body.isWordless()
              && (label.explicit()
                  || !(amount || otherList || afterAnswer || label.ids().get(0).length() > 2)));
    }
    if (label.isMarked() && !(otherList && !label.explicit())) {
      return label.explicit() || !afterAnswer || !body.isWordless();
    }
    Reading reading = answers.read(item.get(), clause, label.glued());
    if (!reading.ownWords() || label.glued()) {
      // "2 days" is an amount, even where an option is "30 days".
      return !reading.ownWords()
          && !(Evidence.isAmount(body.message().whole())
              && !Pick.opens(clause)
              && reading.choice().isPresent()
              && Terms.of(clause.text()).size() == 1
              && !Phrase.YES.opens(clause)
              && !Phrase.NO.opens(clause)
              && !label.explicit());
    }
    if (Phrase.VERDICT.opens(clause) || Phrase.SMALL_TALK.isIn(clause) || clause.isWordless()) {
      return label.explicit() && body.text().equals("?");
    }
    boolean topical = Evidence.of(requirement, item.get(), clause).isSome();
    if (label.explicit()) {
      return topical || FreeText.isShapedAsAnswer(clause);
    }
    return topical
        && (label.isMarked()
            || Phrase.COMMAND.opens(clause)
            || Phrase.RULE_WORD.opens(clause)
            || Phrase.HEDGE.opens(clause));
  }

  /** In the middle of a clause, a number starts a new answer only straight after another. */
  private boolean followsOn(@Nullable Part current, Passage behind, Label label, Passage body) {
    if (current == null) {
      return label.explicit()
          && label.mark().equals(":")
          && behind.length() < 40
          && !Phrase.NOT_WANTED.isIn(behind);
    }
    if (behind.isWordless()
        || behind.text().matches("(?s)(.* )?(not|than|over|of|as|like|with|to|in|see|for|on|if)")) {
      return false;
    }
    Optional<Item> item = Item.find(requirement, current.ids().get(0));
    if (item.isEmpty()
        || behind.length() == 1
        || (behind.length() < 20
            && answers.read(item.get(), behind).isRecognised()
            && !Phrase.CONDITION.isIn(behind))) {
      return isAnswer(label, body, true);
    }
    boolean sameStyle =
        label.isMarked() && label.mark().equals(Objects.requireNonNull(current.label()).mark());
    boolean named =
        Item.find(requirement, label.ids().get(0)).isPresent()
            && !Phrase.SUPPOSING.isIn(behind.from(behind.end() - 9));
    boolean bracket = behind.text().lastIndexOf('(') > behind.text().lastIndexOf(')');
    boolean fresh = !label.ids().equals(current.ids()) || label.glued();
    return named
        && fresh
        && !bracket
        && !body.isWordless()
        && (label.mark().equals(":")
            || (sameStyle
                && isNext(current, label)
                && Label.opening(body).filter(Label::isMarked).isEmpty())
            || ((label.glued() || label.explicit() || label.isMarked())
                && Pick.opens(body.upTo(CLAUSE))));
  }

  private static boolean isNext(Part current, Label label) {
    return Numbering.number(label.ids().get(0)) == Numbering.number(current.ids().get(0)) + 1;
  }
}
