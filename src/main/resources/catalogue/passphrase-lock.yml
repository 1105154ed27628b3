topic: Locking a messenger
for: feature
in: [app]
when:
  - passphrase & lock|timeout|cache|unlock|prompt|screen|enter|forget
  - lock|protect ... chat|conversation|convo
  - pattern|fingerprint|biometric* & unlock|passphrase
  - lock ... app & screen|timeout|automatic*|immediately
unless: [backup|export|wipe|key-fingerprint|verify, forgot*|forget|recover*]
concerns:
  - id: secret
    impact: high
    unless: [when|after ... screen|leave|idle]
    subject: What unlocks the app
    answered: [separate|system|device|fingerprint|pattern]
    gap: It doesn't say what unlocks the app.
    question: Is it unlocked with the phone's own screen lock, or with a separate code?
    why: Family members often know the phone's code.
    options:
      - text: The phone's screen lock, or a separate code if one is set
        recommended: it is easy, and can be made stricter
        statement: Unlocking uses the phone's screen lock, or a separate code if one is set.
        scenarios:
          - Someone knows the phone's code | They try to unlock | They get in only if no separate code is set
      - text: Always a separate code
        statement: Unlocking uses always a separate code.
        scenarios:
          - Someone knows the phone's code | They try to unlock | They can't get in
    fires: ["Lock a conversation with a code\n\nIt would be nice to have."]
    quiet: [Lock a conversation with a code]

  - id: wrong
    impact: high
    subject: What wrong unlock attempts lead to
    answered: [attempt|tries|wrong|incorrect]
    gap: It doesn't say what wrong unlock attempts lead to.
    question: What happens after several wrong attempts to unlock?
    why: A short code can be guessed by trying.
    options:
      - text: Each further attempt waits longer
        recommended: guessing is slow and nothing is lost
        statement: After five wrong attempts to unlock, each further attempt waits longer.
        scenarios:
          - Five attempts have failed | Another is made | It must wait
      - text: The protected data is erased
        statement: After five wrong attempts to unlock, the protected data is erased.
        scenarios:
          - Five attempts have failed | Another is made | The data is gone
    fires: ["Lock a conversation with a code\n\nIt would be nice to have."]
    quiet: [Lock a conversation with a code]

  - id: arriving
    point: app-lock.previews
    impact: high
    subject: What arrives while the app is locked
    answered: [notification|notif|preview]
    gap: It doesn't say what arrives while the app is locked.
    question: While it is locked, do messages and calls still come through, and what do their alerts show?
    why: A preview gives away what the lock protects.
    options:
      - text: They come through, with no name or content shown
        recommended: nothing is missed or revealed
        statement: While locked, messages and calls come through, with no name or content shown.
        scenarios:
          - The lock is on | A message arrives | An anonymous alert appears
      - text: They come through with their usual alerts
        statement: While locked, messages and calls come through with their usual alerts.
        scenarios:
          - The lock is on | A message arrives | The usual alert appears
    fires: ["Lock a conversation with a code\n\nIt would be nice to have."]
    quiet: [Lock a conversation with a code]
