package dev.askfirst.teams.fake;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Microsoft Entra, as it treats a single-tenant app. */
final class TokenService {
  private static final int LIFE_SECONDS = 3599;

  private final Clock clock;
  private final Map<String, Instant> expiries = new ConcurrentHashMap<>();
  private volatile boolean secretExpired;

  TokenService(Clock clock) {
    this.clock = clock;
  }

  Answer grant(String tenant, String body) {
    Map<String, String> form =
        Stream.of(body.split("&"))
            .map(pair -> pair.split("=", 2))
            .collect(
                Collectors.toMap(
                    pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    if (!tenant.equals(FakeTeams.TENANT) || !FakeTeams.APP_ID.equals(form.get("client_id"))) {
      return error(400, 700016, form);
    } else if (!FakeTeams.SECRET.equals(form.get("client_secret"))) {
      return error(401, 7000215, form);
    } else if (secretExpired) {
      return error(401, 7000222, form);
    } else if (!"client_credentials".equals(form.get("grant_type"))
        || !"https://api.botframework.com/.default".equals(form.get("scope"))) {
      return error(400, 70011, form);
    }
    String token = "fake-token-" + UUID.randomUUID();
    expiries.put("Bearer " + token, clock.instant().plusSeconds(LIFE_SECONDS));
    return Answer.of(
        200,
        Json.object("token_type", "Bearer", "expires_in", LIFE_SECONDS, "access_token", token));
  }

  boolean accepts(String authorization) {
    return clock.instant().isBefore(expiries.getOrDefault(authorization, Instant.MIN));
  }

  void revokeAll() {
    expiries.clear();
  }

  void secretExpired(boolean expired) {
    secretExpired = expired;
  }

  /** It quotes the request, so that a test sees it if the description is repeated. */
  private static Answer error(int status, int code, Map<String, String> form) {
    return Answer.of(
        status,
        Json.object("error", "invalid_client", "error_codes", List.of(code))
            .put("error_description", "AADSTS" + code + ": " + form));
  }
}
