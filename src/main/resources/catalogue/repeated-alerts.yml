topic: Repeated and bunched alerts
for: feature
in: [brief, app]
when:
  - repeat*|recurring|remind* & notification|notif|alert & unread|missed|message|sms|msg|=texts
  - only once|first & notification|notif|notify|vibrate|sound|alert
  - rate-limit|throttle|cooldown|too-many|burst|flood & notification|notif|vibrat*|sound
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting]
unless: [email|api]
concerns:
  - id: interval
    impact: high
    subject: How long the app waits between alerts
    answered: [<number> <time-unit>]
    gap: It doesn't say how long the app waits between alerts.
    question: How long should it be between one alert and the next for the same chat?
    why: Too short is a nuisance and too long misses the point.
    options:
      - text: Two minutes, which the person can change
        recommended: tastes differ
        statement: The time between alerts for one chat is two minutes, which the person can change.
        scenarios:
          - A chat has just alerted | Time passes | No alert sounds for two minutes
      - text: Always five minutes
        statement: The time between alerts for one chat is always five minutes.
        scenarios:
          - A chat has just alerted | Time passes | No alert sounds for five minutes
    fires: [Repeat the notification for unread messages]
    quiet: [Repeat the email notification for unread messages]

  - id: stop
    impact: high
    subject: What ends a run of alerts
    answered: [until|dismiss*]
    gap: It doesn't say what ends a run of alerts.
    question: "What ends or resets it: opening the chat, or also swiping the notification away?"
    why: An alert that can't be silenced gets the app muted.
    options:
      - text: Opening the chat or dismissing the notification
        recommended: both show that it was noticed
        statement: A run of alerts is ended by opening the chat or dismissing the notification.
        scenarios:
          - A notification is showing | The person swipes it away | The run ends
      - text: Opening the chat only
        statement: A run of alerts is ended by opening the chat only.
        scenarios:
          - A notification is showing | The person swipes it away | The run goes on
    fires: [Repeat the notification for unread messages]
    quiet: [Repeat the email notification for unread messages]

  - id: reach
    point: setting-reach
    impact: high
    subject: Which chats the alert rhythm applies to
    answered: [per-chat|per-contact|specific|global*]
    gap: It doesn't say which chats the alert rhythm applies to.
    question: Does it apply to all chats alike, or can it differ for groups or chosen contacts?
    why: A busy group and a partner call for opposite treatment.
    options:
      - text: Once for all, with exceptions for single chats
        recommended: it fits both cases
        statement: The rhythm of alerts is set once for all, with exceptions for single chats.
        scenarios:
          - One group is very busy | The person opens its settings | They can set it apart
      - text: Once for all chats
        statement: The rhythm of alerts is set once for all chats.
        scenarios:
          - One group is very busy | The person opens its settings | There is no such setting
    fires: [Repeat the notification for unread messages]
    quiet: [Repeat the email notification for unread messages]
