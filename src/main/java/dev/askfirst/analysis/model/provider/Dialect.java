package dev.askfirst.analysis.model.provider;

import com.fasterxml.jackson.databind.JsonNode;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.chat.request.json.JsonObjectSchema;
import dev.langchain4j.model.chat.request.json.JsonSchemaElement;
import java.util.Set;

/** What sets one provider's API apart. */
interface Dialect {
  /**
   * What one attempt is made with.
   *
   * @param tokenLimit for thinking and answer together
   */
  record Setup(
      Endpoint endpoint, String base, HttpClientBuilder http, int tokenLimit, Set<Quirk> quirks) {}

  /** How a reply ended, and what it cost. */
  record Ending(Stop stop, long promptTokens, long completionTokens) {}

  enum Stop {
    DONE,
    CUT_OFF,
    REFUSED,
    /** The server gave up partway, and said so under HTTP 200. */
    BROKEN
  }

  String ownAddress();

  /** The path that the API starts at, given what someone wrote, less any slash at its end. */
  String basePath(String path);

  /** With the library's retries off, and no parameter beyond those that every model takes. */
  ChatModel chat(Setup setup);

  /**
   * Reads the raw reply, because LangChain4j folds some refusals into "other", throws on others and
   * leaves thinking out of some counts.
   */
  Ending ending(JsonNode reply);

  /** The schema in the form that LangChain4j passes on unharmed. */
  default JsonSchemaElement schema(JsonObjectSchema schema) {
    return schema;
  }

  /** Adds to a request's body what LangChain4j has no setting for. */
  default String amend(String body) {
    return body;
  }
}
