topic: Changing what is there
kind: mechanics
in: [brief, app]
concerns:
  - id: limit
    impact: high
    overlaps: [how high|large|long|much, new limit]
    when: [^ increase|raise|extend|lower|reduce ... limit|maximum|max|length|size|timeout|cap|quota|duration]
    answered: [to|by <number>|unlimited|double|twice, at-least|up-to <number>]
    gap: It doesn't give the new value for <thing>.
    subject: The new value
    question: What should <thing> become? Reply with the figure if you have one.
    why: Any change at all would meet the request as it is written.
    options:
      - text: By a factor of two from today's value
        recommended: it is a clear step that is unlikely to break anything
        statement: We <verb> <thing> by a factor of two from today's value.
        scenarios:
          - The change is in place | A value just within the new figure is tried | It is accepted
      - text: Let people set <thing> themselves
        statement: People set <thing> themselves, starting from today's value.
        scenarios:
          - Someone has set their own value | It is reached | Their value applies
    fires: [Increase the upload size limit]
    quiet: [Increase the upload size limit to 2 GB]

  - id: old-way
    impact: high
    point: general-replacing.old-way
    has: [old, feature]
    answered: [option|setting|toggle|choice|choose|both|either]
    gap: It doesn't say whether "<old>" stays available.
    subject: Whether the old way stays
    question: Should "<old>" go altogether, or stay as a choice beside <feature>?
    why: Keeping both means maintaining both; removing one upsets those who rely on it.
    options:
      - text: "\"<old>\" stays as a choice"
        recommended: nobody who relies on it is stranded
        statement: "\"<old>\" stays available as a choice beside the new way."
        scenarios:
          - The change is in place | Someone prefers the old way | They can still choose it
      - text: Only <feature> from now on
        statement: "\"<old>\" is no longer offered once the new way is in place."
        scenarios:
          - The change is in place | Someone looks for the old way | It is gone
    fires: [Show thumbnails instead of file names]
    quiet: [Option to show thumbnails instead of file names]

  - id: exception
    impact: high
    when: [^ prevent|disallow|forbid|prohibit|restrict]
    unless: [<code>|crash|leak|overflow|screenshot|accidental*|app|screen]
    answered: [override|except|unless|exception|warn]
    gap: It doesn't say whether the rule to <do> has exceptions.
    subject: Exceptions to the restriction
    question: Can anyone make an exception to the rule to <do>?
    why: A rule with no way round it also stops the rare case that is legitimate.
    options:
      - text: Admins can, and it is recorded
        recommended: the rule holds day to day and nobody gets stuck
        statement: An admin can make an exception to the rule to <do>, and each exception is recorded.
        scenarios:
          - The restriction applies | An admin makes an exception | It goes through and is recorded
      - text: No, never
        statement: The rule to <do> holds for everyone, admins included.
        scenarios:
          - The restriction applies | An admin tries anyway | It is refused, with the reason
      - text: Anyone can, after a warning
        statement: The rule to <do> is a warning that anyone can confirm and pass.
        scenarios:
          - The restriction applies | Someone confirms the warning | It goes through
    fires: [Prevent overlapping shifts]
    quiet: [Prevent overlapping shifts unless a manager agrees]

  - id: warning
    impact: high
    when: [^ warn & =before|=when|=if]
    unless: [too, fingerprint|password|=pin|passphrase|code]
    answered: [dialog|popup|pop-up|confirm*|toast|banner|block]
    overlaps: [the warning a, ask again]
    subject: Whether the warning stops the action
    gap: It doesn't say whether the warning stops the action.
    question: Should the warning <condition> hold things up until the person answers it, or just be a note that they can ignore?
    why: A note is easily missed; a question gets in the way of people who mean it.
    options:
      - text: Hold things up, with "Go ahead" and "Don't ask again"
        recommended: it can't be missed, and needn't nag
        statement: The warning <condition> waits for an answer, and offers "Don't ask again".
        scenarios:
          - The situation arises | The person carries on | They must answer first
      - text: Just a note
        statement: The warning <condition> is a note that holds nothing up.
        scenarios:
          - The situation arises | The person carries on | They see it and are not stopped
    fires: [Warn before closing several tabs]
    quiet: [Close several tabs]

  - id: remembered
    impact: high
    when:
      - ^ remember|keep|preserve|restore|retain ... position|place|state|choice|selection|tab|filter|order|draft|setting|zoom|size|last
    answered: [device|sync*|locally|restart]
    overlaps: [device]
    in: [app]
    gap: It doesn't say how long and where the app should <do>.
    subject: How far it is remembered
    question: Should the app <do> only while it runs, after a restart too, or also on other devices?
    why: Each step further means storing it somewhere else.
    options:
      - text: After a restart too, on that device only
        recommended: it works without sending anything anywhere
        statement: The app goes on to <do> across restarts, on that device only.
        scenarios:
          - The app was closed | It is opened again | Things are as they were left
      - text: On all of a person's devices
        statement: The app goes on to <do> across all of a person's devices.
        scenarios:
          - It was left so on one device | Another is opened | Things are as they were left
      - text: Only while the app is running
        statement: The app goes on to <do> only until it is closed.
        scenarios:
          - The app was closed | It is opened again | It starts afresh
    fires: ["Remember my position in the list\n\nIt always jumps to the top."]
    quiet: ["Remember my position in the list across devices\n\nIt always jumps to the top."]

  - id: private
    impact: high
    point: seen-by-others
    has: [named]
    unless: [notification|led]
    when:
      - nickname|alias|wallpaper|background|=note|=notes|=label|=labels|=tags|colour|color|=folders for|on|in|per ... contact|chat|conversation|group|account|profile|people|user
    answered: [everyone|everybody|private*|only-me|locally|shared]
    overlaps: [who ... see, seen only, other people|person|side]
    gap: It doesn't say who sees <feature>.
    subject: Who sees it
    question: "Who sees <feature>: only the person who made the choice, or the people concerned too?"
    why: What others see has to be sent to them, and they may object to it.
    options:
      - text: Only the person who chose <feature>
        recommended: people can choose freely
        statement: Only the person who chose <feature> sees the result.
        scenarios:
          - One person has set it | The other looks | They see nothing of it
      - text: The people concerned see <feature> too
        statement: The people concerned see <feature> as well as the person who chose.
        scenarios:
          - One person has set it | The other looks | They see it too
    fires: [Nicknames for contacts]
    quiet: [Private nicknames for contacts]

  - id: one-more-value
    impact: high
    unless: [24-hour|12-hour]
    when: [<number> <time-unit>|<size-unit> & option|choice|time|timer|interval|duration|length]
    has: [named]
    overlaps: [custom|any-time|any-value|fixed|preset]
    in: [app]
    gap: It doesn't say whether one more fixed value is enough.
    subject: One more value, or any
    question: Is one more fixed value for <feature> enough, or should people be able to enter any?
    why: One more entry in a list is a very small change; a free value needs a control and limits.
    options:
      - text: Just add the value named to the list
        recommended: it meets the request with the least change
        statement: The value named is added to the fixed choices for <feature>.
        scenarios:
          - The choices are open | Someone looks | The new value is among them, in order
      - text: Add it, and also a custom value for <feature>
        statement: Beside the fixed choices for <feature>, people can enter a value of their own.
        scenarios:
          - The choices are open | Someone enters their own value | It applies
    fires: ["Sleep timer of 45 minutes\n\nI find an hour too long."]
    quiet: ["Sleep timer\n\nI fall asleep."]

  - id: direction
    impact: high
    when: [gif|sticker|poll|vcard]
    unless: [picker|keyboard|search|button|bigger|larger|smaller|size|player|call|preview|quality|limit|reaction]
    has: [named]
    answered: [send|compose|create|write|receive|view|display|render|play]
    in: [app]
    gap: It doesn't say whether people only view <feature> or also make their own.
    subject: Viewing only, or making too
    question: Is it enough to see <feature> that others send, or must people also be able to create and send their own?
    why: Showing is a small part of the work; making needs a picker or an editor.
    options:
      - text: Both seeing and sending <feature>
        recommended: half of it would be asked for again at once
        statement: People can both see <feature> and send their own.
        scenarios:
          - The feature is released | One person sends one | The other sees it
      - text: Only seeing <feature>, for now
        statement: People can see <feature> but not send their own.
        scenarios:
          - One arrives from elsewhere | Someone opens it | It is shown properly
    fires: ["Support animated stickers\n\nI miss them."]
    quiet: ["Support animated stickers\n\nI would like to send them."]

  - id: mode
    impact: high
    when: [mode]
    unless: [dark|night|light|landscape|portrait]
    has: [named]
    answered: [<control>|<gesture>|automatic*|schedule|when]
    overlaps: [switch|turn & on|between]
    gap: It doesn't say how people get into <feature>.
    subject: How the mode is entered
    question: How do people get into <feature>, and does it stay on?
    why: A mode that is used for minutes needs a different switch from one that is set once.
    options:
      - text: A switch in the settings; it stays until turned off
        recommended: nothing changes unexpectedly
        statement: A switch in the settings turns on <feature>, which stays until it is turned off.
        scenarios:
          - It was turned on | The app is restarted | It is still on
      - text: A quick toggle on the main screen; it ends when the app closes
        statement: A toggle on the main screen turns on <feature> until the app is closed.
        scenarios:
          - It was turned on | The app is restarted | It is off
    fires: [Add a reading mode]
    quiet: [Add a reading mode with a toolbar button]

  - id: named-place
    impact: high
    point: where-started
    has: [named]
    when:
      - timeline|=feed|=tab|section|overview|history|gallery|directory|=lists|=bookmarks|=drafts|=folders|archive|explorer|=view
    unless: [rss|atom, for|in|on|of|to ... timeline|feed|tab|section|overview|history|gallery|view]
    answered: [in|on|at|under|beside|next-to|to ... <place>]
    overlaps: [^ where, plain view]
    in: [app]
    gap: It doesn't say how people get to <feature>.
    subject: How people get there
    question: "How do people get to <feature>: from the main navigation, or from a menu or the settings?"
    why: The main navigation has room for only a few things.
    options:
      - text: From the main screen's menu
        recommended: it is two taps away and displaces nothing
        statement: People reach <feature> from the menu of the main screen.
        scenarios:
          - The main screen is showing | Someone opens its menu | It is offered there
      - text: Give <feature> a place in the main navigation
        statement: People reach <feature> with one tap in the main navigation.
        scenarios:
          - The main screen is showing | Someone looks at the navigation | It is there
      - text: From the settings or the profile
        statement: People reach <feature> from the settings or their profile.
        scenarios:
          - The settings are open | Someone looks through them | It is offered there
    fires: ["Local timeline\n\nI miss my neighbours."]
    quiet: ["Local timeline\n\nIt would be nice in the bottom bar."]

  - id: widget
    impact: high
    when: [widget]
    has: [named]
    answered: [tap|reply|read-only]
    overlaps: [widget]
    in: [app]
    gap: It doesn't say what people can do in <feature>.
    subject: What the widget does
    question: Is <feature> only to look at, or can people act in it without opening the app?
    why: Acting in a widget is much more work than showing something in it.
    options:
      - text: To look at; a tap opens the app at that place
        recommended: it gives most of the benefit for the least work
        statement: A tap on <feature> opens the app at the place that was tapped.
        scenarios:
          - It shows an entry | Someone taps the entry | The app opens there
      - text: The commonest action works right in <feature>
        statement: The commonest action works in <feature> without opening the app.
        scenarios:
          - It shows an entry | Someone acts on it | The app stays closed
    fires: ["Home screen widget\n\nI open the app too often."]
    quiet: ["Home screen widget\n\nI would like to tap it to reply."]

  - id: moving-control
    impact: high
    in: [app]
    when: [^ move|swap ... button|icon|bar|toolbar|tab|menu|field|box]
    answered: [option|setting|configurable|choose]
    subject: Whether the control moves for everyone
    gap: It doesn't say whether the control moves for everyone.
    question: Is <doing> for everyone, or should people be able to choose its place?
    why: People tap from habit, and what suits one hand may not suit the other.
    options:
      - text: For everyone, with no setting
        recommended: one layout is simpler to keep
        statement: There is no setting for <doing>; it is so for everyone.
        scenarios:
          - Someone is used to the old place | The update arrives | It is in the new place
      - text: A setting, with today's place as the default
        statement: There is a setting for <doing>, with today's place as the default.
        scenarios:
          - Someone is used to the old place | The update arrives | It stays until they change it
    fires: ["Move the search bar to the bottom\n\nI miss this."]
    quiet: ["Move notes to a folder\n\nI miss this."]

  - id: clearing
    impact: high
    in: [app]
    when: [^ clear ... history|list|log|column|notification|search|queue|recent*]
    answered: [device|server|everywhere|locally|permanent*]
    overlaps: [^ are cleared, only on this device]
    subject: Whether clearing deletes or only hides
    gap: It doesn't say whether clearing deletes or only hides.
    question: Does <acting> delete the entries for good on all of a person's devices, or only empty the view on this one?
    why: One protects privacy and can't be undone; the other only tidies up.
    options:
      - text: For good, on all their devices, after a confirmation
        recommended: it is what "clear" suggests
        statement: After a confirmation, <acting> deletes the entries on all of the person's devices.
        scenarios:
          - Someone uses two devices | They clear it on one | It is empty on both
      - text: Only the view on this device
        statement: <Acting> empties only the view on that device.
        scenarios:
          - Someone uses two devices | They clear it on one | The other still has them
    fires: ["Add a way to clear the play history\n\nI miss this."]
    quiet: ["Add a way to sort the play history\n\nI miss this."]

  - id: remembered-over
    impact: high
    in: [app]
    when: [^ remember|keep|retain ... last|previous & visibility|privacy|audience|account|language|mode|format|quality|folder|sim]
    answered: [default]
    subject: Whether the last choice overrides the default
    gap: It doesn't say whether the last choice overrides the default.
    question: Where a default is set, should a one-off choice still become the starting point next time?
    why: One unusual choice would silently carry over to the next time.
    options:
      - text: Only if they pick "last used" in place of a default
        recommended: a one-off can't catch anyone out
        statement: <Doing> applies to those who pick "last used" in place of a fixed default.
        scenarios:
          - A default is set, and the last choice differed | The person starts again | It starts from the default
      - text: Yes, the last choice always wins
        statement: <Doing> always takes precedence over the default.
        scenarios:
          - A default is set, and the last choice differed | The person starts again | It starts from the last choice
    fires: ["Remember the last export format\n\nI miss this."]
    quiet: ["Remember the scroll position\n\nI miss this."]

  - id: new-button
    impact: high
    in: [app]
    when: [button|icon|action|entry|item|shortcut|link to|in|on ... toolbar|bar|header|notification|row|card|viewer|player|widget]
    unless: [^ move|hide|remove|disable|make]
    answered: [replace|instead|next-to|beside|overflow]
    overlaps: [plain view]
    point: where-started
    subject: What the new button does to the layout
    gap: It doesn't say what the new button does to the layout.
    question: If there is no room for <feature> on a small screen, does it go into the overflow menu, or push out another action?
    why: Such places hold only a few actions, and each is somebody's habit.
    options:
      - text: It goes into the overflow menu
        recommended: no habit breaks
        statement: Where there is no room, <feature> goes into the overflow menu.
        scenarios:
          - The screen is narrow | Someone looks at the actions | Today's actions keep their places
      - text: It pushes the least used action into that menu
        statement: Where there is no room, <feature> pushes the least used action into the overflow menu.
        scenarios:
          - The screen is narrow | Someone looks at the actions | It is in plain view
    fires: ["Add a print button to the toolbar\n\nI miss this."]
    quiet: ["Add a print button\n\nI miss this."]
