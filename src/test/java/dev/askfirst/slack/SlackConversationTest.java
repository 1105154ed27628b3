package dev.askfirst.slack;

import static dev.askfirst.slack.fake.FakeSlack.CHANNEL;
import static dev.askfirst.slack.fake.FakeSlack.DIRECT;
import static dev.askfirst.slack.fake.FakeSlack.MENTION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.askfirst.SettableClock;
import dev.askfirst.chat.FileContent;
import dev.askfirst.conversation.ScriptedAnalyst;
import dev.askfirst.slack.fake.Call;
import dev.askfirst.slack.fake.FakeSlack;
import dev.askfirst.slack.fake.Fault;
import dev.askfirst.slack.fake.Member;
import dev.askfirst.slack.fake.Posted;
import dev.askfirst.spec.Decision;
import dev.askfirst.spec.Event;
import dev.askfirst.spec.Question;
import dev.askfirst.spec.Requirement;
import dev.askfirst.spec.Status;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole conversations: people in a fake Slack, and everything real from the wire to the disk. */
@ParameterizedClass
@EnumSource(Transport.class)
class SlackConversationTest {
  private static final String REQUEST = "Let people export reports.";

  @Parameter Transport transport;
  @TempDir Path dataDir;

  private final SettableClock clock = new SettableClock();
  private final FakeSlack slack = new FakeSlack(clock);
  private final Member maya = slack.member("Maya");
  private final Member omar = slack.member("Omar");
  private SlackBot bot;

  @BeforeEach
  void start() {
    bot = new SlackBot(slack, transport, dataDir, new ScriptedAnalyst(), clock);
  }

  @AfterEach
  void stop() {
    bot.close();
    slack.close();
    assertThat(slack.refusals()).isEmpty();
  }

  @Test
  void aMentionBecomesAnUploadedSpecByClickAndByReply() {
    Posted root = ask();
    assertThat(question(root, "Q1").buttons()).containsExactly("A", "B", "C", "Not sure");
    omar.click(question(root, "Q1"), "B");
    omar.reply(root, "thanks, looking now");
    maya.reply(root, "2b 3a");

    assertThat(decisions()).containsExactly("Q1 B Omar", "Q2 B Maya", "Q3 A Maya");
    assertThat(requirement().status()).isEqualTo(Status.IMPLEMENT);
    assertThat(question(root, "Q1").text())
        .contains("Every member", "Omar")
        .doesNotContain("admins");
    assertThat(slack.messages(CHANNEL)).isEqualTo(slack.thread(root));
    List<FileContent> files = slack.uploads(slack.thread(root));
    assertThat(files)
        .extracting(FileContent::name)
        .containsExactly("spec.md", "assumption-log.json");
    assertThat(files.get(0).text()).contains(REQUEST, "Every member", "A PDF", "Omar");
    assertThat(requirement().decisions()).allMatch(d -> d.utterance().link().contains(root.ts()));
  }

  @Test
  void anEditSupersedesAndADeletionWithdraws() {
    Posted root = ask();
    Posted answer = maya.reply(root, "1a");
    maya.edit(answer, "1: only the auditors");
    slack.unfurl(answer);
    assertThat(requirement().decisions())
        .extracting(Decision::state)
        .containsExactly(Decision.State.SUPERSEDED, Decision.State.ACTIVE);
    assertThat(question(root, "Q1").text()).contains("auditors");

    maya.delete(answer);
    assertThat(decisions()).isEmpty();
    assertThat(question(root, "Q1").buttons()).contains("A");
    assertThat(slack.transcript(root)).doesNotContain("auditors");
  }

  @Test
  void aButtonInAnEphemeralMessageActsOnItsThread() {
    Posted root = ask();
    omar.click(question(root, "Q2"), "Not sure");
    bot.settle();
    Posted offer = last(slack.thread(root));
    assertThat(offer.onlyFor()).isEqualTo(omar.id());
    omar.click(offer, last(offer.buttons()));

    assertThat(requirement().pending()).extracting(Question::id).containsExactly("Q1", "Q3");
    assertThat(decisions()).isEmpty();
  }

  @Test
  void aDirectMessageNeedsNoMentionAndNoThread() {
    Posted root = maya.say(DIRECT, REQUEST);
    bot.settle();
    maya.click(question(root, "Q1"), "A");
    maya.edit(maya.say(DIRECT, "2a"), "2b");
    maya.reply(root, "3b");

    assertThat(decisions()).containsExactly("Q1 A Maya", "Q2 B Maya", "Q3 B Maya");
    assertThat(slack.uploads(slack.messages(DIRECT))).hasSize(2);
  }

  @Test
  void aMentionInsideAThreadTakesTheThreadAndItsFiles() {
    Posted root = omar.say(CHANNEL, REQUEST);
    omar.reply(root, "Notes attached.", slack.file("notes.txt", utf8("Exports name the café.")));
    assertThat(bot.requirements()).isEmpty();
    maya.reply(root, MENTION);

    assertThat(requirement().original()).contains(REQUEST, "Exports name the café.");
    assertThat(requirement().requester().name()).isEqualTo("Maya");
    assertThat(question(root, "Q1").buttons()).isNotEmpty();
  }

  @Test
  void aFileThatCannotBeFetchedIsNamedAndTheSignInPageIsNotRead() {
    slack.revoke("files:read");
    Posted root =
        maya.say(CHANNEL, MENTION + " " + REQUEST, slack.file("brief.txt", utf8("More.")));

    assertThat(requirement().original()).isEqualTo(REQUEST);
    assertThat(saidIn(root))
        .anyMatch(text -> text.contains("brief.txt") && text.contains("files:read"));
  }

