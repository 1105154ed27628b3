package dev.askfirst.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The documented schema, closed so that a field which it leaves out fails too. */
public final class RecordSchema {
  private static final Schema SCHEMA = load();

  private RecordSchema() {}

  public static List<String> violations(String json) {
    return SCHEMA.validate(json, InputFormat.JSON).stream().map(Object::toString).toList();
  }

  private static Schema load() {
    try {
      JsonNode schema =
          new ObjectMapper().readTree(Files.readString(Path.of("docs", "record.schema.json")));
      close(schema);
      return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(schema);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void close(JsonNode node) {
    node.forEach(RecordSchema::close);
    if (node instanceof ObjectNode object && node.has("properties")) {
      object.put("additionalProperties", false);
    }
  }
}
