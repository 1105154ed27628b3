package dev.askfirst.mcp;

import static java.util.Objects.requireNonNullElse;

import dev.askfirst.export.RecordJson;
import dev.askfirst.service.agent.Agent;
import dev.askfirst.service.agent.Agents;
import dev.askfirst.service.agent.Library;
import dev.askfirst.service.agent.Sweeper;
import dev.askfirst.spec.Status;
import io.modelcontextprotocol.spec.McpSchema.CallToolRequest;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tools of {@code mcp/tools.yml}, inside the running bot. */
record BotTools(Agents agents, Agent agent) implements Tools {
  static final String SWEEP = "sweep_text";

  record Listing(@Nullable Status status, @Nullable Long cursor, @Nullable Integer limit) {}

  record Fetch(String id, @Nullable String file, int offset) {}

  record Search(String query, @Nullable Integer limit) {}

  record Sweep(String text, @Nullable String context) {}

  record Ask(String id, String question, @Nullable String why, @Nullable List<String> options) {}

  record Poll(String ticket) {}

  @Override
  public CallToolResult call(CallToolRequest call) {
    return switch (call.name()) {
      case "list_specs" -> json(list(Json.arguments(call, Listing.class)));
      case "get_spec" -> fetch(Json.arguments(call, Fetch.class));
      case "search_decisions" -> json(search(Json.arguments(call, Search.class)));
      case SWEEP -> Json.result(sweep(agents.sweeper(), call));
      case "ask_question" -> json(ask(Json.arguments(call, Ask.class)));
      case "poll_question" ->
          json(agents.asking().poll(agent, Json.arguments(call, Poll.class).ticket()));
      default -> throw new IllegalStateException("a listed tool has no code");
    };
  }

  static String sweep(Sweeper sweeper, CallToolRequest call) {
    Sweep sweep = Json.arguments(call, Sweep.class);
    return RecordJson.compact(sweeper.sweep(sweep.text(), requireNonNullElse(sweep.context(), "")));
  }

  private Record list(Listing listing) {
    return agents
        .library()
        .list(agent, listing.status(), listing.cursor(), requireNonNullElse(listing.limit(), 20));
  }

  private CallToolResult fetch(Fetch fetch) {
    Library.Part part =
        agents
            .library()
            .fetch(agent, fetch.id(), requireNonNullElse(fetch.file(), "spec.md"), fetch.offset());
    return Json.result(part.text(), Json.content(part.whereabouts()));
  }

  private Record search(Search search) {
    return agents.library().search(agent, search.query(), requireNonNullElse(search.limit(), 10));
  }

  private Record ask(Ask ask) {
    return agents
        .asking()
        .ask(
            agent,
            ask.id(),
            ask.question(),
            requireNonNullElse(ask.why(), ""),
            requireNonNullElse(ask.options(), List.of()));
  }

  private static CallToolResult json(Record value) {
    return Json.result(Json.content(value));
  }
}
