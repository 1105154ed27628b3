package dev.askfirst.teams.fake;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.util.Base64;
import java.util.List;

/**
 * A key that signs tokens.
 *
 * @param channel the Bot Framework channel that it is endorsed for
 */
public record SigningKey(String id, String channel, KeyPair pair) {
  /** Made once, because that is slow. */
  public static final SigningKey TEAMS = generate("teams-1", "msteams");

  public static SigningKey generate(String id, String channel) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(2048);
      return new SigningKey(id, channel, generator.generateKeyPair());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** One part of a token. */
  public static String encode(JsonNode json) {
    return encode(json.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** An {@code Authorization} header. */
  public String bearer(JsonNode claims) {
    String signed =
        encode(Json.object("alg", "RS256", "typ", "JWT", "kid", id)) + "." + encode(claims);
    try {
      Signature signature = Signature.getInstance("SHA256withRSA");
      signature.initSign(pair.getPrivate());
      signature.update(signed.getBytes(StandardCharsets.UTF_8));
      return "Bearer " + signed + "." + encode(signature.sign());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  JsonNode published() {
    RSAPublicKey key = (RSAPublicKey) pair.getPublic();
    return Json.object("kty", "RSA", "use", "sig", "kid", id, "endorsements", List.of(channel))
        .put("n", encode(key.getModulus().toByteArray()))
        .put("e", encode(key.getPublicExponent().toByteArray()));
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
