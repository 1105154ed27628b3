package dev.askfirst.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TeamsPackageTest {
  private static final String ID = "7d1c0a52-93be-4f6a-8c11-5e2b9d40a7f3";
  private static final String OTHER_ID = "0b9e6f14-2a7c-4d35-b8e0-c41f7a2d9e66";
  private static final Map<String, String> VARIABLES =
      Map.of("TEAMS_APP_ID", ID, "ASKFIRST_PUBLIC_URL", "https://specs.example.org");

  @TempDir Path folder;

  @Test
  void theSettingsAreEnoughAndNoSecretIsNeeded() throws IOException {
    Run run = Run.with(folder, VARIABLES, "teams-package");

    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("askfirst-teams.zip", ID);
    JsonNode manifest = manifest("askfirst-teams.zip");
    assertThat(manifest.at("/bots/0/botId").asText()).isEqualTo(ID);
    assertThat(manifest.at("/validDomains/0").asText()).isEqualTo("specs.example.org");
    assertThat(manifest.at("/developer/privacyUrl").asText())
        .isEqualTo("https://specs.example.org/");
  }

  @Test
  void optionsWin() throws IOException {
    String call =
        "teams-package --out dist/app.zip --app-version 1.0.1 --website https://example.org/a?b"
            + " --app-id "
            + OTHER_ID;
    assertThat(Run.with(folder, VARIABLES, call.split(" ")).status()).isZero();

    JsonNode manifest = manifest("dist/app.zip");
    assertThat(manifest.get("id").asText()).isEqualTo(OTHER_ID);
    assertThat(manifest.get("version").asText()).isEqualTo("1.0.1");
    assertThat(manifest.at("/developer/websiteUrl").asText()).isEqualTo("https://example.org/a?b");
  }

  @Test
  void saysWhenThePlaceholderLinkStays() {
    Run run = Run.in(folder, "teams-package", "--app-id", ID);

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("example.com", "--website");
  }

  @ParameterizedTest
  @CsvSource({
    "--app-id,1-2-3-4-5,GUID",
    "--app-version,1.0,three numbers",
    "--app-version,0.1.0,from 1.0.0",
    "--website,http://example.org,https",
    "--website,https://a b,https",
    "--website,https://me:hush@example.org,password",
    "--out,.,directory"
  })
  void aBadOptionWritesNothing(String option, String value, String cause) {
    Run.with(folder, VARIABLES, "teams-package", option, value).isRefused(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMissingIdIsNamedAndAWrongOneIsNotRepeated() {
    Run.in(folder, "teams-package").isRefused("TEAMS_APP_ID", "--app-id");
    Run run = Run.with(folder, Map.of("TEAMS_APP_ID", "hush~hush"), "teams-package");
    run.isRefused("TEAMS_APP_ID must be a GUID");
    assertThat(run.err()).doesNotContain("hush");
  }

  private JsonNode manifest(String name) throws IOException {
    try (ZipFile zip = new ZipFile(folder.resolve(name).toFile())) {
      return new ObjectMapper().readTree(zip.getInputStream(zip.getEntry("manifest.json")));
    }
  }
}
