package dev.askfirst.analysis.builtin.reply;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Loads the reader's data from {@code replies/} on the class path. */
final class WordLists {
  private WordLists() {}

  static <T> T load(String name, TypeReference<T> type) {
    try (InputStream in = WordLists.class.getResourceAsStream("/replies/" + name)) {
      return new YAMLMapper().readValue(Objects.requireNonNull(in, name), type);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read replies/" + name, e);
    }
  }
}
