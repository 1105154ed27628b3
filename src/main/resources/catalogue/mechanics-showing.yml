topic: Showing a piece of information
kind: mechanics
in: [app]
object: [^ show|display|see|indicate|view|highlight, indicator|badge|counter|count|timestamp]
unless: [^ hide|remove|disable|stop|move|change|make|turn|reset|clear, =remaining|=left]
concerns:
  - id: where
    impact: high
    lacks: [condition]
    point: where-shown
    when: [count|counter|number|date|time|timestamp|size|status|state|length|duration|name|indicator|badge|progress|rating|price|distance|age|language|type]
    unless:
      - ^ show|display|see|view ... list|history|overview|page
      - who
      - =typing|filename|file-name
      - icon|launcher|widget
      - in|on|to|at|under|beside
    answered:
      - in|on|at|under|beside|next-to|below|above|near|inside ... <place>|name|title|notification|chat|conversation|group|details
      - screen|dialog|page
    overlaps: [^ where, in the timeline]
    subject: On which screen it is shown
    gap: It doesn't say on which screen it is shown.
    question: "Where should people see <thing>: on every row of the list, or only once an entry is opened?"
    why: A row has little room, but what is only in the details is rarely seen.
    options:
      - text: On every row, and when an entry is opened
        recommended: it can be compared at a glance
        statement: People see <thing> on every row of the list, and when an entry is opened.
        scenarios:
          - Someone looks down the list | They look for it | It is on each row
      - text: Only when an entry is opened
        statement: People see <thing> only when an entry is opened.
        scenarios:
          - Someone looks down the list | They look for it | They must open an entry
    fires: ["Show the file size\n\nI miss this."]
    quiet: ["Show the file size in the header\n\nI miss this."]

  - id: time-form
    impact: high
    point: time-form
    when: [date|time|timestamp|age|last-seen, how old|long, ^ show|display|see when]
    unless: [local-time, filename|file-name]
    answered: [ago|relative|absolute|exact|format|24-hour|seconds]
    overlaps: [date|time & exact|ago|written|form|format]
    gap: It doesn't say in what form to show <thing>.
    subject: How the time is written
    question: Should people see <thing> as an exact date and time, or as "3 days ago"?
    why: One is precise; the other is quicker to take in.
    options:
      - text: The exact date and time, in the device's format
        recommended: it can't be misread
        statement: People see <thing> as an exact date and time, in the device's format.
        scenarios:
          - It was three days ago | Someone looks | The date and time are shown
      - text: How long ago, such as "3 days ago"
        statement: People see <thing> as the time that has passed.
        scenarios:
          - It was three days ago | Someone looks | It reads "3 days ago"
      - text: Both
        statement: People see <thing> as a date and time together with the time that has passed.
        scenarios:
          - It was three days ago | Someone looks | Both forms are shown
    fires: ["Show the date of the last export\n\nI never know."]
    quiet: ["Show the file size\n\nI never know."]

  - id: unknown
    impact: high
    unless: [name, full|exact, preview|map]
    when: [date|time|size|location|name|age|duration|distance|price|language|version|source|author, how old|long|big|far]
    answered: [unknown|unavailable|missing|not-known]
    overlaps: [unknown|missing|not-known|unavailable]
    gap: It doesn't say what is shown when the app can't tell <thing>.
    subject: When it isn't known
    question: What should people see when the app can't tell <thing>?
    why: A blank looks like a fault, and a guess can mislead.
    options:
      - text: "\"Unknown\" in place of <thing>"
        recommended: nobody is misled
        statement: Where the app can't tell <thing>, it shows "Unknown".
        scenarios:
          - The value can't be found | Someone looks | It reads "Unknown"
      - text: Nothing; leave that line out
        statement: Where the app can't tell <thing>, it leaves the line out.
        scenarios:
          - The value can't be found | Someone looks | No line is shown for it
    fires: ["Show the file size\n\nI never know."]
    quiet: ["Show a border\n\nI can't see the edge."]

  - id: consent
    impact: high
    unless: [while|when =typing, preview|map]
    point: seen-by-others
    when: [=typing|online|last-seen|presence|local-time|location|receipt|birthday, who ... read|view|see|visit|open]
    answered: [consent|opt-in|opt-out|privacy|permission]
    overlaps: [who ... see, stop|keep ... others, turn|switch ... off, opt-out|keep-private]
    gap: It doesn't say whether a person can keep <thing> from others.
    subject: Whether the other person has a say
    question: Showing <thing> tells people something about someone else. Can that person prevent it?
    why: Some people will not want it known.
    options:
      - text: Yes, and they then don't see other people's either
        recommended: it protects privacy and is fair to both sides
        statement: A person can keep <thing> from others, and then doesn't see theirs either.
        scenarios:
          - One person has turned it off | Either side looks | Nothing is shown
      - text: Yes, and they still see other people's
        statement: A person can keep <thing> from others and still see theirs.
        scenarios:
          - One person has turned it off | They look at someone else | That person's is shown
      - text: No, it is shown for everyone
        statement: Nobody can keep <thing> from the people they deal with.
        scenarios:
          - Two people are in touch | Either looks | It is shown
    fires: ["Typing indicator\n\nI never know whether an answer is coming."]
    quiet: ["Unread badge\n\nI miss things."]

  - id: form
    impact: high
    point: standing-out
    when: [indicator|indication|=indicate|marker|=highlight]
    unless: [progress|=typing|loading|count|number|syntax, time|number|count|name|size]
    answered: [icon|colour|color|label|dot|bold|symbol|line|border|badge|tick|red|green]
    subject: What the sign looks like
    gap: It doesn't say what the sign looks like.
    question: "What should the sign look like: a small icon, a word, or a change of colour?"
    why: An icon is compact but has to be learnt; colour alone fails for colour-blind people.
    options:
      - text: A small icon that explains itself on a tap
        recommended: it takes little room
        statement: The sign for <feature> is a small icon that explains itself on a tap.
        scenarios:
          - It applies to one entry | Someone looks at it | It has the icon
      - text: A short label in words
        statement: The sign for <feature> is a short label in words.
        scenarios:
          - It applies to one entry | Someone looks at it | It has the label
      - text: A different colour or background
        statement: The sign for <feature> is a different colour or background.
        scenarios:
          - It applies to one entry | Someone looks at it | It is tinted
    fires: ["Add an indicator for shared albums\n\nI miss this."]
    quiet: ["Add a red indicator for shared albums\n\nI miss this."]

  - id: zero
    impact: high
    when: [count|counter|=number of, count|counter]
    unless: [character|letter|word|char|phone, launcher|unread, while|when =typing]
    answered: [zero|=0|empty]
    subject: What is shown when the count is zero
    gap: It doesn't say what is shown when the count is zero.
    question: When <thing> would be zero, is "0" shown, or nothing?
    why: Most entries may have none, and a column of zeros is noise.
    options:
      - text: Nothing
        recommended: the ones that matter stand out
        statement: Where <thing> would be zero, nothing is shown.
        scenarios:
          - The count is zero | Someone looks at it | No number is there
      - text: "\"0\""
        statement: Where <thing> would be zero, "0" is shown.
        scenarios:
          - The count is zero | Someone looks at it | It reads 0
    fires: ["Show the comment count\n\nI miss this."]
    quiet: ["Show the author\n\nI miss this."]

  - id: room
    impact: high
    when: [in|on|next-to|beside|under ... header|title|toolbar|bar|row|list|card|widget|notification]
    unless: [count|counter|icon|badge|indicator|dot|avatar|picture|photo|button|preview|progress, when|click|tap, warning|content]
    answered: [instead|replace|below|under|second-line]
    overlaps: [room]
    subject: What gives way to make room
    gap: It doesn't say what gives way to make room.
    question: There is little room there. Does <acting> take a line of its own, or replace something that is shown today?
    why: An extra line pushes the content down; replacing loses something.
    options:
      - text: A second, smaller line; nothing is removed
        recommended: nothing is lost
        statement: A second, smaller line is added for <acting>, and nothing is removed.
        scenarios:
          - The change is released | Someone looks at that place on a small screen | The old and the new are both there
      - text: The same line, cut short if need be
        statement: The existing line is used for <acting>, and cut short where it doesn't fit.
        scenarios:
          - The change is released | Someone looks at that place on a small screen | It is no taller than before
    fires: ["Show the artist in the toolbar\n\nI miss this."]
    quiet: ["Show the artist\n\nI miss this."]

  - id: list-actions
    impact: high
    when: [^ show|display|see|view ... list|overview|history of, ^ show|display|see|view =all]
    unless: [count|number]
    answered: [remove|undo|unblock|unmute|delete|edit|tap|click|manage|open]
    subject: What people can do in the list
    gap: It doesn't say what people can do in the list.
    question: Is the view of <things> only for looking, or can people also change or remove entries right there?
    why: Acting on entries needs controls and confirmations that a plain list doesn't.
    options:
      - text: They can open or remove each entry there
        recommended: it is usually why people look
        statement: In the view of <things>, each entry can be opened or removed.
        scenarios:
          - The list has several entries | Someone wants to be rid of one | They remove it there
      - text: Only for looking; a tap opens the entry
        statement: The view of <things> is only for looking, and a tap opens an entry.
        scenarios:
          - The list has several entries | Someone wants to be rid of one | They must open it first
    fires: ["Show a list of my subscriptions\n\nI miss this."]
    quiet: ["Show the subscription price\n\nI miss this."]

  - id: progress
    impact: high
    when: [progress]
    answered: [percent*|%|bar|spinner|remaining|eta]
    subject: How progress is shown
    gap: It doesn't say how progress is shown.
    question: For <feature>, is a moving bar enough, or must people see figures such as the percentage or the time left?
    why: Time left is hard to estimate, and wrong estimates annoy.
    options:
      - text: A bar with the percentage
        recommended: it is always accurate
        statement: A bar with the percentage is used for <feature>.
        scenarios:
          - The work is half done | Someone looks at it | It reads 50%
      - text: That, plus the amount done and the time left
        statement: A bar with the percentage, the amount done and the time left is used for <feature>.
        scenarios:
          - The work is half done | Someone looks at it | It also gives an estimate
    fires: ["Show import progress\n\nI miss this."]
    quiet: ["Show the import date\n\nI miss this."]

  - id: preview-size
    impact: high
    when: [preview|snippet|excerpt]
    unless: [link|url|before|image|photo|picture|video, map]
    answered: [<number>|line|first]
    subject: How much the preview holds
    gap: It doesn't say how much the preview holds.
    question: "How much should <thing> hold: one line, or several? And for an entry with no text?"
    why: More text means fewer entries on the screen.
    options:
      - text: One line; a word such as "Photo" where there is no text
        recommended: the most entries fit
        statement: One line is shown for <thing>, or a word such as "Photo" where there is no text.
        scenarios:
          - One entry is long and one is only a picture | Someone looks at them | Each takes one line
      - text: Up to three lines; a thumbnail where there is no text
        statement: Up to three lines are shown for <thing>, or a thumbnail where there is no text.
        scenarios:
          - One entry is long and one is only a picture | Someone looks at them | They see three lines and a thumbnail
    fires: ["Show a preview of each note\n\nI miss this."]
    quiet: ["Show the date of each note\n\nI miss this."]

  - id: who-list
    impact: high
    when: [^ show|display|see|view who]
    unless: [online|typing|is|are]
    answered: [author|owner|everyone|public|only]
    overlaps: [who can|may see]
    point: seen-by-others
    subject: Who may see the names
    gap: It doesn't say who may see the names.
    question: "Who may see <thing>: only the author, or everyone who can see the thing itself?"
    why: People may not expect their name to be shown to strangers.
    options:
      - text: Everyone who can see the thing itself
        recommended: the action was public already
        statement: Everyone who can see the thing itself may see <thing>.
        scenarios:
          - Someone other than the author opens it | They look for the names | The names are listed
      - text: Only its author
        statement: Only its author may see <thing>.
        scenarios:
          - Someone other than the author opens it | They look for the names | They see a count only
    fires: ["Show who boosted a recipe\n\nI miss this."]
    quiet: ["Show the number of likes\n\nI miss this."]

  - id: when-shown
    impact: high
    point: on-screen-information.when-shown
    when: [for|on|with each|every]
    lacks: [condition, optional]
    answered: [always|hover|tap|click|<gesture>|details|next-to|beside]
    overlaps: [at-a-glance|on-a-tap|every-item|always-shown|every-row|each-message]
    subject: Whether it is always in view
    gap: It doesn't say whether it is always in view.
    question: Must <thing> be in view on every one, or is it enough in the details that open on a tap?
    why: What is on every entry takes room from the content.
    options:
      - text: In view on every one
        recommended: it can be taken in at a glance
        statement: People see <thing> on every entry without tapping.
        scenarios:
          - Someone scrolls through many | They look for it | It is on each
      - text: Only in the details
        statement: People see <thing> only in an entry's details.
        scenarios:
          - Someone scrolls through many | They look for it | They must open one
    fires: ["Show the author for each quote\n\nI miss this."]
    quiet: ["Show the author\n\nI miss this."]
