package dev.askfirst.analysis.builtin.product;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The questions that can be put to a capability, each list in order of precedence.
 *
 * @param features for particular capabilities; tried before the angles
 * @param verbs for a verb with any object; tried last
 * @param asides second questions on a capability
 */
record Knowledge(
    Map<String, Angle> angles, List<Feature> features, List<Feature> verbs, List<Feature> asides) {
  Stream<Texts> texts() {
    return Stream.concat(
        angles.values().stream().map(Angle::texts), allFeatures().map(Feature::texts));
  }

  Stream<Feature> allFeatures() {
    return Stream.of(features, verbs, asides).flatMap(List::stream);
  }
}
