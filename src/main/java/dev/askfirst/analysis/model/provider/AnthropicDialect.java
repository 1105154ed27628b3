package dev.askfirst.analysis.model.provider;

import com.fasterxml.jackson.databind.JsonNode;
import dev.langchain4j.model.anthropic.AnthropicChatModel;
import dev.langchain4j.model.chat.ChatModel;
import java.util.Objects;

/** Anthropic's Messages API. */
final class AnthropicDialect implements Dialect {
  /** LangChain4j insists on a key, though a compatible server may need none. */
  private static final String NO_KEY = "none";

  @Override
  public String ownAddress() {
    return "https://api.anthropic.com";
  }

  @Override
  public String basePath(String path) {
    return path.replaceFirst("/v1(/messages)?$", "") + "/v1";
  }

  @Override
  public ChatModel chat(Setup setup) {
    return AnthropicChatModel.builder()
        .httpClientBuilder(setup.http())
        .baseUrl(setup.base())
        .apiKey(Objects.requireNonNullElse(setup.endpoint().key(), NO_KEY))
        .modelName(setup.endpoint().model())
        .maxTokens(setup.tokenLimit())
        .maxRetries(0)
        .build();
  }

  @Override
  public Ending ending(JsonNode reply) {
    Stop stop =
        switch (reply.path("stop_reason").asText()) {
          case "max_tokens", "model_context_window_exceeded", "pause_turn" -> Stop.CUT_OFF;
          case "refusal" -> Stop.REFUSED;
          default -> Stop.DONE;
        };
    JsonNode usage = reply.path("usage");
    return new Ending(
        stop,
        usage.path("input_tokens").asLong()
            + usage.path("cache_creation_input_tokens").asLong()
            + usage.path("cache_read_input_tokens").asLong(),
        usage.path("output_tokens").asLong());
  }
}
