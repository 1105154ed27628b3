package dev.askfirst.teams;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.askfirst.Prerequisites;
import dev.askfirst.teams.fake.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Microsoft's schema for Adaptive Cards 1.5. */
public final class CardSchema {
  private final Schema schema;

  /** Skips the test where the schema is missing. */
  public CardSchema() throws IOException {
    ObjectNode json =
        (ObjectNode)
            Json.parse(
                Files.readString(Prerequisites.shared("schemas/adaptive-card-1.5.schema.json")));
    // The schema is for all hosts, and lacks the property in which Teams wants its mentions.
    json.withObject("/definitions/AdaptiveCard/properties").putObject("msteams");
    // It also uses "id", which its own draft had already renamed.
    json.remove("id");
    schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_6).getSchema(json);
  }

  public List<String> violations(JsonNode card) {
    return schema.validate(card).stream().map(Object::toString).toList();
  }
}
