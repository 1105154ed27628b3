topic: Verifying keys
for: feature
in: [brief, app]
when:
  - safety-number|security-code|key-fingerprint|identity-key
  - verify|verification|verified|unverified & key|fingerprint|identity|contact
  - key change|exchange|mismatch
  - =key|=keys ... =changed|=changes
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|encrypt*|qr]
unless: [api|ssh|license|licence|email|keyboard|export|import|kyc|passport]
concerns:
  - id: changed
    impact: high
    when: [change|mismatch|new|accept|warn*]
    subject: What a changed key does to a chat
    answered: [block*|non-blocking|automatic*]
    gap: It doesn't say what a changed key does to a chat.
    question: When a contact's key changes, is sending blocked until the person approves it, or only flagged?
    why: It usually means a new phone, but may mean an impostor.
    options:
      - text: A notice is shown, and sending waits only if they were verified
        recommended: careful people are protected and others aren't nagged
        statement: When a contact's key changes, a notice is shown, and sending waits only if they were verified.
        scenarios:
          - A contact has a new key | The person writes to them | It is sent unless they were verified
      - text: Sending always waits for approval
        statement: When a contact's key changes, sending always waits for approval.
        scenarios:
          - A contact has a new key | The person writes to them | They must approve first
    fires: [Warn about a key change in a chat]
    quiet: [Verify the api key of each message]

  - id: method
    impact: high
    when: [verify|verification|compare|scan|fingerprint]
    subject: How a key is compared
    answered: [qr|nfc|scan|words|aloud]
    gap: It doesn't say how a key is compared.
    question: "How do two people compare keys: by scanning a code in person, or also from a distance?"
    why: Many never meet, and a code sent through the same chat proves nothing.
    options:
      - text: By scanning a code, or by reading out a number
        recommended: it works near and far
        statement: Keys are compared by scanning a code, or by reading out a number.
        scenarios:
          - Two people are far apart | They want to verify | They read out the number
      - text: Only by scanning in person
        statement: Keys are compared only by scanning in person.
        scenarios:
          - Two people are far apart | They want to verify | They can't until they meet
    fires: [Verify the key of a contact in a chat]
    quiet: [Verify the api key of each message]

  - id: shown
    impact: high
    subject: Where being verified is shown
    answered: [icon|badge|header|mark-next]
    gap: It doesn't say where being verified is shown.
    question: Where does a person see that a contact is verified?
    why: A mark that nobody sees protects nobody.
    options:
      - text: Beside their name in the chat, until their key changes
        recommended: it is seen while writing
        statement: Being verified is shown beside their name in the chat, until their key changes.
        scenarios:
          - A contact is verified | Their chat is opened | A mark is beside the name
      - text: Only on the verification screen
        statement: Being verified is shown only on the verification screen.
        scenarios:
          - A contact is verified | Their chat is opened | No mark is in the chat
    fires: [Verify the key of a contact in a chat]
    quiet: [Verify the api key of each message]
