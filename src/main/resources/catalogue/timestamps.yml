topic: Times and dates on messages and posts
for: feature
in: [brief, app]
when:
  - timestamp|time-stamp
  - relative|absolute|exact|full time|date
  - 24-hour|24h|12-hour & time|clock|format
  - date|day header|separator|divider
  - sent|received|delivery time|date & message|sms|msg|=texts
  - date|time format
  - show|display ... time|date & message|sms|msg|=texts|post|toot|=statuses|tweet
  - floating|sticky date
  - date & while|when scroll
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [log|backup|commit|database|schedule|filename|file-name|disappear*]
concerns:
  - id: form
    point: time-form
    impact: high
    subject: How a message's time is written
    answered: [relative|absolute|exact|ago|24-hour|24h]
    gap: It doesn't say how a message's time is written.
    question: Is the time written as "5 min ago", or as the exact date and time?
    why: One is quick to read; the other can be quoted.
    options:
      - text: As "5 min ago" for an hour, then as the exact time
        recommended: each is used where it helps
        statement: Times are written as "5 min ago" for an hour, then as the exact time.
        scenarios:
          - Something was sent three days ago | It is shown | Its date and time are shown
      - text: Always as the exact date and time
        statement: Times are written always as the exact date and time.
        scenarios:
          - Something was sent three days ago | It is shown | The full date and time are shown
    fires: [Add timestamps to messages]
    quiet: [Add a timestamp to each log message]

  - id: place
    impact: high
    unless: [relative|absolute|notification|format, 24-hour|12-hour]
    subject: Where the time of a message appears
    answered: [hover|tap|every|each|header|separator, long-press|hover|tap|click|tooltip]
    gap: It doesn't say where the time of a message appears.
    question: Is the time shown on every item, or only on a tap or between groups of them?
    why: A time on every line crowds the screen.
    options:
      - text: On every item
        recommended: nothing has to be discovered
        statement: The time is shown on every item.
        scenarios:
          - Five items were sent within a minute | They are shown | Each has its time
      - text: Once for each run, and for any item on a tap
        statement: The time is shown once for each run, and for any item on a tap.
        scenarios:
          - Five items were sent within a minute | They are shown | One time is shown for the five
    fires: [Show exact timestamps on messages]
    quiet: [Add a timestamp to each log message]

  - id: moment
    impact: high
    when: [sent|received|delivery|delivered|late|delay*]
    subject: Which moment a timestamp shows
    answered: [sent & received]
    gap: It doesn't say which moment a timestamp shows.
    question: "For something that arrived late, which time is shown: when it was sent or when it was received?"
    why: They can be hours apart, and the order follows from it.
    options:
      - text: When it was sent, with the arrival in its details
        recommended: both sides see the same time
        statement: The time shown is when it was sent, with the arrival in its details.
        scenarios:
          - A message sent at 9:00 arrives at 11:00 | It is shown | It shows 9:00
      - text: When it was received
        statement: The time shown is when it was received.
        scenarios:
          - A message sent at 9:00 arrives at 11:00 | It is shown | It shows 11:00
    fires: [Show the sent time on messages]
    quiet: [Add a timestamp to each log message]

  - id: format
    impact: high
    subject: What sets the format of times
    answered: [locale|system|device]
    gap: It doesn't say what sets the format of times.
    question: Does the format follow the device's regional settings, or a setting in the app?
    why: Day and month order and the 24-hour clock differ by person.
    options:
      - text: The device's settings
        recommended: it matches other apps
        statement: The format of dates and times follows the device's settings.
        scenarios:
          - The device uses a 24-hour clock | A time is shown | It is in 24-hour form
      - text: A setting in the app
        statement: The format of dates and times follows a setting in the app.
        scenarios:
          - The device uses a 24-hour clock | A time is shown | It follows that setting
    fires: [Show exact timestamps on messages]
    quiet: [Add a timestamp to each log message]
