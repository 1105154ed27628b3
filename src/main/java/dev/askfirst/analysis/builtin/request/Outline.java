package dev.askfirst.analysis.builtin.request;

import dev.askfirst.analysis.builtin.text.Phrases;
import dev.askfirst.analysis.builtin.text.Sentences;
import dev.askfirst.analysis.builtin.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The sentences of a text under their headings, with the boilerplate of issue forms left out. */
final class Outline {
  private static final Phrases BOILERPLATE = Phrases.cue("boilerplate");
  private static final Phrases FILLER = Phrases.cue("filler");
  private static final Phrases FORM_FIELD = Phrases.cue("form_field");
  private static final Phrases RULE = Phrases.cue("rule");
  private static final Pattern LINK = Pattern.compile("https?://\\S++");
  private static final Pattern ENVIRONMENT =
      Pattern.compile("(?i)<summary>\\s{0,9}(?:system|environment|version) info");
  private static final Pattern RUN_ON_FORM =
      Pattern.compile(
          "(?i)searched open and closed issues|steps to reproduce[.:].*(?:actual|expected) (?:result|behaviou?r)");
  private static final Pattern VERSION =
      Pattern.compile(
          "(?i)(?:[\\w() ]{1,30}: ?[^:]{0,40})?\\b(?:version|build)\\)?: ?v?\\d.{0,150}|[\\w ]{1,24} version: ?v?\\d.{0,150}");
  private static final Pattern FORM_HEADING =
      Pattern.compile(
          "(?i)\\bto reproduce\\b|^(?:actual|current|expected) (?:behaviou?r|result)$|\\b(?:feature|improvement|solution|problem) you\\b");
  private static final int FORM_ANSWER = 10;

  private final List<Sentence> sentences = new ArrayList<>();
  private Zone zone = Zone.OPEN;
  private final boolean filed;
  private final boolean spec;
  private boolean headline;
  private final boolean hasGoal;

