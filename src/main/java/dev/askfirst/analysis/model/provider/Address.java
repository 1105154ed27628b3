package dev.askfirst.analysis.model.provider;

import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * An endpoint's address, brought from the forms that people write to the one its API starts at.
 *
 * @param base with no slash at the end
 * @param query goes with every request, as some gateways want their API version there
 */
record Address(String base, @Nullable String query) {
  private static final int LAST_PORT = 65_535;

  static Address of(Endpoint endpoint) {
    Dialect dialect = endpoint.provider().dialect();
    String url = endpoint.url() == null ? dialect.ownAddress() : endpoint.url();
    if (endpoint.provider() == Provider.OLLAMA && !url.contains("://")) {
      url = "http://" + url; // the form of OLLAMA_HOST
    }
    URI uri = parse(url);
    String path = dialect.basePath(uri.getRawPath().replaceFirst("/+$", ""));
    return new Address(uri.getScheme() + "://" + uri.getRawAuthority() + path, uri.getRawQuery());
  }

  private static URI parse(String url) {
    URI uri;
    try {
      uri = new URI(url);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("the model's address is not a valid URL");
    }
    if (uri.getScheme() == null || !uri.getScheme().matches("(?i)https?")) {
      throw new IllegalArgumentException("the model's address must start with http:// or https://");
    }
    if (uri.getHost() == null || uri.getPort() > LAST_PORT) {
      throw new IllegalArgumentException("the model's address has no valid host name and port");
    }
    if (uri.getRawUserInfo() != null) {
      throw new IllegalArgumentException("the model's address must not hold a user or password");
    }
    return uri;
  }
}
