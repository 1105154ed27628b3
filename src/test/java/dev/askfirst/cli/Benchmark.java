package dev.askfirst.cli;

import com.sun.net.httpserver.HttpServer;
import dev.askfirst.analysis.Background;
import dev.askfirst.analysis.builtin.BuiltInAnalyst;
import dev.askfirst.conversation.Policy;
import dev.askfirst.export.RecordJson;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The figures in docs/performance.md. Run it with {@code .ci/benchmark}; it is not a test. */
final class Benchmark {
  private static final int SWEEPS = 300;
  private static final int STARTS = 5;
  private static final Pattern WORD_GAP = Pattern.compile("\\W+");

  /** 100 words. The number differs in each run, so that no cache can answer. */
  private static final String REQUIREMENT =
      """
      Clinic managers need to move many appointments at once when a doctor is ill. They search the
      calendar, select up to %d appointments and pick another doctor or day. Patients should get an
      email or text message quickly, and can cancel through a link without signing in. Deposits are
      refunded where appropriate. The screen must work offline, and changes must appear on every
      device in real time. Managers can export the list of moved appointments as CSV, PDF, etc.
      Receptionists may view the list but cannot edit it. Old appointment records are deleted after
      a while. It should be fast.
      """;

  private Benchmark() {}

  record Start(double millis, double megabytes) {}

  public static void main(String[] args) throws Exception {
    System.out.printf(
        "Java %s, %d cores, %d words%n%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        REQUIREMENT.split("\\s+").length);
    System.out.printf(
        "%-26s %10s %10s %10s %8s%n", "median of", "AskFirst", "target", "baseline", "ratio");
    sweeps();
    List<String> bareServer =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xms32m",
            "-Xmx300m",
            "-cp",
            Path.of("target", "test-classes").toAbsolutePath().toString(),
            BareServer.class.getName());
    List<Start> own = new ArrayList<>();
    List<Start> bare = new ArrayList<>();
    for (int i = 0; i < STARTS; i++) {
      own.add(start(List.of(Path.of("askfirst").toAbsolutePath().toString(), "serve")));
      bare.add(start(bareServer));
    }
    row("serve to ready, ms", median(own, Start::millis), 5000, median(bare, Start::millis));
    row("serve resident, MB", median(own, Start::megabytes), 500, median(bare, Start::megabytes));

    List<ModelBenchmark.Timing> slow = ModelBenchmark.run(scratch());
    double model = median(slow, ModelBenchmark.Timing::model);
    row("model, first post, ms", median(slow, ModelBenchmark.Timing::acknowledged), 1000, model);
    row(
        "model, first question, ms",
        median(slow, ModelBenchmark.Timing::firstQuestion),
        (int) (1.1 * model),
        model);
  }

  private static Path scratch() throws IOException {
    return Files.createTempDirectory(
        Files.createDirectories(Path.of("target", "benchmark")), "run");
  }

  private static void sweeps() {
    Dialogue dialogue =
        new Dialogue(
            BuiltInAnalyst.load(), Policy.DEFAULT, Background.NONE, "benchmark", turn -> {});
    IntUnaryOperator sweep =
        run -> RecordJson.compact(dialogue.start("B", REQUIREMENT.formatted(run + 2))).length();
    IntUnaryOperator sorting =
        run ->
            Stream.of(WORD_GAP.split(REQUIREMENT.formatted(run + 2).repeat(100)))
                .sorted()
                .toList()
                .size();
    List<Double> own = new ArrayList<>();
    List<Double> baseline = new ArrayList<>();
    for (int run = 0; run < 2 * SWEEPS; run++) {
      own.add(millis(sweep, run));
      baseline.add(millis(sorting, run));
    }
    row(
        "warm sweep, ms",
        median(own.subList(SWEEPS, 2 * SWEEPS), each -> each),
        50,
        median(baseline.subList(SWEEPS, 2 * SWEEPS), each -> each));
  }

  private static double millis(IntUnaryOperator work, int run) {
    long began = System.nanoTime();
    if (work.applyAsInt(run) == 0) {
      throw new IllegalStateException("the work gave nothing");
    }
    return (System.nanoTime() - began) / 1e6;
  }

  /** From launch to a 200 from /healthz, in an empty folder and with no settings. */
  private static Start start(List<String> command) throws IOException, InterruptedException {
    Path folder = scratch();
    Files.createFile(Files.createDirectory(folder.resolve("config")).resolve("askfirst.yml"));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().keySet().removeIf(name -> name.matches("(ASKFIRST|SLACK|TEAMS)_.*"));
    builder.environment().put("ASKFIRST_PORT", "0");
    long began = System.nanoTime();
    Process process = builder.start();
    try {
      String greeting =
          Objects.requireNonNull(process.inputReader().readLine(), "the server printed no address");
      HttpURLConnection health =
          (HttpURLConnection)
              URI.create(greeting.substring(greeting.indexOf("http")) + "healthz")
                  .toURL()
                  .openConnection();
      if (health.getResponseCode() != 200) {
        throw new IllegalStateException("the server is not ready");
      }
      double millis = (System.nanoTime() - began) / 1e6;
      Process ps =
          new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(process.pid())).start();
      return new Start(millis, Long.parseLong(ps.inputReader().readLine().strip()) / 1024.0);
    } finally {
      process.toHandle().destroy();
      process.waitFor();
    }
  }

  private static <T> double median(List<T> samples, ToDoubleFunction<T> figure) {
    return samples.stream().mapToDouble(figure).sorted().toArray()[samples.size() / 2];
  }

  private static void row(String name, double own, int target, double baseline) {
    System.out.printf(
        "%-26s %10.1f %10d %10.1f %8.2f%s%n",
        name, own, target, baseline, own / baseline, own < target ? "" : "  MISSED");
  }

  /** The least that a Java server can be. */
  static final class BareServer {
    public static void main(String[] args) throws IOException {
      HttpServer server =
          HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
      server.createContext(
          "/healthz",
          exchange -> {
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
          });
      server.start();
      System.out.println("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }
  }
}
