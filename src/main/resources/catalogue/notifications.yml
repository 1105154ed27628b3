topic: Notifications and alerts
in: [brief, code]
noun: notification
when:
  - notify|notification
  - alert me|us|them|<person>|<role>
  - send|get|receive|trigger|email|sms|price|stock ... alert
  - alert ... when|if|whenever
  - email|text|ping me|us|them|<person> when|if|whenever
unless:
  - alert dialog|box|component
  - mute|disable|silence|snooze|dismiss|hide|clear|delete|turn-off|stop ... notification|alert
  - notification icon|sound|badge|color|colour|position
  - notification toast|center|centre|panel & message|error|button
  - =notifications|=notification ... sound|tone|ringtone|vibration|led|light|profile|channel|preview|text|title|action|tray|shade|bar|drawer|style
  - sound|tone|ringtone|vibration|vibrate|led|colour|color|icon & notification
  - show|display|include|add|put|see ... ... in|to|on|from ... =notification|=notifications & name|picture|photo|avatar|text|content|preview|action|button|link|number|time|count|image
  - ^ group|bundle|stack|mark|sort|expand|collapse ... notification
  - group|bundle|stack =notifications
  - reply|tap|click|swipe ... notification
  - like notification
  - toot|boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave|lock-screen|unread
  - suspicious|unusual|unrecognised|unrecognized sign-in|login|log-in
  - sign-in|login|log-in ... from ... new|unknown|unfamiliar device|location|country|browser
  - new device sign-in|login
  - when|if|whenever ... ... exceed|spike|differ|deviate|surpass
  - when|if|whenever ... ... drop|fall|go|rise|dip below|above|over|under & error|usage|budget|spend|metric|revenue|rate|kpi|cost
  - overdue|due-date|deadline|past-due & task|assignee
  - before ... expire|due|renewal & contract|certificate|certification|licence|license|document|task|permit|visa
  - slack|discord & when|whenever|if|notification|alert
  - digest
  - notification|email|alert preference|setting
  - choose|control|pick|customise|customize|configure ... which|what ... notification|email|alert
  - add|build|need|want|create ... notification center|centre|inbox|bell|feed
  - bell icon
  - quiet hours
  - notification|alert|email ... outside ... working|work|business|office hours
  - notification|alert|email ... at-night|on-weekends|after-hours
  - follow|watch|subscribe-to|unfollow|unwatch a|an|any|specific project|task|ticket|issue|document|deal|record|board|page|case
  - =watchers
  - on-call schedule|rotation|rota
  - escalat* & acknowledg*
  - deal|lead|task|project|opportunity & no-activity|inactivity|untouched|stale|stalled
  - email|notification template
  - integration|sync|connector ... =fails|=failing|=breaks
  - candidate|applicant|requester & status|stage
