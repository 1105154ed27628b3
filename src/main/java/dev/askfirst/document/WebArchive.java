package dev.askfirst.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.DecoderException;
import org.apache.commons.codec.net.QuotedPrintableCodec;

/** A page saved as one MIME message, which is what Confluence exports under the name .doc. */
final class WebArchive {
  private static final Pattern PAGE_HEADERS =
      Pattern.compile(
          "(?im)^(?:Content-[\\w-]++:.*+\\R){0,4}Content-Type: ?text/html.*+\\R(?:[ \\t]++\\S.*+\\R|Content-[\\w-]++:.*+\\R){0,6}\\R");
  private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary=\"?([^\"\\r\\n;]{1,100})");

  private WebArchive() {}

  static String page(byte[] bytes) throws IOException {
    String message = new String(bytes, StandardCharsets.ISO_8859_1);
    Matcher boundary = BOUNDARY.matcher(message);
    Matcher headers = PAGE_HEADERS.matcher(message);
    int end =
        boundary.find() && headers.find()
            ? message.indexOf("--" + boundary.group(1), headers.end())
            : -1;
    if (end < 0) {
      throw new IOException("no page in it");
    }
    Limit.TEXT_FILE.check(end - headers.end());
    String body = message.substring(headers.end(), end);
    String encoding = headers.group().toLowerCase(Locale.ROOT);
    byte[] page = body.getBytes(StandardCharsets.ISO_8859_1);
    try {
      if (encoding.contains("base64")) {
        page = Base64.getMimeDecoder().decode(page);
      } else if (encoding.contains("quoted-printable")) {
        // The decoder drops line ends, which separate words here.
        page =
            QuotedPrintableCodec.decodeQuotedPrintable(
                body.replaceAll("=\\r?\\n", "")
                    .replace("\n", "=0A")
                    .getBytes(StandardCharsets.ISO_8859_1));
      }
    } catch (DecoderException e) {
      throw new IOException(e);
    }
    return PlainText.decode(page);
  }
}
