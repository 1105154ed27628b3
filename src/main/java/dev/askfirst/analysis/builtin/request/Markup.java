package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits plain text or Markdown into blocks, dropping comments, front matter and layout tags. */
final class Markup {
  private static final Pattern LAYOUT =
      Pattern.compile(
          "(?i)<summary>[^<]{0,80}</summary>|</?(?:details|summary|em)>|<img\\s[^<>]{0,600}>|<br ?/?>$");
  private static final Pattern HEADING =
      Pattern.compile("#{1,6}\\s++(.*)|\\*\\*([^*].{0,800})\\*\\*:?");
  private static final Pattern ITEM =
      Pattern.compile("(?:[-*+•◦]|\\d{1,3}[.)])\\s++(\\[[ xX]?]\\s*+)?(.*)");
  private static final Pattern RULE = Pattern.compile("[-=_*|:#\\s]*+");
  private static final Pattern CODE =
      Pattern.compile(
          "(?:\\$ |>>> |#include|#!|//|def \\w+\\(|from [\\w.]+ import |import [\\w.]+(?: as \\w+|;)?$|at [\\w.$]+ ?\\(|File \"|Traceback |SELECT .+ FROM ).*"
              + "|.*(?:[{}]|\\);|=.{0,200};)|[\\w.\\[\\]]++ ?[-+:]?= ?\\S++(?:, ?\\S++){0,9}|[\\w.]++\\(.*\\)|<\\w.*</\\w++>");
  private static final Pattern FRONT_MATTER =
      Pattern.compile("\\A---\\R(?:[\\w -]{1,30}: ?[^\\n]{0,120}+\\n){1,20}---\\R(?=\\s*+#)");
  private static final Phrases CONTINUATION = Phrases.cue("continuation");
  private static final int WRAPPED = 45;

  private final List<Block> blocks = new ArrayList<>();
  private final StringBuilder open = new StringBuilder();
  private Block.Kind kind = Block.Kind.PARAGRAPH;

  private Markup() {}

  static List<Block> blocks(String text) {
    Markup markup = new Markup();
    String[] pieces =
        withoutComments(FRONT_MATTER.matcher(text).replaceFirst("")).split("```++", -1);
    for (int i = 0; i < pieces.length; i++) {
      if (i % 2 == 0) {
        pieces[i].lines().forEach(markup::line);
      } else {
        markup.fenced(pieces[i].replaceFirst("^[\\w+#-]{0,12}\\r?\\n", "").strip());
      }
      markup.close();
    }
    return markup.blocks;
  }

  private static String withoutComments(String text) {
    StringBuilder kept = new StringBuilder();
    int from = 0;
    while (true) {
      int start = text.indexOf("<!--", from);
      int end = start < 0 ? -1 : text.indexOf("-->", start);
      if (end < 0) {
        return kept.append(text, from, text.length()).toString();
      }
      kept.append(text, from, start).append('\n');
      from = end + 3;
    }
  }

  /** People paste prose into fences too, and some issue forms put it there for them. */
  private void fenced(String text) {
    Words words = new Words(text);
    long glue =
        words.stream().filter(word -> word.isFunctionWord() && word.form().length() > 1).count();
    long symbols = text.chars().filter(each -> "{}()[];=<>_/#*".indexOf(each) >= 0).count();
    if (words.size() >= 5 && glue * 4 >= words.size() && symbols * 8 < words.size()) {
      text.lines().forEach(this::line);
    } else {
      start(Block.Kind.CODE, text);
    }
  }

  private void line(String raw) {
    String line =
        LAYOUT.matcher(raw).replaceAll("").replace('\u00a0', ' ').strip().replaceFirst("^> ", "");
    Matcher heading = HEADING.matcher(line);
    Matcher item = ITEM.matcher(line);
    if (RULE.matcher(line).matches()) {
      close();
    } else if (heading.matches()) {
      start(
          Block.Kind.HEADING,
          Objects.requireNonNullElse(heading.group(1), line).replace("**", "").strip());
      close();
    } else if (item.matches()) {
      start(item.group(1) == null ? Block.Kind.ITEM : Block.Kind.CHECK_BOX, item.group(2));
    } else if (isCode(line)) {
      if (kind != Block.Kind.CODE) {
        start(Block.Kind.CODE, "");
      }
      open.append('\n').append(line);
    } else if (kind != Block.Kind.CODE && continues(line)) {
      open.append(' ').append(line);
    } else {
      start(line.startsWith("|") ? Block.Kind.ITEM : Block.Kind.PARAGRAPH, line);
    }
  }

  /** A wrapped sentence goes on; a list typed without capitals or full stops does not. */
  private boolean continues(String line) {
    if (open.length() <= WRAPPED
        || !Character.isLowerCase(line.charAt(0))
        || ".!?:".indexOf(open.charAt(open.length() - 1)) >= 0) {
      return false;
    }
    Words end = new Words(open.substring(open.length() - WRAPPED));
    boolean unfinished =
        end.size() == 0
            || end.get(end.size() - 1).isFunctionWord()
            || open.charAt(open.length() - 1) == ',';
    Words next = new Words(line);
    boolean typedSo = Character.isLowerCase(open.charAt(0)) && !line.matches(".*[.!?]");
    return unfinished || CONTINUATION.at(next, 0).isPresent() || !typedSo;
  }

  private static boolean isCode(String line) {
    return line.length() < 400
        && CODE.matcher(line).matches()
        && !line.matches("(?:[A-Za-z']++,? ){3}[a-z]++ .*");
  }

  private void start(Block.Kind next, String text) {
    close();
    kind = next;
    open.append(text);
  }

  private void close() {
    if (!open.toString().isBlank()) {
      blocks.add(new Block(open.toString().strip(), kind));
    }
    open.setLength(0);
    kind = Block.Kind.PARAGRAPH;
  }
}
