package dev.askfirst.analysis.builtin.reply;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of a message, with no space at either end. Offsets count in its plain form. */
record Passage(Message message, int start, int end) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d@]");
  private static final Pattern LEADING =
      Pattern.compile(
          "(?:[\\s,;:!?)\\]=•|]|->|=>|\\.(?!\\w)|[-/](?![\\w])|-(?=\\p{L})|(?<=\\.)\\.)++");

  static Passage of(Message message, int start, int end) {
    int from = start;
    int to = Math.max(start, end);
    while (from < to && Character.isWhitespace(message.plain().charAt(from))) {
      from++;
    }
    while (from < to && Character.isWhitespace(message.plain().charAt(to - 1))) {
      to--;
    }
    return new Passage(message, from, to);
  }

  String text() {
    return message.plain().substring(start, end);
  }

  /** Exactly as typed. */
  String words() {
    return message.typed(start, end);
  }

  int length() {
    return end - start;
  }

  boolean isWordless() {
    return !has(WORD);
  }

  Matcher matcher(Pattern pattern) {
    return pattern.matcher(message.plain()).region(start, end);
  }

  boolean has(Pattern pattern) {
    return matcher(pattern).find();
  }

  boolean startsWithAny(String characters) {
    return start < end && characters.indexOf(message.plain().charAt(start)) >= 0;
  }

  boolean endsWithAny(String characters) {
    return start < end && characters.indexOf(message.plain().charAt(end - 1)) >= 0;
  }

  boolean endsWordAt(int offset) {
    return offset == end || !Character.isLetterOrDigit(message.plain().charAt(offset));
  }

  Passage from(int offset) {
    return of(message, Math.min(Math.max(offset, start), end), end);
  }

  Passage until(int offset) {
    return of(message, start, Math.min(offset, end));
  }

  Passage after(Passage inner) {
    return from(inner.end);
  }

  Passage before(Passage inner) {
    return until(inner.start);
  }

  Passage through(Passage later) {
    return of(message, start, later.end);
  }

  /** Up to the first match, or all of it. */
  Passage upTo(Pattern pattern) {
    Matcher found = matcher(pattern);
    return found.find() ? until(found.start()) : this;
  }

  /** The stretches between matches. */
  List<Passage> split(Pattern pattern) {
    List<Passage> pieces = new ArrayList<>();
    Matcher found = matcher(pattern);
    int from = start;
    while (found.find()) {
      pieces.add(of(message, from, found.start()));
      from = found.end();
    }
    pieces.add(from(from));
    pieces.removeIf(Passage::isWordless);
    return pieces;
  }

  /** Without the punctuation that joins it to what came before. A sign or ".csv" stays. */
  Passage unpunctuated() {
    Matcher leading = matcher(LEADING);
    return leading.lookingAt() ? from(leading.end()) : this;
  }

  /** Without punctuation at either end, or brackets around the whole. */
  Passage bare() {
    Passage rest = unpunctuated();
    while (rest.endsWithAny(".,;:!?-/|&•(")) {
      rest = rest.until(rest.end - 1);
    }
    boolean bracketed = rest.startsWithAny("(") && rest.text().indexOf(')') == rest.length() - 1;
    return bracketed ? of(message, rest.start + 1, rest.end - 1) : rest;
  }

  /** Without a closing "thanks" or "please". */
  Passage withoutThanks() {
    Passage rest = bare();
    Matcher thanks = rest.from(rest.end - 24).matcher(THANKS);
    return thanks.find() ? rest.until(thanks.start()).bare() : rest;
  }

  private static final Pattern THANKS =
      Pattern.compile(
          "(?:[,.!] ?(?:thanks|thank you|thx|ty|cheers)| (?:please|pls|plz|thx|lol|imo|tbh)|,? (?:cc|fyi) @)$");
}
