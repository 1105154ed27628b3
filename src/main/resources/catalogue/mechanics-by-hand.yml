topic: Something a person is to be able to do
kind: mechanics
in: [brief, app]
unless: [^ block ... screenshot|ad|tracker|popup|cookie|autoplay]
when:
  - ^ copy|paste|save|forward|share|edit|delete|remove|wipe|erase|clear|purge|mark|pin|unpin|star|bookmark|jump|quote|reply|react|rename|move|archive|export|print|download|translate|mute|snooze|block|report|resend|crop|rotate|select|merge|deduplicate|duplicate|flag|tag|attach|insert|leave|invite|follow|unfollow|open|reorder|rearrange|record|reset|scan|search|switch|cancel|undo|boost|reblog|send|upload|add|create|pause|lock|refresh|go|scroll|import|schedule|verify|post|call
concerns:
  - id: run
    unless: [^ resend|cancel|merge]
    impact: high
    lacks: [by_itself, by_hand, optional]
    when: [^ deduplicate|merge|purge|translate|refresh|resend]
    answered: [<control>|<gesture>|manual*]
    overlaps: [by-itself|automatically]
    gap: It doesn't say whether <doing> happens by itself or on request.
    subject: By itself or on request
    question: Should the product <do> by itself, or only when someone asks for it?
    why: One needs a rule for when it runs; the other needs a place to start it.
    options:
      - text: <Do> only when someone asks
        recommended: nothing changes behind anyone's back
        statement: <Doing> happens only when a person asks for it.
        scenarios:
          - Nobody has asked | Time passes | Nothing is changed
      - text: <Do> automatically, whenever there is something to <verb>
        statement: <Doing> happens by itself whenever something qualifies.
        scenarios:
          - Something comes to qualify | Nobody acts | It is handled
    fires: [Deduplicate contacts]
    quiet: [Add a button to deduplicate contacts]

  - id: start-on-item
    impact: high
    point: where-started
    lacks: [by_itself]
    when: [^ copy|save|forward|edit|mark|pin|star|bookmark|quote|react|rename|archive|download|translate|mute|resend|duplicate|tag ... <content>|group|contact|thread|note|file|song|episode]
    unless: [all|every|database|history|account|everything, without|for|after|when|by|with, several|multiple, during|notification]
    answered: [<control>|<gesture>|shortcut|tap|click|press|select|selecting, automatic*]
    overlaps: [^ where & start|offer|button|find|reach|control, ^ how do|does|is & start|reach|select|pick|set-off|get-to]
    in: [app]
    gap: It doesn't say where someone goes to <do>.
    subject: Where the action is started
    question: "Where do you go to <do>: to the menu of the <item>, or to a button that is always showing?"
    why: It decides whether people find it, and whether it happens by accident.
    options:
      - text: From the menu that a long press or right-click on the <item> opens
        recommended: that is where people look first, and it takes no room
        statement: The action to <do> is in the menu of the <item> itself.
        scenarios:
          - <An item> is on screen | Someone opens its menu | The action is offered
      - text: With a button on every <item>
        statement: Each <item> has a button to <do> that is always showing.
        scenarios:
          - <An item> is on screen | Someone looks at it | The button is there
      - text: By selecting <items>, then using the toolbar
        statement: The action to <do> is in the toolbar that appears for a selection.
        scenarios:
          - Nothing is selected | Someone selects <an item> | The toolbar offers the action
    fires: ["Mark a conversation as unread\n\nI forget to answer."]
    quiet: ["Mark a conversation as unread\n\nA swipe would be nice."]

  - id: start-anywhere
    impact: high
    unless: [=all ... from|of|by]
    point: where-started
    lacks: [by_itself]
    when: [^ wipe|erase|purge|reset|deduplicate|switch|scan, ^ delete|remove|mark|archive|mute all|every]
    answered: [in|on|from|under|to the|a ... <place>]
    overlaps: [^ where & start|offer|button|find|reach|control, ^ from where|which, set-off|triggered]
    in: [app]
    gap: It doesn't say from which screens someone can <do>.
    subject: Where the action is offered
    question: From where in the app should someone be able to <do>?
    why: Close at hand it is quick to reach, and also easy to set off by mistake.
    options:
      - text: From the settings only
        recommended: it can be found, and is hard to set off by mistake
        statement: The action to <do> is offered in the settings and nowhere else.
        scenarios:
          - The app is open | Someone opens the settings | The action is offered there
      - text: From the main screen's menu, so that <acting> takes two taps
        statement: The action to <do> is in the menu of the main screen.
        scenarios:
          - The main screen is showing | Someone opens its menu | The action is offered
      - text: From any screen, by a shortcut or gesture
        statement: A shortcut or gesture to <do> works on every screen.
        scenarios:
          - Any screen is showing | Someone uses the shortcut | The action starts
    fires: ["Wipe the search history\n\nIt is full of old things."]
    quiet: ["Clear the search history from the settings screen\n\nIt is full of old things."]

  - id: others-see
    impact: high
    point: seen-by-others
    has: [unit]
    lacks: [by_itself]
    unless:
      - ^ mark|archive|reorder|rearrange|pin|unpin|star ... chat|conversation|contact & =chats|=conversations|=contacts|unread
      - description|caption
    when: [^ pin|unpin|rename|edit|delete|remove|tag|label|highlight ... message|chat|conversation|group|photo|channel|board|card|post|attachment]
    answered: [everyone|everybody|both-sides|only-me|for-me|locally|myself|other-side|recipient|all-members|private*]
    overlaps: [other people|person|side|member, everyone|others, who see|sees|can]
    gap: It doesn't say whether <acting> shows for other people.
    subject: Whether other people see the change
    question: Does <acting> change only what that person sees, or also what everyone else in the <unit> sees?
    why: A change that reaches other people has to be sent to them, and they may object to it.
    options:
      - text: Only their own view; nobody else can tell
        recommended: nobody else is surprised
        statement: <Acting> changes only the view of the person who does it.
        scenarios:
          - Two people share the <unit> | One of them does it | Nothing changes for the other
      - text: Everyone in the <unit> sees it, and who did it
        statement: <Acting> shows for everyone who shares it, with the name of who did it.
        scenarios:
          - Two people share the <unit> | One of them does it | The other sees the change and who made it
    fires: [Let me pin a message in a chat]
    quiet: [Let me pin a message in a chat for everyone]

  - id: several
    impact: high
    unless: [without, account, with|by|on ... <gesture>]
    in: [app]
    lacks: [by_itself]
    when: [^ save|forward|delete|remove|move|archive|print|download|resend|unfollow|invite|upload|attach]
    answered: [<many>|at-once|one-by-one|single|each|every|whole|entire|multi|database|history, automatic*]
    overlaps: [several|at-once|how-many|selected|selection]
    gap: It doesn't say whether several <items> can be handled in one go.
    subject: One at a time or several
    question: Is it enough to <verb> one <item> at a time, or must it work on several at once?
    why: Several at once needs a way to select them, and a rule for when some fail.
    options:
      - text: One <item> at a time
        recommended: it is the smaller change, and selection can be added later
        statement: <Acting> works on one <item> at a time.
        scenarios:
          - There are three <items> | Someone wants all three handled | They do it three times
      - text: Any number of selected <items>
        statement: <Acting> works on any number of selected <items> in one go.
        scenarios:
          - Three <items> are selected | Someone starts the action | All three are handled
    fires: ["Let me save a voice note\n\nI keep some."]
    quiet: [Let me forward several voice notes]

  - id: destructive
    impact: high
    overlaps: [confirmed first]
    unless: [cache]
    point: confirming-deletion
    lacks: [by_itself]
    when: [^ wipe|erase|purge|clear|reset]
    answered: [confirm*|undo|password|=pin|are-you-sure]
    gap: It doesn't say what stops someone from <acting> by mistake.
    subject: Guarding against a slip
    question: What should stop someone from <acting> by mistake?
    why: It can't be taken back, but every safeguard makes it slower.
    options:
      - text: A confirmation that says what <acting> will remove
        recommended: one more tap prevents most accidents
        statement: <Acting> needs a confirmation that says what will be lost.
        scenarios:
          - The confirmation is showing | The person cancels | Nothing is removed
      - text: Entering the password or PIN again
        statement: <Acting> needs the password or PIN to be entered again.
        scenarios:
          - The password is asked for | A wrong one is entered | Nothing is removed
      - text: Nothing; it happens at once
        statement: <Acting> happens at once, with no confirmation.
        scenarios:
          - The action is offered | Someone chooses it | It is done at once
    fires: [Let me clear the call history]
    quiet: [Let me clear the call history after a confirmation]

  - id: how-long
    impact: high
    unless: [instance|server|domain, from|in|on ... notification|menu|profile|list]
    lacks: [by_itself, condition]
    when: [^ mute|snooze|pause|lock|block]
    answered: [<time-unit>|until|forever|permanent*|indefinite*|duration]
    overlaps: [how long, end by itself]
    gap: It doesn't say how long <acting> lasts.
    subject: How long it lasts
    question: How long does <acting> last?
    why: What never ends by itself gets forgotten; what does needs a choice of times.
    options:
      - text: For a time that the person picks, or until they undo it
        recommended: it covers both the short break and the lasting choice
        statement: <Acting> lasts for a time that the person picks, or until they undo it.
        scenarios:
          - One hour was picked | The hour passes | Things are as before
      - text: Always until they undo it
        statement: <Acting> has no time limit and lasts until the person undoes it.
        scenarios:
          - It was done a month ago | Nobody undoes it | It still holds
    fires: [Let me mute a thread]
    quiet: [Let me mute a thread for a day]

  - id: each-time
    impact: high
    point: setting-reach
    lacks: [by_itself, named]
    when:
      - ^ send|share|save|export|post|upload|forward|download|print|copy ... without|uncompressed|silently|anonymously|as-a-file|as-files
    unless: [^ save|export|copy|print|download|forward ... without ... ... the|a]
    answered: [each-time|every-time|always|default|per]
    overlaps: [each|every time]
    gap: It doesn't say whether people choose to <do> each time or once.
    subject: Chosen each time, or once
    question: Do people choose to <do> each time, or set that once for all?
    why: A choice each time costs a tap; a setting gets forgotten.
    options:
      - text: Each time, just before they <verb>
        recommended: it is mostly wanted for particular cases
        statement: People choose each time whether to <do>.
        scenarios:
          - It was chosen last time | The person does it again | The usual way is preselected
      - text: Once, with a setting to always <do>
        statement: One setting decides whether to <do>, and nobody is asked each time.
        scenarios:
          - The setting is on | The person goes ahead | It applies without a question
    fires: [Send pictures without compression]
    quiet: [Always send pictures without compression]

  - id: way-back
    impact: high
    when: [^ jump|skip|scroll|go ... to]
    unless: [back|top|bottom]
    answered: [back|return]
    overlaps: [get|way back]
    gap: It doesn't say how people get back after <doing>.
    subject: Getting back after a jump
    question: After <doing>, should there be a way back to where you were?
    why: Without one, a slip loses the reader's place.
    options:
      - text: Yes, one tap returns to the place before the jump
        recommended: nobody loses their place
        statement: After <doing>, one tap returns to the earlier place.
        scenarios:
          - Someone has jumped | They tap to go back | They are where they were
      - text: No, people scroll back themselves
        statement: After <doing>, the earlier place is not kept.
        scenarios:
          - Someone has jumped | They want to go back | They scroll there
    fires: [Jump to the first unread post]
    quiet: [Jump to the top]

  - id: part
    impact: high
    when: [^ copy|quote|select|share|forward|translate ... part|partial|portion|section|word|selection|piece]
    overlaps: [part|selected|select]
    gap: It doesn't say how people mark the part for <doing>.
    subject: How the part is marked
    question: For <doing>, how do people mark the part they want?
    why: A long press often selects the whole item already, so the two can clash.
    options:
      - text: With selection handles, right where the text is shown
        recommended: it works as text does elsewhere on the device
        statement: For <doing>, people mark the part with selection handles where it is shown.
        scenarios:
          - A text is on screen | Someone drags the handles round two words | Only those are taken
      - text: On a separate screen, opened with "Select text"
        statement: For <doing>, people open the text on a screen of its own and mark the part there.
        scenarios:
          - A text is on screen | Someone chooses "Select text" | It opens, ready for marking
    fires: [Let me quote part of a post]
    quiet: [Quote a post]

  - id: not-installed
    impact: high
    unless: [=from]
    when:
      - ^ open|share|play|view|send ... ... in|with|to|via ... external|another|other|third-party|default|native app|browser|player|viewer|application
    answered: [installed|fallback|fall-back]
    gap: It doesn't say what happens when no app is there to <do>.
    subject: When no other app can take it
    question: What if someone wants to <do>, but no suitable one is installed?
    why: Otherwise the tap seems to do nothing.
    options:
      - text: Carry on inside our own app, as today
        recommended: nobody hits a dead end
        statement: Where no other app is there to <do>, our own app handles it as before.
        scenarios:
          - No suitable app is installed | Someone tries it | Our own app handles it
      - text: Say that another app is needed
        statement: Where no other app is there to <do>, a message says that one is needed.
        scenarios:
          - No suitable app is installed | Someone tries it | A message says so
    fires: [Open videos in an external player]
    quiet: [Open videos full screen]
