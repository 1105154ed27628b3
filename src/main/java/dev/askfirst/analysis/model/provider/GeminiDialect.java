package dev.askfirst.analysis.model.provider;

import com.fasterxml.jackson.databind.JsonNode;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.chat.request.json.JsonObjectSchema;
import dev.langchain4j.model.chat.request.json.JsonSchemaElement;
import dev.langchain4j.model.googleai.GoogleAiGeminiChatModel;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** The Gemini API's generateContent. */
final class GeminiDialect implements Dialect {
  @Override
  public String ownAddress() {
    return "https://generativelanguage.googleapis.com";
  }

  @Override
  public String basePath(String path) {
    String base = path.replaceFirst("/models$", "");
    return base.matches(".*/v1(alpha|beta)?") ? base : base + "/v1beta";
  }

  @Override
  public ChatModel chat(Setup setup) {
    // The name becomes part of the path, and Google lists it with this prefix.
    String name = setup.endpoint().model().replaceFirst("^models/", "");
    return GoogleAiGeminiChatModel.builder()
        .httpClientBuilder(setup.http())
        .baseUrl(setup.base())
        .apiKey(setup.endpoint().key())
        .modelName(URLEncoder.encode(name, StandardCharsets.UTF_8))
        .maxOutputTokens(setup.tokenLimit())
        .returnThinking(false) // unset, it puts thoughts in front of the answer
        .maxRetries(0)
        .build();
  }

  /** As responseJsonSchema, which keeps the order of properties; responseSchema sorts them. */
  @Override
  public JsonSchemaElement schema(JsonObjectSchema schema) {
    return Shapes.raw(schema);
  }

  @Override
  public Ending ending(JsonNode reply) {
    JsonNode usage = reply.path("usageMetadata");
    return new Ending(
        stop(reply),
        usage.path("promptTokenCount").asLong(),
        usage.path("candidatesTokenCount").asLong() + usage.path("thoughtsTokenCount").asLong());
  }

  private static Stop stop(JsonNode reply) {
    if (reply.path("promptFeedback").hasNonNull("blockReason")) {
      return Stop.REFUSED;
    }
    return switch (reply.at("/candidates/0/finishReason").asText()) {
      case "STOP" -> Stop.DONE;
      case "MAX_TOKENS" -> Stop.CUT_OFF;
      case "SAFETY",
          "RECITATION",
          "LANGUAGE",
          "BLOCKLIST",
          "PROHIBITED_CONTENT",
          "SPII",
          "IMAGE_SAFETY" ->
          Stop.REFUSED;
      default -> Stop.BROKEN;
    };
  }
}
