package dev.askfirst.slack;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.askfirst.Prerequisites;
import dev.askfirst.chat.Incoming;
import dev.askfirst.slack.fake.Delivery;
import dev.askfirst.slack.fake.FakeSlack;
import dev.askfirst.slack.fake.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Payloads recorded from the real Slack, replayed over both transports. */
class SlackCapturedPayloadsTest extends AdapterFixture {
  @ParameterizedTest
  @EnumSource
  void onlyWhatPeopleWroteIsPassedOn(Transport transport) throws IOException {
    connect(transport);
    Map<String, Incoming.Message> heard = new TreeMap<>();
    try (Stream<Path> files = Files.list(Prerequisites.shared("schemas/samples/slack"))) {
      for (String name : files.map(file -> file.getFileName().toString()).toList()) {
        if (!name.startsWith("replay")) {
          bot.received.clear();
          assertThat(slack.send("events_api", sample(name)).awaitAck()).as(name).isTrue();
          bot.received.forEach(any -> heard.put(name.substring(0, 2), lastCompleted()));
        }
      }
    }

    assertThat(heard).containsOnlyKeys("01", "02", "04", "09", "12");
    assertThat(heard.get("01")).isEqualTo(heard.get("02"));
    assertThat(heard.get("01").mentionsBot()).isTrue();
    assertThat(heard.get("01").text()).doesNotContain("@");
    assertThat(heard.get("04").place()).isEqualTo(heard.get("01").place());
    assertThat(heard.get("09").place().thread()).isNull();
    JsonNode rows = sample("12-message.json").findValue("rows");
    assertThat(heard.get("12").text())
        .contains(rows.findValuesAsText("text"))
        .endsWith("| " + rows.findValue("value") + " |");
  }

  @ParameterizedTest
  @EnumSource
  void aButtonAndACommandAreReadAndOtherInteractionsAcknowledged(Transport transport)
      throws IOException {
    connect(transport);
    JsonNode actions = sample("replay-actions-reactions.json");
    JsonNode commands = sample("replay-slash-commands.json");
    assertThat(
            List.of(
                slack.send("interactive", actions.get("action")),
                slack.send("interactive", actions.get("staticSelectAction")),
                slack.send("interactive", actions.get("radioButtonsAction")),
                slack.send("interactive", commands.get("viewSubmission")),
                slack.send("events_api", actions.get("reaction"))))
        .allMatch(Delivery::awaitAck);
    assertThat(bot.received).hasSize(1);
    assertThat(bot.last().place().thread()).isEqualTo(actions.at("/mention/event/ts").asText());

    JsonNode command = commands.get("slashCommandWithArgs");
    Delivery delivery = slack.send("slash_commands", command);
    assertThat(delivery.awaitAck()).isTrue();
    assertThat(delivery.ack().join().path("text").asText()).endsWith(command.get("text").asText());
  }

  /** With the recorded bot's id changed to the fake's. */
  private static JsonNode sample(String name) throws IOException {
    Path folder = Prerequisites.shared("schemas/samples/slack");
    JsonNode recorded =
        Json.parse(Files.readString(folder.resolve("replay-actions-reactions.json")));
    return Json.parse(
        Files.readString(folder.resolve(name))
            .replace(recorded.get("botUserId").asText(), FakeSlack.BOT));
  }
}
