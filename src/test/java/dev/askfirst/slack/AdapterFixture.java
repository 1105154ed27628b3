package dev.askfirst.slack;

import dev.askfirst.chat.Incoming;
import dev.askfirst.chat.Place;
import dev.askfirst.chat.Platform;
import dev.askfirst.slack.fake.FakeSlack;
import dev.askfirst.slack.fake.Member;
import dev.askfirst.slack.fake.Posted;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A fake workspace and the real adapter, in front of a bot that only records. */
abstract class AdapterFixture {
  final FakeSlack slack = new FakeSlack();
  final RecordingBot bot = new RecordingBot();
  final Member maya = slack.member("Maya");
  final Member omar = slack.member("Omar");
  SlackAdapter adapter;
  Platform platform;

  void connect(Transport transport) {
    adapter = transport.connect(slack, bot);
    platform = adapter.platform();
  }

  @AfterEach
  void disconnect() {
    if (adapter != null) {
      adapter.close();
    }
    slack.close();
  }

  static Place threadOf(Posted root) {
    return new Place("slack", root.channel(), root.ts(), root.channel().equals(FakeSlack.DIRECT));
  }

  Posted lastIn(String channel) {
    List<Posted> messages = slack.messages(channel);
    return messages.get(messages.size() - 1);
  }

  Incoming.Message lastCompleted() {
    return (Incoming.Message) platform.complete(bot.last());
  }
}
