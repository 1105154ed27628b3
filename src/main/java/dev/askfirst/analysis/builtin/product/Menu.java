package dev.askfirst.analysis.builtin.product;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a question offers, written {@code a, b, c + d, e} or {@code this / that}. Items that hold
 * commas are separated by semicolons.
 *
 * @param usual what most such products have
 * @param extra what a richer one adds
 * @param exclusive the usual items are alternatives, of which the first is recommended
 */
record Menu(List<String> usual, List<String> extra, boolean exclusive) {
  static Menu parse(String source) {
    if (source.contains(" / ")) {
      List<String> alternatives = List.of(source.split(" / ", -1));
      if (alternatives.size() > 3) {
        throw new IllegalArgumentException("give two or three alternatives");
      }
      return new Menu(alternatives, List.of(), true);
    }
    String[] halves = source.split(" \\+ ", -1);
    if (halves.length > 2) {
      throw new IllegalArgumentException("a list is \"a, b, c + d, e\", with at most one plus");
    }
    return new Menu(items(halves[0]), halves.length > 1 ? items(halves[1]) : List.of(), false);
  }

  private static List<String> items(String text) {
    return Stream.of(text.split(text.contains(";") ? ";" : ",", -1)).map(String::strip).toList();
  }

  Menu map(UnaryOperator<String> change) {
    return new Menu(
        usual.stream().map(change).toList(), extra.stream().map(change).toList(), exclusive);
  }

  Stream<String> all() {
    return Stream.concat(usual.stream(), extra.stream());
  }

  /** "a, b and c", with heavier marks where the items hold commas or conjunctions themselves. */
  static String join(List<String> items, String conjunction) {
    int last = items.size() - 1;
    if (last == 0) {
      return items.get(0);
    }
    if (items.stream().anyMatch(item -> item.contains(","))) {
      return String.join("; ", items);
    }
    boolean compound =
        items.subList(last - 1, last + 1).stream()
            .anyMatch(item -> item.contains(" and ") || item.contains(" or "));
    return String.join(", ", items.subList(0, last))
        + (compound ? ", " : " ")
        + conjunction
        + " "
        + items.get(last);
  }
}
