package dev.askfirst.service;

import dev.askfirst.analysis.Analyst;
import dev.askfirst.chat.Bot;
import dev.askfirst.chat.Card;
import dev.askfirst.chat.Incoming;
import dev.askfirst.chat.Place;
import dev.askfirst.chat.Platform;
import dev.askfirst.conversation.Conversation;
import dev.askfirst.conversation.Policy;
import dev.askfirst.spec.Person;
import dev.askfirst.store.Database;
import dev.askfirst.store.DecisionIndex;
import dev.askfirst.store.Inbox;
import dev.askfirst.store.Outbox;
import dev.askfirst.store.Requirements;
import dev.askfirst.store.SpecLinks;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running bot: stores what adapters hand it, and works through it in the background. */
public final class BotService implements Bot, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BotService.class);
  private static final Duration REMINDER_CHECK = Duration.ofSeconds(5);

  private final Clock clock;
  private final Inbox inbox;
  private final Outbox outbox;
  private final Requirements requirements;
  private final StatusDesk statusDesk;
  private final Map<String, Platform> platforms = new ConcurrentHashMap<>();
  private final Lanes incomingLanes;
  private final Lanes outgoingLanes;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Lanes.daemons("reminders"));

  /** A bot with no spec pages, no context and no joined channels. */
  public BotService(Database database, Analyst analyst, Policy policy, Clock clock) {
    this(database, analyst, policy, null, Sharing.NONE, clock);
  }

  /** A bot with no context and no joined channels. */
  public BotService(
      Database database, Analyst analyst, Policy policy, @Nullable String publicUrl, Clock clock) {
    this(database, analyst, policy, publicUrl, Sharing.NONE, clock);
  }

  /** The public address is the base of links to spec pages, and ends in a slash. */
  public BotService(
      Database database,
      Analyst analyst,
      Policy policy,
      @Nullable String publicUrl,
      Sharing sharing,
      Clock clock) {
    this.clock = clock;
    inbox = new Inbox(database);
    outbox = new Outbox(database);
    requirements = new Requirements(database);
    statusDesk = new StatusDesk(requirements, policy, clock);
    outgoingLanes = new Lanes("outbox", new Courier(outbox, platforms));
    Memory memory = new Memory(new DecisionIndex(database), sharing);
    Dispatch dispatch =
        new Dispatch(
            new Conversation(analyst, policy, memory::of),
            requirements,
            statusDesk,
            memory,
            new Handover(new SpecLinks(database), publicUrl),
            clock);
    incomingLanes =
        new Lanes("inbox", new InboxWorker(inbox, dispatch, platforms, outgoingLanes, clock));
  }

  /** Call before {@link #start}. Work for a platform that is not connected stays stored. */
  public void connect(Platform platform) {
    platforms.put(platform.name(), platform);
  }

  /** Resumes whatever the last run left, and starts the reminders. */
  @SuppressWarnings("FutureReturnValueIgnored") // sendReminders logs its own failures
  public void start() {
    outbox.doubtFirstItems();
    outgoingLanes.open();
    incomingLanes.open();
    outbox.lanes().forEach(outgoingLanes::wake);
    inbox.lanes().forEach(incomingLanes::wake);
    timer.scheduleWithFixedDelay(
        this::sendReminders,
        REMINDER_CHECK.toMillis(),
        REMINDER_CHECK.toMillis(),
        TimeUnit.MILLISECONDS);
  }

  @Override
  public void receive(Incoming incoming) {
    if (isOurs(incoming) && inbox.add(incoming, clock.instant())) {
      incomingLanes.wake(Inbox.lane(incoming.place()));
    }
  }

  @Override
  public Card status(Place place, Person caller, String argument) {
    return statusDesk.answer(place, caller, argument);
  }

  @Override
  public Card home(Place place, Person caller) {
    return statusDesk.home(place, caller);
  }

  public void sendReminders() {
    try {
      Instant now = clock.instant();
      for (Place place : requirements.due(now)) {
        inbox.addReminder(place, now);
        incomingLanes.wake(Inbox.lane(place));
      }
    } catch (RuntimeException e) {
      LOG.error("Could not look for due reminders: {}", Failures.describe(e));
    }
  }

  /** Whether everything received has been dealt with, and everything said has been delivered. */
  public boolean isIdle() {
    return inbox.lanes().isEmpty() && outbox.lanes().isEmpty();
  }

  @Override
  public void close() {
    timer.shutdown();
    incomingLanes.close();
    outgoingLanes.close();
  }

  /** Talk outside the bot's threads is never stored. */
  private boolean isOurs(Incoming incoming) {
    boolean addressed =
        incoming instanceof Incoming.Click
            || incoming instanceof Incoming.Installed
            || incoming.place().direct()
            || Dispatch.messageOf(incoming).filter(Incoming.Message::mentionsBot).isPresent();
    return addressed
        || inbox.follows(incoming.place())
        || (incoming.place().isChat() && new Owners(requirements).of(incoming).isPresent());
  }
}