  @Test
  void editingTheMentionInStartsOneRequirement() {
    Posted root = maya.say(CHANNEL, REQUEST);
    maya.edit(root, MENTION + " " + REQUEST);

    assertThat(requirement().original()).isEqualTo(REQUEST);
    assertThat(question(root, "Q1").buttons()).isNotEmpty();
  }

  @Test
  void everythingDeliveredAgainChangesNothing() {
    Posted root = ask();
    maya.click(question(root, "Q1"), "A");
    maya.edit(maya.reply(root, "2a"), "2b");
    List<Event> journal = requirement().journal();
    List<Posted> thread = slack.thread(root);

    assertThat(slack.deliveries()).allMatch(slack::redeliver);
    assertThat(requirement().journal()).isEqualTo(journal);
    assertThat(slack.thread(root)).isEqualTo(thread);
  }

  @Test
  void postsWaitForRetryAfterAndAreNeitherLostNorDoubled() {
    slack.next(
        "chat.postMessage",
        new Fault.Throttle(1),
        new Fault.FailAfterAccepting(),
        new Fault.HangUpAfterAccepting(),
        new Fault.Unavailable());
    Posted root = ask();

    List<Call> posts = slack.calls("chat.postMessage");
    assertThat(Duration.between(posts.get(0).at(), posts.get(1).at()))
        .isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    assertThat(saidIn(root))
        .extracting(text -> text.substring(0, 2))
        .containsExactly("RE", "Q1", "Q2", "Q3");
    maya.reply(root, "1c");
    bot.settle();
    assertThat(question(root, "Q1").text()).as("the post that was found").contains("Maya");
  }

  @Test
  void aRestartLosesNeitherAnswersNorWhatWasStillToBeSaid() {
    Posted root = ask();
    slack.next("chat.update", new Fault.Throttle(600));
    maya.reply(root, "1b");
    await().atMost(Duration.ofSeconds(60)).until(() -> !slack.calls("chat.update").isEmpty());
    bot.close();
    slack.disconnect();
    omar.reply(root, "2a");

    start();
    slack.retryUnacknowledged();
    maya.click(question(root, "Q3"), "B");
    assertThat(decisions()).containsExactly("Q1 B Maya", "Q2 A Omar", "Q3 B Maya");
    assertThat(question(root, "Q1").text()).contains("Maya");
    assertThat(slack.uploads(slack.thread(root))).hasSize(2);
  }

  @Test
  void silenceGetsOneReminderAndDecidesNothing() {
    Posted root = ask();
    int said = saidIn(root).size();
    clock.advance(Duration.ofHours(23));
    bot.sendReminders();
    assertThat(saidIn(root)).hasSize(said);

    for (int hours : List.of(2, 24, 24 * 7)) {
      clock.advance(Duration.ofHours(hours));
      bot.sendReminders();
      assertThat(saidIn(root)).hasSize(said + 1);
    }
    assertThat(last(slack.thread(root)).pings()).containsExactly("@" + maya.id());
    assertThat(maya.specStatus(CHANNEL, "").text()).containsIgnoringCase("stale");
    assertThat(decisions()).isEmpty();
  }

  @Test
  void statusIsForTheCallerAndKeepsToItsChannel() {
    Posted root = ask();
    String id = requirement().id();

    Posted list = omar.specStatus(CHANNEL, "");
    assertThat(list.onlyFor()).isEqualTo(omar.id());
    assertThat(list.text()).contains(id, "export reports");
    assertThat(list.json().toString()).contains("/p" + root.ts().replace(".", ""));
    assertThat(maya.specStatus(CHANNEL, "mine").text()).contains(id);
    assertThat(omar.specStatus(CHANNEL, "mine").text()).doesNotContain(id);
    assertThat(maya.specStatus(FakeSlack.PRIVATE_CHANNEL, id).text()).contains("export reports");
    assertThat(omar.specStatus(FakeSlack.PRIVATE_CHANNEL, id).text()).doesNotContain("export");
    assertThat(maya.specStatus(CHANNEL, "REQ-999").text()).contains("REQ-999");

    omar.say(CHANNEL, MENTION + " status");
    bot.settle();
    assertThat(last(slack.messages(CHANNEL)).text()).contains(id);
  }

  @Test
  void aBroadcastInARequirementOrAnAnswerIsNotRepeated() {
    Posted root =
        maya.say(CHANNEL, MENTION + " Tell <!channel> and &lt;!here&gt; about *exports*.");
    bot.settle();
    maya.reply(root, "1: only &lt;!everyone&gt; and <@U0OMAR>");
    bot.settle();

    assertThat(saidIn(root)).anyMatch(text -> text.contains("<!here>"));
    assertThat(slack.thread(root))
        .filteredOn(Posted::fromBot)
        .flatExtracting(Posted::pings)
        .noneMatch(ping -> ping.startsWith("!"));
  }

  private Posted ask() {
    Posted root = maya.say(CHANNEL, MENTION + " " + REQUEST);
    bot.settle();
    return root;
  }

  private Requirement requirement() {
    List<Requirement> all = bot.requirements();
    assertThat(all).hasSize(1);
    return all.get(0);
  }

  private List<String> decisions() {
    return requirement().activeDecisions().stream()
        .map(d -> d.item() + " " + d.option() + " " + d.utterance().by().name())
        .toList();
  }

  /** Fails unless the question has exactly one message of its own. */
  private Posted question(Posted root, String id) {
    List<Posted> found =
        slack.thread(root).stream()
            .filter(posted -> posted.fromBot() && posted.text().matches(id + "  .*\\?(?s:.*)"))
            .toList();
    assertThat(found).as(slack.transcript(root)).hasSize(1);
    return found.get(0);
  }

  private List<String> saidIn(Posted root) {
    return slack.thread(root).stream().filter(Posted::fromBot).map(Posted::text).toList();
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
