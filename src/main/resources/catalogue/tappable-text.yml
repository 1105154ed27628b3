topic: Tappable numbers, links and addresses
for: feature
in: [brief, app]
when:
  - clickable|tappable|linkify|hyperlink|auto-link|autolink & number|address|link|url|email|date
  - detect|recogni* ... phone-number|address|url|link
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|bio
unless: [preview|terminal|editor|log]
concerns:
  - id: tap
    impact: high
    subject: What a tap on recognised text does
    answered: [menu|dial*|copy]
    gap: It doesn't say what a tap on recognised text does.
    question: Does a tap act at once, or first offer choices such as call, message, open or copy?
    why: A stray tap could dial a number or open a hostile page.
    options:
      - text: It opens links at once, and offers choices for the rest
        recommended: nothing is dialled by accident
        statement: A tap on a recognised number or address opens links at once, and offers choices for the rest.
        scenarios:
          - A text holds a phone number | It is tapped | Call, message and copy are offered
      - text: It acts at once
        statement: A tap on a recognised number or address acts at once.
        scenarios:
          - A text holds a phone number | It is tapped | The dialler opens
    fires: [Make phone numbers in messages clickable]
    quiet: [Make links in the message log clickable]

  - id: strict
    impact: high
    subject: How strictly links and numbers are recognised
    answered: [scheme|protocol|format]
    gap: It doesn't say how strictly links and numbers are recognised.
    question: Are only complete forms recognised, or also bare ones such as a number with no country code or a site with no "https"?
    why: Loose matching turns codes and file names into links.
    options:
      - text: Whenever it looks like a number or address
        recommended: people rarely type the full form
        statement: Text becomes tappable whenever it looks like a number or address.
        scenarios:
          - A text holds a bare site name | It is shown | It is tappable
      - text: Only in its complete form
        statement: Text becomes tappable only in its complete form.
        scenarios:
          - A text holds a bare site name | It is shown | It is plain text
    fires: [Make phone numbers in messages clickable]
    quiet: [Make links in the message log clickable]

  - id: strangers
    impact: high
    subject: Whether a stranger's links are tappable
    answered: [unknown|stranger|spam]
    gap: It doesn't say whether a stranger's links are tappable.
    question: Are they tappable in messages from strangers too?
    why: That is where scams come from.
    options:
      - text: Plain text until the sender is accepted
        recommended: it blunts scams
        statement: In a stranger's message, links and numbers are plain text until the sender is accepted.
        scenarios:
          - A stranger sends a link | It is shown | It can't be tapped
      - text: Tappable as anywhere else
        statement: In a stranger's message, links and numbers are tappable as anywhere else.
        scenarios:
          - A stranger sends a link | It is shown | It can be tapped
    fires: [Make phone numbers in messages clickable]
    quiet: [Make links in the message log clickable]
