package dev.askfirst.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Acknowledgements under load and the wait for a first question, beside a bare Bolt app. */
final class LoadFigures {
  private static final int RATE = 100;
  private static final int WARMING = 15;
  private static final int SECONDS = 30;
  private static final int MENTIONS = 100;

  private LoadFigures() {}

  private record Result(List<Double> acks, List<Double> firstQuestions) {}

  static void run() throws IOException, InterruptedException {
    Result bare;
    Result own;
    try (SlackSink slack = new SlackSink()) {
      try (Program server = Program.baseline(BareBolt.class, slack.variables())) {
        bare = measure(slack, server, () -> {});
      }
      try (Program server = Program.askFirst(slack.variables())) {
        own = measure(slack, server, server::settle);
      }
    }
    Table.withinRatio(
        "ack p99 at 100 events a second, ms",
        Table.percentile(own.acks(), 99),
        Table.percentile(bare.acks(), 99),
        3);
    Table.under("slowest ack, ms", Collections.max(own.acks()), Collections.max(bare.acks()), 1000);
    Table.withinRatio(
        "mention to first question, median ms",
        Table.median(own.firstQuestions()),
        Table.median(bare.firstQuestions()),
        10);
  }

  private static Result measure(SlackSink slack, Program server, Runnable settle)
      throws InterruptedException {
    Traffic traffic = new Traffic(server);
    traffic.converse(RATE / 2, WARMING);
    settle.run();
    List<Double> acks = traffic.converse(RATE, SECONDS);
    settle.run();
    List<Double> firstQuestions = new ArrayList<>();
    for (int i = 0; i < MENTIONS; i++) {
      String thread = Traffic.newTs();
      CompletableFuture<String> question = slack.post(thread, "Q1");
      long began = System.nanoTime();
      traffic.mention(thread, Traffic.request(i));
      question.join();
      firstQuestions.add(Table.millisSince(began));
      Thread.sleep(100);
    }
    return new Result(acks, firstQuestions);
  }
}
