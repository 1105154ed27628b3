package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Noun;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that software is about, such as recipes or loans, or a family of such things.
 *
 * @param parent where the lists that it lacks come from
 * @param broad its words say little ("product", "tool"), so any other domain outranks it
 * @param includes its own questions: what there are several of, and the usual ones
 * @param usual ids of the angles to ask unprompted, best first; "includes" takes its next own one
 */
record Domain(
    Noun noun,
    @Nullable Domain parent,
    boolean broad,
    Map<String, Menu> lists,
    Map<String, Menu> includes,
    List<String> usual) {

  /** A list written {@code none} is switched off; one written {@code =other} is that other. */
  Optional<Menu> list(String name) {
    for (Domain each = this; each != null; each = each.parent) {
      Menu menu = each.lists.get(name);
      if (menu != null) {
        String first = menu.usual().get(0);
        if (first.startsWith("=")) {
          return list(first.substring(1));
        }
        return first.equals("none") ? Optional.empty() : Optional.of(menu);
      }
    }
    return Optional.empty();
  }

  /** The same domain with another's people and order of questions, and the lists that it lacks. */
  Domain seenAs(Domain view) {
    Map<String, Menu> merged = new HashMap<>(view.lists);
    merged.keySet().removeIf(name -> !name.equals("who") && list(name).isPresent());
    return new Domain(noun, this, broad, merged, includes, view.usual);
  }

  String id() {
    return noun.singular().replace(' ', '-');
  }

  boolean isKindOf(String id) {
    return id().equals(id) || (parent != null && parent.isKindOf(id));
  }
}
