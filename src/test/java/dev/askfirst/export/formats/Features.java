package dev.askfirst.export.formats;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Pickle;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** A feature file as Cucumber's own parser reads it. */
public final class Features {
  private Features() {}

  public static List<String> errors(String feature) {
    return parse(feature)
        .flatMap(each -> each.getParseError().stream())
        .map(ParseError::getMessage)
        .toList();
  }

  public static List<Pickle> scenarios(String feature) {
    return parse(feature).flatMap(each -> each.getPickle().stream()).toList();
  }

  private static Stream<Envelope> parse(String feature) {
    return GherkinParser.builder()
        .build()
        .parse("export.feature", feature.getBytes(StandardCharsets.UTF_8));
  }
}
