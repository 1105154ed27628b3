topic: Vague wording
kind: wording
concerns:
  - id: placeholder
    type: underspecified
    impact: high
    when: [tbd|tbc|tba|to-be-determined|to-be-decided|to-be-defined|to-be-confirmed, =x|=n|=xx <time-unit>|times|characters|items, =x|=n =attempts|=messages, =x|=n =failed|=wrong ... =attempts]
    gap: The text leaves a blank at <words>.
    subject: What goes in place of <words>
    question: What goes in place of <words>? Reply with the value if you know it.
    why: That part can't be built or tested while it is blank.
    options:
      - text: Make it a setting, to be filled in before release
        recommended: work can start, and nobody has to guess the value
        statement: What the text leaves as <words> is a setting that must be filled in before release.
        scenarios:
          - The setting for <words> has been changed | The feature is used | The new value applies
      - text: Leave that part out for now
        statement: The part marked <words> is left out of this version.
        section: non_goals
        scenarios:
          - This version is released | Someone looks for the part marked <words> | It is not there
    fires: [Sessions expire after TBD minutes]
    quiet: [Sessions expire after 20 minutes]

  - id: speed
    point: response-time
    type: underspecified
    impact: high
    when:
      - is|feel|stay|remain|load|run|respond|work|open|render|return|really|very|super|it =fast|=faster|=quick|=quickly|snappy|performant|=slow
      - =quickly|=rapidly|=promptly|=swiftly|=speedily|in-seconds|in-no-time
      - =fast|=faster|=quicker load|search|response|startup|page|checkout|performance
      - make ... ... =faster|snappier
      - speed-up|in-a-timely-manner|without-delay|low-latency|high-performance|good-performance
      - improve|better|optimise|optimize ... performance|speed
      - without ... performance impact|issue|degradation
    unless: [employee|student|sales|campaign|team performance, find ... =quickly & them|it, feel slow & animat*|transition]
    answered: [<number> <time-unit>|%|x|times, a second]
    gap: No time is given for <words>.
    subject: Time allowed by <words>
    question: You wrote <words>. How long may someone have to wait?
    why: Without a number nobody can say when it is done, and each step faster costs much more work.
    options:
      - text: Up to 2 seconds, 19 times out of 20
        recommended: people stay focused, and it rarely needs a redesign
        statement: Where the text says <words>, the wait is at most 2 seconds in 95% of cases.
        scenarios:
          - The load is normal | The action is timed 100 times | At least 95 take 2 seconds or less
      - text: No noticeable wait (a fifth of a second)
        statement: Where the text says <words>, the wait is at most 200 milliseconds in 95% of cases.
        scenarios:
          - The load is normal | The action is timed 100 times | At least 95 take 200 milliseconds or less
      - text: Half as long as today
        statement: Where the text says <words>, the wait is at most half of what it is today.
        scenarios:
          - Today's wait has been measured | The same action is timed again | It takes half as long or less
    fires: [The dashboard should load quickly, Make the search faster]
    quiet: ["Pages must be fast, under 2 seconds", Add a fast forward button]

  - id: scale
    type: underspecified
    impact: high
    when: [scalable|at-scale|high-volume|high-traffic|heavy-load, =large|huge|massive =number|=numbers|amount|volume of, handle|support =large|huge|big|many|lots-of]
    answered: [<number>|thousands|millions]
    gap: No amount is given for <words>.
    subject: Amount meant by <words>
    question: You wrote <words>. How much must it cope with?
    why: Ten times today's amount and a thousand times call for different designs.
    options:
      - text: Ten times the most we see today
        recommended: it leaves room to grow without paying for a size that may never come
        statement: Where the text says <words>, it copes with ten times today's peak without slowing down.
        scenarios:
          - The amount is ten times today's peak | The feature is used | It works and is no slower
      - text: A hundred times or more
        statement: Where the text says <words>, it copes with a hundred times today's peak without slowing down.
        scenarios:
          - The amount is a hundred times today's peak | The feature is used | It works and is no slower
    fires: [The importer has to handle large files]
    quiet: [Handle large files of up to 4 GB]

  - id: open-list
    type: underspecified
    impact: high
    when: [etc|and-so-on|and-the-like|among-others|but-not-limited-to|and-so-forth|or-similar|or-whatever]
    gap: A list is left open by <words>.
    subject: What else <words> covers
    question: Your list is left open by <words>. Is anything needed beyond what it names? If so, reply with the rest.
    why: Whatever isn't named will either be missed or be guessed at.
    options:
      - text: No, only what is named
        recommended: it can be built and checked, and more can be asked for later
        statement: The list with <words> covers only what it names.
        scenarios:
          - The feature is built | Each thing named in the list is tried | Each is covered, and nothing more is required
      - text: Also everything else of the same kind; the team lists it for my approval
        statement: The list with <words> covers everything of the same kind, as listed by the team and approved by the requester.
        scenarios:
          - Something of the same kind is not named | It is tried | It works like the named ones
    fires: ["Filter by status, owner, date, etc."]
    quiet: ["Filter by status, owner and date."]

  - id: escape
    type: underspecified
    impact: high
    when: [if|where|when|whenever|wherever possible|feasible|practical|appropriate|applicable, as-far-as-possible|ideally|preferably|if-time-permits|best-effort]
    gap: It isn't clear whether the part with <words> is required.
    subject: Whether the part with <words> is required
    question: You wrote <words>. Can this be released without that part?
    why: As written, it can be skipped and the work still be called done.
    options:
      - text: Yes, it is a nice-to-have
        recommended: that is how it reads, and it won't hold up the rest
        statement: The part with <words> is optional and does not hold up the release.
        scenarios:
          - Everything but the part with <words> is built | The work is reviewed | It is accepted
      - text: No, it is required
        statement: The part with <words> is required in every case.
        scenarios:
          - Everything but the part with <words> is built | The work is reviewed | It is not accepted
    fires: [Keep the formatting where possible]
    quiet: [It is possible to keep the formatting]

  - id: how-often
    point: how-often
    type: underspecified
    impact: high
    when: [regularly|periodically|from-time-to-time|occasionally|on-a-regular-basis|at-regular-intervals|every-so-often]
    answered: [<frequency>, every <number>]
    gap: No interval is given for <words>.
    subject: Interval meant by <words>
    question: How often is <words>?
    why: It could mean every minute or every month.
    options:
      - text: Once a day
        recommended: it is fresh enough for most uses and cheap to run
        statement: Where the text says <words>, it happens once a day.
        scenarios:
          - It last happened 24 hours ago | Nobody does anything | It happens again
      - text: Every hour
        statement: Where the text says <words>, it happens every hour.
        scenarios:
          - It last happened an hour ago | Nobody does anything | It happens again
      - text: Once a week
        statement: Where the text says <words>, it happens once a week.
        scenarios:
          - It last happened seven days ago | Nobody does anything | It happens again
    fires: [Refresh the exchange rates periodically]
    quiet: ["Refresh the rates regularly, every 10 minutes"]

  - id: how-long
    type: underspecified
    impact: high
    unless: [after ... =scrolling|=using|=reading]
    when: [after|for a-while|some-time|a-long-time|a-period-of-time, after|for a certain|short|reasonable time|period|amount-of-time, too-long]
    answered: [<number> <time-unit>, configur*|setting|choose]
    gap: No length of time is given for <words>.
    subject: Length of time meant by <words>
    question: You wrote <words>. How long is that? Reply with the time if you know it.
    why: One person reads it as minutes and another as months.
    options:
      - text: One fixed time for everyone
        recommended: it needs no setting
        statement: The time meant by <words> is the same for everyone, and the requester names it.
        scenarios:
          - The time has been named | That time passes | The rule takes effect, and not before
      - text: Each person sets their own
        statement: The time meant by <words> is set by each person for themselves.
        scenarios:
          - Two people have set different times | The shorter one passes | The rule takes effect for that person only
    fires: [Hide the banner after a while]
    quiet: [Hide the banner after 5 seconds]

  - id: which-people
    point: who-may
    type: underspecified
    impact: high
    in: [brief]
    when: [=certain|=appropriate|=relevant|=authorized|=authorised|the-right =users|=people|=staff|=roles|=personnel|=parties|=stakeholders]
    gap: It doesn't say who counts as <words>.
    subject: Who counts as <words>
    question: Who counts as <words>?
    why: A wrong guess either shuts people out or reaches people it shouldn't.
    options:
      - text: People whom an admin picks
        recommended: nobody is included by accident
        statement: The text's <words> are the people whom an admin has picked.
        scenarios:
          - An admin has not picked someone | The rule is applied | That person is not included
      - text: Everyone with a given role
        statement: The text's <words> are everyone who holds a role that an admin has named.
        scenarios:
          - Someone is given the named role | The rule is applied | That person is included
    fires: [Alert the relevant people when a build breaks]
    quiet: [Alert the author when a build breaks]

  - id: reference
    type: underspecified
    impact: high
    when: [as =discussed|=agreed|=usual, as|like we =discussed|=agreed|=said, like last time, the usual way|rules|process]
    gap: The text relies on <words>, which whoever builds it can't see.
    subject: What <words> refers to
    question: You wrote <words>. Does that add anything to what is written here? If so, reply with it.
    why: Whoever builds this may not have been there, and has only the spec.
    options:
      - text: No, everything needed is written here
        recommended: the spec then stands by itself
        statement: Nothing beyond this spec is meant by <words>.
        scenarios:
          - Someone has read only this spec | They build it | The result is accepted
      - text: Yes; the builder must get it from me before starting
        statement: The requester supplies what is meant by <words> before work starts.
        scenarios:
          - The requester has not supplied it | Work is about to start | It waits
    fires: [Change the onboarding as discussed]
    quiet: [Change the onboarding to three steps]

  - id: ease
    type: underspecified
    impact: medium
    when: [user-friendly|intuitive|easy-to-use|simple-to-use|seamless|frictionless|effortless]
    answered: [<number> click|step|tap|<time-unit>]
    gap: Nothing says how <words> will be judged.
    subject: How <words> is judged
    question: How will you judge <words>?
    why: Without a check it is a matter of taste, and the work is never clearly done.
    options:
      - text: Four of five newcomers manage it without help
        recommended: it is cheap to try and tests what matters
        statement: The test of <words> is that four of five first-time users finish the task without help.
        scenarios:
          - Five people have never seen it | Each tries the task unaided | At least four finish
      - text: I approve a mock-up first
        statement: The test of <words> is that the requester approves a mock-up before it is built.
        scenarios:
          - A mock-up is ready | The requester reviews it | Building starts only on approval
    fires: [The editor must be intuitive]
    quiet: [The editor has a toolbar]

  - id: reliability
    type: underspecified
    impact: high
    when: [highly-available|high-availability|always-available|always-up, is|stay|very reliable|robust]
    answered: [<number> %|percent|nines]
    gap: No target is given for <words>.
    subject: Downtime allowed by <words>
    question: You wrote <words>. How much downtime a month is acceptable?
    why: Each step towards none multiplies the cost of building and running it.
    options:
      - text: About 45 minutes (99.9%)
        recommended: it is the usual promise for business software
        statement: Where the text says <words>, it works 99.9% of the time each month.
        scenarios:
          - A month has ended | Its downtime is added up | It is 45 minutes or less
      - text: About 4 minutes (99.99%)
        statement: Where the text says <words>, it works 99.99% of the time each month.
        scenarios:
          - A month has ended | Its downtime is added up | It is under 5 minutes
      - text: Several hours (99%)
        statement: Where the text says <words>, it works 99% of the time each month.
        scenarios:
          - A month has ended | Its downtime is added up | It is under 8 hours
    fires: [The gateway must be highly available]
    quiet: ["The gateway must be highly available, at 99.95%"]
