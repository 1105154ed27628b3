package dev.askfirst.document;

import static dev.askfirst.document.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class HtmlTest {
  static final String PAGE =
      """
      <!DOCTYPE html><title>Wiki</title><style>p {color: red}</style><script>track()</script>
      <nav>Spaces</nav><ul><li><a href=a>Home</a><li><a href=b>Blog</a><li><a href=c>Help</a></ul>
      <table><tr><td><p><a href="#one">1 Invoices</a>
      <h2 id=one><a href="#one">1 Invoices</a></h2>
      <p>They are kept for <del>five</del> <ins>ten</ins>
         years.<span style="display: none">Ask legal.</span>
      <ol start=3><li>Owners <b>export</b> them<li><p>Guests see none</ol>
      </table><footer>Powered by a wiki</footer>""";

  @Test
  void readsWhatThePageSays() {
    assertThat(Documents.read("page.doc", utf8(PAGE)))
        .isEqualTo(
            """
        ## 1 Invoices

        They are kept for ten years.

        3. Owners export them
        4. Guests see none
        """);
  }

  @Test
  void dropsTheWayBackToTheTopAndKeepsAnExponent() {
    String page =
        "<p>Keep 10<sup>6</sup> rows at <a href=#a>the top</a>. <a href=#top>Back to top</a>";
    assertThat(Documents.read("a.html", utf8(page))).isEqualTo("Keep 10⁶ rows at the top.\n");
  }

  @Test
  void usesTheDeclaredEncodingUnlessThePageIsUtf8() {
    String page = "<html><meta charset=windows-1250><p>Usuń fakturę";
    assertThat(Documents.read("a.htm", page.getBytes(Charset.forName("windows-1250"))))
        .isEqualTo("Usuń fakturę\n");
    assertThat(Documents.read("a.htm", utf8(page))).isEqualTo("Usuń fakturę\n");
  }

  @Test
  void readsAPageSavedAsAMimeMessage() {
    String message =
        """
        Subject: Exported page
        MIME-Version: 1.0
        Content-Type: multipart/related;
          boundary="part"

        --part
        Content-Type: text/html; charset=UTF-8
        Content-Transfer-Encoding: quoted-printable

        <html><p class=3Dx>Caf=C3=A9 owners ex=
        port
        invoices.</p>
        --part--
        """;
    assertThat(Documents.read("page.doc", utf8(message.replace("\n", "\r\n"))))
        .isEqualTo("Café owners export invoices.\n");
  }
}
