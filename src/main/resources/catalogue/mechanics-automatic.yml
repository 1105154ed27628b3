topic: Something the product does by itself
kind: mechanics
in: [brief, app]
unless:
  - ^ stop|hide|show|display|see|view|know|disable|prevent|keep|remember|use|be|make|notify|remind|warn|ask|prompt|tell|inform|require|confirm
concerns:
  - id: prompt
    impact: high
    unless: [=displaying|=showing]
    when: [^ split|delete|remove|send|resend|merge|convert|compress|resize|shrink|close|upload|translate|deduplicate|replace|join|accept|forward|strip|trim|purge|clear|clean|wipe|erase|import|install|cancel|renew|append|correct|publish|post|block|reject]
    has: [by_itself]
    answered: [ask|prompt|confirm*|silently|warn|in-the-background]
    overlaps: [confirm*|asked|by-itself|automatically|unasked, see ... before]
    subject: Whether people are asked first
    gap: It doesn't say whether people are asked first.
    question: Should people be asked first when the product is about to <act>, or only told afterwards?
    why: Asking interrupts; not asking can do something that nobody wanted.
    options:
      - text: Not asked, but told afterwards
        recommended: it stays automatic, and nothing is hidden
        statement: The product goes on to <act> without asking, and says that it did.
        scenarios:
          - It is due | The product acts | It happens, with a notice
      - text: Asked each time
        statement: The product asks each time before it goes on to <act>.
        scenarios:
          - It is due | The product acts | It waits for a yes
      - text: Neither asked nor told
        statement: The product goes on to <act> without asking, and shows nothing.
        scenarios:
          - It is due | The product acts | It happens unseen
    fires: [Automatically close inactive tickets]
    quiet: [Automatically close inactive tickets after asking the owner]

  - id: switch
    impact: high
    when: [^ split|delete|remove|merge|convert|compress|resize|shrink|close|archive|upload|download|translate|deduplicate|replace|join|accept|forward|strip|trim|purge|clear|import|update|install|append|correct|block|reject|switch|adapt|play|pause|mute|lock|copy|save|sync|resend|expand|collapse|answer|dim|rotate]
    point: setting-default
    has: [by_itself]
    lacks: [optional]
    unless:
      - ^ call|send|email|create|update|log|record|generate|set|mark|add|assign|charge|get|receive & =when|=if|=after|=whenever|=before
      - immediately
      - when ... ask|request
      - failed|wrong login|sign-in|password|attempt
    answered: [default|opt-in|opt-out|=always|=must|=shall, turn|switch ... on|off]
    gap: It doesn't say whether <doing> can be turned off.
    subject: Whether the automatic behaviour can be turned off
    question: Should <doing> always happen, or be a setting that people turn on or off?
    why: Something that happens unasked saves effort for some people and gets in the way of others.
    options:
      - text: A setting to <do>, off until someone turns it on
        recommended: nothing starts happening behind anyone's back
        statement: There is a setting to <do> automatically, which is off until someone turns it on.
        scenarios:
          - Nobody has turned the setting on | The occasion arises | Nothing happens by itself
      - text: A setting to <do>, on from the start
        statement: There is a setting to <do> automatically, which is on until someone turns it off.
        scenarios:
          - The setting was turned off | The occasion arises | Nothing happens by itself
      - text: Always, with no setting
        statement: There is no setting for <doing>; it always happens by itself.
        scenarios:
          - No setting was changed | The occasion arises | It happens by itself
    fires: [Automatically rotate scanned pages, Pause uploads when the battery is low]
    quiet: [Add an option to automatically rotate pages, Let me rotate pages]

  - id: trigger
    impact: high
    has: [by_itself]
    lacks: [condition]
    when:
      - ^ archive|update|refresh|generate|assign|close|clean|clear|check|sort|tag|renew|calculate|merge|delete|remove|purge|deduplicate|export|import|categorise|categorize
    answered:
      - when|whenever|after|before|upon|once|if|every|while|as-soon-as|<frequency>
      - on start*|launch|open|save|close|exit|arrival|wifi|wi-fi
      - <number> <time-unit>
    overlaps: [how often, ^ when is|does|should|are]
    gap: It doesn't say at what moment to <do>.
    subject: What sets off the automatic behaviour
    question: At what moment should the product <do>?
    why: The moment decides how up to date things are, and whether people get interrupted.
    options:
      - text: As soon as there is something to <verb>
        recommended: people never have to wait or wonder
        statement: The product goes on to <do> as soon as something qualifies.
        scenarios:
          - Something comes to qualify | Nobody acts | It is handled without waiting for a set time
      - text: Once a day, in the background
        statement: Once a day the product goes on to <do>, in the background.
        scenarios:
          - Something qualifies between two runs | The daily run starts | It is handled
      - text: Each time the app is opened
        statement: Each time it is opened, the app goes on to <do>.
        scenarios:
          - Something qualified while the app was closed | Someone opens the app | It is handled
    fires: [Auto-archive finished tasks]
    quiet: [Automatically save the form every minute]

  - id: existing
    impact: high
    point: existing-items
    when:
      - ^ archive|tag|label|categorise|categorize|assign|rename|convert|compress|download|merge|move|classify|resize|delete|remove|close|encrypt|translate|group
    has: [by_itself]
    answered: [existing|retroactiv*|already|new|incoming|future|from-now|before]
    overlaps: [already there|exist]
    gap: It doesn't say whether <acting> also covers those that are already there.
    subject: Things that are already there
    question: Should <acting> also reach back to the <items> that are already there?
    why: Applying it to the past could change a great many things at once.
    options:
      - text: No, only <items> that qualify from now on
        recommended: nothing that people have already arranged gets changed
        statement: <Acting> leaves alone whatever already qualified before it was turned on.
        scenarios:
          - Older <items> would qualify | The behaviour starts | They are unchanged
      - text: Yes, after showing how many <items> that is
        statement: <Acting> also covers what is already there, after showing how many and asking.
        scenarios:
          - 40 older <items> qualify | The behaviour starts | It asks before changing the 40
    fires: [Automatically tag receipts by shop]
    quiet: [Automatically tag new receipts]

  - id: switching-back
    impact: high
    unless: [^ lock]
    has: [by_itself]
    when: [^ pause|switch|mute|silence|dim|lock|lower|reduce|suspend|change|turn & =when|=while|=if|=during|=whenever]
    answered: [resume|again|back|restore|revert|until]
    gap: It doesn't say what happens afterwards to what changed "<condition>".
    subject: What happens once the condition has passed
    question: You want to <do>. Once that has passed, should it go back by itself?
    why: If nothing goes back, people have to notice and put it right by hand.
    options:
      - text: Yes, <acting> lasts only as long as that holds
        recommended: nobody has to remember to put it back
        statement: <Doing> is reversed by itself once the condition no longer holds.
        scenarios:
          - The condition held | It stops holding | Things are as they were before
      - text: No, someone has to undo it by hand
        statement: After <doing>, things stay so until someone changes them back by hand.
        scenarios:
          - The condition held | It stops holding | Nothing changes until someone acts
    fires: [Pause uploads when the battery is low]
    quiet: [Pause uploads when the battery is low and resume on charging]

  - id: retries
    impact: high
    when: [^ resend|retry|reconnect|redial|resume]
    has: [by_itself]
    answered: [<number> times|attempts|<time-unit>, give-up|forever|indefinitely]
    overlaps: [how long|often|many, give up]
    gap: It doesn't say when the product gives up <acting>.
    subject: When to give up
    question: For how long should the product keep <acting> before it gives up?
    why: Something that arrives days late can do more harm than a failure.
    options:
      - text: For 24 hours, then mark it as failed
        recommended: it outlasts most outages, and nothing arrives very late
        statement: The product gives up <acting> after 24 hours and marks it as failed.
        scenarios:
          - It has failed for 24 hours | The next try is due | It is marked as failed
      - text: Until it works or the person cancels
        statement: The product keeps <acting> until it works or the person cancels.
        scenarios:
          - It has failed for a week | It becomes possible | It goes through
    fires: [Automatically resend failed messages]
    quiet: [Automatically resend failed messages 3 times]

  - id: metered
    impact: high
    when: [^ download|upload|fetch|preload|play|load|sync ... picture|photo|image|video|media|attachment|file|gif|episode]
    has: [by_itself]
    answered: [wifi|wi-fi|mobile-data|cellular|metered|roaming]
    overlaps: [wifi|wi-fi|mobile-data]
    in: [app]
    gap: It doesn't say whether <acting> also happens on mobile data.
    subject: On mobile data
    question: Should the app also <act> by itself on mobile data, or only on Wi-Fi?
    why: It can use up a data plan without anyone noticing.
    options:
      - text: Only on Wi-Fi, unless the person allows mobile data
        recommended: nobody gets a surprise bill
        statement: <Acting> happens by itself only on Wi-Fi, unless the person allows mobile data.
        scenarios:
          - The phone is on mobile data | The occasion arises | It waits for Wi-Fi
      - text: On any connection
        statement: <Acting> happens by itself on any connection.
        scenarios:
          - The phone is on mobile data | The occasion arises | It goes ahead
    fires: ["Auto-download videos\n\nI hate waiting."]
    quiet: ["Auto-download videos on wifi\n\nI hate waiting."]

  - id: override
    impact: high
    when: [^ download|upload|send|sync|play|load|back|update|fetch|stream & =only on|over|when|while|during|at|if]
    answered: [override|anyway|manual*|tap]
    gap: It doesn't say whether someone can get round the rule to <do>.
    subject: Getting round the rule
    question: With the rule to <do>, what if someone needs one straight away at another time?
    why: A rule with no way round it also stops the one urgent case.
    options:
      - text: They can <verb> that one by hand, and the rest wait
        recommended: the rule holds and nobody is stuck
        statement: Despite the rule to <do>, a person can start a single one by hand.
        scenarios:
          - The rule is holding things back | Someone starts one by hand | That one goes ahead and the rest wait
      - text: It waits like the rest
        statement: The rule to <do> has no exceptions; everything else waits.
        scenarios:
          - The rule is holding things back | Someone asks for one | It waits, and the reason is shown
    fires: [Download videos only on wifi]
    quiet: [Download videos]
