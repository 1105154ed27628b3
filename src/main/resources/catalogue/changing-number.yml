topic: Changing phone number
for: feature
in: [brief, app]
when: [change|new|switch|migrate|update ... phone-number|mobile-number|my-number, number change]
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|register|registration]
unless: [customer|form|format*]
concerns:
  - id: kept
    impact: high
    subject: What survives a change of number
    answered: [groups & history|chats]
    gap: It doesn't say what survives a change of number.
    question: "What moves to the new number: chats, groups and keys, or only the profile?"
    why: Otherwise it is the same as starting again.
    options:
      - text: Chats, groups and keys all carry over
        recommended: nobody has to do anything
        statement: After a change of number, chats, groups and keys all carry over.
        scenarios:
          - A person is in three groups | They change their number | They are still in the groups
      - text: Only the profile carries over
        statement: After a change of number, only the profile carries over.
        scenarios:
          - A person is in three groups | They change their number | They must be added again
    fires: [Change my phone number and keep my chats]
    quiet: [Change the customer's phone number]

  - id: contacts
    impact: high
    subject: How contacts learn of a new number
    answered: [notif*|inform|tell]
    gap: It doesn't say how contacts learn of a new number.
    question: Are contacts told about the new number?
    why: Some change their number to get away from someone.
    options:
      - text: In the chats that the person chooses
        recommended: the person stays in control
        statement: A change of number is announced in the chats that the person chooses.
        scenarios:
          - A person changes their number | A contact opens their chat | They see a notice only if chosen
      - text: In every chat
        statement: A change of number is announced in every chat.
        scenarios:
          - A person changes their number | A contact opens their chat | They see a notice
    fires: [Change my phone number and keep my chats]
    quiet: [Change the customer's phone number]

  - id: proof
    impact: high
    subject: What proves a change of number
    answered: [lost|verif*]
    gap: It doesn't say what proves a change of number.
    question: Must the person still have the old number to make the change?
    why: Without proof, anyone could take over an account.
    options:
      - text: The signed-in phone and a code sent to the new number
        recommended: the old SIM is often gone
        statement: Changing the number needs the signed-in phone and a code sent to the new number.
        scenarios:
          - The old SIM is gone | The person starts the change | It succeeds
      - text: A code sent to each number
        statement: Changing the number needs a code sent to each number.
        scenarios:
          - The old SIM is gone | The person starts the change | It can't be completed
    fires: [Change my phone number and keep my chats]
    quiet: [Change the customer's phone number]
