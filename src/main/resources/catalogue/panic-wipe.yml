topic: Wiping or hiding the app in an emergency
for: feature
in: [brief, app]
when:
  - panic|duress|kill-switch|decoy|plausible-deniability
  - wipe|destroy|nuke|self-destruct* ... ... database|data|everything|history|all|app & message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|phone|password|passphrase|pin
  - emergency ... wipe|delete|erase
unless: [kernel|rust|runtime]
concerns:
  - id: trigger
    point: where-started
    impact: high
    unless: [decoy]
    subject: Where an emergency wipe can be started
    answered: [lock-screen|login-screen|wrong|failed|duress-pin|remote*]
    gap: It doesn't say where an emergency wipe can be started.
    question: "Where must the wipe be reachable: on the lock screen, or only inside the unlocked app?"
    why: Under pressure there may be no chance to unlock first.
    options:
      - text: From the lock screen and from inside the app
        recommended: it works when there is no time
        statement: The emergency wipe can be started from the lock screen and from inside the app.
        scenarios:
          - The app is locked | The person needs to wipe it | They can do so without unlocking
      - text: Only inside the unlocked app
        statement: The emergency wipe can be started only inside the unlocked app.
        scenarios:
          - The app is locked | The person needs to wipe it | They must unlock first
      - text: From outside too, by another app or device
        statement: The emergency wipe can be started from outside too, by another app or device.
        scenarios:
          - The app is locked | The person needs to wipe it | An outside trigger wipes it
    fires: [Add a panic mode]
    quiet: [Fix the kernel panic]

  - id: extent
    impact: high
    unless: [decoy]
    subject: What an emergency wipe destroys
    answered: [everything|keys|account]
    gap: It doesn't say what an emergency wipe destroys.
    question: "What is destroyed: only the messages, or also keys, contacts and the account?"
    why: What remains can still show who was talked to.
    options:
      - text: Everything the app keeps on the device
        recommended: nothing is left to find
        statement: The emergency wipe destroys everything the app keeps on the device.
        scenarios:
          - The app holds chats and an account | The wipe runs | The app is as newly installed
      - text: Messages and media only
        statement: The emergency wipe destroys messages and media only.
        scenarios:
          - The app holds chats and an account | The wipe runs | The account and contacts remain
      - text: Everything on the device, and the account too
        statement: The emergency wipe destroys everything on the device, and the account too.
        scenarios:
          - The app holds chats and an account | The wipe runs | The account no longer exists
    fires: [Add a panic mode]
    quiet: [Fix the kernel panic]

  - id: visible
    impact: high
    unless: [decoy]
    subject: What an onlooker sees of a wipe
    answered: [silent*|decoy|fake|discreet*]
    gap: It doesn't say what an onlooker sees of a wipe.
    question: Should someone watching be able to tell that a wipe happened?
    why: A visible wipe can itself put the person at risk.
    options:
      - text: No, the app looks unused, with no message
        recommended: it draws no attention
        statement: After an emergency wipe the app looks unused, with no message.
        scenarios:
          - Someone is watching | The wipe runs | Nothing says that data was erased
      - text: Yes, the app confirms that the data was erased
        statement: After an emergency wipe the app confirms that the data was erased.
        scenarios:
          - Someone is watching | The wipe runs | A confirmation is shown
    fires: [Add a panic mode]
    quiet: [Fix the kernel panic]

  - id: decoy
    impact: high
    when: [decoy]
    answered: [fake|dummy|second-account]
    subject: What the decoy shows
    gap: It doesn't say what the decoy shows.
    question: Does the decoy open an empty app, or a second, usable set of harmless content?
    why: An empty app looks suspicious; a believable one is a whole second store.
    options:
      - text: A second set of content that the person keeps up
        recommended: it is the only believable kind
        statement: The decoy opens a second, usable set of content, and leaves the real one untouched.
        scenarios:
          - Someone is forced to unlock | They enter the decoy | It looks like ordinary use
      - text: An empty app
        statement: The decoy opens an empty app, and leaves the real content untouched.
        scenarios:
          - Someone is forced to unlock | They enter the decoy | Nothing is there
    fires: [A decoy PIN for my chats]
    quiet: [A longer PIN for my chats]
