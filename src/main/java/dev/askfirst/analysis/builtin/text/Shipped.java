package dev.askfirst.analysis.builtin.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The text of the rule files that ship with AskFirst. */
public final class Shipped {
  private Shipped() {}

  public static String file(String name) {
    try (InputStream in = Shipped.class.getResourceAsStream("/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Its YAML files by their paths, from the jar or the class folder that holds this class. */
  public static Map<String, String> folder(String name) {
    try {
      Path home =
          Path.of(Shipped.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return files(home.resolve(name), name);
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return files(jar.getPath(name), name);
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The built-in " + name + " could not be read", e);
    }
  }

  private static Map<String, String> files(Path folder, String name) throws IOException {
    Map<String, String> texts = new HashMap<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path path : paths.filter(each -> each.toString().endsWith(".yml")).toList()) {
        texts.put(name + "/" + path.getFileName(), Files.readString(path));
      }
    }
    return texts;
  }
}
