package dev.askfirst.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs {@code export} on a record given as standard input, and reads back what it wrote. */
final class Exporting {
  private Exporting() {}

  static Run into(Path folder, String record, String format, String... more) {
    String[] args =
        Stream.concat(Stream.of("-", "--format", format, "--out", "repo"), Stream.of(more))
            .toArray(String[]::new);
    return run(folder, record, args);
  }

  static Run run(Path folder, String stdin, String... args) {
    return Run.fed(
        folder, stdin, Stream.concat(Stream.of("export"), Stream.of(args)).toArray(String[]::new));
  }

  /** Every file's text, by its path from the folder. */
  static SortedMap<String, String> files(Path folder) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return files;
  }
}
