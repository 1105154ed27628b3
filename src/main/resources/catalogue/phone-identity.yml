topic: Accounts without a phone number
for: feature
in: [brief, app]
when:
  - without|no|instead-of|hide|not-require ... phone-number|sim|mobile-number
  - username|user-name|email|identifier & instead-of|rather-than|alternative & number|phone
  - register|registration|sign-up & landline|tablet|voip
  - add|support|allow =usernames
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|phone-number|register|registration
unless: [form|checkout|invoice|customer]
concerns:
  - id: need
    impact: high
    subject: Whether a phone number is still needed
    answered: [register ... without, not-required]
    gap: It doesn't say whether a phone number is still needed.
    question: Is a number still needed to register and merely hidden, or not needed at all?
    why: The number is what makes fake accounts costly.
    options:
      - text: It is needed to register, but can be hidden from others
        recommended: spam stays costly
        statement: A phone number is needed to register, but can be hidden from others.
        scenarios:
          - Someone has no number | They try to register | They can't register
      - text: It is not needed at all
        statement: A phone number is not needed at all.
        scenarios:
          - Someone has no number | They try to register | They get an account
    fires: [Use usernames instead of a phone number]
    quiet: [Checkout without a phone number]

  - id: found
    impact: high
    subject: How people without a visible number are found
    answered: [search|qr|link|directory]
    gap: It doesn't say how people without a visible number are found.
    question: How do others find someone who shows no number?
    why: Matching the address book no longer works for them.
    options:
      - text: By their exact username, link or QR code
        recommended: strangers can't browse for them
        statement: A person who shows no number is found by their exact username, link or QR code.
        scenarios:
          - Someone knows part of their name | They search | Nothing is found
      - text: By searching a public directory
        statement: A person who shows no number is found by searching a public directory.
        scenarios:
          - Someone knows part of their name | They search | The person is listed
    fires: [Use usernames instead of a phone number]
    quiet: [Checkout without a phone number]

  - id: recovery
    impact: high
    subject: How an account without a number is recovered
    answered: [recover*|password|backup]
    gap: It doesn't say how an account without a number is recovered.
    question: How does someone get their account back on a new phone?
    why: There may be no number to send a code to.
    options:
      - text: With a recovery code saved at the start
        recommended: it needs no personal details
        statement: An account is recovered with a recovery code saved at the start.
        scenarios:
          - The phone is lost | The person sets up a new one | The code restores the account
      - text: Through a confirmed email address
        statement: An account is recovered through a confirmed email address.
        scenarios:
          - The phone is lost | The person sets up a new one | A link is emailed
    fires: [Use usernames instead of a phone number]
    quiet: [Checkout without a phone number]
