package dev.askfirst.document;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.Constants;
import org.mozilla.universalchardet.UniversalDetector;

/** Detects the code pages of other scripts. It would rather give up than guess. */
final class LegacyEncoding {
  private static final int ENOUGH_BYTES = 80;
  private static final int SAMPLE = 200_000;

  /** A wrong code page leaves symbols, or capitals, in the middle of words. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "[\\p{L}&&[^\\x00-\\x7f]][\\p{So}\\p{Sk}\\p{Cc}\\p{Co}†‡&&[^\\x00-\\x7f]]\\p{L}|[\\p{Ll}&&[^a-z]][\\p{Lu}&&[^A-Z]]");

  private LegacyEncoding() {}

  /** The text, if each half of its other letters points to the encoding that the whole does. */
  static Optional<String> decode(byte[] bytes) {
    int end = Math.min(bytes.length, SAMPLE);
    int[] high = IntStream.range(0, end).filter(i -> bytes[i] < 0).toArray();
    if (high.length < ENOUGH_BYTES) {
      return Optional.empty();
    }
    int middle = high[high.length / 2];
    // No encoding uses a byte below '0' inside a character.
    while (middle > 0 && (bytes[middle] < 0 || bytes[middle] >= '0')) {
      middle--;
    }
    String name = detect(bytes, 0, end);
    boolean agreed =
        middle <= high[0]
            || (detect(bytes, 0, middle).equals(name) && detect(bytes, middle, end).equals(name));
    if (name.isEmpty() || !agreed || name.equalsIgnoreCase("windows-1252")) {
      return Optional.empty();
    }
    return PlainText.strictly(bytes, name)
        .filter(text -> GARBLED.matcher(text).results().count() * 200 <= high.length);
  }

  private static String detect(byte[] bytes, int from, int to) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes, from, to - from);
    detector.dataEnd();
    String name = Objects.requireNonNullElse(detector.getDetectedCharset(), "");
    // The two share their small letters, so the detector confuses them. The Mac's is all but gone.
    return name.equals(Constants.CHARSET_MACCYRILLIC) ? Constants.CHARSET_WINDOWS_1251 : name;
  }
}
