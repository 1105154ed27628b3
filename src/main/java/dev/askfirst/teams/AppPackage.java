package dev.askfirst.teams;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The zip that an administrator uploads to Teams: the manifest, filled in, and its two icons.
 *
 * @param appId the Entra registration's client id, which also serves as the Teams app's own id
 * @param version Teams takes a changed package only under a new one
 * @param website where the app's About page links to; null leaves the manifest's placeholder
 * @param publicUrl the base of links to spec pages, if there is one
 */
public record AppPackage(
    UUID appId, String version, @Nullable URI website, @Nullable URI publicUrl) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String MANIFEST = "manifest.json";

  /** Fixed, so that the same settings give the same bytes. */
  private static final LocalDateTime FILE_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  public byte[] zip() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(zip, MANIFEST, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest()));
      for (String icon : List.of("color.png", "outline.png")) {
        add(zip, icon, resource(icon));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private ObjectNode manifest() throws IOException {
    ObjectNode manifest = JSON.readValue(resource(MANIFEST), ObjectNode.class);
    String id = appId.toString();
    manifest.put("id", id).put("version", version);
    manifest.withObject("/bots/0").put("botId", id);
    // Teams grants the permissions only if there is a resource, though nothing signs in to it.
    manifest.withObject("/webApplicationInfo").put("id", id).put("resource", "api://botid-" + id);
    if (website != null) {
      for (String link : List.of("websiteUrl", "privacyUrl", "termsOfUseUrl")) {
        manifest.withObject("/developer").put(link, website.toASCIIString());
      }
    }
    if (publicUrl != null && publicUrl.getHost() != null) {
      manifest.withArray("/validDomains").add(publicUrl.getHost());
    }
    return manifest;
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(FILE_TIME);
    zip.putNextEntry(entry);
    zip.write(content);
    zip.closeEntry();
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = AppPackage.class.getResourceAsStream("/teams/app/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
