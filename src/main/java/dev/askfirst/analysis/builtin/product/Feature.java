package dev.askfirst.analysis.builtin.product;

import dev.askfirst.analysis.builtin.text.Entry;
import java.util.List;
import java.util.Set;

/**
 * A question on one capability that brings its own options, and so needs no domain.
 *
 * @param within ids of the domains that it is limited to; empty for all but games
 * @param covers angles that would ask the same again
 */
record Feature(
    String id,
    List<String> within,
    List<String> covers,
    Angle.Trigger trigger,
    Texts texts,
    Menu menu) {
  static Feature read(String subject, Entry entry, Domains domains, Set<String> angles) {
    entry.allowing(
        "when",
        "unless",
        "answered",
        "within",
        "covers",
        "question",
        "why",
        "says",
        "options",
        "least");
    for (Entry each : entry.list("covers")) {
      if (!angles.contains(each.text())) {
        throw each.wrong("no angle \"" + each.text() + "\"");
      }
    }
    String says = entry.get("says").text();
    return new Feature(
        subject.replaceAll("[<>]", ""),
        entry.list("within").stream().map(each -> each.as(domains::get).id()).toList(),
        entry.texts("covers"),
        Angle.Trigger.read(entry),
        Texts.of(
            subject,
            entry.get("question").text(),
            entry.get("why").text(),
            says + " " + Texts.LIST + ".",
            "The <product> is live | Someone checks "
                + subject
                + " | They find this: "
                + Texts.LIST,
            entry.find("least").map(Entry::text).orElse("")),
        entry.get("options").as(Menu::parse));
  }

  boolean suits(Theme main) {
    return within.isEmpty() ? !main.is(Themes.GAME) : within.stream().anyMatch(main::is);
  }
}
