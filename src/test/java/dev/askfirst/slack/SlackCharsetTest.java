package dev.askfirst.slack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.askfirst.chat.Incoming;
import dev.askfirst.slack.fake.FakeSlack;
import dev.askfirst.slack.fake.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java 17 takes its default charset from the machine, and only a new process can change it. */
class SlackCharsetTest {
  private static final String WORDS = "Café 語 🧾";

  @Test
  void signedTextSurvivesAnAsciiDefaultCharset(@TempDir Path folder) throws Exception {
    Path output = folder.resolve("output.txt");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=US-ASCII",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SlackCharsetTest.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(java.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(java.exitValue()).as(Files.readString(output)).isZero();
    } finally {
      java.destroyForcibly();
    }
  }

  public static void main(String[] args) {
    RecordingBot bot = new RecordingBot();
    try (FakeSlack slack = new FakeSlack();
        SlackAdapter adapter = Transport.HTTP.connect(slack, bot)) {
      Member maya = slack.member("Maya");
      maya.say(FakeSlack.CHANNEL, WORDS);
      assertThat(bot.received).hasSize(1);
      assertThat(((Incoming.Message) adapter.platform().complete(bot.last())).text())
          .isEqualTo(WORDS);
      assertThat(maya.specStatus(FakeSlack.CHANNEL, WORDS).text()).endsWith(WORDS);
    }
  }
}
