package dev.askfirst;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What some tests need beyond a JDK. Without it they skip; under {@code .ci/run} they fail. */
public final class Prerequisites {
  private Prerequisites() {}

  /** A file or folder of the reference material beside the repository. */
  public static Path shared(String name) {
    Path path = Path.of("..", "shared", name);
    require(Files.exists(path), "needs " + path);
    return path;
  }

  /** A program on the PATH, under the first of these names that is there. */
  public static Path program(String... names) {
    List<String> folders = List.of(System.getenv("PATH").split(File.pathSeparator));
    Optional<Path> found =
        Stream.of(names)
            .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), "needs " + names[0] + " on the PATH");
    return found.orElseThrow();
  }

  public static void require(boolean met, String reason) {
    if (!met && System.getenv("ASKFIRST_NO_SKIPS") != null) {
      throw new AssertionError(reason);
    }
    assumeTrue(met, reason);
  }
}
