topic: What the wish takes in
kind: mechanics
in: [app]
concerns:
  - id: hidden-or-stopped
    impact: high
    type: underspecified
    lacks: [fault]
    when:
      - ^ disable|refuse|block|turn-off ... =avatar|=avatars|=images|=pictures|=stickers|=gifs|=videos|=thumbnails|=stories|=reactions|=comments|=attachments
    unless: [<control>|compression|animat*|autoplay|auto|automatic|download|sending|notification|on-your|for]
    answered: [traffic|bandwidth|data|download]
    overlaps: [vanish|hidden|fetched|download]
    subject: Hidden, or stopped altogether
    gap: It doesn't say whether <acting> only hides them or stops them.
    question: Does "<act>" mean that they are only kept out of sight, or that they aren't fetched or kept at all?
    why: Hidden ones can be brought back; only stopping them saves data and storage.
    options:
      - text: Only kept out of sight
        recommended: nothing is lost by trying it
        statement: <Acting> only keeps them out of sight, and turning it off brings them back.
        scenarios:
          - One arrived meanwhile | The option is turned off | It is shown
      - text: Not fetched or kept at all
        statement: <Acting> means that they are neither fetched nor stored.
        scenarios:
          - The option is on | One is available | Nothing of it reaches the device
    fires: ["Option to disable stickers\n\nI miss this."]
    quiet: ["Option to disable the sticker button\n\nI miss this."]

  - id: removed-or-deleted
    impact: high
    point: deletion.recovery
    type: underspecified
    has: [by_hand]
    lacks: [fault]
    when: [^ remove|clear|dismiss|close]
    unless:
      - <control>|user|person|contact|member|account|author|friend|username|follower|metadata|tag|=from|notification|tab|cache|history|filter
    answered: [permanent*|for-good|archive|hide|trash|undo]
    overlaps: [deleted|for-good|undo]
    subject: Taken off the list, or deleted
    gap: It doesn't say whether <acting> destroys anything.
    question: Does "<act>" mean only taking them off the list, or deleting them and what they hold for good?
    why: One is tidying up; the other can't be taken back.
    options:
      - text: Only off the list; they can be found again
        recommended: a slip costs nothing
        statement: <Acting> only takes them off the list, and they can be found again.
        scenarios:
          - One was removed | Someone searches for it | It is found, with all it held
      - text: Deleted for good, after a confirmation
        statement: <Acting> deletes them and what they hold for good, after a confirmation.
        scenarios:
          - One was removed | Someone searches for it | It is not found
    fires: ["Ability to remove finished courses\n\nI miss this."]
    quiet: ["Ability to permanently remove finished courses\n\nI miss this."]

  - id: as-well-or-instead
    impact: high
    point: general-replacing.old-way
    lacks: [old, fault]
    when:
      - ^ send|share|attach|add|insert|paste|copy|forward|save ... as ... text|file|link|image|picture|attachment|document|<file-format>
    answered: [alongside|in-addition|as-well|each-time|default|=or]
    overlaps: [each-time|replace]
    subject: A further form, or the only one
    gap: It doesn't say whether <doing> replaces the present way.
    question: Is <doing> offered beside the present way each time, chosen once in the settings, or does it replace the present way?
    why: People who rely on the present form lose it if it is replaced.
    options:
      - text: Offered beside it each time
        recommended: the right form depends on the occasion
        statement: <Doing> is offered beside the present way, each time.
        scenarios:
          - Someone starts the action | They look at the choices | Both forms are there
      - text: Chosen once in the settings
        statement: A setting decides between <doing> and the present way.
        scenarios:
          - The setting is changed | Someone starts the action | The new form is used without asking
      - text: It replaces the present way
        statement: <Doing> takes the place of the present way.
        scenarios:
          - Someone starts the action | They look for the old form | It is not offered
    fires: ["Share a recipe as text\n\nI miss this."]
    quiet: ["Share a recipe as text instead of a link\n\nI miss this."]

  - id: several-homes
    impact: high
    lacks: [fault]
    when:
      - =multiple|=custom|=definable|=named|=user|=personal|=several ... =queues|=collections|=playlists|=folders|=lists|=categories|=albums|=circles|=spaces|=workspaces|=notebooks|=feeds|=timelines
      - ^ create|define ... =queues|=collections|=playlists|=folders|=lists|=categories|=albums|=circles|=spaces|=workspaces|=notebooks|=feeds|=timelines
      - ^ contact|chat|subscription|channel|feed group|category
      - ^ create|define ... custom queue|collection|list|folder|category
      - ^ =collections|=folders|=lists|=categories|=circles
      - ^ organise|organize|sort|group|put ... in|into =queues|=collections|=playlists|=folders|=lists|=categories|=albums|=circles|=spaces|=workspaces|=notebooks|=feeds|=timelines
    unless: [^ hide|delete|remove|select|export|import|share|sync|move|show|rename|search|download|upload, =to|=from]
    answered: [more-than-one|only-one|at-once]
    overlaps: [several|more-than-one]
    subject: In one, or in several
    gap: It doesn't say whether one entry can be in several at once.
    question: For <feature>, can the same entry be in several of them at once, or only in one?
    why: It decides whether adding means copying or moving, and what deleting one of them does.
    options:
      - text: In several at once
        recommended: people rarely sort things in only one way
        statement: For <feature>, one entry can be in several of them at once.
        scenarios:
          - An entry is in one | It is added to another | It is in both
      - text: Only in one
        statement: For <feature>, an entry is in at most one of them.
        scenarios:
          - An entry is in one | It is added to another | It leaves the first
    fires: ["Multiple shopping lists\n\nI miss this."]
    quiet: ["Hide empty lists\n\nI miss this."]

  - id: filled-by
    impact: high
    lacks: [fault]
    when:
      - =multiple|=custom|=definable|=named|=user|=personal|=several ... =queues|=collections|=playlists|=folders|=lists|=categories|=albums|=circles|=spaces|=workspaces|=notebooks|=feeds|=timelines
      - ^ create|define ... =queues|=collections|=playlists|=folders|=lists|=categories|=albums|=circles|=spaces|=workspaces|=notebooks|=feeds|=timelines
      - ^ contact|chat|subscription|channel|feed group|category
      - ^ create|define ... custom queue|collection|list|folder|category
      - ^ =collections|=folders|=lists|=categories|=circles
    unless: [^ hide|delete|remove|select|export|import|share|sync|move|show|rename|search|download|upload, =to|=from]
    answered: [manual*|automatic*|rule|assign]
    overlaps: [by-hand|rule]
    subject: How they are filled
    gap: It doesn't say how entries get into them.
    question: For <feature>, do people put each entry in by hand, or can a rule fill them, such as everything from one source?
    why: Rules need an editor, and a way to settle clashes with what was placed by hand.
    options:
      - text: By hand only
        recommended: it is simple, and rules can follow
        statement: For <feature>, people put each entry in by hand.
        scenarios:
          - A new entry arrives | Nobody places it | It is in none of them
      - text: By hand or by a rule
        statement: For <feature>, a rule can put new entries in as they arrive.
        scenarios:
          - One of them has a rule | A matching entry arrives | It is put there
    fires: ["Multiple shopping lists\n\nI miss this."]
    quiet: ["Multiple shopping lists\n\nI would like to fill them manually."]

  - id: chosen-by
    impact: high
    type: underspecified
    has: [named]
    lacks: [fault]
    when: [^ =featured|=highlighted|=curated|=promoted]
    answered: [admin|manual*|algorithm]
    overlaps: [who-or-what|who-picks]
    subject: Who picks them
    gap: It doesn't say who or what picks <feature>.
    question: "Who picks <feature>: each person by hand for themselves, someone for everybody, or the app by a rule?"
    why: The same word is used for personal favourites, an editor's choice and a ranking.
    options:
      - text: Each person, for themselves
        recommended: it needs neither staff nor a formula
        statement: Each person picks <feature> by hand, for themselves.
        scenarios:
          - Someone has picked one | Another person looks | Nothing has changed for them
      - text: Someone, for everybody
        statement: Whoever is in charge picks <feature> for everybody.
        scenarios:
          - One was picked | Another person looks | They see it too
      - text: The app, by a rule
        statement: The app picks <feature> by a stated rule.
        scenarios:
          - An entry meets the rule | Someone looks | It is among them
    fires: ["Featured recipes\n\nI miss this."]
    quiet: ["Hide featured recipes\n\nI miss this."]

  - id: integration
    impact: high
    point: sync-direction
    type: underspecified
    has: [named]
    lacks: [fault]
    when: [=integration]
    answered: [two-way|one-way|both-ways|bidirectional|read-only]
    overlaps: [direction|which-way|both-ways]
    subject: Which way it works
    gap: It doesn't say which way data flows in <feature>.
    question: Does "<feature>" mean using its data inside this app, offering this app's functions inside it, or both?
    why: The two directions are separate pieces of work, with different permissions.
    options:
      - text: Its data inside this app
        recommended: it changes nothing outside this app
        statement: Through <feature>, this app reads the other's data and changes nothing there.
        scenarios:
          - The other holds an entry | Someone looks for it in this app | It is offered
      - text: This app's functions inside it
        statement: Through <feature>, this app's functions are offered inside the other.
        scenarios:
          - Someone is in the other | They look for this app's actions | They are offered
      - text: Both
        statement: Through <feature>, each of the two can use what the other holds.
        scenarios:
          - Something is changed in either | Someone opens the other | It shows there
    fires: ["Calendar app integration\n\nI miss this."]
    quiet: ["Two-way calendar app integration\n\nI miss this."]

  - id: followed-where
    impact: high
    point: where-shown
    lacks: [fault]
    when:
      - ^ follow|subscribe ... =instances|=instance|server|topic|tag|hashtag|keyword|search|category|location|domain|playlist|collection|album
    answered: [home|main|separate|own feed|timeline|column]
    overlaps: [timeline|feed]
    subject: Where what is followed appears
    gap: It doesn't say where the new entries appear after <doing>.
    question: After <doing>, do the new entries mix into the main feed, or get a feed of their own?
    why: A busy source can drown everything else that a person follows.
    options:
      - text: Into the main feed, marked with why they are there
        recommended: following works the same for everything
        statement: After <doing>, the posts appear in the main feed, marked with their source.
        scenarios:
          - One is followed | It has a new post | The main feed shows it, with the reason
      - text: A feed of their own
        statement: After <doing>, the posts appear only in a separate feed.
        scenarios:
          - One is followed | It has a new post | The main feed is unchanged
    fires: ["Ability to follow topics\n\nI miss this."]
    quiet: ["Follow the system theme\n\nI miss this."]

  - id: batch-actions
    impact: high
    has: [named]
    lacks: [fault]
    when: [batch|bulk|mass =editing|=edit|=actions|=operations, multi-select|multiselect|multi-selection]
    overlaps: [which actions]
    subject: Which actions work on several
    gap: It doesn't say which actions <feature> covers.
    question: "Which actions must <feature> cover: everything that can be done to a single entry, or only a few? If a few, reply with which."
    why: Each action needs its own handling of a mixed selection.
    options:
      - text: Everything that can be done to one
        recommended: people needn't learn which ones work
        statement: For <feature>, every action for one entry works on a selection too.
        scenarios:
          - Three entries are selected | Someone opens the actions | They are the same as for one
      - text: Only removing and moving
        statement: For <feature>, a selection can only be removed or moved.
        scenarios:
          - Three entries are selected | Someone opens the actions | Only removing and moving are offered
    fires: ["Batch editing for recipes\n\nI miss this."]
    quiet: ["Recipe editing\n\nI miss this."]

  - id: backlog
    impact: high
    point: existing-items
    has: [optional]
    lacks: [by_hand, fault]
    when: [^ compress|encrypt|convert|download|archive|resize|cache, ^ add|put ... =new|=all ... to|in|into]
    unless: [=before|=when|=sent|=outgoing|top]
    answered: [existing|already|retroactive*|future|from-now]
    overlaps: [already there]
    subject: Whether it reaches what is already there
    gap: It doesn't say whether <doing> also covers the ones already there.
    question: When the option to <do> is turned on, does it also deal with the <items> already there, or only later ones?
    why: Going back over everything can change hundreds of entries at once.
    options:
      - text: Only later ones
        recommended: turning it on has no surprising effect
        statement: The option to <do> touches only <items> that come after it was turned on.
        scenarios:
          - There is an earlier <item> | The option is turned on | That one is left as it is
      - text: Those already there too
        statement: The option to <do> is also applied to the <items> that are already there.
        scenarios:
          - There is an earlier <item> | The option is turned on | That one is dealt with too
    fires: ["Option to compress stored scans\n\nI miss this."]
    quiet: ["Option to compress existing scans\n\nI miss this."]

  - id: side-by-side
    impact: high
    type: underspecified
    has: [named]
    lacks: [fault]
    when:
      - ^ multiple|multi|several =databases|=vaults|=libraries|=servers|=profiles|=identities|=calendars|=wallets|=inboxes|=accounts
    answered: [unified|combined|merged]
    overlaps: [together|combined|switch|inbox]
    subject: Together, or one at a time
    gap: It doesn't say whether they are shown together or one at a time.
    question: Does "<feature>" mean seeing their contents together in one view, or switching between them with one in view at a time?
    why: A combined view has to mark where each entry belongs, and ask where new ones go.
    options:
      - text: Switching, with one in view at a time
        recommended: nothing ends up in the wrong one
        statement: For <feature>, one is in view at a time, and people switch between them.
        scenarios:
          - Two are set up | Someone opens one | Nothing of the other is shown
      - text: Together in one view
        statement: For <feature>, one view combines them, and marks where each entry belongs.
        scenarios:
          - Two are set up | Someone opens the app | The entries of both are listed
    fires: ["Multiple vaults\n\nI miss this."]
    quiet: ["Delete multiple vaults\n\nI miss this."]

  - id: imported-once
    impact: high
    lacks: [fault]
    when: [^ import ... ... from]
    unless: [file|backup|<file-format>|key|clipboard|sd|card|folder]
    answered: [once|one-time|one-off|sync*]
    overlaps: [one-off|once|in-step]
    subject: A copy, or kept up to date
    gap: It doesn't say whether <doing> happens once or keeps up with the source.
    question: Is <doing> a one-off copy, or should later changes at the source keep coming over?
    why: Keeping up needs lasting access to the source, and a rule for what was edited here.
    options:
      - text: A one-off copy, which can be repeated
        recommended: it needs no lasting access
        statement: <Doing> makes a one-off copy, and can be repeated.
        scenarios:
          - It has been done | The source changes | Nothing changes here
      - text: Later changes keep coming over
        statement: After <doing>, later changes at the source are taken over too.
        scenarios:
          - It has been done | The source changes | The change shows here
    fires: ["Import playlists from another service\n\nI miss this."]
    quiet: ["Import playlists from a file\n\nI miss this."]
