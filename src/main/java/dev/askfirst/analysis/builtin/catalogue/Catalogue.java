package dev.askfirst.analysis.builtin.catalogue;

import dev.askfirst.analysis.builtin.text.Entry;
import dev.askfirst.analysis.builtin.text.Shipped;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every topic, in the order of the files' names. Immutable. */
public final class Catalogue {
  private final List<Topic> topics;
  private final Map<String, Concern> concerns = new LinkedHashMap<>();
  private final Map<String, Topic> topicsByConcern = new HashMap<>();

  /** Reads YAML texts, given by file name. Throws {@link RuleFileException} for a wrong one. */
  public Catalogue(Map<String, String> files) {
    this(List.of(), read(files, false));
  }

  private Catalogue(List<Topic> earlier, List<TopicFile> read) {
    Set<String> replaced = read.stream().map(file -> file.topic().id()).collect(Collectors.toSet());
    topics =
        Stream.concat(
                earlier.stream().filter(topic -> !replaced.contains(topic.id())),
                read.stream().map(TopicFile::topic))
            .toList();
    for (Topic topic : topics) {
      for (Concern concern : topic.concerns()) {
        concerns.put(concern.key(), concern);
        topicsByConcern.put(concern.key(), topic);
      }
    }
    read.forEach(file -> file.checkReferences(concerns.keySet()));
  }

  /** In parallel, which of several wrong files is reported is left to chance. */
  private static List<TopicFile> read(Map<String, String> files, boolean parallel) {
    List<String> names = files.keySet().stream().sorted().toList();
    return (parallel ? names.parallelStream() : names.stream())
        .map(
            name -> new TopicFile(name, Entry.parse(name, Objects.requireNonNull(files.get(name)))))
        .toList();
  }

  /** A file's name without its folder and ending. */
  public static String topicId(String file) {
    return file.substring(file.lastIndexOf('/') + 1, file.lastIndexOf('.'));
  }

  /** With more files. One that has a known topic's name takes its place. */
  public Catalogue with(Map<String, String> files) {
    return new Catalogue(topics, read(files, false));
  }

  public Catalogue without(Predicate<Concern> unwanted) {
    return new Catalogue(
        topics.stream()
            .map(
                topic ->
                    new Topic(
                        topic.id(),
                        topic.name(),
                        topic.kind(),
                        topic.scope(),
                        topic.settings(),
                        topic.process(),
                        topic.when(),
                        topic.needs(),
                        topic.unless(),
                        topic.object(),
                        topic.noun(),
                        topic.concerns().stream().filter(unwanted.negate()).toList()))
            .filter(topic -> !topic.concerns().isEmpty())
            .toList(),
        List.of());
  }

  /** The topics that ship with AskFirst. */
  public static Catalogue builtIn() {
    return new Catalogue(List.of(), read(Shipped.folder("catalogue"), true));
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