concerns:
  - id: events
    impact: high
    type: underspecified
    answered: [when|whenever|if|once|after|before|upon, notify|notification|alert ... ... about|of|for|on]
    gap: It doesn't say which events cause a notification.
    subject: What triggers a notification
    question: What should people be notified about?
    why: Too many notifications get switched off, and too few mean things are missed.
    options:
      - text: Only things that involve them or need their action
        recommended: each one is worth reading
        statement: People are notified only of events that involve them directly or need their action.
        scenarios:
          - Something changes that doesn't involve <a user> | Notifications go out | They get none
      - text: Every change to things they choose to follow
        statement: People are notified of every change to things they follow.
        scenarios:
          - <A user> follows something | Someone else changes it | They are notified
    fires: [Add push notifications]
    quiet:
      - Notify me when my order ships
      - Let me mute notifications
      - Include the project name in task notifications
      - Stack notifications by thread
      - Mark every notification as seen
      - A louder tone for notifications from family

  - id: lateness
    impact: high
    when: [=late|=delayed|behind-schedule]
    answered: [<number> <time-unit>]
    gap: It doesn't say how late something must be before people are told.
    subject: What counts as late
    question: How late must it be before people are told?
    why: Too early and people are alarmed over nothing; too late and they have already noticed.
    options:
      - text: As soon as it is expected to miss the promised time
        recommended: people can still change their plans
        statement: The notification is sent as soon as the expected time is later than the promised time.
        scenarios:
          - It was promised for 14:00 | At 13:00 the estimate moves to 14:20 | The notification is sent
      - text: Only once the promised time has passed
        statement: The notification is sent once the promised time has passed, and not on an estimate.
        scenarios:
          - It was promised for 14:00 | 14:00 passes without it | The notification is sent
      - text: Only when it is 30 minutes or more behind
        statement: The notification is sent only when the delay reaches 30 minutes.
        scenarios:
          - It was promised for 14:00 | The estimate moves to 14:20 | No notification is sent
    fires: [Notify guests when their flight is delayed]
    quiet: [Notify riders when the bus is over 10 minutes late]

  - id: channel
    impact: high
    point: notification-channel
    answered: [<channel>|desktop|browser|toast|telegram|discord|banner|bell|popup|pop-up, text me|them]
    gap: It doesn't say how notifications reach people.
    subject: Where notifications arrive
    question: Where should people get the notification?
    why: One shown only inside the product is missed by anyone who isn't using it just then.
    options:
      - text: By email, and inside the product
        recommended: it reaches people who are away, with nothing to install
        statement: Notifications are sent by email and shown inside the product.
        section: outputs
        scenarios:
          - <A user> is not using the product | A notification is due | They get an email and see it on their return
      - text: Inside the product only
        statement: Notifications are shown inside the product only.
        section: outputs
        scenarios:
          - <A user> is not using the product | A notification is due | Nothing is sent and they see it on their return
      - text: As a pop-up on their phone or computer
        statement: Notifications are sent as push notifications to the person's device.
        section: outputs
        scenarios:
          - <A user> has allowed push notifications | A notification is due | It appears on their device
    fires: [Notify customers when an order ships]
    quiet: [Notify customers by SMS when an order ships]

  - id: threshold
    impact: high
    when: [low|high|threshold|exceed|spike|too-many|unusual]
    answered: [<number>, configur*|customi*, set|choose|pick ... threshold|level|limit]
    gap: It doesn't say at what level the alert goes off.
    subject: The level that sets off an alert
    question: Who decides the level at which the alert goes off?
    why: The wrong level means constant alarms or a warning that comes too late.
    options:
      - text: People set it for each thing they watch
        recommended: what is normal differs from one thing to the next
        statement: The alert level is set separately for each thing watched, and the alert is sent once each time the level is crossed.
        scenarios:
          - A level has been set | It is crossed and stays crossed | One alert is sent
      - text: An admin sets one level for everything
        statement: An admin sets one alert level that applies to everything watched.
        scenarios:
          - An admin has set the level | Anything watched crosses it | An alert is sent
    fires: [Alert us when stock is low]
    quiet: [Alert us when stock is as low as 5 units]

  - id: recipients
    impact: high
    answered:
      - notify|alert|email|text|ping|send|tell ... me|us|them|<person>|<role>|assignee|team|everyone|parent
      - <person>|<role>|i|we|assignee|people|parent ... ... =notified|=alerted|get|receive
      - to ... <person>|<role>
      - push|desktop|browser
      - ^ as a|an
    gap: It doesn't say who receives the notification.
    subject: Who is notified
    question: Who receives the notification?
    why: Telling everyone is noise, and telling one person fails when they are away.
    options:
      - text: The people involved, except whoever caused it
        recommended: those who care hear of it, and nobody else
        statement: A notification goes to the people involved in the thing it is about, except whoever caused the event.
        scenarios:
          - Two people are involved | One of them causes the event | Only the other is notified
      - text: Anyone who signed up for it
        statement: A notification goes only to people who signed up for it.
        scenarios:
          - Someone has not signed up | The event happens | They are not notified
      - text: Admins
        statement: Notifications go to admins only.
        scenarios:
          - Someone is not an admin | The event happens | They are not notified
    fires: [Send a notification when a task is finished]
    quiet: [Notify the owner when a task is finished]

  - id: further-delay
    impact: high
    when: [=late|=delayed|behind-schedule]
    answered: [again|once-only|only-once|each-time|every-time]
    gap: It doesn't say whether people are told again when the delay grows.
    subject: When the delay grows
    question: If the delay grows after people were told, are they told again?
    why: Silence leaves them relying on a wrong time; a message for every slip is a nuisance.
    options:
      - text: Yes, with the new time, at most once an hour
        recommended: people stay informed without being flooded
        statement: When a delay grows, a further notification gives the new expected time, at most once an hour.
        scenarios:
          - A delay was announced two hours ago | The estimate slips again | A notification gives the new time
      - text: No, they are told once
        statement: Each delay is announced once, however much it grows.
        scenarios:
          - A delay was announced | The estimate slips again | No further notification is sent
    fires: [Notify guests when their flight is delayed]
    quiet: [Notify guests once only when their flight is delayed]

  - id: timing
    impact: high
    unless:
      - remind*|before|threshold|low|exceed
      - when|after|once i
      - my order|booking|application|password|account
      - confirmation
      - late|delay*|overdue
    answered: [<frequency>|digest|batch|bundle|summary|as-soon-as|right-away, <number> <time-unit>]
    gap: It doesn't say whether notifications go out one by one or are bundled.
    subject: How soon notifications are sent
    question: If several things happen close together, does each get its own notification?
    why: A flood gets ignored, but bundling delays the news.
    options:
      - text: Yes, each straight away
        recommended: the news is never late
        statement: Each event causes its own notification straight away.
        scenarios:
          - Three events happen within a minute | Notifications go out | Three are sent
      - text: No, they are bundled, at most one an hour
        statement: Events are bundled so that a person gets at most one notification an hour.
        scenarios:
          - Five events happen within an hour | The next notification goes out | It covers all those not yet reported
      - text: No, one summary a day
        statement: Each person gets one summary a day, and none if nothing happened.
        scenarios:
          - Five events happened today | The summary goes out | It lists all five
    fires: [Notify me when someone comments]
    quiet: [Notify me immediately when someone comments, Notify guests when their flight is delayed]

  - id: opt-out
    impact: medium
    point: opt-out
    answered: [opt|unsubscribe|mute|disable|turn-off|preference|setting|optional*|mandatory]
    gap: It doesn't say whether people can turn the notifications off.
    subject: Turning notifications off
    question: Can people turn these notifications off?
    why: People who can't will block the sender altogether.
    options:
      - text: Yes, each person for themselves
        recommended: unwanted messages don't drive people away
        statement: Each person can turn these notifications off for themselves.
        scenarios:
          - <A user> turned them off | The event happens | They are not notified
      - text: No, they always go out
        statement: These notifications cannot be turned off.
        scenarios:
          - <A user> opens their settings | They look for a way to turn these off | None is offered
    fires: [Notify me when someone comments]
    quiet: [Optional notifications for comments]
