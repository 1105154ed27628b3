topic: Bundling notifications on a device
for: feature
in: [brief, app]
when:
  - group|bundle|stack|merge|combine|separate =notifications
  - =notifications & grouped|bundled|stacked & =grouped|=bundled|=stacked
  - separate|individual|one notification|notif per|for ... chat|conversation|convo|contact|sender
unless:
  - sound|tone|vibrat*|mute|email|boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave|toot|follower
concerns:
  - id: unit
    impact: high
    subject: What one notification stands for
    answered: [per|by|each ... chat|conversation|convo|contact|sender]
    gap: It doesn't say what one notification stands for.
    question: Is there one notification for each conversation, or one for the whole app?
    why: One for all hides who wrote; one for each can fill the screen.
    options:
      - text: Each conversation, bundled under the app
        recommended: each can be handled alone
        statement: There is one notification for each conversation, bundled under the app.
        scenarios:
          - Three conversations have news | The person looks at their notifications | There are three in one bundle
      - text: The whole app
        statement: There is one notification for the whole app.
        scenarios:
          - Three conversations have news | The person looks at their notifications | There is one summary
    fires: [Group notifications]
    quiet: [Group notifications into one email]

  - id: opening-a-group
    impact: high
    subject: What a tap on a bundle of notifications opens
    answered: [tap|click|expand]
    gap: It doesn't say what a tap on a bundle of notifications opens.
    question: What happens when someone taps a bundle of notifications?
    why: It stands for several places at once.
    options:
      - text: The tap expands it
        recommended: the person picks what to open
        statement: Tapping a bundle of notifications expands it.
        scenarios:
          - A bundle holds three | It is tapped | The three are listed
      - text: The tap opens the app's main list
        statement: Tapping a bundle of notifications opens the app's main list.
        scenarios:
          - A bundle holds three | It is tapped | The app opens
    fires: [Group notifications]
    quiet: [Group notifications into one email]

  - id: dismissed
    impact: high
    subject: Whether dismissed items return in a bundle
    answered: [dismiss*|swipe]
    gap: It doesn't say whether dismissed items return in a bundle.
    question: After a notification is swiped away, do its items come back with the next one?
    why: Old news returning looks like new news.
    options:
      - text: No, they stay out of later notifications
        recommended: they were seen already
        statement: Items whose notification was dismissed stay out of later notifications.
        scenarios:
          - A notification was swiped away | Something new arrives | Only the new item is shown
      - text: Yes, they return until they are read
        statement: Items whose notification was dismissed return until they are read.
        scenarios:
          - A notification was swiped away | Something new arrives | Old and new are shown
    fires: [Group notifications]
    quiet: [Group notifications into one email]
