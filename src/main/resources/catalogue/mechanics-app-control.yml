topic: Who or what decides that it happens
kind: mechanics
in: [app]
concerns:
  - id: by-itself
    impact: high
    point: mechanics-by-hand.run
    lacks: [by_hand, by_itself, optional, fault]
    when:
      - ^ convert|compress|resize|shorten|split|clean|clear|retry|reconnect|sync|fetch|strip|trim|decrypt|unarchive|cache
      - ^ delete|remove|archive ... =old|=unused|=expired|=read|=empty
    unless: [<control>|screen|view|window|=into]
    answered: [<gesture>|button|menu|manual*|automatic*|prompt|ask]
    overlaps: [by-itself|automatically|by-hand|asked-first]
    subject: By itself, after a prompt, or on request
    gap: It doesn't say what sets off <doing>.
    question: Should the app <do> by itself, offer it in a prompt, or wait until someone asks for it?
    why: Each needs different screens, and only the first helps people who never look for it.
    options:
      - text: Offer it in a prompt
        recommended: people learn of it and stay in control
        statement: The app offers to <do> in a prompt, and does so only if the person agrees.
        scenarios:
          - The occasion arises | The person declines the prompt | Nothing is changed
      - text: By itself
        statement: The app goes ahead to <do> by itself, without asking.
        scenarios:
          - The occasion arises | Nobody does anything | It is done
      - text: Only when someone asks
        statement: The app waits for a command to <do>, and never offers it.
        scenarios:
          - The occasion arises | Nobody asks for it | Nothing is changed
    fires: ["Convert voice notes to text\n\nI miss this."]
    quiet: ["Automatically convert voice notes to text\n\nI miss this."]

  - id: named-by-itself
    impact: high
    point: mechanics-by-hand.run
    has: [named]
    lacks: [fault]
    when:
      - =cleanup|=compression|=conversion|=transcription|=deduplication|=removal|=deletion|=archiving|=resizing|=recognition|=synchronization|=synchronisation
    unless: [<control>|account|=of|=for|=after|=before]
    answered: [<gesture>|button|menu|manual*|automatic*|=auto|prompt|ask]
    overlaps: [by-itself|automatically|by-hand|asked-first]
    subject: Run by the app, or started by hand
    gap: It doesn't say what sets off <feature>.
    question: "What sets off <feature>: the app by itself, a prompt that people accept, or a command that they give?"
    why: Each needs different screens, and only the first helps people who never look for it.
    options:
      - text: A command that people give
        recommended: nothing happens that nobody asked for
        statement: Only a person's command sets off <feature>.
        scenarios:
          - The occasion arises | Nobody gives the command | Nothing is changed
      - text: A prompt that they accept
        statement: A prompt offers <feature>, and nothing happens unless it is accepted.
        scenarios:
          - The occasion arises | The person declines the prompt | Nothing is changed
      - text: The app, by itself
        statement: The app sets off <feature> by itself, without asking.
        scenarios:
          - The occasion arises | Nobody does anything | It is done
    fires: ["Voice note transcription\n\nI miss this."]
    quiet: ["Automatic voice note transcription\n\nI miss this."]

  - id: standard
    impact: high
    point: setting-default
    lacks: [optional, by_hand, named, by_itself, old, fault]
    when:
      - ^ highlight|force|refuse|prefer|separate|fold|merge|combine|prioritise|prioritize|vibrate|play|enlarge|include|exclude|shuffle
      - ^ show|display|view|put|keep|sort|list|place ... ... top|bottom|first|only|inline|sidebar|front|above|below|more|full
      - ^ show|display ... avatar|thumbnail|preview|picture|image|=seconds|=icons
    unless: [you|your|error|button, in|on ... web|desktop|android|ios]
    answered: [default|opt-in|opt-out|=setting|=option|=preference|checkbox|toggle|optional*|configurable]
    overlaps: [from-the-start|off-until|start-on|turn-it-on|turned-off|for-everyone|a-setting|start-out, replace today]
    subject: For everyone, or as a setting
    gap: It doesn't say whether <doing> is for everyone or a choice.
    question: Should the app always <do>, or is that a setting that each person turns on or off?
    why: People who are used to today's behaviour will notice, and every setting has to be maintained.
    options:
      - text: A setting, on from the start
        recommended: people get it without looking, and nobody is stuck with it
        statement: A setting to <do> starts on, and each person can turn it off.
        scenarios:
          - Someone prefers things as they were | They turn the setting off | The old behaviour is back for them
      - text: A setting, off until turned on
        statement: A setting to <do> stays off until a person turns it on.
        scenarios:
          - Someone has changed no settings | The update arrives | Nothing changes for them
      - text: Always, with no setting
        statement: The app will always <do>, and no setting changes that.
        scenarios:
          - Someone has changed no settings | The update arrives | They have the new behaviour
    fires: ["Show unanswered threads at the top\n\nI miss this."]
    quiet: ["Option to show unanswered threads at the top\n\nI miss this."]

  - id: named-standard
    impact: high
    point: setting-default
    has: [named]
    lacks: [optional, restored, fault]
    when:
      - =highlighting|=grouping|=sliding|=threading|=previews|=thumbnails|=icons|=avatars|=bubbles|=badges|=layout|=sidebar|side-bar|bottom-bar|navigation-bar|=overlay|=suggestions|=autocomplete|=pagination|=separators
      - compact|grid|threaded|tree|split|card|column =view
    unless: [better|improve*|new|custom|different]
    answered: [default|opt-in|opt-out|=setting|=option|=preference|checkbox|toggle|optional*|configurable]
    overlaps: [from-the-start|off-until|start-on|turn-it-on|turned-off|for-everyone|a-setting|start-out]
    subject: There for everyone, or as a setting
    gap: It doesn't say whether everyone gets <feature>.
    question: Does everyone get <feature>, or is that a setting that each person turns on or off?
    why: It changes screens that people know, and every setting has to be maintained.
    options:
      - text: A setting, on from the start
        recommended: people get it without looking, and nobody is stuck with it
        statement: A setting for <feature> starts on, and each person can turn it off.
        scenarios:
          - Someone prefers things as they were | They turn the setting off | The old behaviour is back for them
      - text: A setting, off until turned on
        statement: A setting for <feature> stays off until a person turns it on.
        scenarios:
          - Someone has changed no settings | The update arrives | Nothing changes for them
      - text: Everyone, with no setting
        statement: All people have <feature>, and no setting removes that.
        scenarios:
          - Someone has changed no settings | The update arrives | They have it
    fires: ["Colour highlighting for unread rows\n\nI miss this."]
    quiet: ["Optional colour highlighting for unread rows\n\nI miss this."]

  - id: reach
    impact: high
    point: setting-reach
    has: [optional, unit]
    lacks: [by_hand, named, fault]
    when:
      - ^ add|put ... =new|=all
      - ^ force|require|refuse|block|skip|keep|notify|encrypt|mark|archive|sort|collapse|shuffle|repeat|limit
    unless: [font|theme|language|<control>|list|screen|key|keyboard|avatar|=chats|=conversations|unknown|=numbers, ^ mark all]
    answered: [global*|everywhere|app-wide|individual*|per|specific|particular|certain|selected|each]
    overlaps: [each|per|every chat|conversation|contact|group|account|person|case|time, one switch, chat by chat]
    subject: One switch, or one by one
    gap: It doesn't say whether the option to <do> is set once or for each <unit>.
    question: Is the option to <do> one switch for all <units>, or set for each <unit> separately?
    why: One switch is simple to find and build; a choice for each <unit> needs a control in each.
    options:
      - text: One switch for all <units>
        recommended: it is the simplest to find, and exceptions can be added later
        statement: The option to <do> is a single switch that covers all <units>.
        scenarios:
          - There are two <units> | The switch is turned on | It holds for both
      - text: For each <unit> separately
        statement: The option to <do> is set in each <unit> by itself.
        scenarios:
          - There are two <units> | It is turned on for one | The other is unchanged
      - text: One switch, which each <unit> can override
        statement: The option to <do> has a general switch, which each <unit> can override.
        scenarios:
          - One <unit> has its own choice | The general switch is changed | That one keeps its choice
    fires: ["Option to skip trailers\n\nMy podcasts are full of them."]
    quiet: ["Option to skip trailers per podcast\n\nI miss this."]

  - id: once-or-each-time
    impact: high
    point: setting-reach
    lacks: [fault]
    when:
      - ^ choose|select|pick|specify|set|change ... quality|format|resolution|folder|directory|destination|sender|account|identity|camera|player|browser|server|speed|visibility|method|source
    unless: [=of|=from|password|name|picture|=when|=before]
    answered: [default|=settings|each|every|per|always|remember]
    overlaps: [each|per|every chat|conversation|contact|group|account|person|case|time, one switch, chat by chat]
    subject: Chosen once, or each time
    gap: It doesn't say when people get to <do>.
    question: Do people <do> once in the settings, or each time they use it?
    why: A setting saves a step each time; a choice on the spot suits people whose needs vary.
    options:
      - text: Once in the settings, and they can depart from it on the spot
        recommended: the usual case takes no extra step
        statement: People <do> in the settings, and can depart from that for a single use.
        scenarios:
          - It is set | Someone picks otherwise for one use | The next use follows the setting again
      - text: Only in the settings
        statement: People <do> in the settings and nowhere else.
        scenarios:
          - It is set | Someone uses the feature | They are not asked
      - text: Each time
        statement: People <do> afresh at every use.
        scenarios:
          - It was chosen last time | Someone uses the feature | They choose again
    fires: ["Let me choose the export format\n\nI miss this."]
    quiet: ["Let me choose the default export format\n\nI miss this."]

  - id: own-over-general
    impact: high
    has: [unit]
    lacks: [fault]
    when:
      - per room|chat|conversation|contact|group|podcast|feed|channel|folder|account|site|notebook|playlist
      - room|chat|podcast|feed|folder|account =level
      - =separate|=individual|=custom room|chat|podcast|feed|folder notification|setting
    answered: [override|overrule|precedence|inherit|fall-back|fallback]
    overlaps: [override|own-alert|general-setting|usual-place]
    subject: A choice of its own against the general one
    gap: It doesn't say what a change of the general setting does to one <unit> with its own.
    question: For <feature>, what happens to one <unit> that has its own choice when the general setting is changed later?
    why: Either people lose choices they made, or the general setting seems not to work.
    options:
      - text: It keeps its own choice, until that is reset to "default"
        recommended: nothing that was set on purpose is lost
        statement: Each <unit> follows the general setting until it is given its own choice, and keeps that until it is reset.
        scenarios:
          - One <unit> has its own choice | The general setting is changed | Only the other <units> follow
      - text: The general setting overwrites it
        statement: A change of the general setting overwrites the choice of every <unit>.
        scenarios:
          - One <unit> has its own choice | The general setting is changed | All <units> follow
    fires: ["Ability to set the speed per podcast\n\nI miss this."]
    quiet: ["Playback speed\n\nI miss this."]

  - id: customising
    impact: high
    point: mechanics-setting.range
    lacks: [fault]
    when: [^ customise|customize|personalise|personalize]
    unless: [menu|toolbar|bar|button|tab|shortcut|action|order|gesture|swipe]
    answered: [slider|preset|arbitrary|picker|between|css]
    overlaps: [preset|ready-made|fixed|any-value|their-own|palette]
    subject: How far it can be customised
    gap: It doesn't say how far people can <do>.
    question: When people <do>, do they pick from a few ready-made variants, or set each detail themselves?
    why: Ready-made variants can all be tested; free settings need an editor and a way to reset.
    options:
      - text: A few ready-made variants
        recommended: each can be checked to work well
        statement: To <do>, people pick one of a few ready-made variants.
        scenarios:
          - The choice is open | Someone looks at it | It lists the variants, with the current one marked
      - text: Each detail, with a way to reset
        statement: To <do>, people set each detail themselves, and can reset them all.
        scenarios:
          - Several details were changed | Someone resets them | The original is back
    fires: ["Customizable reading pane\n\nI miss this."]
    quiet: ["Let me customise the reading pane with a slider\n\nI miss this."]

  - id: figure
    impact: high
    lacks: [fault]
    when: [^ show|display|keep|limit|load|skip|rewind|download ... only|last|latest|first|to <number>, ^ skip|rewind <number>]
    answered: [configurable|adjustable|custom*]
    overlaps: [figure|fixed|how-many]
    subject: Whether the figure is fixed
    gap: It doesn't say whether people can change the figure.
    question: You want to <do>. Is that figure fixed, or can people change it?
    why: A figure that suits one person is often wrong for the next.
    options:
      - text: Fixed, as written
        recommended: it is what was asked for, and needs no setting
        statement: The app will <do>, and nobody can change that figure.
        scenarios:
          - The feature is on | Someone looks for a way to change the figure | There is none
      - text: People can change it
        statement: The app will <do> at first, and people can change that figure.
        scenarios:
          - The feature is on | Someone changes the figure | The new one applies
    fires: ["Keep only 3 episodes of a show\n\nI miss this."]
    quiet: ["Keep only a few episodes of a show\n\nI miss this."]
