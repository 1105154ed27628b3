package dev.askfirst.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyTest {
  @TempDir Path folder;

  @Test
  void withoutAModelItReportsNamesAndSaysThatItJudgedNothing() {
    Run.in(folder, "clarify", Run.REQUEST, "--answers", "recommended", "--out", ".");
    Run run =
        Run.fed(
            folder,
            "--- /dev/null\r\n+++ b/tests/a_test.go\r\n@@ -0,0 +1 @@\r\n+// S1\r\n",
            "verify",
            "record.json",
            "--diff",
            "-");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "Nothing was judged",
            "Severity: unknown",
            "Next action",
            "S1 named",
            "tests/a_test.go",
            "S2 not named")
        .doesNotContain("YES", "PARTIAL");
    Run.in(folder, "verify", "record.json", "--diff", "spec.md")
        .isRefused("spec.md is not a unified diff");
    Run.in(folder, "verify", "spec.md", "--diff", "spec.md").isRefused("cannot read spec.md");
  }
}
