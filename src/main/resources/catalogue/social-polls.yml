topic: Polls in posts and chats
for: feature
in: [brief, app]
when: [=poll|=polls]
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting
unless: [=polling|interval|server-poll|long-poll|endpoint|api]
concerns:
  - id: choices
    impact: high
    subject: How many answers a voter can pick
    answered: [multiple-choice|single-choice|change ... vote]
    gap: It doesn't say how many answers a voter can pick.
    question: Can a voter pick several answers, and change their vote afterwards?
    why: It changes what the percentages mean.
    options:
      - text: One answer or several, as the author sets, and can change it until the end
        recommended: slips can be mended
        statement: A voter picks one answer or several, as the author sets, and can change it until the end.
        scenarios:
          - Someone has voted | They want to change it | They can
      - text: One answer, for good
        statement: A voter picks one answer, for good.
        scenarios:
          - Someone has voted | They want to change it | They can't
    fires: [Add polls to posts]
    quiet: [Poll the feed at a shorter interval]

  - id: secret
    point: voting.secrecy
    impact: high
    subject: Whether votes in a poll are named
    answered: [anonym*|secret]
    gap: It doesn't say whether votes in a poll are named.
    question: Can anyone see who voted for what?
    why: Names help plan a dinner and spoil an honest survey.
    options:
      - text: Anonymous
        recommended: people answer honestly
        statement: Votes in a poll are anonymous.
        scenarios:
          - People have voted | The author opens the results | Only totals are shown
      - text: Named, which voters are told first
        statement: Votes in a poll are named, which voters are told first.
        scenarios:
          - People have voted | The author opens the results | Names are shown
    fires: [Add polls to posts]
    quiet: [Poll the feed at a shorter interval]

  - id: results
    point: voting.results
    impact: high
    subject: When a poll's results are shown
    answered: [after ... vot*, result]
    gap: It doesn't say when a poll's results are shown.
    question: When do people see the results?
    why: Seeing them first sways the vote.
    options:
      - text: After voting, or once it ends
        recommended: votes aren't swayed
        statement: A poll's results are shown after voting, or once it ends.
        scenarios:
          - Someone hasn't voted | They see the poll | They see no totals
      - text: To everyone at any time
        statement: A poll's results are shown to everyone at any time.
        scenarios:
          - Someone hasn't voted | They see the poll | They see the totals
    fires: [Add polls to posts]
    quiet: [Poll the feed at a shorter interval]

  - id: end
    impact: high
    subject: When a poll ends
    answered: [expir*|duration|deadline, <number> <time-unit>]
    gap: It doesn't say when a poll ends.
    question: When does a poll close?
    why: An open poll never has a result.
    options:
      - text: After a time that its author picks, and voters are told
        recommended: there is a clear result
        statement: A poll closes after a time that its author picks, and voters are told.
        scenarios:
          - A poll is being written | The author posts it | They pick the time
      - text: When its author closes it
        statement: A poll closes when its author closes it.
        scenarios:
          - A poll is being written | The author posts it | It stays open until then
    fires: [Add polls to posts]
    quiet: [Poll the feed at a shorter interval]
