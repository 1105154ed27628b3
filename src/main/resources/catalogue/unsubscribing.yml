topic: Unsubscribing from email
for: feature
in: [brief, app]
when:
  - unsubscribe link|page|button|option
  - unsubscribe|opt-out ... marketing|newsletter|promotional
  - one-click unsubscribe
  - preference centre|center
  - email preferences
unless: [invoice]
concerns:
  - id: extent
    impact: high
    point: opt-out
    gap: It doesn't say what unsubscribing stops.
    subject: What unsubscribing stops
    question: Does unsubscribing stop only that kind of message, or all marketing?
    why: People who still get mail report it as spam.
    options:
      - text: That kind, with an offer to stop all; receipts still come
        recommended: fewer people leave altogether
        statement: Unsubscribing stops that kind of message and offers to stop all marketing, and service messages still go.
        scenarios:
          - Someone gets two kinds of marketing | They unsubscribe from one | The other kind still comes
      - text: All marketing; receipts still come
        statement: Unsubscribing stops all marketing, and service messages still go.
        scenarios:
          - Someone gets two kinds of marketing | They unsubscribe from one | Both kinds stop
    fires: [Add an unsubscribe link to our emails]
    quiet: [Unsubscribe from a thread]

  - id: sign-in
    impact: high
    answered: [one-click|without]
    gap: It doesn't say whether email choices need signing in.
    subject: Whether email choices need signing in
    question: Can people change this straight from the email, without signing in?
    why: Mail providers demand one-click unsubscribing, but emails get forwarded.
    options:
      - text: Yes, with a way to undo it
        recommended: it meets mail providers' rules
        statement: The link in an email changes that address's choices without signing in, and offers an undo.
        scenarios:
          - Someone is signed out | They follow the link | They are unsubscribed
      - text: Unsubscribing yes; other choices need signing in
        statement: Unsubscribing works without signing in, and other email choices need it.
        scenarios:
          - Someone is signed out | They follow the link | They can only unsubscribe
    fires: [Add an unsubscribe link to our emails]
    quiet: [Unsubscribe from a thread]
