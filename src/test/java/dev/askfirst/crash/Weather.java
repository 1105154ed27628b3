package dev.askfirst.crash;

import dev.askfirst.slack.fake.Delivery;
import dev.askfirst.slack.fake.FakeSlack;
import dev.askfirst.slack.fake.Fault;
import dev.askfirst.teams.fake.Call;
import dev.askfirst.teams.fake.FakeTeams;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The platforms at their worst: they repeat and reorder deliveries, and fail one call in six. */
final class Weather {
  private static final int CALLS_A_FAULT = 6;
  private static final List<String> METHODS =
      List.of(
          "chat.postMessage",
          "chat.update",
          "conversations.replies",
          "files.completeUploadExternal");

  private final FakeSlack slack;
  private final FakeTeams teams;
  private final Random random;
  private final List<Fault> slackFaults = new ArrayList<>();
  private final List<dev.askfirst.teams.fake.Fault> teamsFaults = new ArrayList<>();
  private final Map<String, Integer> planned = new HashMap<>();
  private final List<Delivery> written = new ArrayList<>();
  private final List<Delivery> owed = new ArrayList<>();
  private int seen;
  private int repeats;

  /**
   * @param timeOuts whether some calls get no answer in time, which takes long
   */
  Weather(FakeSlack slack, FakeTeams teams, Random random, boolean timeOuts) {
    this.slack = slack;
    this.teams = teams;
    this.random = random;
    slackFaults.addAll(
        List.of(
            new Fault.FailAfterAccepting(),
            new Fault.HangUpAfterAccepting(),
            new Fault.Throttle(1),
            new Fault.Unavailable(),
            new Fault.Stall(Duration.ofSeconds(timeOuts ? 21 : 1))));
    teamsFaults.addAll(
        List.of(
            new dev.askfirst.teams.fake.Fault.FailAfterAccepting(502),
            new dev.askfirst.teams.fake.Fault.HangUpAfterAccepting(),
            new dev.askfirst.teams.fake.Fault.Throttle(1),
            new dev.askfirst.teams.fake.Fault.Refuse(503, "ServiceError")));
    if (timeOuts) {
      teamsFaults.add(new dev.askfirst.teams.fake.Fault.TimeOut());
    }
  }

  /** Plans the next faults, retries what was not acknowledged, and repeats something that was. */
  void turn() {
    for (String method : METHODS) {
      if (isDue(method, slack.calls(method).size())) {
        slack.next(method, any(slackFaults));
      }
    }
    for (Call.Kind kind : List.of(Call.Kind.POST, Call.Kind.UPDATE)) {
      if (isDue(kind.name(), teams.calls(kind).size())) {
        teams.next(kind, any(teamsFaults));
      }
    }
    retrySlack();
    teams.retryUnacknowledged(random);
    if (!written.isEmpty()) {
      slack.redeliver(any(written));
      repeats++;
    }
    if (!teams.deliveries().isEmpty()) {
      teams.deliver(any(teams.deliveries()));
      repeats++;
    }
  }

  int faults() {
    return planned.values().stream().mapToInt(Integer::intValue).sum();
  }

  int repeats() {
    return repeats;
  }

  private void retrySlack() {
    List<Delivery> all = slack.deliveries();
    List<Delivery> fresh =
        all.subList(seen, all.size()).stream()
            .filter(
                each -> each.attempt() == 0 && each.payload().path("event").has("client_msg_id"))
            .toList();
    seen = all.size();
    written.addAll(fresh);
    owed.addAll(fresh);
    Collections.shuffle(owed, random);
    owed.removeIf(each -> each.isAcknowledged() || slack.redeliver(each));
  }

  private boolean isDue(String method, int calls) {
    boolean due = planned.getOrDefault(method, 0) * CALLS_A_FAULT <= calls;
    if (due) {
      planned.merge(method, 1, Integer::sum);
    }
    return due;
  }

  private <T> T any(List<T> from) {
    return from.get(random.nextInt(from.size()));
  }
}
