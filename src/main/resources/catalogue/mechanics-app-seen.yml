topic: What people, and the other party, see
kind: mechanics
in: [app]
concerns:
  - id: highlight
    impact: high
    point: standing-out
    lacks: [fault]
    when: [^ highlight|distinguish, =highlighting]
    unless: [syntax|code|text|search|=words]
    answered: [in red|green|blue|yellow|orange|bold|grey|gray]
    overlaps: [look-like|draw-the-eye|tell-them-apart]
    subject: How they stand out
    gap: It doesn't say what <feature> looks like.
    question: "What should <feature> look like: a tinted background, a small label or icon, or bolder text?"
    why: A tint is seen from afar but says nothing by itself; a label explains itself and takes room.
    options:
      - text: A tinted background, with a label for screen readers
        recommended: it is seen at a glance and takes no room
        statement: For <feature>, the background is tinted, and screen readers announce it.
        scenarios:
          - One entry qualifies | The list is opened | Only its background is tinted
      - text: A small label or icon
        statement: For <feature>, a small label or icon is added.
        scenarios:
          - One entry qualifies | The list is opened | Only that one has the mark
      - text: Bolder text
        statement: For <feature>, the text is set in bolder type.
        scenarios:
          - One entry qualifies | The list is opened | Only that one is bold
    fires: ["Highlight overdue chores\n\nI miss this."]
    quiet: ["Highlight overdue chores in red\n\nI miss this."]

  - id: both-states
    impact: high
    lacks: [fault]
    when:
      - ^ indicate|show|display|see|mark whether|if
      - encryption|connection|status|sync|offline|online|verified ... =indicator|=indication|=symbol|=icon
    answered: [only when|if|for]
    overlaps: [each state, when is & shown]
    subject: Whether the other state is marked too
    gap: It doesn't say whether the opposite state gets a sign too.
    question: For <feature>, is there a sign only when it applies, or one for each state?
    why: With one sign, its absence has to be understood; with one for each state, there is always something on screen.
    options:
      - text: Only when it applies
        recommended: the screen stays quiet in the usual case
        statement: For <feature>, a sign is shown only while it applies.
        scenarios:
          - It doesn't apply | Someone looks at that place | There is no sign
      - text: One for each state
        statement: For <feature>, each state has a sign of its own.
        scenarios:
          - It doesn't apply | Someone looks at that place | A different sign says so
    fires: ["Indicate whether a file is synced\n\nI miss this."]
    quiet: ["Indicate the size of a file\n\nI miss this."]

  - id: badge-count
    impact: high
    lacks: [fault]
    when: [unread ... count|counter|badge|number, number|count of unread]
    unless: [^ hide|remove|disable|reset|clear]
    answered: [muted|archived]
    overlaps: [count|counted|muted]
    subject: What the number counts
    gap: It doesn't say what the number counts.
    question: For <feature>, does the number count everything unread, or leave out what is muted or archived?
    why: A number that never reaches zero is soon ignored.
    options:
      - text: Leave out what is muted or archived
        recommended: the number then means that something needs attention
        statement: For <feature>, what is muted or archived is not counted.
        scenarios:
          - Only something muted is unread | Someone looks at the number | None is shown
      - text: Everything unread
        statement: For <feature>, everything unread is counted, muted or not.
        scenarios:
          - Only something muted is unread | Someone looks at the number | It is counted
    fires: ["Unread badge on the launcher icon\n\nI miss this."]
    quiet: ["Unread badge on the launcher icon\n\nIt should skip muted feeds."]

  - id: label-seen
    impact: high
    point: seen-by-others
    lacks: [fault]
    when:
      - ^ tag|label|nickname|annotate|rate user|person|contact|member|account|author|friend|username
      - user|person|contact|member|account|author|friend|username =tags|=labels|=flair|=flairs|=nicknames|=titles
      - nickname|alias|flair|label for user|person|contact|member|account|author|friend|username
    unless: [photo|picture|image, in ... post|comment|message]
    answered: [private*|public*|only-me|everyone|locally]
    overlaps: [who see|sees, everyone see, personal]
    subject: Who sees the label
    gap: It doesn't say who sees the result of <feature>.
    question: "For <feature>, who sees what was put on a person: only whoever set it, or everyone?"
    why: A private reminder and a public label are different features, and a public one can be abused.
    options:
      - text: Only whoever set it
        recommended: it needs no moderation
        statement: For <feature>, only the person who set it sees it.
        scenarios:
          - One was set on someone | That person looks at their own profile | They don't see it
      - text: Everyone
        statement: For <feature>, everyone who sees the name sees it too.
        scenarios:
          - One was set on someone | A third person sees that name | They see it beside the name
    fires: ["Ability to label users\n\nI miss this."]
    quiet: ["Ability to label users privately\n\nI miss this."]

  - id: label-text
    impact: high
    lacks: [fault]
    when:
      - ^ tag|label user|person|contact|member|account|author|friend|username
      - user|person|contact|member|account|author|friend|username =tags|=labels|=flair|=flairs
    unless: [photo|picture|image, in ... post|comment|message]
    answered: [free-text|predefined|preset]
    overlaps: [make up, set list]
    subject: Free text, or from a list
    gap: It doesn't say whether people type the label themselves.
    question: For <feature>, is the wording typed freely, or picked from a list?
    why: Free text fits every case; a list keeps labels alike, so that they can be filtered by.
    options:
      - text: Typed freely
        recommended: nobody has to keep a list
        statement: For <feature>, people type any short text.
        scenarios:
          - Someone sets one | They type a new word | It is accepted
      - text: Picked from a list
        statement: For <feature>, people pick from a list that is kept beforehand.
        scenarios:
          - Someone sets one | They look for a word that isn't listed | They can't use it
    fires: ["Ability to label users\n\nI miss this."]
    quiet: ["Ability to label users with free text\n\nI miss this."]

  - id: audience
    impact: high
    point: who-sees
    type: underspecified
    lacks: [fault]
    when: [^ make|mark|set|keep ... =private]
    answered: [only-me|followers-only|only-followers|only-to-me]
    overlaps: [who see|sees|may|can]
    subject: Who is let in
    gap: It doesn't say who can still see it after <doing>.
    question: "After <doing>, who can still see them: only their owner, approved contacts or followers, or people picked each time?"
    why: "\"Private\" is used for all three, and the wrong one shows things to people who shouldn't see them."
    options:
      - text: Approved contacts or followers
        recommended: it reuses a circle that people already keep
        statement: After <doing>, only approved contacts or followers can see them.
        scenarios:
          - One is private | A stranger looks for it | They find nothing
      - text: Only their owner
        statement: After <doing>, nobody but their owner can see them.
        scenarios:
          - One is private | A contact looks for it | They find nothing
      - text: People picked each time
        statement: After <doing>, only the people picked for each one can see it.
        scenarios:
          - One is private | A contact who wasn't picked looks for it | They find nothing
    fires: ["Ability to make albums private\n\nI miss this."]
    quiet: ["Ability to make albums private\n\nIt should be for followers only."]

  - id: refusal
    impact: high
    lacks: [fault]
    when:
      - ^ force|enforce ... encrypt*|secure|https|verif*|tor|vpn|proxy
      - ^ forbid|disallow
      - ^ block|disable|refuse|prevent ... =unencrypted|=insecure|=unverified|=plaintext
    unless: [^ force refresh|sync|reload|update|close|stop|quit|dark|light|landscape|portrait|the]
    answered: [warn*]
    overlaps: [warned|warning|exception|refused]
    subject: When the rule stops someone
    gap: It doesn't say what happens when <acting> stops something.
    question: When <acting> stops something, is the person told why and left to it, or may they go ahead after a warning?
    why: A hard rule is safer, and can leave someone unable to do what they came for.
    options:
      - text: It is refused, with the reason
        recommended: a rule that can be clicked away protects nobody
        statement: Whatever <acting> rules out is refused, and the reason is shown.
        scenarios:
          - The rule is on | Someone tries what it rules out | It is refused, with the reason
      - text: They may go ahead after a warning
        statement: Whatever <acting> rules out can still be done after a warning.
        scenarios:
          - The rule is on | Someone confirms the warning | It goes ahead
    fires: ["Option to force secure connections\n\nI miss this."]
    quiet: ["Force refresh\n\nI miss this."]

  - id: other-party
    impact: high
    point: seen-by-others
    lacks: [fault]
    when:
      - ^ block|ignore|reject|decline|refuse|remove|kick|ban ... user|person|contact|member|account|author|friend|username|call|invite|invitation|request|follower|sender
    unless: [picture|avatar|photo|name|<control>|list, account|contact permission|sync]
    answered: [silent*|notif*|told|without-them|know]
    overlaps: [told|notice|other-person|other-side|sender|caller|blocked-person]
    subject: What the other person notices
    gap: It doesn't say what the other person notices of <doing>.
    question: "Does the other person notice <acting>: are they told, or does it look to them as if nothing had happened?"
    why: Being told can provoke; not being told leaves them waiting for an answer.
    options:
      - text: They notice nothing
        recommended: it gives no cause for a quarrel
        statement: The other person gets no sign of <acting>.
        scenarios:
          - It has been done | The other person looks | Nothing tells them of it
      - text: They are told
        statement: The other person is shown a notice of <acting>.
        scenarios:
          - It has been done | The other person looks | A notice tells them of it
    fires: ["Ability to reject calls from strangers\n\nI miss this."]
    quiet: ["Ability to silently reject calls from strangers\n\nI miss this."]

  - id: groups-open
    impact: high
    lacks: [fault]
    when: [^ group|bundle|stack ... by|from]
    unless: [notification]
    answered: [collapse*|expand*|heading|header]
    overlaps: [expanded|heading]
    subject: How the groups start out
    gap: It doesn't say whether the groups start open or folded.
    question: After <doing>, is each group folded into one row that opens on a tap, or is everything shown under headings?
    why: Folded groups shorten a long list, and hide what is in them.
    options:
      - text: Under headings, which can be folded
        recommended: nothing is hidden until someone wants it so
        statement: After <doing>, all entries show under headings, and each group can be folded.
        scenarios:
          - There are two groups | The list is opened | The entries of both are in view
      - text: Folded into one row each
        statement: After <doing>, each group is one row until it is opened.
        scenarios:
          - There are two groups | The list is opened | It has two rows
    fires: ["Group recipes by cuisine\n\nI miss this."]
    quiet: ["Group chat\n\nI miss this."]

  - id: groups-order
    impact: high
    lacks: [fault]
    when: [^ group|bundle|stack ... by]
    unless: [notification|date|day|week|month|year|time]
    answered: [alphabet*|chronolog*]
    overlaps: [order|comes-first]
    subject: The order of the groups
    gap: It doesn't say in which order the groups stand.
    question: "After <doing>, in which order do the groups stand: by their newest entry, or by name?"
    why: By newest entry the groups keep moving; by name, what is new may be far down.
    options:
      - text: By their newest entry
        recommended: what is new stays easy to find
        statement: After <doing>, the group with the newest entry stands first.
        scenarios:
          - There are two groups | The lower one gets a new entry | It moves to the top
      - text: By name
        statement: After <doing>, the groups stand in alphabetical order.
        scenarios:
          - There are two groups | The lower one gets a new entry | The order is unchanged
    fires: ["Group recipes by cuisine\n\nI miss this."]
    quiet: ["Group recipes by month\n\nI miss this."]

  - id: event-burst
    impact: high
    has: [named]
    lacks: [fault]
    when: [notification|alert ... when|whenever ... someone|somebody|user|contact|friend|member|=new]
    answered: [bundle|batch|digest|grouped]
    overlaps: [bundled|several|each-one]
    subject: When it happens many times over
    gap: It doesn't say what happens when the event comes many times in a row.
    question: For <feature>, if it happens several times in a few minutes, is there an alert every time, or one for all of them?
    why: An alert for each can flood people, who then turn it off.
    options:
      - text: Once, with the rest added to it silently
        recommended: nothing is lost and nobody is flooded
        statement: Repeats within a few minutes are added silently to the first alert.
        scenarios:
          - It happens five times in a minute | The person looks at their device | There was one alert, which lists five
      - text: Every time
        statement: Each repeat gives an alert of its own, however close together.
        scenarios:
          - It happens five times in a minute | The person looks at their device | There were five alerts
    fires: ["Notification when someone joins a board\n\nI miss this."]
    quiet: ["Notification when the backup fails\n\nI miss this."]

  - id: no-picture
    impact: high
    lacks: [fault]
    when:
      - contact|profile|sender|user|cover|album|channel picture|image|photo|art|avatar in|on|next-to|beside
      - ^ show|display ... =avatars|=avatar|=favicons|=thumbnails
    unless:
      - ^ hide|remove|disable|change|set|save|delete|upload|crop|enlarge|view|open|zoom|tap|click|update|sync
      - bigger|larger|full
    answered: [placeholder|initials|fallback|default]
    overlaps: [stand-in|missing|no-picture]
    subject: What stands in when there is none
    gap: It doesn't say what stands in where there is no picture.
    question: "For <feature>, what is shown where there is no picture: a stand-in of the same size, or nothing?"
    why: Without a stand-in, rows with and without a picture no longer line up.
    options:
      - text: A stand-in of the same size
        recommended: the layout stays even
        statement: For <feature>, a stand-in of the same size is shown where there is no picture.
        scenarios:
          - One entry has no picture | The screen is opened | It lines up with the others
      - text: Nothing
        statement: For <feature>, no room is kept where there is no picture.
        scenarios:
          - One entry has no picture | The screen is opened | Its text takes the room
    fires: ["Show cover art in the history\n\nI miss this."]
    quiet: ["Hide cover art in the history\n\nI miss this."]

  - id: own-picture
    impact: high
    has: [do]
    lacks: [fault]
    when:
      - ^ change|set|edit|override|assign|choose ... picture|image|avatar|photo|name|nickname of|for|to ... contact|friend
      - ^ change|set|edit|override contact picture|image|avatar|photo|name
    answered: [override|precedence]
    overlaps: [who see|sees, which name]
    subject: When the contact changes their own
    gap: It doesn't say whether the result of <doing> outlasts a change by the contact.
    question: "After <doing>, what shows when the contact later changes their own: the one set here, or their new one?"
    why: A private stand-in can hide the contact's real change, or be wiped out by it.
    options:
      - text: The one set here, until it is removed
        recommended: it was chosen on purpose
        statement: The result of <doing> is private, and outlasts changes that the contact makes.
        scenarios:
          - One was set | The contact changes their own | The private one still shows
      - text: Their new one
        statement: The result of <doing> is private, and gives way when the contact changes their own.
        scenarios:
          - One was set | The contact changes their own | The contact's new one shows
    fires: ["Ability to change the picture of contacts\n\nI miss this."]
    quiet: ["Ability to change my picture\n\nI miss this."]
