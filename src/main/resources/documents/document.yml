# What is asked of a long document only. The format is the catalogue's. <words> names its place too.
# One without "when" is raised by Faults. An underspecified one is raised wherever its words stand. Any other is
# raised once, unless some statement has "answered"; of those, the earlier is asked sooner.
topic: Checks of a document
kind: wording
concerns:
  - id: missing-reference
    type: underspecified
    impact: high
    gap: The text refers to <words>, which it doesn't contain.
    subject: The reference to <words>
    question: The text refers to <words>, which I can't find in it. Is something missing? If so, reply with it.
    why: A requirement that was lost in an edit will be neither built nor tested.
    options:
      - text: Nothing is missing; the numbering is out of date
        recommended: references often outlive a renumbering
        statement: The reference to <words> is out of date and adds no requirement.
        section: background
        scenarios:
          - The requirements are reviewed | Someone follows the reference to <words> | Nothing more is built or tested for it
      - text: It is in another document, which the builder must be given
        statement: The reference to <words> points to another document, which binds too.
        scenarios:
          - The other document is at hand | The work is checked against <words> | It meets what is written there

  - id: should
    type: underspecified
    impact: high
    gap: Most requirements are worded as duties, but <words> only say "should".
    subject: Whether "should" binds
    question: Most requirements say "shall" or "must", but <words> only say "should". Can it be released without those?
    why: Many builders read "should" as optional, and drop it when time is short.
    options:
      - text: No, they are required like the rest
        recommended: nothing in the text marks them as optional
        statement: A requirement worded with "should" binds like any other.
        scenarios:
          - A requirement that says "should" is not met | The release is reviewed | It is not accepted
      - text: Yes, they are wishes
        statement: A requirement worded with "should" is a wish, and doesn't hold up a release.
        scenarios:
          - A requirement that says "should" is not met | The release is reviewed | It can still be accepted

  - id: repeated-id
    type: underspecified
    impact: low
    gap: Different requirements share an id (<words>).
    subject: Requirements that share an id
    question: Different requirements share an id (<words>). Do they all hold?
    why: A test or a ticket that names the id could mean any of them.
    options:
      - text: Yes, each is named together with its section
        recommended: numbering often starts again in each section
        statement: Requirements that share an id all hold, and each is named together with its section.
        section: background
        scenarios:
          - Two requirements share an id | The work is reviewed | Both are checked
      - text: No, the later replaces the earlier
        statement: Of requirements that share an id, the later replaces the earlier.
        scenarios:
          - Two requirements share an id | The work is reviewed | Only the later is checked

  - id: at-the-limit
    type: underspecified
    impact: high
    gap: It doesn't say what happens once <words> is reached.
    subject: What happens at <words>
    question: You set a limit, <words>. What happens when one more comes along?
    why: It could be turned away, be kept waiting or push out an older one, and people would notice each.
    options:
      - text: It is refused, with a message that names the limit
        recommended: nothing is lost or changed without anyone knowing
        statement: Beyond <words>, one more is refused with a message that names the limit.
        section: edge_cases
        scenarios:
          - The limit <words> is reached | One more is added | It is refused, and a message names the limit
      - text: It waits until there is room
        statement: Beyond <words>, one more waits until there is room.
        section: edge_cases
        scenarios:
          - The limit <words> is reached | One more is added | It waits, and is taken in when there is room
      - text: It replaces the oldest
        statement: Beyond <words>, one more replaces the oldest.
        section: edge_cases
        scenarios:
          - The limit <words> is reached | One more is added | It is taken in, and the oldest is gone

  - id: in-good-time
    type: underspecified
    impact: high
    when: [=timely =notifications|=notification|=reminders|=reminder|=alerts|=updates|=warning, in-good-time|well-in-advance|shortly-before|ahead-of-time]
    answered: [<number> <time-unit>]
    gap: No time is given for <words>.
    subject: The time meant by <words>
    question: You wrote <words>. How long beforehand is that?
    why: Ten minutes and a day help with quite different things.
    options:
      - text: A time that each person chooses, one hour to begin with
        recommended: people differ, and it can be changed without a release
        statement: The time meant by <words> is one that each person chooses, one hour to begin with.
        scenarios:
          - Nobody has changed the time for <words> | One hour is left | The person is told
      - text: One day, for everyone
        statement: The time meant by <words> is one day beforehand, for everyone.
        scenarios:
          - The time for <words> is one day | One day is left | The person is told

  - id: enough
    type: underspecified
    impact: high
    when:
      - =appropriate|=adequate|=sufficient|=suitable|=reasonable|=acceptable|=proper security|security-measure|measure|value|protection|level|performance|time|capacity|action|message|error|check|validation|control|documentation|accuracy|quality|safeguard|logging
      - industry-standard|best-practices|state-of-the-art|all-applicable|all-relevant|all-major
    answered: [iso|owasp|wcag|gdpr|hipaa|pci|nist]
    gap: Nothing says what would satisfy <words>.
    subject: What satisfies <words>
    question: You wrote <words>. What must be true for you to accept that? Reply with a standard or a list if you have one.
    why: As written, any build can claim to meet it, and no test can show otherwise.
    options:
      - text: The team writes a checklist, and I approve it before building
        recommended: it makes the requirement testable without guessing at it now
        statement: What satisfies <words> is set out in a checklist that the requester approves before building.
        scenarios:
          - The checklist for <words> is approved | The work is reviewed | Every point on it is met
      - text: The team's own judgement is enough
        statement: What satisfies <words> is left to the team's judgement, and is not tested for acceptance.
        scenarios:
          - The team says that <words> is met | The work is reviewed | No further proof is asked for

  - id: threshold
    type: underspecified
    impact: high
    when:
      - =low|=high ... =rate|=rates|=cost|=costs|=price|=prices|=risk|=score|=scores|=balance|=stock|=value|=usage|=income
      - highly|top|well =ranked|=rated
    unless: [high-level|low-level|priority]
    answered: [<number> %|percent|<currency>, <currency> <number>, above|below|under|over|than|least <number>, threshold|configurable]
    gap: It doesn't say what counts as <words>.
    subject: What counts as <words>
    question: What counts as <words>? Reply with the figure and its source if you have them.
    why: The cut-off decides what people see, and each builder would pick another.
    options:
      - text: One fixed cut-off, proposed by the team for your approval
        recommended: it gives everyone the same result
        statement: What counts as <words> is decided by one fixed cut-off, which the requester approves before building.
        scenarios:
          - The cut-off for <words> is agreed | A case just misses it | It does not count
      - text: People set the cut-off themselves
        statement: What counts as <words> is decided by a cut-off that people set themselves.
        scenarios:
          - Someone has changed the cut-off for <words> | A case meets the new one | It counts

  - id: starting-value
    type: underspecified
    impact: high
    when: [be|is|are =configurable|=adjustable|=customizable|=customisable]
    answered: [default|initial*|<number> <time-unit>|<size-unit>, between|from <number>]
    gap: No starting value is given for the setting behind <words>.
    subject: The starting value behind <words>
    question: You wrote <words>. What is it until somebody sets it? Reply with the value if you know it.
    why: Most installations never change a setting, so its starting value is the behaviour.
    options:
      - text: The team proposes a starting value, and I approve it
        recommended: it works from the first day
        statement: The setting behind <words> starts at a value that the requester approves before building.
        scenarios:
          - Nobody has changed the setting behind <words> | The system is used | The approved value applies
      - text: There is none; it must be set before first use
        statement: The setting behind <words> has no starting value, and must be set before first use.
        scenarios:
          - Nobody has set the setting behind <words> | The system is started | It asks for the value and goes no further

  - id: part-unit
    impact: high
    when: [<currency> <number> a|an|per|each hour|day|night, <number> <currency> a|an|per|each hour|day|night]
    answered: [round*|pro-rata|prorat*|pro-rated|started|part-thereof|partial|increment|fraction]
    gap: It doesn't say what a part of a unit costs at <words>.
    subject: What a part costs at <words>
    question: You wrote <words>. What does someone pay for only a part of that?
    why: Rounding up and charging exactly give different bills, and people dispute the difference.
    options:
      - text: The exact share
        recommended: nobody pays for more than they used
        statement: At <words>, a part of a unit is charged as its exact share.
        section: edge_cases
        scenarios:
          - The rate is <words> | Half a unit is used | Half the rate is charged
      - text: Each one that is started is charged in full
        statement: At <words>, each unit that is started is charged in full.
        section: edge_cases
        scenarios:
          - The rate is <words> | Half a unit is used | The full rate is charged

  - id: part-period
    impact: high
    when: [=billed|=charged|=invoiced|=pays ... ... each|every|per month|quarter|year|term, =billed|=charged|=invoiced =monthly|=quarterly|=yearly|=annually]
    answered: [pro-rata|prorat*|pro-rated|partial|mid-month|part-of-a-month|part-way|partway]
    gap: It doesn't say what is charged to someone who joins or leaves partway through a billing period.
    subject: Joining or leaving within a billing period
    question: What is charged to someone who joins or leaves partway through a billing period?
    why: It decides nearly every first and last bill.
    options:
      - text: Only the days that they had
        recommended: it is what people expect, and is easy to explain
        statement: Someone who joins or leaves partway through a billing period is charged for the days that they had.
        section: edge_cases
        scenarios:
          - Someone joined halfway through the period | The bill is made | It is for half the amount
      - text: The whole period
        statement: Someone who joins or leaves partway through a billing period is charged for all of it.
        section: edge_cases
        scenarios:
          - Someone joined halfway through the period | The bill is made | It is for the full amount

  - id: personal-details
    impact: high
    when:
      - date-of-birth|birth-date|social-security|passport-number|home-address|medical-history|bank-account|bank-details
      - record|store|keep|contain|collect|hold ... ... medical|health|diagnosis|immunization|immunisation|vaccination|allergy|examination|salary|personal-data|personal-information
    answered: [retention|retain|gdpr|hipaa|anonymi*|erase|erasure, delete|remove|purge|keep ... ... <number> day|month|year & personal|record|detail|account|data]
    gap: Sensitive personal details are held, and nothing says for how long.
    subject: How long personal details are kept
    question: This holds sensitive personal details. What happens to them once the person has left?
    why: The law limits how long such details may be kept, and erasing them is hard to add later.
    options:
      - text: They are erased after a time that the organisation sets
        recommended: it can follow whichever law applies
        statement: Sensitive personal details are erased at a set time after the person has left, and the organisation sets that time.
        scenarios:
          - A person left longer ago than the set time | Someone looks them up | Their sensitive details are gone
      - text: They stay until an administrator erases them
        statement: Sensitive personal details stay after the person has left, until an administrator erases them.
        scenarios:
          - A person has left | An administrator erases their details | The details are gone

  - id: locked-out
    impact: high
    when: [be|is|are locked-out, account ... be|is locked|blocked|suspended, lock|block the|an|their account]
    answered:
      - admin|administrator|support|helpdesk|manager ... ... unlock|reset
      - unlock|reset ... by|after|through|via
      - lock|block ... ... for <number> <time-unit>
    gap: It doesn't say who lets a locked-out person back in.
    subject: Who lets a locked-out person back in
    question: Who lets a person back in once they are locked out?
    why: If it takes an administrator, work stops while none is there, and the last one can be locked out too.
    options:
      - text: They do it themselves, through a link sent to their email address
        recommended: nobody waits, and it works for administrators too
        statement: A locked-out person gets back in through a link sent to their email address.
        section: error_cases
        scenarios:
          - A person is locked out | They follow the link sent to their address | They can sign in again
      - text: An administrator
        statement: Only an administrator can let a locked-out person back in.
        section: error_cases
        scenarios:
          - A person is locked out | An administrator lets them back in | They can sign in again

  - id: bad-file
    impact: high
    when: [=read|=loaded|=load|=imported ... ... configuration|initialization|initialisation|settings|config|input|data file|table, reside|=defined|=stored in|by ... configuration|initialization|initialisation|settings|config file|table]
    answered:
      - file|table ... missing|invalid|corrupt*|damaged|unreadable|malformed|absent
      - missing|invalid|corrupt*|damaged|unreadable|malformed ... file|table
      - file|table ... not found|exist|valid|read|opened
      - validate ... file|table
    gap: It doesn't say what happens when the file behind <words> is missing or wrong.
    subject: A missing or wrong settings file
    question: You wrote <words>. What happens when that is missing, or holds a wrong value?
    why: Stopping and carrying on with defaults are both plausible, and one of them may be unsafe.
    options:
      - text: It doesn't start, and says which value is wrong
        recommended: it never runs on values that nobody chose
        statement: With a missing or wrong settings file, the system doesn't start and says what is wrong.
        section: error_cases
        scenarios:
          - The settings file holds a wrong value | The system is started | It stops, and names the value
      - text: It carries on with default values, and warns
        statement: With a missing or wrong settings file, the system carries on with default values and warns.
        section: error_cases
        scenarios:
          - The settings file is missing | The system is started | It runs on default values, and shows a warning

  - id: no-reply
    point: outage
    impact: high
    when:
      - query|fetch|retrieve|poll|call ... ... =websites|=website|=sites|=servers|=services|=providers|=api|=sensors|=devices
      - use|=using ... ... =api|=gateway|web-service
      - value|reading|measurement|signal ... =received|=reported from|by
    answered: [timeout|time-out|unavailable|unreachable|outage|no-response|no-reply, not respond|reply|reachable|available|be-reached, stop|fail ... respond|report]
    gap: It doesn't say what happens when no answer comes for <words>.
    subject: When a source doesn't answer
    question: You wrote <words>. What happens when the other side doesn't answer?
    why: It will happen, and showing nothing, showing old data and waiting look very different.
    options:
      - text: The rest carries on, and people are told what is missing
        recommended: one failure doesn't stop everything, and doesn't go unnoticed
        statement: When an outside source doesn't answer, the rest carries on and people are told what is missing.
        section: error_cases
        scenarios:
          - An outside source doesn't answer | The system needs it | The rest works, and a notice names the source
      - text: Its last answer is used, marked as old
        statement: When an outside source doesn't answer, its last answer is used and marked as old.
        section: error_cases
        scenarios:
          - An outside source doesn't answer | The system needs it | Its last answer is used, marked as old
      - text: The whole action stops with an error
        statement: When an outside source doesn't answer, the whole action stops with an error.
        section: error_cases
        scenarios:
          - An outside source doesn't answer | The system needs it | The action stops, and an error is shown

  - id: silent-refusal
    impact: high
    when: [shall|must|will|should reject|refuse|deny the|a|an|any|it, shall|must|will|should be =rejected|=refused|=denied]
    answered: [reject*|refus*|deny & message|notify|inform|tell|reason|error|explain]
    gap: It doesn't say whether anyone is told of a refusal.
    subject: Whether a refusal is explained
    question: When something is refused, is whoever sent it told why?
    why: Without a reason, a refusal looks like a fault and is simply tried again.
    options:
      - text: Yes, with the reason
        recommended: they can put it right themselves
        statement: Whoever sent something that is refused is told the reason.
        section: error_cases
        scenarios:
          - Something breaks a rule | It is sent | It is refused, and the sender is told which rule
      - text: No, it is only logged
        statement: A refusal is logged, and its sender is given no reason.
        section: error_cases
        scenarios:
          - Something breaks a rule | It is sent | It is refused and logged, with no reason shown

  - id: growing-record
    point: retention
    impact: high
    when: [=recorded|=logged in|to ... database|log|history, record|log each|every|all event|change|action|access|transaction]
    answered: [retention|retain|older-than|archiv*, keep|delete|remove|purge|store ... ... for|after ... day|month|year]
    gap: It doesn't say how long the records are kept.
    subject: How long the records are kept
    question: How long are these records kept?
    why: They grow without end, yet once one is deleted no report or audit can use it.
    options:
      - text: For a time that an administrator sets, with no limit to begin with
        recommended: nothing is lost until somebody chooses so
        statement: Recorded events are kept for a time that an administrator sets, with no limit to begin with.
        scenarios:
          - No time has been set | An event is five years old | It is still there
      - text: One year
        statement: Recorded events are deleted after one year.
        scenarios:
          - An event is 13 months old | Someone looks for it | It is gone

  - id: rounding
    impact: high
    when: [=calculated|=computed by|from|as|using, calculate|compute the|a|an]
    answered: [round*|decimal|precision|significant|whole-number|nearest]
    gap: It doesn't say how calculated figures are rounded.
    subject: How calculated figures are rounded
    question: How are calculated figures rounded?
    why: Two builds would show different figures for the same input.
    options:
      - text: Shown to two decimal places, and kept exact for further sums
        recommended: errors don't add up from one figure to the next
        statement: Calculated figures are shown to two decimal places and kept exact for further sums.
        section: outputs
        scenarios:
          - A figure comes to 2.3456 | It is shown | It reads 2.35
      - text: Shown in full, never rounded
        statement: Calculated figures are shown in full and never rounded.
        section: outputs
        scenarios:
          - A figure comes to 2.3456 | It is shown | It reads 2.3456
