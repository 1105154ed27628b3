package dev.askfirst.analysis.builtin.request;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Something taken from a request's own words. docs/catalogue.md has an example of each. */
public enum Piece {
  DO("do this"),
  DOING("doing this"),
  ACT("do this"),
  ACTING("doing this"),
  VERB("handle"),
  FEATURE("the feature"),
  CONDITION("when it applies"),
  UNIT("item"),
  UNITS("items"),
  OLD("the old way"),
  EITHER("the one"),
  OR("the other"),
  LEFT("the one"),
  RIGHT("the other"),
  MODIFIER("the first word"),
  ALTERNATIVE("the second idea"),
  EXTRA("the addition"),
  EXAMPLE("the example"),
  LIST("the things listed"),
  PRODUCT("the other product"),
  TERM("the term"),
  /** The wish names a thing and has no verb. */
  NAMED("named"),
  /** It is something that used to be there. */
  RESTORED("restored"),
  /** A person is to be able to do it. */
  BY_HAND("by hand"),
  /** The product is to do it by itself. */
  BY_ITSELF("by itself"),
  /** The story's speaker looks after other people's things. */
  STAFF("staff"),
  /** The title tells of something that is broken. */
  FAULT("fault"),
  /** It is asked for as an option or setting. */
  OPTIONAL("optional");

  private final String standIn;

  Piece(String standIn) {
    this.standIn = standIn;
  }

  /** Its name as a placeholder. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Neutral words, for showing a concern apart from any request. */
  public String standIn() {
    return standIn;
  }

  public static Optional<Piece> labelled(String label) {
    return Stream.of(values()).filter(piece -> piece.label().equals(label)).findFirst();
  }
}
