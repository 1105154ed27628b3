package dev.askfirst.cli;

import java.util.List;

/** Reserved variables. Ignoring one would let somebody believe that it took effect. */
enum Unsupported {
  POSTGRESQL("stores its data only in H2, under ASKFIRST_DATA_DIR", "ASKFIRST_DATABASE_URL");

  private final String limit;
  private final String variables;

  Unsupported(String limit, String variables) {
    this.limit = limit;
    this.variables = variables;
  }

  static void refuse(Surroundings surroundings) {
    for (Unsupported feature : values()) {
      for (String name : List.of(feature.variables.split(" "))) {
        if (surroundings
            .variable(name)
            .filter(value -> !value.equalsIgnoreCase("false"))
            .isPresent()) {
          throw new Refusal(name + " is set, but this release " + feature.limit + "; unset it");
        }
      }
    }
  }
}
