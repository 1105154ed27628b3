topic: Hiding or switching something off
kind: mechanics
in: [brief, app]
when: [^ hide|suppress|exclude|collapse|blur|censor|filter-out|disable|turn-off|stop|mute|silence|remove]
concerns:
  - id: trace
    impact: high
    when: [^ hide|suppress|exclude|filter-out ... <content>]
    unless: [<control>|count|counter|indicator|badge|preview|bar|content|text|number, own]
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
    unless: [bar, list|header|row, ^ stop =sending]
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

  - id: way-round
    impact: high
    in: [app]
    when: [^ hide|remove|disable|turn-off ... button|tab|gesture|swipe|toolbar|bar|shortcut|long-press|double-tap]
    unless: [when|while|if|status-bar|scrollbar|vibration|sound|animation]
    answered: [menu|instead|never-use|elsewhere]
    subject: How people reach what the control did
    gap: It doesn't say how people reach what the control did.
    question: After <acting>, must what it does still be reachable some other way?
    why: If it is the only way in, the feature behind it goes too.
    options:
      - text: Yes, from a menu
        recommended: nothing is lost
        statement: After <acting>, what it did is still offered in a menu.
        scenarios:
          - It is gone | Someone needs what it did | They find it in the menu
      - text: No, the feature goes with it
        statement: After <acting>, what it did is no longer offered.
        scenarios:
          - It is gone | Someone needs what it did | It is not offered
    fires: ["Hide the camera button\n\nI miss this."]
    quiet: ["Hide finished chores\n\nI miss this."]

  - id: getting-back
    impact: high
    when: [^ hide ... =apps|=folders|=accounts|=contacts|=albums|=playlists|=files|=notes|=calendars|=projects|=boards|=channels|=groups|=entries]
    unless: [empty|without|inactive|unregistered|when|if|that|who]
    answered: [unhide|=pin|password|show-hidden]
    subject: Where hidden ones are found again
    gap: It doesn't say where hidden ones are found again.
    question: Is <acting> for tidiness or for secrecy? That is, may anyone holding the device find them again?
    why: Secrecy needs a lock, and keeps them out of search too.
    options:
      - text: "Tidiness: they stay in search and in a \"Hidden\" list"
        recommended: nothing gets lost
        statement: After <acting>, they can still be found by search and in a "Hidden" list.
        scenarios:
          - Some are hidden | Someone else picks up the device and searches | They are found
      - text: "Secrecy: they show only after unlocking"
        statement: After <acting>, they appear nowhere until the person unlocks them.
        scenarios:
          - Some are hidden | Someone else picks up the device and searches | Nothing is found
    fires: [Hide albums from the library]
    quiet: [Hide empty albums]

  - id: held-back
    impact: high
    when: [^ stop =marking|=sending|=downloading|=syncing|=uploading|=notifying|=ringing|=vibrating|=updating|=loading & =when|=while|=if|=during]
    answered: [later|until|afterwards|resume]
    subject: Whether what is held back happens later
    gap: It doesn't say whether what is held back happens later.
    question: You want to <do>. Once that has passed, is what was held back done by itself, or skipped?
    why: Catching up can bring a burst; skipping can lose something.
    options:
      - text: It is done then, by itself
        recommended: nothing is missed
        statement: What was held back <condition> is done by itself once that has passed.
        scenarios:
          - Something was held back | The situation ends | It is done now
      - text: It is skipped, unless the person does it
        statement: What was held back <condition> is skipped, unless the person does it by hand.
        scenarios:
          - Something was held back | The situation ends | Nothing happens
    fires: [Don't download covers while roaming]
    quiet: [Don't download covers]

  - id: freed-room
    impact: high
    unless: [message|text preview]
    in: [app]
    when: [^ hide|remove ... avatar|picture|photo|thumbnail|icon|image|cover|preview ... in|from|on ... list|row|header|timeline|feed|grid]
    answered: [instead|placeholder]
    subject: What takes the freed room
    gap: It doesn't say what takes the freed room.
    question: After <acting>, does the rest spread into the freed room, or does a small placeholder stay?
    why: Pictures often double as the thing to tap for selecting or opening.
    options:
      - text: The rest spreads into the room
        recommended: room is usually the point
        statement: After <acting>, the rest of the entry spreads into the freed room.
        scenarios:
          - They are hidden | Someone looks at the list | The text is wider
      - text: A small placeholder stays, and can still be tapped
        statement: After <acting>, a small placeholder stays and can still be tapped.
        scenarios:
          - They are hidden | Someone looks at the list | The layout is unchanged
    fires: ["Hide the cover in the album list\n\nI miss this."]
    quiet: ["Hide the album list\n\nI miss this."]
