package dev.askfirst.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.askfirst.export.OutputFile;
import dev.askfirst.export.Outputs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tools that change nothing, and how far a token sees. */
class ReadingTest {
  private static Workspace team;
  private static Caller agent;
  private static Caller operator;
  private static String ready;
  private static String hidden;
  private static String asking;
  private static String large;

  @BeforeAll
  static void open(@TempDir Path folder) {
    team = new Workspace(folder);
    ready = team.finished("C1");
    hidden = team.finished("C9");
    asking = team.start("C2", "Let admins export invoices.");
    large =
        team.start(
            "C1",
            IntStream.range(0, 200)
                .mapToObj(i -> "Page " + i + " shows the parcel's weight 📦 in grams.")
                .collect(Collectors.joining("\n")));
    agent = team.caller(team.token("builder", "C1", "C2"));
    operator = team.caller(Workspace.OPERATOR);
  }

  @AfterAll
  static void close() {
    team.close();
  }

  @Test
  void theListIsPagedAndFilteredWithinTheTokensChannels() {
    JsonNode first = agent.json("list_specs", "limit", 2);
    assertThat(ids(first)).containsExactly(large, asking);
    JsonNode second = agent.json("list_specs", "limit", 2, "cursor", first.get("next").asText());
    assertThat(ids(second)).containsExactly(ready);
    assertThat(second.get("next").isNull()).isTrue();
    assertThat(ids(agent.json("list_specs", "status", "asking")))
        .contains(asking)
        .doesNotContain(ready);
    assertThat(ids(operator.json("list_specs"))).containsExactly(large, asking, hidden, ready);
  }

  @Test
  void everyFileCanBeFetchedAndALongOneComesInParts() {
    for (String id : List.of(ready, asking, large)) {
      for (OutputFile file : Outputs.all(team.stored(id))) {
        StringBuilder whole = new StringBuilder();
        for (JsonNode next = Caller.parse("0"); !next.isNull(); ) {
          JsonNode part = agent.result("get_spec", "id", id, "file", file.name(), "offset", next);
          assertThat(part.at("/content/0/text").asText()).hasSizeLessThanOrEqualTo(40_000);
          whole.append(part.at("/content/0/text").asText());
          next = Caller.parse(part.at("/content/1/text").asText()).get("next_offset");
        }
        assertThat(whole.toString()).isEqualTo(file.text());
      }
    }
    assertThat(Outputs.all(team.stored(large))).anyMatch(file -> file.text().length() > 40_000);
    assertThat(agent.error("get_spec", "id", ready, "file", "../x"))
        .contains("spec.md", "record.json");
    assertThat(agent.error("get_spec", "id", ready, "offset", 2_000_000_000))
        .contains("past the end");
  }

  @Test
  void searchFindsWhoDecidedWithinTheTokensChannels() {
    JsonNode found = agent.json("search_decisions", "query", "deleting projects");
    assertThat(ids(found)).containsOnly(ready);
    assertThat(found.at("/decisions/0/by_name").asText()).isEqualTo("Maya");
    assertThat(ids(operator.json("search_decisions", "query", "deleting projects")))
        .containsOnly(ready, hidden);
    assertThat(ids(agent.json("search_decisions", "query", "zebra crossing"))).isEmpty();
  }

  @Test
  void anotherChannelsRequirementLooksLikeOneThatDoesNotExist() {
    String none = "REQ-777";
    assertThat(agent.error("get_spec", "id", hidden, "file", "nothing"))
        .isEqualTo(agent.error("get_spec", "id", none).replace(none, hidden));
    assertThat(agent.error("ask_question", "id", hidden, "question", "Is it bold?"))
        .isEqualTo(
            agent
                .error("ask_question", "id", none, "question", "Is it bold?")
                .replace(none, hidden));
    String ticket =
        operator
            .json("ask_question", "id", hidden, "question", "Is it bold?")
            .get("ticket")
            .asText();
    assertThat(agent.error("poll_question", "ticket", ticket))
        .isEqualTo(agent.error("poll_question", "ticket", "ask-0"));
  }

  @Test
  void aSweepUsesTheCallersContextAndNoChannelsMemoryAndStoresNothing() {
    JsonNode bare = agent.json("sweep_text", "text", Workspace.REQUEST);
    JsonNode informed =
        agent.json(
            "sweep_text",
            "text",
            Workspace.REQUEST,
            "context",
            "- Everything that is deleted can be restored for 90 days.");
    assertThat(bare.toString()).doesNotContain(ready, hidden, "90 days");
    assertThat(informed.get("assumptions").toString()).contains("90 days");
    assertThat(informed.findValuesAsText("subject")).isNotEqualTo(bare.findValuesAsText("subject"));
    assertThat(ids(operator.json("list_specs"))).hasSize(4);
  }

  @Test
  void badArgumentsAreNamed() {
    assertThat(agent.error("get_spec")).contains("id");
    assertThat(agent.error("list_specs", "limit", 51)).contains("limit", "50");
    assertThat(agent.error("list_specs", "status", "done")).contains("status", "implement");
    assertThat(agent.error("list_specs", "cursor", "x")).contains("cursor");
    assertThat(agent.error("list_specs", "page", 2)).contains("page");
    assertThat(agent.error("sweep_text", "text", "x".repeat(20_001)))
        .contains("text")
        .hasSizeLessThan(400);
    assertThat(agent.error("sweep_text", "text", "hello")).doesNotContain("failed");
    assertThat(agent.result("drop_specs").at("/error/code").asInt()).isEqualTo(-32602);
  }

  private static List<String> ids(JsonNode found) {
    return found.findValuesAsText("requirement_id");
  }
}
