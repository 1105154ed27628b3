package dev.askfirst.cli;

import static org.awaitility.Awaitility.await;

import dev.askfirst.analysis.Analyst;
import dev.askfirst.analysis.model.ScriptedModel;
import dev.askfirst.analysis.model.provider.FakeProvider;
import dev.askfirst.analysis.model.provider.Provider;
import dev.askfirst.slack.SlackBot;
import dev.askfirst.slack.Transport;
import dev.askfirst.slack.fake.FakeSlack;
import dev.askfirst.slack.fake.Member;
import dev.askfirst.slack.fake.Posted;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How much AskFirst adds to a slow model's time, through a fake Slack and a fake provider. */
final class ModelBenchmark {
  private static final Duration DELAY = Duration.ofSeconds(2);
  private static final int RUNS = 5;

  private ModelBenchmark() {}

  /** Milliseconds from the mention, and those that the fake spent waiting. */
  record Timing(double acknowledged, double firstQuestion, double model) {}

  /** The first conversation warms up, and is left out. */
  static List<Timing> run(Path dataDir) throws IOException, InterruptedException {
    ScriptedModel script = new ScriptedModel();
    List<Timing> timings = new ArrayList<>();
    try (FakeProvider provider = FakeProvider.start(Provider.OPENAI);
        FakeSlack slack = new FakeSlack()) {
      provider.answer(asked -> script.reply(asked.instructions(), asked.turns()));
      provider.delay(DELAY);
      Surroundings surroundings =
          new Surroundings(
              Map.of(
                  "ASKFIRST_MODEL",
                  "openai:slow",
                  "ASKFIRST_MODEL_URL",
                  provider.url(),
                  "ASKFIRST_MODEL_KEY",
                  "none"),
              dataDir,
              null,
              "");
      Analyst analyst = Settings.load(surroundings).engines().analyst();
      try (SlackBot bot =
          new SlackBot(slack, Transport.SOCKET, dataDir, analyst, Clock.systemUTC())) {
        Member maya = slack.member("Maya");
        for (int run = 0; run <= RUNS; run++) {
          int calls = provider.asked().size();
          long began = System.nanoTime();
          Posted root =
              maya.say(FakeSlack.CHANNEL, FakeSlack.MENTION + " " + ScriptedModel.REQUEST);
          double acknowledged = until(slack, root, "REQ-", began);
          double firstQuestion = until(slack, root, "Q1", began);
          timings.add(
              new Timing(
                  acknowledged,
                  firstQuestion,
                  (provider.asked().size() - calls) * DELAY.toMillis()));
          bot.settle();
        }
      }
    }
    return timings.subList(1, timings.size());
  }

  private static double until(FakeSlack slack, Posted root, String start, long began) {
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(5))
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                slack.thread(root).stream()
                    .anyMatch(each -> each.fromBot() && each.text().startsWith(start)));
    return (System.nanoTime() - began) / 1e6;
  }
}
