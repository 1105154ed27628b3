topic: Notification preferences
for: feature
in: [brief]
process: true
when:
  - notification|email|alert preference|setting
  - choose|control|pick|customise|customize|configure ... which|what ... notification|email|alert
concerns:
  - id: grain
    impact: high
    answered: [per|each|by type|event|channel|project]
    gap: It doesn't say how fine notification choices are.
    subject: How fine notification choices are
    question: Do people choose for each kind of event and each channel, or only switch whole channels on and off?
    why: With only a master switch, one noisy kind makes people turn off everything.
    options:
      - text: For each kind of event and each channel
        recommended: people keep what matters to them
        statement: People switch each kind of notification on or off for each channel.
        scenarios:
          - Someone wants no emails about one kind of event | They open their preferences | They can switch off just that
      - text: Only whole channels
        statement: People switch each channel on or off as a whole.
        scenarios:
          - Someone wants no emails about one kind of event | They open their preferences | They can only switch off all email
    fires: [Let users manage their notification preferences]
    quiet: [Notify users of new comments]

  - id: mandatory
    impact: high
    answered: [mandatory|except|security]
    gap: It doesn't say which notifications can't be switched off.
    subject: Which notifications can't be switched off
    question: Are there messages that nobody can switch off?
    why: Someone who mutes everything would miss a break-in or a failed payment.
    options:
      - text: Security and billing messages
        recommended: those protect the person
        statement: Security and billing messages are always sent.
        scenarios:
          - Someone switched everything off | Their password is changed | They are told
      - text: Those, and any that an admin makes compulsory
        statement: Security and billing messages are always sent, as are kinds that an admin makes compulsory.
        scenarios:
          - Someone switched everything off | Their password is changed | They are told, as for any compulsory kind
    fires: [Let users manage their notification preferences]
    quiet: [Notify users of new comments]
