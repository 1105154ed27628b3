package dev.askfirst.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code /mcp} and {@code /api/tokens} as HTTP. */
class EndpointTest {
  private static final String PING = "{\"jsonrpc\":\"2.0\",\"id\":7,\"method\":\"ping\"}";

  private static Workspace team;
  private static String token;

  @BeforeAll
  static void open(@TempDir Path folder) {
    team = new Workspace(folder);
    token = team.token("builder", "C1");
  }

  @AfterAll
  static void close() {
    team.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "wrong", "afa_00"})
  void aBadTokenIsChallenged(String offered) {
    HttpResponse<String> response = team.send("POST", "/mcp", offered, PING);
    assertThat(response.statusCode()).isEqualTo(401);
    assertThat(response.headers().firstValue("WWW-Authenticate")).hasValue("Bearer");
  }

  @Test
  void aRequestNeedsNoSessionButMustComeFromNoOtherSite() {
    assertThat(ping("Origin", team.address)).isEqualTo(200);
    assertThat(ping("Origin", "https://elsewhere.example")).isEqualTo(403);
    assertThat(ping("Origin", "null")).isEqualTo(403);
    assertThat(ping("MCP-Protocol-Version", "2025-06-18")).isEqualTo(200);
    assertThat(ping("MCP-Protocol-Version", "1999-01-01")).isEqualTo(400);
    assertThat(team.send("GET", "/mcp", token, "").statusCode()).isEqualTo(405);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{|400|-32700",
        "''|400|-32600",
        "[]|400|-32600",
        "{}|400|-32600",
        "{\"jsonrpc\":\"2.0\",\"id\":{},\"method\":\"ping\"}|400|-32600",
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"dance\"}|200|-32601",
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"tools/call\"}|200|-32602",
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"tools/call\",\"params\":3}|200|-32602",
        "{\"jsonrpc\":\"2.0\",\"method\":\"notifications/initialized\"}|202|0"
      })
  void eachKindOfMessageGetsItsAnswer(String body, int status, int code) {
    HttpResponse<String> response = team.send("POST", "/mcp", token, body);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    assertThat(Caller.parse(response.body()).at("/error/code").asInt())
        .as(response.body())
        .isEqualTo(code);
    assertThat(response.body()).doesNotContain("java.", "io.modelcontextprotocol");
  }

  @ParameterizedTest
  @CsvSource({
    "GET,/api/tokens",
    "POST,/api/tokens",
    "DELETE,/api/tokens/builder",
    "GET,/api/requirements"
  })
  void anAgentsTokenOpensNoneOfTheOperatorsRoutes(String method, String path) {
    assertThat(team.send(method, path, token, "").statusCode()).isEqualTo(401);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "{\"name\":\"a\"}",
        "{\"name\":\"a\",\"channels\":[]}",
        "{\"name\":\"a\",\"channels\":[null]}",
        "{\"name\":\"a\",\"channels\":[\"#general\"]}",
        "{\"name\":\"<!here>\",\"channels\":[\"C1\"]}",
        "{\"name\":\"Operator\",\"channels\":[\"C1\"]}",
        "{\"name\":\"builder\",\"channels\":[\"C2\"]}"
      })
  void aBadWishMakesNoToken(String body) {
    assertThat(team.send("POST", "/api/tokens", Workspace.OPERATOR, body).statusCode())
        .isEqualTo(400);
    assertThat(
            Caller.parse(team.send("GET", "/api/tokens", Workspace.OPERATOR, "").body())
                .get("tokens"))
        .extracting(each -> each.get("name").asText() + each.get("channels"))
        .containsExactly("builder[\"C1\"]");
  }

  @ParameterizedTest
  @CsvSource({"2024-11-05,2024-11-05", "2025-06-18,2025-06-18", "2099-01-01,2025-11-25"})
  void aClientGetsItsOwnProtocolVersionOrTheNewest(String wanted, String agreed) {
    String hello =
        """
        {"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {"protocolVersion": "%s",
         "capabilities": {}, "clientInfo": {"name": "test", "version": "1"}}}"""
            .formatted(wanted);
    assertThat(
            Caller.parse(team.send("POST", "/mcp", token, hello).body())
                .at("/result/protocolVersion")
                .asText())
        .isEqualTo(agreed);
  }

  @Test
  void aNullArgumentCountsAsLeftOut() {
    assertThat(team.caller(token).json("list_specs", "cursor", null).has("specs")).isTrue();
    assertThat(team.caller(token).error("get_spec", "id", null)).contains("required", "id");
  }

  @Test
  void theDatabaseHoldsNoToken() {
    String rows =
        team.database
            .jdbi()
            .withHandle(
                handle -> handle.select("select * from agent_token").mapToMap().list().toString());
    assertThat(rows).contains("builder").doesNotContain(token.substring(4, 24));
  }

  private static int ping(String header, String value) {
    return team.send("POST", "/mcp", token, PING, header, value).statusCode();
  }
}
