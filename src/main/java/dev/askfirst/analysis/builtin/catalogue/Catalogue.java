package dev.askfirst.analysis.builtin.catalogue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every topic, in the order of the files' names. Immutable. */
public final class Catalogue {
  private final List<Topic> topics;
  private final Map<String, Concern> concerns = new LinkedHashMap<>();
  private final Map<String, Topic> topicsByConcern = new HashMap<>();

  /** Reads YAML texts, given by file name. Throws {@link RuleFileException} for a wrong one. */
  public Catalogue(Map<String, String> files) {
    List<TopicFile> read =
        new TreeMap<>(files)
            .entrySet().stream()
                .map(file -> new TopicFile(file.getKey(), file.getValue()))
                .toList();
    topics = read.stream().map(TopicFile::topic).toList();
    for (Topic topic : topics) {
      for (Concern concern : topic.concerns()) {
        concerns.put(concern.key(), concern);
        topicsByConcern.put(concern.key(), topic);
      }
    }
    read.forEach(file -> file.checkReferences(concerns.keySet()));
  }

  /** The topics that ship with AskFirst, from the jar or the class folder that holds this class. */
  public static Catalogue builtIn() {
    try {
      Path home =
          Path.of(Catalogue.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return new Catalogue(files(home.resolve("catalogue")));
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return new Catalogue(files(jar.getPath("catalogue")));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The built-in catalogue could not be read", e);
    }
  }

  private static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> texts = new HashMap<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path path : paths.filter(each -> each.toString().endsWith(".yml")).toList()) {
        texts.put("catalogue/" + path.getFileName(), Files.readString(path));
      }
    }
    return texts;
  }

  public List<Topic> topics() {
    return topics;
  }

  public Optional<Concern> concern(String key) {
    return Optional.ofNullable(concerns.get(key));
  }

  public Topic topicOf(Concern concern) {
    return Objects.requireNonNull(topicsByConcern.get(concern.key()));
  }
}
