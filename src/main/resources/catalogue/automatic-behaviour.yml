topic: Automatic behaviour
for: feature
noun: item
when:
  - should|shall|must|please|could|want|like|let|allow|have|to ... ... automatically
  - ^ automatically|=auto
  - add|support|want|need|should|to|please =auto
  - autoplay|autosave|autofill|autocorrect|autohide|autostart
  - ^ automatic
  - add|support|want|need|enable ... automatic
unless:
  - manually or automatically
  - automatically or manually
  - know|see ... when|if|whether
  - not|never|stop|prevent|disable|turn-off|without ... automatic*|auto*
  - delete|deletion|erase|purge|backup|back-up|sync*|translate|log-out|sign-out|logout|lock
  - auto complete|completion|insurance|parts|repair|dealer|shop
  - test|ci|build|compiler
concerns:
  - id: opt-out
    unless: [draft]
    point: setting-default
    impact: high
    subject: Turning the automatic behaviour on and off
    answered:
      - default|opt-in|opt-out|optional*|option|setting|toggle|configur*|always
      - turn|switch ... on|off
    gap: It doesn't say whether people can turn the automatic behaviour off.
    question: Should this happen automatically for everyone, or only for people who turn it on?
    why: Something that happens unasked saves effort for some people and gets in the way of others.
    options:
      - text: Only for people who turn it on
        recommended: nothing starts happening behind anyone's back
        statement: The automatic behaviour is off until a person turns it on.
        scenarios:
          - <A user> has not turned it on | The occasion for it arises | Nothing happens automatically
      - text: For everyone, with a way to turn it off
        statement: The automatic behaviour is on from the start, and each person can turn it off.
        scenarios:
          - <A user> has turned it off | The occasion for it arises | Nothing happens automatically
      - text: For everyone, always
        statement: The automatic behaviour applies to everyone and cannot be turned off.
        scenarios:
          - <A user> has changed no settings | The occasion for it arises | It happens automatically
    fires: [Automatically rotate scanned pages, Auto-archive finished tasks]
    quiet:
      - I want to know if a file was changed manually or automatically
      - Add an option to automatically rotate pages
      - Stop automatically opening the panel

  - id: trigger
    impact: high
    subject: What sets off the automatic behaviour
    when:
      - archive|update|refresh|generate|assign|close|save|download|clean|check|sort|tag|send|renew|calculate|merge|categori*
    answered:
      - on wifi|wi-fi
      - when|whenever|after|before|upon|once|if|every|while|as-soon-as
      - <frequency>
      - on start*|launch|open|save|close|exit|arrival
      - <number> <time-unit>
    gap: It doesn't say what sets off the automatic behaviour.
    question: When should this happen by itself?
    why: The moment decides how up to date things are, and whether people get interrupted.
    options:
      - text: As soon as something qualifies for it
        recommended: people never have to wait or wonder
        statement: The automatic action runs as soon as something qualifies for it.
        scenarios:
          - The automatic behaviour is on | Something comes to qualify | The action runs without waiting for a set time
      - text: At regular times that people choose
        statement: The automatic action runs at regular times that the person chooses.
        scenarios:
          - It is set to run daily | Something qualifies between two runs | It is handled at the next run
      - text: Each time the app is opened
        statement: The automatic action runs each time the app is opened.
        scenarios:
          - Something qualified while the app was closed | <A user> opens the app | The action runs
    fires: [Auto-archive finished tasks]
    quiet: [Automatically save the form every minute]

  - id: existing
    point: existing-items
    impact: high
    subject: Things that are already there
    when: [archive|tag|label|categori*|assign|rename|convert|compress|download|merge|move|classify|resize]
    answered: [existing|retroactiv*|already|new|incoming|future|from-now]
    gap: It doesn't say whether the automatic behaviour also applies to what is already there.
    question: Does this also apply to what is already there, or only from now on?
    why: Applying it to the past could change a great many things at once.
    options:
      - text: Only from now on
        recommended: nothing that people have already arranged gets changed
        statement: The automatic behaviour leaves alone whatever already qualified before it was turned on.
        scenarios:
          - Older things would qualify | The automatic behaviour starts | They are unchanged
      - text: To what is already there too, after asking
        statement: When the automatic behaviour starts, it offers to handle what already qualifies and says how many things that is.
        scenarios:
          - 40 older things qualify | The automatic behaviour starts | It asks before changing the 40
    fires: [Automatically tag receipts by shop]
    quiet: [Automatically tag new receipts]
