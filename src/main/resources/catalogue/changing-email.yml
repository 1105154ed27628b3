topic: Changing or confirming an email address
for: feature
in: [brief]
process: true
when: [change|update their|my|own|account|login email, verify|confirm ... email address, email verification]
unless: [template|subject|signature|preference|notification|setting|frequency]
concerns:
  - id: meanwhile
    when: [verify|verification|confirm]
    impact: high
    answered: [before|until]
    gap: It doesn't say what works before an address is confirmed.
    subject: What works before an address is confirmed
    question: Until the address is confirmed, what can the person do?
    why: Blocking loses people whose email is slow; allowing lets anyone claim any address.
    options:
      - text: Look around, but not invite or send anything
        recommended: few give up, and nobody is spammed
        statement: Until their address is confirmed, people can use the product but cannot invite or message others.
        scenarios:
          - An address is unconfirmed | The person signs in | They can look around but not invite anyone
      - text: Nothing
        statement: People cannot use the product until their address is confirmed.
        scenarios:
          - An address is unconfirmed | The person signs in | They are asked to confirm first
    fires: [Require email verification]
    quiet: [Change the email template]

  - id: switch
    point: profiles.email-change
    when: [change|update]
    impact: high
    answered: [verif*|confirm*]
    gap: It doesn't say when a new email address takes effect.
    subject: When a new email address takes effect
    question: Does the new address take effect at once, or only after a link sent to it is opened?
    why: A typo would otherwise lock the person out.
    options:
      - text: Only after the link is opened
        recommended: a typo does no harm
        statement: A new email address takes effect when a link sent to it is opened.
        scenarios:
          - Someone entered a new address | They have not opened the link | The old address still applies
      - text: At once
        statement: A new email address takes effect at once.
        scenarios:
          - Someone entered a new address | They have not opened the link | The new address applies
    fires: [Let users change their email address]
    quiet: [Change the email template]

  - id: old
    when: [change|update]
    impact: high
    answered: [old address|email]
    gap: It doesn't say whether the old address can undo a change.
    subject: Whether the old address can undo a change
    question: Is the old address told, with a way to undo the change?
    why: Changing the address is how a stolen account is kept.
    options:
      - text: Yes, it can be undone from there for 7 days
        recommended: the real owner can get the account back
        statement: The old address is told of a change and can undo it for 7 days.
        scenarios:
          - An address was changed | The owner checks the old mailbox | A message offers to undo it
      - text: It is told, but only support can undo it
        statement: The old address is told of a change, which only support can undo.
        scenarios:
          - An address was changed | The owner checks the old mailbox | A message points to support
    fires: [Let users change their email address]
    quiet: [Change the email template]

  - id: existing
    point: existing-items
    when: [verify|verification|confirm]
    impact: high
    answered: [existing|new-user]
    gap: It doesn't say whether existing accounts must confirm too.
    subject: Whether existing accounts must confirm too
    question: Must people who already have an account confirm their address too?
    why: Some have used a dead address for years and would be shut out.
    options:
      - text: They are asked, but not blocked
        recommended: nobody loses access
        statement: Existing accounts are asked to confirm their address and are not blocked.
        scenarios:
          - An old account is unconfirmed | Its owner signs in | They are reminded and let in
      - text: Yes, at their next sign-in
        statement: Existing accounts must confirm their address at the next sign-in.
        scenarios:
          - An old account is unconfirmed | Its owner signs in | They must confirm first
    fires: [Require email verification]
    quiet: [Change the email template]
