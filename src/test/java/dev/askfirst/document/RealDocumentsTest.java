package dev.askfirst.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.askfirst.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RealDocumentsTest {
  @Test
  void readsEachOneWithoutItsMarkupOrItsContentsList() throws IOException {
    List<Path> files;
    try (Stream<Path> listed = Files.list(Prerequisites.shared("data/documents"))) {
      files = listed.toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      byte[] bytes = Files.readAllBytes(file);
      String text = Documents.read(file.getFileName().toString(), bytes);
      assertThat(text)
          .as(file.toString())
          .hasSizeGreaterThan(300)
          .doesNotContain("........", "<w:", "<td", "Table of Contents")
          .doesNotContainPattern("Page \\d+\n");
      assertThat(Documents.read("unnamed", bytes)).as(file + " without its name").isEqualTo(text);
    }
  }
}
