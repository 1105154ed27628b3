package dev.askfirst.teams;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A server in a process of its own, which inherits no setting from whoever runs the tests. */
final class LocalProgram implements AutoCloseable {
  private final Process process;
  private final Path log;

  LocalProgram(Path folder, Map<String, String> variables, String... command) throws IOException {
    log = Files.createTempFile(folder, "output", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH", "HOME"));
    builder.environment().putAll(variables);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Waits until it prints these words and a port, and gives that port's address. */
  String address(String wordsBeforePort) {
    Pattern line = Pattern.compile(Pattern.quote(wordsBeforePort) + "(\\d+)\\D");
    return await(wordsBeforePort)
        .atMost(Duration.ofMinutes(2))
        .until(
            () -> {
              if (!process.isAlive()) {
                throw new AssertionError("It stopped:\n" + output());
              }
              return line.matcher(output()).results().findFirst();
            },
            Optional::isPresent)
        .map(found -> "http://127.0.0.1:" + found.group(1) + "/")
        .orElseThrow();
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  @Override
  public void close() throws InterruptedException {
    process.destroy();
    if (!process.waitFor(15, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
  }
}
