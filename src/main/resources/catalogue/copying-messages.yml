topic: Selecting and copying messages
for: feature
in: [brief, app]
when:
  - copy ... message|sms|msg|=texts|post|toot|=statuses|tweet
  - message|sms|msg|=texts|post|toot|=statuses|tweet copying
  - select ... text & message|sms|msg|=texts|post|toot|=statuses|tweet
  - select multiple|several|all ... message|sms|msg|=texts|chat|conversation|convo
  - multi-select & message|sms|msg|=texts|chat|conversation|convo
  - copy & partial|part-of|portion & text|message|sms|msg|=texts
  - text selection & message|sms|msg|=texts|post|toot|=statuses|tweet|bubble
unless:
  - error|commit|log|link|url|photo|picture|image|pic|video|media|attachment|gif
  - =copied from
  - content-warning|cw|=cws|spoiler
concerns:
  - id: gesture
    point: mechanics-by-hand.part
    impact: high
    subject: How text in a message is selected
    when: [part|partial|portion|text|word|selection]
    answered: [double-tap|dialog|menu]
    gap: It doesn't say how text in a message is selected.
    question: A long press already selects the whole message, so how does someone select part of its text?
    why: One gesture can't do both.
    options:
      - text: By a second long press on its text
        recommended: nothing existing changes
        statement: Part of a message is selected by a second long press on its text.
        scenarios:
          - A message is selected | The person wants one word | Selection handles appear
      - text: Through "Select text" in its menu
        statement: Part of a message is selected through "Select text" in its menu.
        scenarios:
          - A message is selected | The person wants one word | The text opens for selecting
    fires: [Copy part of a message]
    quiet: [Copy the error message]

  - id: several
    impact: high
    when: [copy]
    subject: What copying several messages gives
    unless: [part|partial|portion]
    answered: [timestamp|sender|name]
    gap: It doesn't say what copying several messages gives.
    question: When several are copied, are the sender and time included?
    why: Without them a pasted conversation can't be followed.
    options:
      - text: Each with its sender and time, oldest first
        recommended: it reads as a conversation
        statement: Copying several messages gives each with its sender and time, oldest first.
        scenarios:
          - Three messages are copied | They are pasted | Names and times are there
      - text: Only their text, one to a line
        statement: Copying several messages gives only their text, one to a line.
        scenarios:
          - Three messages are copied | They are pasted | Only the text is there
    fires: [Copy multiple messages]
    quiet: [Copy the error message]

  - id: actions
    impact: high
    subject: What can be done with several selected messages
    when: [multiple|several|all|multi-select]
    answered: [delete|forward|archive]
    gap: It doesn't say what can be done with several selected messages.
    question: What can be done with the selection besides copying?
    why: Each action must cope with a mix of text and media.
    options:
      - text: Copied, forwarded or deleted
        recommended: it matches what one message allows
        statement: Several selected messages can be copied, forwarded or deleted.
        scenarios:
          - Three are selected | The menu is opened | All three actions are offered
      - text: Copied only
        statement: Several selected messages can be copied only.
        scenarios:
          - Three are selected | The menu is opened | Only Copy is offered
    fires: [Copy multiple messages]
    quiet: [Copy the error message]
