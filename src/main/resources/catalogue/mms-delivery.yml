topic: Picture messages over the carrier
for: feature
in: [brief, app]
when: [mms & wifi|wi-fi|apn|carrier|mobile-data|setting|size|group|proxy, apn setting]
unless: [backup|export|import]
concerns:
  - id: data
    impact: high
    subject: Whether MMS may turn on mobile data
    answered: [ask|prompt|automatic*]
    gap: It doesn't say whether MMS may turn on mobile data.
    question: If MMS needs mobile data and it is off, may the app use it anyway, or must it ask?
    why: Most carriers refuse MMS over Wi-Fi, and data abroad is costly.
    options:
      - text: It asks, and holds the message until then
        recommended: nothing is charged by surprise
        statement: When MMS needs mobile data that is off, the app asks, and holds the message until then.
        scenarios:
          - Mobile data is off | An MMS is due | The person is asked
      - text: It uses mobile data just for that message, except when roaming
        statement: When MMS needs mobile data that is off, the app uses mobile data just for that message, except when roaming.
        scenarios:
          - Mobile data is off | An MMS is due | It goes through
    fires: [Send MMS while on wifi]
    quiet: [Export MMS to a backup]

  - id: carrier
    impact: high
    subject: Where a carrier's MMS settings come from
    answered: [manual*|system]
    gap: It doesn't say where a carrier's MMS settings come from.
    question: Are the carrier's settings and size limit taken from the phone, or entered by hand?
    why: They differ by carrier, and wrong ones fail silently.
    options:
      - text: Taken from the phone, and can be overridden
        recommended: it usually needs nothing
        statement: A carrier's MMS settings are taken from the phone, and can be overridden.
        scenarios:
          - The phone's values are wrong | The person opens the settings | They can correct them
      - text: Taken from the phone only
        statement: A carrier's MMS settings are taken from the phone only.
        scenarios:
          - The phone's values are wrong | The person opens the settings | They can't be changed
    fires: [Send MMS while on wifi]
    quiet: [Export MMS to a backup]
