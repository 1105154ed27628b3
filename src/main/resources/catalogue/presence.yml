topic: Typing and online status
for: feature
in: [brief, app]
when:
  - =typing indicator|notification|status|bubble
  - is|are|someone =typing & show|see|indicat*
  - last seen|online|active & message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|status|time|show|hide
  - online|away|presence status|indicator
  - who is online
concerns:
  - id: audience
    impact: high
    subject: Who sees that someone is typing or online
    answered: [only ... contact|friend, everyone|nobody]
    gap: It doesn't say who sees that someone is typing or online.
    question: Who may see that a person is typing or online?
    why: It reveals daily habits to whoever is watching.
    options:
      - text: Their contacts only
        recommended: strangers can't watch them
        statement: Typing and online status is shown to their contacts only.
        scenarios:
          - A stranger opens a chat with the person | The person is active | The stranger sees nothing
      - text: Anyone who can message them
        statement: Typing and online status is shown to anyone who can message them.
        scenarios:
          - A stranger opens a chat with the person | The person is active | The stranger sees the status
    fires: [Show a typing indicator]
    quiet: [Faster typing in the editor]

  - id: default
    point: setting-default
    impact: high
    subject: Whether typing and online status is on from the start
    answered: [opt-in|opt-out|default]
    gap: It doesn't say whether typing and online status is on from the start.
    question: Is it shared from the start, or only once a person turns it on?
    why: An update would start revealing something that was private.
    options:
      - text: Only once the person turns it on
        recommended: nothing is revealed by surprise
        statement: Typing and online status is shared only once the person turns it on.
        scenarios:
          - A person has never touched the setting | They use the app | Nobody sees their status
      - text: From the start, until they turn it off
        statement: Typing and online status is shared from the start, until they turn it off.
        scenarios:
          - A person has never touched the setting | They use the app | Their status is shown
    fires: [Show a typing indicator]
    quiet: [Faster typing in the editor]

  - id: mutual
    impact: high
    subject: Whether hiding one's status hides other people's
    answered: [mutual*|reciproc*]
    gap: It doesn't say whether hiding one's status hides other people's.
    question: Can someone who hides their own status still see other people's?
    why: Otherwise a person can watch without being seen.
    options:
      - text: No, that person sees nobody else's
        recommended: it is fair to both sides
        statement: Someone who hides their typing and online status sees nobody else's.
        scenarios:
          - A person hides their status | A contact is active | Nothing is shown
      - text: Yes, that person still sees other people's
        statement: Someone who hides their typing and online status still sees other people's.
        scenarios:
          - A person hides their status | A contact is active | The contact's status is shown
    fires: [Show a typing indicator]
    quiet: [Faster typing in the editor]
