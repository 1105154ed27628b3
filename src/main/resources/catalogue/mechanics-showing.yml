topic: Showing a piece of information
kind: mechanics
in: [app]
object: [^ show|display|see|indicate|view|highlight, indicator|badge|counter|count|timestamp]
unless: [^ hide|remove|disable|stop|move|change|make|turn|reset|clear]
concerns:
  - id: where
    impact: high
    point: where-shown
    answered:
      - in|on|at|under|beside|next-to|below|above|near|inside ... <place>|name|title|notification|chat|conversation|group|details
      - screen|dialog|page
    overlaps: [^ where]
    gap: It doesn't say on which screen to show <thing>.
    subject: Where it is shown
    question: "Where should people see <thing>: in the list of <units>, or inside the open <unit>?"
    why: A list has little room, but there it is seen without opening anything.
    options:
      - text: Inside the open <unit>
        recommended: there is room for it, and the list stays plain
        statement: People see <thing> inside the open <unit>, and not in the list.
        scenarios:
          - The list is showing | Someone opens one <unit> | It is shown there
      - text: In the list, beside each <unit>
        statement: People see <thing> beside each <unit> in the list.
        scenarios:
          - The list is showing | Someone looks at one <unit> | It is shown beside it
      - text: In both places
        statement: People see <thing> both in the list and inside the open <unit>.
        scenarios:
          - It is shown in the list | Someone opens that <unit> | It is shown there too
    fires: ["Show the member count\n\nI can't tell how big a group is."]
    quiet: ["Show the member count in the group header\n\nI can't tell how big a group is."]

  - id: when-shown
    impact: high
    point: on-screen-information.when-shown
    overlaps: [at-a-glance|on-a-tap|every-item|always-shown|when-is]
    lacks: [condition, optional]
    answered: [always|hover|tap|click|<gesture>|on-demand|only|permanent*|when|dialog|asks]
    gap: It doesn't say whether people see <thing> all the time.
    subject: When it is on show
    question: Should people see <thing> all the time, or only when they tap or hover for it?
    why: What is always on show takes room from everything else.
    options:
      - text: Show <thing> all the time
        recommended: it is wanted at a glance
        statement: People see <thing> without having to do anything.
        scenarios:
          - The screen is open | Someone looks at it | The information is there
      - text: Show <thing> only on a tap or hover
        statement: People see <thing> only when they tap or hover for it.
        scenarios:
          - The screen is open | Someone taps or hovers | The information appears
    fires: ["Show the file size\n\nI never know how big things are."]
    quiet: ["Show the file size on hover\n\nI never know how big things are."]

  - id: time-form
    impact: high
    point: time-form
    when: [date|time|timestamp|age|last-seen, how old|long, ^ show|display|see when]
    unless: [local-time]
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
    point: seen-by-others
    when:
      - =typing|online|last-seen|presence|local-time|location|receipt|birthday|phone-number|battery
      - who ... read|view|see|like|visit|open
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