  Outline(String text) {
    List<Block> blocks =
        SpecFile.is(text) ? Markup.blocks(text) : Framing.marked(Markup.blocks(text));
    spec = SpecFile.is(text);
    hasGoal = Framing.isTitled(text) && Framing.goal(text).isPresent();
    filed =
        text.contains("_No response_")
            || ENVIRONMENT.matcher(text).find()
            || blocks.stream().mapToInt(Outline::formSigns).sum() >= 3;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (i == 0
          && blocks.size() > 1
          && isHeadline(block, filed && blocks.get(1).kind() == Block.Kind.HEADING)) {
        headline = true;
        sentences.add(new Sentence(new Words(block.text()), Block.Kind.PARAGRAPH, zone, true));
      } else if (block.kind() == Block.Kind.CODE || block.kind().isSetApart()) {
        sentences.add(new Sentence(new Words(block.text()), block.kind(), zone, true));
      } else if (block.kind() != Block.Kind.HEADING || blocks.size() == 1) {
        prose(block);
      } else {
        heading(block);
      }
    }
  }

  List<Sentence> sentences() {
    return sentences;
  }

  /** Whether the first sentence is a title above the rest. */
  boolean hasHeadline() {
    return headline;
  }

  /** Whether its headline may be a mere name, since the goal has a section of its own. */
  boolean isNamed() {
    return hasGoal;
  }

  /** Whether it came through an issue form. */
  boolean isFiled() {
    return filed;
  }

  /** One "Environment" heading doesn't make a form: a requirement may have one, and mean it. */
  private static int formSigns(Block block) {
    if (block.kind() == Block.Kind.CODE) {
      return 0;
    }
    // A form whose line breaks were lost is one long paragraph.
    if (RUN_ON_FORM.matcher(block.text()).find()) {
      return 3;
    }
    if (block.text().length() > 800) {
      return 0;
    }
    Words words = new Words(block.text());
    Optional<Zone> zone =
        block.kind() == Block.Kind.HEADING ? Zone.ofHeading(words) : Optional.empty();
    if (BOILERPLATE.in(words) || (zone.isPresent() && isPrompt(words))) {
      return 3;
    }
    if (block.kind() == Block.Kind.HEADING && FORM_HEADING.matcher(block.text()).find()) {
      return 2;
    }
    return zone.equals(Optional.of(Zone.FORM))
            || (words.size() <= 8 && block.text().matches(".*(:|=>).*") && FORM_FIELD.in(words))
        ? 1
        : 0;
  }

  private static boolean isPrompt(Words heading) {
    return heading.text().contains("?")
        || heading.stream().anyMatch(word -> word.form().matches("describe|please"));
  }

  /** Above the headings of a form stands its title, even if that ends in a full stop. */
  private static boolean isHeadline(Block block, boolean aboveForm) {
    String text = block.text();
    if (text.length() > 250
        || (block.kind() != Block.Kind.PARAGRAPH && block.kind() != Block.Kind.HEADING)) {
      return false;
    }
    Words words = new Words(text);
    return words.size() > 0
        && Zone.ofLabel(words).isEmpty()
        && !Screening.isSmallTalk(words)
        && !BOILERPLATE.in(words)
        && !(block.kind() == Block.Kind.HEADING && text.endsWith("?"))
        && (aboveForm || !text.endsWith(".") || words.size() <= 12)
        && !text.matches(".*\\. \\p{Lu}.{25,}");
  }

  private void heading(Block block) {
    Words words = new Words(block.text());
    Optional<Zone> named = Zone.ofHeading(words).filter(each -> filed || each != Zone.FORM);
    if (spec && SpecFile.isEvidence(block.text())) {
      zone = Zone.FORM;
    } else if (named.isPresent() && (isPrompt(words) || (words.size() <= 8 && !RULE.in(words)))) {
      zone = named.get();
    } else if (filed && isPrompt(words)) {
      zone = Zone.OPEN;
    } else if (words.size() > 6 || RULE.in(words)) {
      prose(new Block(block.text(), Block.Kind.PARAGRAPH));
    } else {
      zone = Zone.OPEN;
      sentences.add(new Sentence(words, block.kind(), zone, true));
    }
  }

  private void prose(Block block) {
    Zone outer = zone;
    boolean first = true;
    boolean labelled = false;
    for (String text : Sentences.of(block.text())) {
      Words words = new Words(text);
      Optional<Zone> label =
          block.kind() == Block.Kind.PARAGRAPH && !sentences.isEmpty() && !spec
              ? Zone.ofLabel(words)
              : Optional.empty();
      if (label.isPresent() && (filed || label.get() != Zone.FORM)) {
        zone = label.get();
        outer = zone;
      } else if (isBoilerplate(words, block.kind())) {
        zone = block.kind() == Block.Kind.CHECK_BOX && BOILERPLATE.in(words) ? Zone.FORM : zone;
      } else {
        int colon = text.indexOf(':');
        label =
            colon > 0 && colon < 40 && !(spec && zone == Zone.FORM)
                ? Zone.ofLabel(new Words(text.substring(0, colon)))
                : Optional.empty();
        label = label.filter(each -> each != Zone.FORM);
        labelled |= label.isPresent();
        zone = label.orElse(zone);
        Block.Kind kind = block.kind() == Block.Kind.HEADING ? Block.Kind.PARAGRAPH : block.kind();
        sentences.add(new Sentence(words, kind, zone, first));
        first = false;
        // These labels cover one sentence; what follows must not be lost as a non-goal.
        zone = label.isPresent() && zone != Zone.STORY && zone != Zone.WANTED ? outer : zone;
      }
    }
    zone = labelled ? outer : zone;
  }

  private boolean isBoilerplate(Words words, Block.Kind kind) {
    if (words.size() == 0 || Screening.isSmallTalk(words) || (filed && FILLER.covers(words))) {
      return true;
    }
    Words said =
        words.text().contains("://") ? new Words(LINK.matcher(words.text()).replaceAll("")) : words;
    if (zone == Zone.FORM
        && filed
        && !spec
        && (kind == Block.Kind.CHECK_BOX || (said.size() <= FORM_ANSWER && !RULE.in(said)))) {
      return true;
    }
    return (said.size() <= 40 && BOILERPLATE.in(said))
        || (filed && VERSION.matcher(words.text()).matches() && !RULE.in(said))
        || (filed && words.text().matches("[^:=]{0,90}(?::|=>).{0,70}") && FORM_FIELD.in(said));
  }
}
