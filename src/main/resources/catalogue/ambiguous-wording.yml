topic: Wording that can be taken in two ways
kind: mechanics
concerns:
  - id: two-proposals
    impact: high
    type: underspecified
    has: [do]
    gap: It proposes both to <do> and "<alternative>", and doesn't choose.
    subject: Which proposal to build
    question: You propose to <do>, and also "<alternative>". Which should be built?
    why: They are different pieces of work, and either would answer the request.
    options:
      - text: <Do>
        recommended: it is the one you asked for first
        statement: Of the two proposals, the one to <do> is built, and the other is not.
        scenarios:
          - The change is released | Someone looks for both | Only the first is there
      - text: "\"<alternative>\""
        statement: Of the two proposals, "<alternative>" is built in place of the first.
        scenarios:
          - The change is released | Someone looks for both | Only the second is there
      - text: Both
        statement: Both proposals are built, the first as well as "<alternative>".
        scenarios:
          - The change is released | Someone looks for both | Both are there
    fires: ["Sort notes by date\n\nAlternatively, put pinned ones on top."]
    quiet: [Sort notes by date]

  - id: other-proposal
    impact: high
    type: underspecified
    lacks: [do]
    gap: It also proposes "<alternative>", and doesn't choose.
    subject: Which of the proposals to build
    question: You also suggest "<alternative>". Should that be built in place of your first idea, or as well?
    why: They are different pieces of work, and either would answer the request.
    options:
      - text: Only the first idea
        recommended: it is the one you asked for first
        statement: The first proposal is built, and "<alternative>" is not.
        scenarios:
          - The change is released | Someone looks for both | Only the first is there
      - text: Only "<alternative>"
        statement: "\"<alternative>\" is built, and the first proposal is not."
        scenarios:
          - The change is released | Someone looks for both | Only the second is there
      - text: Both
        statement: The first proposal is built together with "<alternative>".
        scenarios:
          - The change is released | Someone looks for both | Both are there
    fires: ["Compact rows\n\nAlternatively, a smaller font could work."]
    quiet: [Compact rows]

  - id: either-or
    impact: high
    type: underspecified
    answered: [choose|choice|whichever|=both|pick]
    gap: It names "<either>" or "<or>", and doesn't say who chooses.
    subject: One of two ways, or both
    question: You wrote "<either>" or "<or>". Which of the two should be built, or must people have both?
    why: Building both is about twice the work of building one.
    options:
      - text: Both "<either>" and "<or>"
        recommended: it meets the request on either reading
        statement: Both "<either>" and "<or>" are offered, and people use the one they prefer.
        scenarios:
          - The change is released | Someone tries each of the two | Both work
      - text: Only "<either>"
        statement: Of the two ways named, only "<either>" is built.
        scenarios:
          - The change is released | Someone looks for both | Only the first is there
      - text: Only "<or>"
        statement: "\"<or>\" is built, and the other way named is not."
        scenarios:
          - The change is released | Someone looks for both | Only the second is there
    fires: [Send the code by email or SMS]
    quiet: [Let people enable or disable sounds]

  - id: shared-word
    impact: high
    point: slash
    type: underspecified
    gap: In "<modifier> <left>/<right>", "<modifier>" may or may not apply to "<right>".
    subject: How far a word before a slash reaches
    question: Does "<modifier> <left>/<right>" mean only <modifier> <right>, or any <right>?
    why: The two readings cover different cases.
    options:
      - text: <Modifier> <left> and <modifier> <right>
        recommended: it is the usual reading
        statement: In "<modifier> <left>/<right>", the first word applies to both.
        scenarios:
          - A case of "<right>" is not "<modifier>" | It comes up | It is not affected
      - text: <Modifier> <left>, and any <right>
        statement: In "<modifier> <left>/<right>", the first word applies to "<left>" alone.
        scenarios:
          - A case of "<right>" is not "<modifier>" | It comes up | It is affected too
    fires: [Blur sensitive images/videos]
    quiet: [Blur images/videos]

  - id: slash
    impact: high
    point: slash
    type: underspecified
    lacks: [modifier]
    in: [app]
    gap: "\"<left>/<right>\" may mean both, or either one."
    subject: What a slash means
    question: Does "<left>/<right>" mean both treated as one, both with separate choices, or either one?
    why: A slash can mean "and", "or" or two names for one thing.
    options:
      - text: Both "<left>" and "<right>", handled alike
        recommended: it meets the request on most readings
        statement: "\"<left>/<right>\" covers both, and they are handled alike."
        scenarios:
          - There is one case of each | The feature is used | Both are handled the same
      - text: Both, with a separate choice for "<left>" and for "<right>"
        statement: "\"<left>/<right>\" covers both, each with a choice of its own."
        scenarios:
          - It is chosen for one of the two | The other comes up | That one is unaffected
      - text: "\"<left>\" alone would do"
        statement: Of "<left>/<right>", only the first is required.
        scenarios:
          - There is one case of each | The feature is used | Only the first is handled
    fires: ["Blur images/videos\n\nI read on the train."]
    quiet: ["Import/export of themes\n\nI have two phones."]

  - id: like-product
    impact: high
    unless: [^ increase|raise|lower|reduce|bigger|larger]
    in: [brief, app]
    type: underspecified
    answered: [exactly|identical*|loosely]
    gap: It doesn't say how much of <product>'s version is wanted.
    subject: How closely to follow the other product
    question: You mention <product>. Should <feature> look and work just as there, or is only what you describe required?
    why: <Product> has many details that each reader will remember differently.
    options:
      - text: Only what is described here, in our own style
        recommended: everyone builds and tests against the same words
        statement: <Product> is named as an illustration; only the behaviour described here is required.
        scenarios:
          - <Product> has a detail not described here | The feature is checked without it | It is accepted
      - text: The same steps, look and options as in <product>
        statement: The feature matches <product> in steps, look and options, and each difference is agreed with the requester.
        scenarios:
          - Both products are open | The same steps are taken in each | The results match, apart from agreed differences
    fires: [Add stickers like Telegram, "Threads, like in Slack"]
    quiet: [I would like Slack alerts, Connect to tools like Slack]

  - id: like-product-unnamed
    impact: high
    type: underspecified
    lacks: [feature]
    in: [app]
    answered: [exactly|identical*|loosely]
    gap: It doesn't say how closely <product> is to be followed.
    subject: How closely to follow the product named
    question: You mention <product>. Should ours look and work just as there, or is only what you describe required?
    why: <Product> has many details that each reader will remember differently.
    options:
      - text: Only what is described here, in our own style
        recommended: everyone builds and tests against the same words
        statement: <Product> serves as an example; nothing beyond what is described here is required.
        scenarios:
          - <Product> has a detail not described here | The feature is checked without it | It is accepted
      - text: The same steps, look and options as in <product>
        statement: The steps, look and options follow <product>, and each difference is agreed with the requester.
        scenarios:
          - Both products are open | The same steps are taken in each | The results match, apart from agreed differences
    fires: ["Why is there nothing for this?\n\nIt could be like Telegram, I think."]
    quiet: ["Why is there nothing for this?\n\nI need it."]

  - id: several-ways
    impact: high
    type: underspecified
    in: [app]
    answered: [first|at-least|priority|later]
    gap: It lists "<list>" without saying whether all are needed at once.
    subject: Which of the listed ones come first
    question: You list "<list>". Must all of these be in the first release? If only some, reply with which.
    why: Each one is separate work, and the hardest holds up the rest.
    options:
      - text: All of "<list>"
        recommended: it is what the request says
        statement: The first release covers all of "<list>".
        scenarios:
          - The release is checked | One of them is missing | It is not accepted
      - text: The first one named; the others can follow
        statement: Of "<list>", only the first is required in the first release.
        scenarios:
          - The release is checked | Only the first is there | It is accepted
    fires: ["Share a card by link, QR code and NFC\n\nI hand out many."]
    quiet: ["Share a card by link\n\nI hand out many."]

  - id: bring-back
    impact: high
    point: general-replacing.old-way
    type: underspecified
    has: [restored]
    answered: [option|setting|toggle|choice]
    gap: It doesn't say whether <feature> replaces what is there now.
    subject: In place of the present design, or beside it
    question: Should <feature> come back in place of what is there now, or as a choice beside it?
    why: Some people prefer the present design by now.
    options:
      - text: As a choice, so that people can pick <feature>
        recommended: both camps are served
        statement: People can choose between <feature> and the present design.
        scenarios:
          - Someone prefers the earlier design | They pick it | They get it, and others don't
      - text: Exactly as before, for everyone
        statement: Everyone gets <feature> back in place of the present design.
        scenarios:
          - The update arrives | Someone opens the app | It is as it used to be
    fires: [Bring back the compact list]
    quiet: [Add a compact list]

  - id: extra
    impact: high
    type: underspecified
    in: [app]
    gap: It doesn't say whether "<extra>" is required.
    subject: Whether the extra wish is required
    question: You add "<extra>". Is that part of this request, or can it come later?
    why: It is worded as an afterthought, but it is work of its own.
    options:
      - text: Later; release without "<extra>"
        recommended: the main wish arrives sooner
        statement: "\"<extra>\" is not required for this release."
        scenarios:
          - The main request is met | The extra wish is not | The release is accepted
      - text: "\"<extra>\" is needed from the start"
        statement: "\"<extra>\" is required in the same release as the rest."
        scenarios:
          - The main request is met | The extra wish is not | The release is not accepted
    fires: ["Edit captions\n\nMaybe also change the cover photo."]
    quiet: ["Edit captions\n\nI make many typos."]

  - id: example
    impact: high
    type: underspecified
    in: [app]
    subject: Whether the example is what should be built
    gap: It doesn't say whether the example is what should be built.
    question: You give "<example>" as an example. Is that what should be built, or may the team solve it another way?
    why: A builder may treat an example as the whole job, or ignore it.
    options:
      - text: Build that
        recommended: it is concrete and can be tested
        statement: The example "<example>" is what is built.
        scenarios:
          - The team has another idea | The feature is reviewed | It is accepted only as in the example
      - text: Any way that solves the problem, shown to me first
        statement: "\"<example>\" is only an illustration, and the requester approves the design first."
        scenarios:
          - The team has another idea | The feature is reviewed | It is accepted if the requester agreed
    fires: ["Use the space better, e.g. two columns\n\nI have a tablet."]
    quiet: ["Use the space better\n\nI have a tablet."]
