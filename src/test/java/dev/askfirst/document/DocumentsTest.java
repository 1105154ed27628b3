package dev.askfirst.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
  private static final String TEXT = "# Café menus\n\nOwners can hide a “sold out” dish – at €0.\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsTheSameTextHoweverItWasSaved(String encoding, boolean marked) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((marked ? "\ufeff" : "") + TEXT.replace("\n", lineEnd))
              .getBytes(Charset.forName(encoding));
      assertThat(Documents.read("menu.md", bytes)).isEqualTo(TEXT);
      assertThat(
              PlainText.lines("menu.md", new ByteArrayInputStream(bytes)).map(line -> line.get()))
          .containsExactlyElementsOf(TEXT.lines().toList());
    }
  }

  @Test
  void oneLineFromAnOldEditorLeavesTheOthersAlone() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("Zoë\n".getBytes(StandardCharsets.UTF_8));
    bytes.write("café".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(Documents.read("notes", bytes.toByteArray())).isEqualTo("Zoë\ncafé");
  }

  @ParameterizedTest
  @CsvSource({
    "brief.txt,255044462d312e37,a PDF",
    "brief.DOCX,504b030414000000,a Word",
    "plan.xls,d0cf11e0a1b11ae1,a spreadsheet",
    "all.zip,504b030414000000,an archive",
    "shot,89504e470d0a1a0a,an image",
    "tool,7f454c4602010100000000,not a text file",
    "blank.md,efbbbf200d0a,empty",
    "none.md,'',empty"
  })
  void namesWhatItCannotRead(String name, String hex, String reason) {
    assertThatThrownBy(() -> Documents.read(name, HexFormat.of().parseHex(hex)))
        .isInstanceOf(UnreadableFile.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Удалить счета", "GBK,删除发票", "EUC-KR,송장 삭제"})
  void doesNotGuessAtAnotherScript(String encoding, String text) {
    assertThatThrownBy(() -> Documents.read("brief.txt", text.getBytes(Charset.forName(encoding))))
        .hasMessageContaining("save it as UTF-8");
  }

  @Test
  void readsTextUnderAMisleadingName() {
    assertThat(Documents.read("brief.doc", TEXT.getBytes(StandardCharsets.UTF_8))).isEqualTo(TEXT);
  }

  @Test
  void refusesNoiseAndWhatIsTooLarge() {
    for (int seed = 0; seed < 50; seed++) {
      byte[] noise = new byte[400];
      new Random(seed).nextBytes(noise);
      assertThatThrownBy(() -> Documents.read("noise.txt", noise))
          .isInstanceOf(UnreadableFile.class);
    }
    assertThatThrownBy(() -> Documents.read("big.txt", new byte[Documents.MAX_BYTES + 1]))
        .hasMessage("it is larger than 10 MB");
  }
}
