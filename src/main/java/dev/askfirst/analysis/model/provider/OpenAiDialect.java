package dev.askfirst.analysis.model.provider;

import com.fasterxml.jackson.databind.JsonNode;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.openai.OpenAiChatModel;

/** Chat Completions, at OpenAI or at a server that imitates it. */
final class OpenAiDialect implements Dialect {
  @Override
  public String ownAddress() {
    return "https://api.openai.com";
  }

  @Override
  public String basePath(String path) {
    return path.isEmpty() ? "/v1" : path.replaceFirst("/chat/completions$", "");
  }

  @Override
  public ChatModel chat(Setup setup) {
    OpenAiChatModel.OpenAiChatModelBuilder builder =
        OpenAiChatModel.builder()
            .httpClientBuilder(setup.http())
            .baseUrl(setup.base())
            .apiKey(setup.endpoint().key())
            .modelName(setup.endpoint().model())
            .strictJsonSchema(true)
            .maxRetries(0);
    return setup.quirks().contains(Quirk.OLD_LIMIT_NAME)
        ? builder.maxTokens(setup.tokenLimit()).build()
        : builder.maxCompletionTokens(setup.tokenLimit()).build();
  }

  @Override
  public Ending ending(JsonNode reply) {
    Stop stop =
        switch (reply.at("/choices/0/finish_reason").asText()) {
          case "length", "model_length" -> Stop.CUT_OFF;
          case "content_filter" -> Stop.REFUSED;
          case "error", "insufficient_system_resource" -> Stop.BROKEN;
          default -> Stop.DONE;
        };
    boolean refused = !reply.at("/choices/0/message/refusal").asText("").isBlank();
    long prompt = reply.at("/usage/prompt_tokens").asLong();
    // Some compatible servers count thinking in the total alone.
    long rest = reply.at("/usage/total_tokens").asLong() - prompt;
    return new Ending(
        refused ? Stop.REFUSED : stop,
        prompt,
        Math.max(rest, reply.at("/usage/completion_tokens").asLong()));
  }
}
