package dev.askfirst.benchmark;

import com.slack.api.Slack;
import com.slack.api.SlackConfig;
import com.slack.api.bolt.App;
import com.slack.api.bolt.AppConfig;
import com.slack.api.bolt.context.builtin.EventContext;
import com.slack.api.bolt.request.RequestHeaders;
import com.slack.api.bolt.response.Response;
import com.slack.api.bolt.util.SlackRequestParser;
import com.slack.api.model.event.AppMentionEvent;
import com.slack.api.model.event.MessageEvent;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The least that a Slack bot can be: it acknowledges each event and posts one reply. */
final class BareBolt {
  private static final ExecutorService WORKERS = Executors.newCachedThreadPool();

  private BareBolt() {}

  public static void main(String[] args) throws IOException {
    System.setProperty("sun.net.httpserver.nodelay", "true");
    SlackConfig config = new SlackConfig();
    config.setMethodsEndpointUrlPrefix(System.getenv("SLACK_API_URL"));
    config.setStatsEnabled(false);
    App app =
        new App(
            AppConfig.builder()
                .slack(Slack.getInstance(config))
                .singleTeamBotToken(System.getenv("SLACK_BOT_TOKEN"))
                .signingSecret(System.getenv("SLACK_SIGNING_SECRET"))
                .build());
    app.event(
        AppMentionEvent.class, (payload, context) -> reply(context, payload.getEvent().getTs()));
    app.event(
        MessageEvent.class, (payload, context) -> reply(context, payload.getEvent().getThreadTs()));
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1000);
    server.createContext("/", exchange -> serve(app, exchange));
    server.setExecutor(WORKERS);
    server.start();
    System.out.println("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  private static Response reply(EventContext context, String thread) {
    WORKERS.submit(
        () ->
            context
                .client()
                .chatPostMessage(
                    post ->
                        post.channel(context.getChannelId())
                            .threadTs(thread)
                            .text("Q1 is all I can say")));
    return context.ack();
  }

  private static void serve(App app, HttpExchange exchange) throws IOException {
    String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    try (exchange) {
      int status =
          body.isEmpty()
              ? 200
              : app.run(
                      new SlackRequestParser(app.config())
                          .parse(
                              SlackRequestParser.HttpRequest.builder()
                                  .requestUri("/")
                                  .queryString(Map.of())
                                  .headers(new RequestHeaders(exchange.getRequestHeaders()))
                                  .requestBody(body)
                                  .build()))
                  .getStatusCode();
      exchange.sendResponseHeaders(status, -1);
    } catch (Exception e) {
      throw new IOException(e);
    }
  }
}
