topic: Words that need a threshold
kind: phrases
in: [brief, app]
concerns:
  - id: age
    impact: high
    type: underspecified
    when: [=old|=older|=stale|=inactive|=outdated|=unused|=idle|=dormant|=abandoned]
    unless:
      - how old
      - old|older version|way|behaviour|behavior|key|phone|device|design|layout|one|system|crm|password|number|icon|ui|theme|app|name|style|android|browser|site|address
      - the old
      - after|because|since ... =old
    answered: [<number> <time-unit>, older than, configurable|custom]
    overlaps: [how long|old]
    gap: It doesn't say after how long something counts among "<term>".
    subject: When something counts as old
    question: After how long does something count among "<term>"? Reply with the time if you know it.
    why: A week and a year would affect very different things.
    options:
      - text: After a time that people choose, 90 days to begin with
        recommended: it is cautious, and can be changed without a release
        statement: "\"<term>\" means those untouched for a time that people choose, 90 days to begin with."
        scenarios:
          - The time is unchanged | One has been untouched for 91 days | It counts
      - text: After 30 days, fixed
        statement: "\"<term>\" means those untouched for 30 days."
        scenarios:
          - One has been untouched for 29 days | The rule is applied | It does not count
      - text: After a year, fixed
        statement: "\"<term>\" means those untouched for a year."
        scenarios:
          - One has been untouched for 11 months | The rule is applied | It does not count
    fires: [Remove old attachments]
    quiet: [Remove attachments older than 30 days]

  - id: size
    impact: high
    type: underspecified
    when: [=large|=big|=huge|=long|=lengthy|=heavy]
    unless:
      - long press|tap|click|term|time|way|run|pressing
      - how|as|too|so long|large|big
      - large|big|huge number|amount|volume|screen|font|text|icon|button|fan|deal|problem|help|improvement
    answered:
      - <number> <size-unit>|<currency>|characters|lines|words|members|people|rows|minutes|seconds
      - <currency> <number>
      - more-than|over|above <number>
    overlaps: [how large|big|long, limit]
    gap: It doesn't say where "<term>" begins.
    subject: Where large begins
    question: You wrote "<term>". From what size or amount on? Reply with the figure if you have one.
    why: The threshold decides how often people meet this at all.
    options:
      - text: One fixed threshold for "<term>", proposed by the team for your approval
        recommended: it behaves the same for everyone
        statement: "\"<term>\" means above one fixed threshold, which the requester approves before building."
        scenarios:
          - The threshold is agreed | One just below it comes up | It is not affected
      - text: People set their own threshold for "<term>"
        statement: "\"<term>\" means above a threshold that people set themselves."
        scenarios:
          - Someone has set a threshold | One just above it comes up | It is affected
    fires: [Warn before sending a large video]
    quiet: [Warn before sending a large video over 50 MB]

  - id: importance
    impact: high
    type: underspecified
    when: [=important|=urgent|=favourite|=favorite|=sensitive|=suspicious|=inappropriate|=unwanted|=priority]
    unless:
      - case sensitive
      - is|are|very|most important
      - =favourite|=favorite button|icon|tab|list|count
      - blur|hide|show|cover ... =sensitive
      - star|pin|mark|bookmark ... =important
    answered: [mark|flag|label|tag|star|choose|select|defined]
    gap: It doesn't say what makes something count among "<term>".
    subject: What decides which ones count
    question: Who or what decides which are "<term>"?
    why: Marking by hand is simple; working it out needs rules and will sometimes be wrong.
    options:
      - text: People mark "<term>" by hand
        recommended: nothing is guessed
        statement: "\"<term>\" means those that a person has marked so by hand."
        scenarios:
          - One is marked and one is not | The feature is used | Only the marked one counts
      - text: The product works out which are "<term>", and people can correct it
        statement: The product works out which are "<term>", and a person can correct it.
        scenarios:
          - One was judged wrongly | Someone corrects it | The correction holds
    fires: [Keep important chats at the top]
    quiet: [Keep important chats that I mark at the top]

  - id: level
    impact: high
    type: underspecified
    when:
      - =low|=poor|=weak|=slow|=bad battery|light|signal|connection|network|storage|memory|stock|balance|bandwidth
      - battery|light|signal|connection|network|storage|stock|balance is|get|run =low|=poor|=weak|=slow
    answered: [<number> %, below|under|less-than <number>]
    overlaps: [how low, count as low]
    gap: It doesn't say at what level "<term>" begins.
    subject: Where low begins
    question: At what level does "<term>" begin? Reply with the figure if you have one.
    why: Too high and it triggers all the time; too low and it comes too late.
    options:
      - text: At a level that people can adjust, with a preset to begin with
        recommended: the right level differs from person to person
        statement: "\"<term>\" begins at a level that people can adjust, with a preset to begin with."
        scenarios:
          - Someone has set the level | The reading falls below it | The behaviour starts
      - text: At one fixed level, proposed by the team for your approval
        statement: "\"<term>\" begins at one fixed level, which the requester approves before building."
        scenarios:
          - The level is agreed | The reading stays just above it | Nothing happens
    fires: [Pause uploads when the battery is low]
    quiet: ["Pause uploads when the battery is low, below 15%"]

  - id: comparative
    impact: high
    type: underspecified
    when: [=bigger|=larger|=smaller|=wider|=narrower|=taller|=louder|=quieter]
    unless: [than, touch|tap target|area]
    answered: [<number>|twice|double|half|slider|configurable|adjustable]
    overlaps: [how much|large|big, which size]
    gap: It doesn't say by how much, in "<term>".
    subject: By how much
    question: You wrote "<term>". By how much? Reply with a size if you have one.
    why: A change that is too slight will be asked for again.
    options:
      - text: By about half, the same for everyone
        recommended: it is clearly noticeable and needs no setting
        statement: "\"<term>\" means a change of about half from today's, for everyone."
        scenarios:
          - The change is released | Old and new are compared | They differ by about half
      - text: People choose among a few steps, starting from today's
        statement: "\"<term>\" is met by a choice among a few steps, starting from today's."
        scenarios:
          - Someone picks another step | They return to the screen | It is shown so
    fires: [Bigger thumbnails in the gallery]
    quiet: ["Bigger thumbnails, 200 px wide"]
