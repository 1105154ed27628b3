package dev.askfirst.teams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.askfirst.Prerequisites;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class AppPackageTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String ID = "7d1c0a52-93be-4f6a-8c11-5e2b9d40a7f3";
  private static final AppPackage APP =
      new AppPackage(
          UUID.fromString(ID),
          "1.2.3",
          URI.create("https://wiki.example.org/askfirst"),
          URI.create("https://specs.example.org:8443/bot/"));

  private final Map<String, byte[]> files = new HashMap<>();
  private final JsonNode manifest;

  AppPackageTest() throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(APP.zip()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    manifest = JSON.readTree(files.get("manifest.json"));
  }

  @Test
  void theManifestFollowsMicrosoftsSchemaBeforeAndAfterItIsFilledIn() throws IOException {
    Path file = Prerequisites.shared("schemas/teams-manifest-1.29.schema.json");
    // A pattern about Excel add-ins writes a backspace in a way that only JavaScript reads.
    String text = Files.readString(file).replace("\\\\f\\\\b", "\\\\f\\\\x08");
    // It calls itself draft 4, under which its "const" and "if" would check nothing.
    JsonNode rules = JSON.readValue(text, ObjectNode.class).without("$schema");
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(rules);

    assertThat(schema.validate(JSON.readTree(Path.of("manifest/teams/manifest.json").toFile())))
        .isEmpty();
    assertThat(schema.validate(manifest)).isEmpty();
    assertThat(schema.validate(manifest.<ObjectNode>deepCopy().put("manifestVersion", "1.28")))
        .isNotEmpty();
  }

  @Test
  void noPlaceholderIsLeft() {
    assertThat(manifest.toString()).doesNotContain("00000000", "example.com");
    assertThat(new String[] {"/id", "/bots/0/botId", "/webApplicationInfo/id"})
        .allSatisfy(pointer -> assertThat(manifest.at(pointer).asText()).isEqualTo(ID));
    assertThat(manifest.get("version").asText()).isEqualTo("1.2.3");
    assertThat(manifest.get("validDomains"))
        .map(JsonNode::asText)
        .containsExactly("specs.example.org");
  }

  @Test
  void everyScopeOffersSpecStatus() {
    JsonNode bot = manifest.at("/bots/0");
    assertThat(
            bot.get("commandLists")
                .valueStream()
                .filter(list -> list.findValuesAsText("title").contains("spec-status"))
                .flatMap(list -> list.get("scopes").valueStream()))
        .containsExactlyInAnyOrderElementsOf(bot.get("scopes"))
        .map(JsonNode::asText)
        .containsExactlyInAnyOrder("team", "groupChat", "personal");
  }

  @Test
  void thePageExplainsEveryPermission() throws IOException {
    assertThat(Files.readString(Path.of("docs", "teams.md")))
        .contains(manifest.get("authorization").findValuesAsText("name"));
  }

  @Test
  void theIconsAreAsTeamsWantsThem() throws IOException {
    assertThat(files).containsOnlyKeys("manifest.json", "color.png", "outline.png");
    assertThat(pixels("color", 192)).allMatch(pixel -> pixel >>> 24 == 0xff);
    assertThat(pixels("outline", 32))
        .contains(0xffffffff)
        .anyMatch(pixel -> pixel >>> 24 == 0)
        .allMatch(pixel -> pixel >>> 24 == 0 || (pixel & 0xffffff) == 0xffffff);
  }

  private Integer[] pixels(String icon, int side) throws IOException {
    byte[] png = files.get(manifest.get("icons").get(icon).asText());
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(new int[] {image.getWidth(), image.getHeight()}).containsOnly(side);
    return Arrays.stream(image.getRGB(0, 0, side, side, null, 0, side))
        .boxed()
        .distinct()
        .toArray(Integer[]::new);
  }
}
