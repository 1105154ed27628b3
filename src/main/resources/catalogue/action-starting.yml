topic: Starting something
kind: frame
in: [brief]
noun: activity
when:
  - ^ =start|=begin|=initiate|kick-off|=resume|=pause|=restart
unless:
  - fast|faster|quickly
concerns:
  - id: ending
    answered: [until|end|stop|finish]
    impact: high
    gap: It doesn't say what ends <thing>.
    subject: What ends <thing>
    question: Once started, what brings <thing> to an end?
    why: Whatever nobody ends keeps running, and may block the next one.
    options:
      - text: Its own finish, or whoever started it
        recommended: it can always be cut short
        statement: Once started, <thing> can run to the end or be stopped by whoever started it.
        scenarios:
          - It is running | Its starter stops it | It ends for everyone
      - text: Its own finish, or anyone taking part
        statement: Once started, <thing> can be stopped by anyone taking part.
        scenarios:
          - It is running | Another participant stops it | It ends for everyone
    fires: [Start a quiz round]
    quiet: [Start a round that runs until noon]
