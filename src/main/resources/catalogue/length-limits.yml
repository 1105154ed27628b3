topic: Length limits and character counters
for: feature
in: [brief, app]
when:
  - character|char|letter limit|count|counter
  - characters remaining|left
  - max*|limit ... length|characters & post|toot|=statuses|tweet|message|sms|msg|=texts|bio|name|description
  - longer post|toot|=statuses|tweet|bio
  - <number> character|char & post|toot|=statuses|tweet|message|sms|msg|=texts|bio|limit
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|bio|link|url
unless: [password|commit|editor|column]
concerns:
  - id: counter
    impact: high
    subject: When the character counter is shown
    when: [count|counter|remaining|left]
    unless: [url|link|wrong]
    answered: [always|near|close]
    gap: It doesn't say when the character counter is shown.
    question: "When is the counter shown: always, or only when a limit is close or a part costs money?"
    why: It is clutter when no limit is in sight.
    options:
      - text: Only when a limit is close or each part is charged
        recommended: it appears when it matters
        statement: The character counter is shown only when a limit is close or each part is charged.
        scenarios:
          - A short text is being written | The person looks at the box | No counter is shown
      - text: Whenever the kind of message has a limit
        statement: The character counter is shown whenever the kind of message has a limit.
        scenarios:
          - A short text is being written | The person looks at the box | A counter is shown if there is a limit
    fires: [Show a character counter for messages]
    quiet: [Set a character limit for passwords]

  - id: counted
    impact: high
    subject: What counts towards the length limit
    unless: [sms|hide|not-show]
    answered: [link|url & mention|emoji]
    gap: It doesn't say what counts towards the length limit.
    question: Do links, mentions and emoji count at their full length?
    why: People can't predict the limit if the counter and the server disagree.
    options:
      - text: A link counts as a fixed length and an emoji as one
        recommended: long addresses aren't punished
        statement: Towards the length limit, a link counts as a fixed length and an emoji as one.
        scenarios:
          - A text holds a 200-character link | It is counted | The link adds only the fixed length
      - text: Every character counts
        statement: Towards the length limit, every character counts.
        scenarios:
          - A text holds a 200-character link | It is counted | The link adds 200
    fires: [Raise the character limit for posts]
    quiet: [Set a character limit for passwords]

  - id: setter
    impact: high
    subject: Who sets the length limit
    when: [limit|longer|max*|increase|raise]
    unless: [sms|count|counter]
    answered: [admin|configur*|per-instance|env*]
    gap: It doesn't say who sets the length limit.
    question: Is the limit the same everywhere, or can each server's admin set it?
    why: Apps and other servers must cope with whatever length is allowed.
    options:
      - text: Set by each server's admin, and announced to apps
        recommended: communities differ
        statement: The length limit is set by each server's admin, and announced to apps.
        scenarios:
          - An admin wants a higher limit | They open the settings | They can change it
      - text: One fixed number everywhere
        statement: The length limit is one fixed number everywhere.
        scenarios:
          - An admin wants a higher limit | They open the settings | They can't change it
    fires: [Raise the character limit for posts]
    quiet: [Set a character limit for passwords]

  - id: long
    impact: high
    subject: How a long text is shown to readers
    when: [limit|longer|max*|increase|raise]
    unless: [count|counter]
    answered: [collaps*|read-more|truncat*|fold*]
    gap: It doesn't say how a long text is shown to readers.
    question: How is a text longer than today's limit shown to readers?
    why: A few long ones can fill the whole screen.
    options:
      - text: Folded, with "Read more"
        recommended: lists stay easy to scan
        statement: A text longer than the old limit is shown folded, with "Read more".
        scenarios:
          - A very long text was sent | A reader scrolls to it | Only its start is shown
      - text: In full
        statement: A text longer than the old limit is shown in full.
        scenarios:
          - A very long text was sent | A reader scrolls to it | All of it is shown
    fires: [Raise the character limit for posts]
    quiet: [Set a character limit for passwords]
