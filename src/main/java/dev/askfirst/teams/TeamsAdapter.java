package dev.askfirst.teams;

import dev.askfirst.chat.Bot;
import dev.askfirst.chat.Checkup;
import dev.askfirst.chat.Platform;
import dev.askfirst.chat.Webhook;
import dev.askfirst.store.TeamsConversations;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** Connects a {@link Bot} to one Teams tenant. Nothing is called until there is a need. */
public final class TeamsAdapter implements AutoCloseable {
  /** Generous, because a post that times out may be doubled. */
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  private static final Duration CHECK_TIMEOUT = Duration.ofSeconds(10);

  private final Http http;
  private final Webhook webhook;
  private final Platform platform;

  public TeamsAdapter(TeamsSettings settings, Bot bot, TeamsConversations conversations) {
    this(settings, bot, conversations, Clock.systemUTC(), TIMEOUT);
  }

  TeamsAdapter(
      TeamsSettings settings,
      Bot bot,
      TeamsConversations conversations,
      Clock clock,
      Duration timeout) {
    http = new Http(timeout);
    Hosts hosts = new Hosts(settings);
    Admission admission = new Admission.Unsigned(hosts);
    Tokens tokens = null;
    if (settings instanceof TeamsSettings.Registration app) {
      admission = new Admission.Signed(app, new SigningKeys(app.keysUrl(), http, clock));
      tokens = new Tokens(app, http, clock);
    }
    webhook = new Endpoint(admission, new Acts(settings, clock), conversations, bot);
    platform =
        new TeamsPlatform(
            new Connector(http, hosts, tokens),
            new Downloads(http, hosts),
            conversations,
            settings instanceof TeamsSettings.Playground);
  }

  /** What {@code doctor} reports: the sign-in and the keys, with the fix for what is wrong. */
  public static List<Checkup> check(TeamsSettings settings) {
    if (!(settings instanceof TeamsSettings.Registration app)) {
      return List.of(
          new Checkup(
              "Teams", "Playground mode: unsigned activities, from this machine only", null));
    }
    try (Http http = new Http(CHECK_TIMEOUT)) {
      return new Setup(app, http).checkAll();
    }
  }

  public Platform platform() {
    return platform;
  }

  public Webhook webhook() {
    return webhook;
  }

  @Override
  public void close() {
    http.close();
  }
}
