package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.catalogue.Choice;
import dev.askfirst.analysis.builtin.text.Word;
import dev.askfirst.analysis.builtin.text.Words;
import dev.askfirst.spec.AmbiguityType;
import dev.askfirst.spec.Finding;
import dev.askfirst.spec.Impact;
import dev.askfirst.spec.Option;
import dev.askfirst.spec.Outcome;
import dev.askfirst.spec.Section;
import dev.askfirst.spec.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An angle applied to a theme: one question, ready to be worded.
 *
 * @param label what a domain's own question is about; otherwise empty
 */
record Query(Angle angle, Theme theme, String label, Menu menu, Brief brief) {
  private static final Pattern PLACEHOLDER = Pattern.compile("<([^<>]*)>");
  private static final int LONGEST_OPTION = 120;
  private static final String MORE = "The same, plus ";

  /** Empty if the domain has no such list, or one too short to choose from. */
  static Optional<Query> of(Angle angle, Theme theme, Brief brief) {
    return theme
        .domain()
        .list(angle.list())
        .filter(menu -> menu.exclusive() || menu.usual().size() + menu.extra().size() > 2)
        .map(menu -> new Query(angle, theme, "", menu, brief));
  }

  /** Two queries with one point ask the same thing. */
  String point() {
    return label.isEmpty() ? angle.point() + (angle.once() ? "" : "." + theme.id()) : label;
  }

  /** Whether the request already names most of what would be offered. */
  boolean isAnswered() {
    Menu filled = menu.map(this::fill);
    long stated = filled.all().filter(this::isStated).count();
    return filled.exclusive() ? stated > 0 : stated >= Math.max(2, filled.usual().size() - 1);
  }

  private boolean isStated(String item) {
    String stems = stems(new Words(item));
    return !stems.isBlank()
        && brief.statements().stream().anyMatch(each -> stems(each).contains(stems));
  }

  private static String stems(Words words) {
    return words.stream()
        .filter(word -> !word.isFunctionWord())
        .map(Word::stem)
        .collect(Collectors.joining(" ", " ", " "));
  }

  Finding finding() {
    Menu filled = menu.map(this::fill);
    Angle.Texts texts = angle.texts();
    Wording wording =
        new Wording(
            capital(fill(texts.subject())),
            fill(texts.question()),
            fill(texts.why()),
            filled.exclusive() ? alternatives(filled) : tiers(filled),
            "A",
            filled.exclusive()
                ? "it is the usual choice for this kind of " + brief.product()
                : "it covers what people expect and keeps the first version small");
    String name = label.isEmpty() ? angle.id() : label;
    return new Finding(
        ("product." + theme.id() + "." + name)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9.]+", "-"),
        AmbiguityType.UNDERSPECIFIED,
        "The request leaves this open: " + fill(texts.subject()) + ".",
        Impact.HIGH,
        true,
        List.of(brief.quote()),
        List.of(),
        wording.recommendation().outcome(),
        null,
        wording);
  }

  private List<Option> alternatives(Menu filled) {
    List<Option> options = new ArrayList<>();
    filled.usual().forEach(each -> add(options, each, List.of(each), List.of()));
    return options;
  }

  /** The usual, the usual and more, and the least. What the request names is in all three. */
  private List<Option> tiers(Menu filled) {
    List<String> usual = new ArrayList<>(filled.usual());
    List<String> extra = new ArrayList<>(filled.extra());
    List<String> stated = filled.all().filter(this::isStated).toList();
    extra.removeAll(stated);
    stated.stream().filter(each -> !filled.usual().contains(each)).forEach(usual::add);
    for (int i = usual.size() - 1; i > 0 && list(usual).length() > LONGEST_OPTION; i--) {
      if (!stated.contains(usual.get(i))) {
        extra.add(0, usual.remove(i));
      }
    }
    while (extra.size() > 1 && MORE.length() + list(extra).length() > LONGEST_OPTION) {
      extra.remove(extra.size() - 1);
    }
    List<Option> options = new ArrayList<>();
    add(options, list(usual), usual, List.of());
    if (!extra.isEmpty()) {
      List<String> both = Stream.concat(usual.stream(), extra.stream()).toList();
      add(options, MORE + list(extra), both, List.of());
    }
    List<String> first = usual.subList(0, usual.size() > 5 ? 3 : usual.size() > 3 ? 2 : 1);
    var kept =
        usual.stream()
            .collect(
                Collectors.partitioningBy(each -> first.contains(each) || stated.contains(each)));
    List<String> least = kept.getOrDefault(true, List.of());
    if (least.size() < usual.size()) {
      add(options, "Only " + list(least), least, kept.getOrDefault(false, List.of()));
    }
    return options;
  }

  private void add(List<Option> options, String text, List<String> items, List<String> leftOut) {
    String statement = capital(fill(angle.texts().statement()).replace("<list>", list(items)));
    String scenario =
        Stream.of(fill(angle.texts().scenario()).replace("<list>", list(items)).split(" \\| ", -1))
            .map(Query::capital)
            .collect(Collectors.joining(" | "));
    options.add(
        new Option(
            String.valueOf((char) ('A' + options.size())),
            capital(text),
            new Outcome(
                leftOut.isEmpty()
                    ? statement
                    : statement.replaceFirst("\\.$", "") + " (left out: " + list(leftOut) + ").",
                Section.BEHAVIOUR,
                List.of(Choice.example(scenario)))));
  }

  private static String list(List<String> items) {
    return Menu.join(items, "and");
  }

  private String fill(String template) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(match -> Matcher.quoteReplacement(value(match.group(1))));
  }

  private String value(String name) {
    return switch (name) {
      case "list" -> "<list>";
      case "item" -> theme.noun().singular();
      case "items" -> theme.noun().plural();
      case "an item" -> theme.noun().withArticle();
      case "product" -> brief.product();
      case "label" -> label;
      default -> {
        Menu inner =
            theme
                .domain()
                .list(name.replace("?", ""))
                .orElseThrow(
                    () ->
                        new IllegalStateException(
                            theme.domain().id() + " has no list \"" + name + "\""));
        List<String> few =
            inner.usual().stream().limit(name.equals("kinds") ? 3 : 4).map(this::fill).toList();
        yield Menu.join(few, name.endsWith("?") ? "or" : "and");
      }
    };
  }

  private static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
