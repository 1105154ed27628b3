topic: Opening and sharing links in an app
for: feature
in: [brief, app]
when:
  - in-app|internal|external|built-in|default browser
  - custom-tabs
  - strip|remove|clean ... tracking|utm & link|url
  - shorten|truncate|full ... url|link & display|show|post|toot|=statuses|tweet|message|sms|msg|=texts
  - link|url & phishing|misleading|warn*
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|app
unless: [test|selenium|preview]
concerns:
  - id: browser
    point: links.opening
    impact: high
    subject: Which browser opens a link
    when: [browser|custom-tabs]
    answered: [setting|option|choose]
    gap: It doesn't say which browser opens a link.
    question: Do links open inside the app or in the person's own browser, and can they choose?
    why: Their own browser has their sign-ins and blockers.
    options:
      - text: In the person's browser, with a setting to stay in the app
        recommended: their protections apply
        statement: Links open in the person's browser, with a setting to stay in the app.
        scenarios:
          - A link is shown | It is tapped | Their browser opens
      - text: Always inside the app
        statement: Links open always inside the app.
        scenarios:
          - A link is shown | It is tapped | It opens in the app
    fires: [Open links in the external browser from the app]
    quiet: [Run the test in the default browser]

  - id: own
    impact: high
    subject: Whether links to the app's own content stay in it
    when: [browser|custom-tabs]
    answered: [internal-link]
    gap: It doesn't say whether links to the app's own content stay in it.
    question: Do links to posts, profiles or groups that the app can show itself still open in the app?
    why: In a browser the person isn't signed in.
    options:
      - text: In the app
        recommended: people can act on it at once
        statement: Links to content that the app can show open in the app.
        scenarios:
          - A link leads to a profile | It is tapped | The profile opens in the app
      - text: Like any other link
        statement: Links to content that the app can show open like any other link.
        scenarios:
          - A link leads to a profile | It is tapped | The browser opens
    fires: [Open links in the external browser from the app]
    quiet: [Run the test in the default browser]

  - id: side
    impact: high
    subject: Whether a link is changed for everyone
    unless: [browser|custom-tabs]
    answered: [before-send*|display]
    gap: It doesn't say whether a link is changed for everyone.
    question: Is the link changed in what is sent, or only in how it is shown and opened?
    why: Altering an address can break it for everyone.
    options:
      - text: Only as it is shown and opened
        recommended: the original is never lost
        statement: The link is changed only as it is shown and opened.
        scenarios:
          - A link is sent | The recipient copies it | They get the original
      - text: Before it is sent, which the sender can undo
        statement: The link is changed before it is sent, which the sender can undo.
        scenarios:
          - A link is sent | The recipient copies it | They get the changed link
    fires: [Strip tracking from links in messages]
    quiet: [Run the test in the default browser]

  - id: real
    impact: high
    subject: How a link's real address is seen
    unless: [browser|custom-tabs]
    answered: [hover|long-press|tooltip]
    gap: It doesn't say how a link's real address is seen.
    question: How can someone see the full, real address before opening it?
    why: A shortened or disguised link is how people get tricked.
    options:
      - text: On a long press or hover
        recommended: it is there without slowing anyone
        statement: A link's full address is shown on a long press or hover.
        scenarios:
          - A link is displayed | The person wants to check it | The address appears
      - text: In a prompt before every opening
        statement: A link's full address is shown in a prompt before every opening.
        scenarios:
          - A link is displayed | The person wants to check it | A prompt shows it
    fires: [Strip tracking from links in messages]
    quiet: [Run the test in the default browser]
