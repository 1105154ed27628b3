topic: Hiding or switching something off
kind: mechanics
in: [brief, app]
when: [^ hide|suppress|exclude|collapse|blur|censor|filter-out|disable|turn-off|stop|mute|silence|remove]
concerns:
  - id: trace
    impact: high
    when: [^ hide|suppress|exclude|filter-out ... <content>]
    unless: [<control>|count|counter|indicator|badge|preview|bar|content|text|number]
    answered: [collapse*|placeholder|completely|entirely|blur*|greyed|grayed]
    overlaps: [placeholder|trace|collapsed|left-in]
    gap: It doesn't say what is left where <things> were hidden.
    subject: What is left in place of what is hidden
    question: Where <things> are hidden, should they vanish without trace, or leave a line that can be opened?
    why: With no trace, people can't tell that they are missing something.
    options:
      - text: They vanish, as if there were no <things>
        recommended: that is what most people mean by hidden
        statement: <Doing> leaves no trace in the list.
        scenarios:
          - One of them is hidden | Someone scrolls past its place | Nothing shows that it is there
      - text: A collapsed line stands in for hidden <things>, and opens on a tap
        statement: <Doing> leaves a collapsed line that opens on a tap.
        scenarios:
          - One of them is hidden | Someone taps its line | It is shown
    fires: [Option to hide replies from strangers]
    quiet: [Option to hide the status bar]

  - id: elsewhere
    impact: high
    when: [^ hide|suppress|exclude|filter-out|mute ... <content>]
    unless: [<control>|count|counter|indicator|badge|preview|bar|content|text|number|notification]
    answered: [everywhere|search|=only]
    overlaps: [search|everywhere, ^ where]
    gap: It doesn't say whether hidden <things> still turn up elsewhere.
    subject: Where hidden things still turn up
    question: Should hidden <things> still turn up in search, counts and notifications?
    why: Hiding in one list is a display change; hiding everywhere touches much more.
    options:
      - text: Yes, <things> are hidden from the list only
        recommended: nothing is lost for good, and it is the smaller change
        statement: <Doing> affects the list only; search, counts and notifications are unchanged.
        scenarios:
          - One of them is hidden | Someone searches for it | It is found
      - text: No, hide <things> everywhere
        statement: <Doing> also holds for search, counts and notifications.
        scenarios:
          - One of them is hidden | Someone searches for it | It is not found
    fires: [Hide completed tasks]
    quiet: [Hide completed tasks everywhere]

  - id: reveal
    impact: high
    when: [^ blur|censor]
    answered: [again|re-blur|stay]
    gap: It doesn't say how long something stays uncovered once it has been opened.
    subject: How long something stays uncovered
    question: After <acting>, if someone uncovers one, does it stay uncovered?
    why: Covering it again protects more, and makes people tap more.
    options:
      - text: Only until they leave the screen
        recommended: it is never on show unexpectedly
        statement: What <acting> covers is covered again once the person leaves the screen.
        scenarios:
          - One was uncovered | The person leaves and comes back | It is covered again
      - text: Yes, for good
        statement: What <acting> covers stays uncovered once the person has opened it.
        scenarios:
          - One was uncovered | The person leaves and comes back | It is still uncovered
    fires: [Blur spoilers]
    quiet: [Hide spoilers]

  - id: others-told
    impact: high
    point: seen-by-others
    when:
      - ^ disable|hide|turn-off|stop ... receipt|typing|online|last-seen|presence|status|=likes|follower|profile-picture|avatar|phone-number
    unless: [bar]
    answered: [mutual*|reciproc*|both-ways]
    overlaps: [both ways, in return, still see]
    gap: It doesn't say in which direction <acting> works.
    subject: Which direction it works in
    question: Does <acting> keep a person's own from others, keep other people's from them, or both?
    why: One is about privacy and the other about clutter, and they are built in different places.
    options:
      - text: Others no longer see theirs
        recommended: it is the reading that protects privacy
        statement: <Acting> keeps the person's own from other people, and changes nothing in what they see.
        scenarios:
          - One person has turned it on | Someone else looks | That person's is not shown
      - text: They no longer see other people's
        statement: <Acting> keeps other people's out of the person's view, and changes nothing for others.
        scenarios:
          - One person has turned it on | They look at someone else | That person's is not shown
      - text: Both ways
        statement: <Acting> works both ways, so that the person neither shows nor sees it.
        scenarios:
          - One person has turned it on | Either side looks | Nothing is shown
    fires: [Option to disable read receipts]
    quiet: [Option to hide the status bar]
