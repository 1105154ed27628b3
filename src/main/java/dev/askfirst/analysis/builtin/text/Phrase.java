package dev.askfirst.analysis.builtin.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A pattern of words, matched on stems within one statement. docs/catalogue.md has the syntax. */
public final class Phrase {
  private static final int GAP = 4;
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final List<Part> parts = new ArrayList<>();

  /** The stems of its narrowest slot. */
  private Sieve needed = Sieve.ANYTHING;

  /** The words from {@code from} up to {@code to}. */
  public record Match(int from, int to) {}

  private record Step(Slot slot, int gap) {}

  private record Part(List<Step> steps, boolean anchored) {
    Optional<Match> find(Words text, int from) {
      for (int at = from; at < (anchored ? Math.min(1, text.size()) : text.size()); at++) {
        int end = end(text, at, 0);
        if (end >= 0) {
          return Optional.of(new Match(at, end));
        }
      }
      return Optional.empty();
    }

    private int end(Words text, int from, int index) {
      if (index == steps.size()) {
        return from;
      }
      Step step = steps.get(index);
      for (int at = from; at <= from + step.gap() && at < text.size(); at++) {
        int lengths = step.slot().lengths(text, at);
        for (int length = 31 - Integer.numberOfLeadingZeros(lengths); length > 0; length--) {
          int end = (lengths >> length & 1) == 0 ? -1 : end(text, at + length, index + 1);
          if (end >= 0) {
            return end;
          }
        }
      }
      return -1;
    }
  }

  /** Throws {@link IllegalArgumentException}, saying what is allowed, for a malformed pattern. */
  public Phrase(String source) {
    for (String part : source.split(" & ", -1)) {
      boolean anchored = part.startsWith("^ ");
      List<Step> steps = new ArrayList<>();
      int gap = 0;
      for (String slot : SPACE.split(part.substring(anchored ? 2 : 0).strip(), -1)) {
        if (slot.equals("...") && !steps.isEmpty()) {
          gap += GAP;
        } else {
          Slot next = Slot.of(slot);
          steps.add(new Step(next, gap));
          needed = next.stems().size() < needed.size() ? next.stems() : needed;
          gap = 0;
        }
      }
      parts.add(new Part(steps, anchored));
    }
  }

  /** Where the first part matches, at or after a word, provided that every part does somewhere. */
  public Optional<Match> find(Words text, int from) {
    if (!needed.meets(text.stems())) {
      return Optional.empty();
    }
    Optional<Match> first = parts.get(0).find(text, from);
    for (int i = 1; i < parts.size() && first.isPresent(); i++) {
      if (parts.get(i).find(text, 0).isEmpty()) {
        return Optional.empty();
      }
    }
    return first;
  }

  /** Whether the word at this index is one that the pattern names, in any position. */
  public boolean names(Words text, int at) {
    return parts.stream()
        .flatMap(part -> part.steps().stream())
        .anyMatch(step -> step.slot().lengths(text, at) != 0);
  }
}
