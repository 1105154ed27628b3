package dev.askfirst.slack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.askfirst.conversation.ScriptedAnalyst;
import dev.askfirst.slack.fake.FakeSlack;
import dev.askfirst.slack.fake.Member;
import dev.askfirst.slack.fake.Posted;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asking a thread for the plan, the tests, an export and a verdict on a diff. */
class SlackHandoffTest {
  private static final String DIFF =
      "--- /dev/null\n+++ b/tests/export_test.py\n@@ -0,0 +1 @@\n+def test_s1_admins():\n";

  @Test
  void eachComesOnRequestAndChangesNothing(@TempDir Path data) {
    try (FakeSlack slack = new FakeSlack();
        SlackBot bot =
            new SlackBot(slack, Transport.SOCKET, data, new ScriptedAnalyst(), Clock.systemUTC())) {
      Member maya = slack.member("Maya");
      Posted root = maya.say(FakeSlack.CHANNEL, FakeSlack.MENTION + " Export reports.");
      for (String text :
          List.of(
              "plan",
              "accept",
              "plan",
              "tests",
              "export gherkin",
              "export invoices",
              "verify",
              "verify\n```" + DIFF + "```")) {
        bot.settle();
        maya.reply(root, text);
      }
      maya.reply(root, "verify", slack.file("change.diff", DIFF.getBytes(StandardCharsets.UTF_8)));

      assertThat(bot.requirements().get(0).version()).isEqualTo(1);
      assertThat(slack.transcript(root))
          .containsSubsequence(
              "only once the requirement is ready",
              "these files go here",
              "I found no diff",
              "Nothing was judged",
              "name 1 of 5 scenarios",
              "name 1 of 5 scenarios");
      assertThat(slack.uploads(slack.thread(root)))
          .extracting(file -> file.name().replaceFirst(".*\\.feature", "feature"))
          .containsExactly(
              "spec.md",
              "assumption-log.json",
              "change-plan.md",
              "prompt_plan.md",
              "todo.md",
              "features.json",
              "test-plan.md",
              "feature",
              "verification.md",
              "verification.md");
      assertThat(slack.refusals()).isEmpty();
    }
  }
}
