package dev.askfirst.evaluation;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Files of one JSON object a line. */
final class JsonLines {
  static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private JsonLines() {}

  static <T> List<T> read(Path file, Class<T> type) throws IOException {
    try (MappingIterator<T> lines = JSON.readerFor(type).readValues(file.toFile())) {
      return lines.readAll();
    }
  }

  static void write(Path file, List<?> values) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Object value : values) {
      lines.add(JSON.writeValueAsString(value));
    }
    Files.write(file, lines);
  }
}
