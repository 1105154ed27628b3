topic: Asking for the phone's permission
for: feature
in: [brief]
when:
  - ask|prompt|request ... push|notification|location|camera|tracking permission
  - ask|prompt ... enable|allow|turn-on ... push|notification
  - permission prompt|primer
  - push opt-in
concerns:
  - id: primer
    impact: high
    gap: It doesn't say whether the system prompt is prepared for.
    subject: Whether the system prompt is prepared for
    question: Do we explain and ask in our own screen first, or go straight to the phone's prompt?
    why: The phone's prompt can often be shown only once.
    options:
      - text: Our own screen first
        recommended: the one chance isn't wasted
        statement: The phone's permission prompt is shown only after the person agrees on an explaining screen.
        scenarios:
          - Someone is unsure | They are asked | They can say not now
      - text: Straight to the phone's prompt
        statement: The phone's permission prompt is shown directly.
        scenarios:
          - Someone is unsure | They are asked | They must allow or refuse
    fires: [Ask for push notification permission after the first order]
    quiet: [Ask an admin for permission]

  - id: refused
    impact: high
    gap: It doesn't say what happens after a permission is refused.
    subject: What happens after a permission is refused
    question: If they say no, are they asked again?
    why: Asking often drives people away.
    options:
      - text: Only when they use something that needs it
        recommended: the reason is then obvious
        statement: After a refusal, permission is mentioned only when something needs it, with a way to the settings.
        scenarios:
          - Someone said no | They come back | They are not asked
      - text: Once more, after a month
        statement: After a refusal, permission is asked for once more after a month.
        scenarios:
          - Someone said no | They come back | They are asked after a month
    fires: [Ask for push notification permission after the first order]
    quiet: [Ask an admin for permission]
