package dev.askfirst.slack;

import dev.askfirst.chat.Bot;
import dev.askfirst.slack.fake.FakeSlack;

/** The two ways Slack reaches the bot. */
public enum Transport {
  SOCKET,
  HTTP;

  /** An adapter, started and wired to the fake. */
  public SlackAdapter connect(FakeSlack slack, Bot bot) {
    SlackAdapter adapter =
        new SlackAdapter(this == SOCKET ? slack.socketSettings() : slack.httpSettings(), bot);
    adapter.start();
    adapter.webhook().ifPresent(slack::deliverTo);
    return adapter;
  }
}
