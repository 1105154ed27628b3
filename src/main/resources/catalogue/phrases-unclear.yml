topic: Phrases that can be meant in several ways
kind: phrases
in: [brief, app]
concerns:
  - id: certain-ones
    impact: high
    type: underspecified
    in: [app]
    when: [=certain|=specific|=particular|=individual|=selected|=chosen =chats|=conversations|=contacts|=groups|=accounts|=users|=people|=folders|=feeds|=sites|=websites|=apps|=notes|=threads|=senders|=channels|=podcasts|=instances|=domains]
    unless: [select|copy|forward|reply|quote|delete|search]
    answered: [from|in|on ... menu|profile|settings, long-press]
    overlaps: [each|per|every chat|conversation|contact|group|account]
    point: setting-reach
    subject: How the ones concerned are picked
    gap: It doesn't say how the ones concerned are picked.
    question: "How do people pick the \"<term>\": one at a time from each one's own menu, or in a list in the settings?"
    why: A list gives an overview but is a new screen; a menu entry is quick but easily forgotten.
    options:
      - text: From each one's own menu
        recommended: it is where people are when they think of it
        statement: "\"<term>\" are picked one at a time, from each one's own menu."
        scenarios:
          - Someone wants it for one more | They look for the way to add it | It is in that one's menu
      - text: In one list in the settings
        statement: "\"<term>\" are picked in one list in the settings."
        scenarios:
          - Someone wants it for one more | They look for the way to add it | It is in the settings
      - text: Both
        statement: "\"<term>\" are picked from each one's menu, and reviewed in a list in the settings."
        scenarios:
          - Someone wants it for one more | They look for the way to add it | Either place works
    fires: ["Turn off images for certain senders\n\nI miss this."]
    quiet: ["Turn off images\n\nI miss this."]

  - id: few-steps
    impact: high
    type: underspecified
    in: [app]
    when:
      - quick|quicker|easy|easier|faster|fast|convenient|simple|simpler|direct =way|=access|=switching|=toggle
      - =easier|=quicker|=faster to reach|access|switch|open|get
    answered: [<gesture>|button|shortcut|icon|tile|widget|one-tap|one-click|single-tap|swipe]
    overlaps: [^ where & start|reach|reachable|find, from where]
    point: where-started
    subject: How few steps it may take
    gap: It doesn't say how few steps it may take.
    question: "You wrote \"<term>\". How quick must it be: one tap on the screen people are already on, or is an entry in a menu enough?"
    why: A control in plain view takes room from something else.
    options:
      - text: Two taps, through that screen's menu
        recommended: it is quick and takes no room
        statement: "\"<term>\" means at most two taps, through the menu of the screen concerned."
        scenarios:
          - Someone is on the screen concerned | They count the taps it takes | It takes two
      - text: One tap, on a control that is always showing
        statement: "\"<term>\" means one tap on a control that is always showing."
        scenarios:
          - Someone is on the screen concerned | They count the taps it takes | It takes one
      - text: Without even opening the app, by a shortcut
        statement: "\"<term>\" means a shortcut that works without opening the app first."
        scenarios:
          - Someone is on the screen concerned | They count the taps it takes | The shortcut does it from outside the app
    fires: ["An easier way to change the alarm\n\nI miss this."]
    quiet: ["An easier way to change the alarm, by a swipe\n\nI miss this."]

  - id: less-intrusive
    impact: high
    type: underspecified
    when: [=less|=too intrusive|annoying|obtrusive|distracting|aggressive|prominent|noisy|invasive|disruptive]
    answered: [should|could disappear|hide|shrink|fade, smaller|only-once]
    subject: What makes it less of a nuisance
    gap: It doesn't say what makes it less of a nuisance.
    question: "You wrote \"<term>\". What would cure that: making it smaller and quieter, showing it less often, or a way to turn it off?"
    why: Each is a different change, and only one may address what bothers you.
    options:
      - text: Smaller and quieter, but still there
        recommended: nobody misses it
        statement: To answer "<term>", it is made smaller and quieter, and appears as often as today.
        scenarios:
          - The change is released | The thing comes up | It covers nothing and makes no sound
      - text: The same, but less often
        statement: To answer "<term>", it looks the same but appears at most once a week.
        scenarios:
          - The change is released | The thing comes up | It stays away for a week afterwards
      - text: A setting to turn it off
        statement: To answer "<term>", people get a setting that turns it off.
        scenarios:
          - The change is released | The thing comes up | It is absent for those who turned it off
    fires: [Make the update banner less intrusive]
    quiet: [Remove the update banner]

  - id: more-visible
    impact: high
    type: underspecified
    when:
      - =more visible|prominent|obvious|noticeable|distinct|discoverable|apparent|distinguishable
      - stand out
      - hard|easy to miss|overlook|notice|spot
      - =more =clearly|=prominently|=obviously
    answered: [colour|color|bold|bigger|larger|border|red|label|move, make it]
    point: standing-out
    subject: How it is made to stand out
    gap: It doesn't say how it is made to stand out.
    question: "You wrote \"<term>\". What should draw the eye: a stronger colour and size, a label in words, or a better position?"
    why: A new colour is a small job; a new position changes the layout round it.
    options:
      - text: A stronger colour and size, in the same place
        recommended: nobody has to relearn the screen
        statement: To answer "<term>", it gets a stronger colour and size and stays where it is.
        scenarios:
          - The change is released | Someone looks at the screen | It is bolder, in its old place
      - text: A label in words beside it
        statement: To answer "<term>", it gets a label in words.
        scenarios:
          - The change is released | Someone looks at the screen | A label names it
      - text: A more prominent position
        statement: To answer "<term>", it moves to the top of its screen.
        scenarios:
          - The change is released | Someone looks at the screen | It is at the top
    fires: [Make overdue loans more visible]
    quiet: [Make overdue loans more visible with a red border]

  - id: telling-apart
    impact: high
    type: underspecified
    when: [distinguish|differentiate, tell ... ... apart, visual* distinction|difference|distinct, look the same]
    unless: [sound|ringtone|vibration|tone|call]
    answered: [colour|color|icon|bold|label|border|badge|initials]
    point: standing-out
    subject: What tells the two kinds apart
    gap: It doesn't say what tells the two kinds apart.
    question: "What should tell them apart at a glance: an icon or label on one kind, a different colour, or separate lists?"
    why: Colour alone fails for colour-blind people, and separate lists change how people get around.
    options:
      - text: An icon or label on the less common kind
        recommended: it works without colour and adds least
        statement: The less common kind carries an icon or label, and both kinds stay in one list.
        scenarios:
          - Both kinds are present | Someone looks at the screen | Only one kind is marked
      - text: A different colour for each kind
        statement: Each kind has a colour of its own, and both kinds stay in one list.
        scenarios:
          - Both kinds are present | Someone looks at the screen | They differ in colour
      - text: Separate lists
        statement: The two kinds are shown in separate lists.
        scenarios:
          - Both kinds are present | Someone looks at the screen | Each is in its own list
    fires: [Distinguish drafts from sent letters]
    quiet: [Distinguish drafts from sent letters with an icon]

  - id: confusing
    impact: high
    type: underspecified
    in: [app]
    when: [is|are|very|bit|quite =confusing|=unclear|=misleading|=unintuitive]
    answered: [rename|should-say|should-read|instead]
    subject: What clears up the confusion
    gap: It doesn't say what clears up the confusion.
    question: Would clearer wording on the same screens end the confusion, or must the steps themselves change?
    why: New wording takes an hour; new steps need design and testing.
    options:
      - text: Clearer wording and a hint, with the same steps
        recommended: it is the cheapest thing that may work
        statement: The confusing part gets clearer wording and a hint, and its steps stay the same.
        scenarios:
          - A newcomer reaches that point | They try to go on | The text tells them what to do
      - text: Change the steps, so that nothing needs explaining
        statement: The confusing part gets new steps, which the requester approves from a mock-up.
        scenarios:
          - A newcomer reaches that point | They try to go on | They manage without a hint
    fires: ["The pairing screen is confusing\n\nI miss this."]
    quiet: ["The pairing screen is slow\n\nI miss this."]

  - id: media
    impact: high
    type: underspecified
    in: [app]
    when: [hide|save|delete|download|blur|export|forward|share|send|load|remove|disable|compress|backup|open ... =media|=attachments]
    unless: [social media, media player|button|tab|key|control|volume|session|viewer|gallery|overview, =while|=when|=if =media]
    answered: [audio|gif|voice|document|pdf, picture|image|photo ... video, video ... picture|image|photo]
    overlaps: [only pictures, cover videos]
    subject: Which kinds of media are meant
    gap: It doesn't say which kinds of media are meant.
    question: "In \"<term>\", which kinds count: pictures and videos only, or also GIFs, voice notes and other files?"
    why: Each kind is stored and shown differently, so each is separate work.
    options:
      - text: Pictures, GIFs and videos
        recommended: it is what most people mean
        statement: "\"<term>\" covers pictures, GIFs and videos, and no other files."
        scenarios:
          - There is a picture, a voice note and a PDF | The feature is used | Only the picture is affected
      - text: Everything that can be attached
        statement: "\"<term>\" covers every kind of attachment."
        scenarios:
          - There is a picture, a voice note and a PDF | The feature is used | All three are affected
      - text: People tick the kinds they want
        statement: "\"<term>\" covers the kinds of attachment that each person ticks."
        scenarios:
          - There is a picture, a voice note and a PDF | The feature is used | Only the ticked kinds are affected
    fires: ["Blur all media\n\nI miss this."]
    quiet: ["Blur all media, GIFs included\n\nI miss this."]

  - id: similar
    impact: high
    type: underspecified
    when: [=similar|=related|=lookalike]
    unless: [similar|related to, or|something similar, related work|issue, understand|learn|research|know]
    answered: [same|such-as|e-g|based-on]
    overlaps: [based on, count as duplicate]
    subject: What counts as similar
    gap: It doesn't say what counts as similar.
    question: "What makes something count among \"<term>\": a fixed rule that the team proposes, or a choice that people can edit?"
    why: Two builders would draw the line in different places.
    options:
      - text: A fixed rule, shown to me for approval
        recommended: it is predictable and needs no screen
        statement: What counts among "<term>" follows one fixed rule, which the requester approves.
        scenarios:
          - Someone disagrees with one case | They try to change it | It can't be changed
      - text: A preset that people can edit
        statement: What counts among "<term>" starts from a preset that people can edit.
        scenarios:
          - Someone disagrees with one case | They try to change it | Their change applies from then on
    fires: [Suggest similar recipes]
    quiet: [Make it similar to the old one]

  - id: near-limit
    impact: high
    type: underspecified
    when: [near|nearing|close-to|approach ... limit|maximum|quota|capacity|budget, almost|nearly full|empty|used-up|out]
    answered: [<number>]
    subject: How close counts as close
    gap: It doesn't say how close counts as close.
    question: You wrote "<term>". From what point on is that? Reply with the figure if you have one.
    why: Too early and it is ignored; too late and nothing can be done.
    options:
      - text: From 90% of the way
        recommended: it leaves time to react without nagging
        statement: "\"<term>\" means from 90% of the way."
        scenarios:
          - Four fifths are used up | Someone looks | It does not apply yet
      - text: From 75% of the way
        statement: "\"<term>\" means from 75% of the way."
        scenarios:
          - Four fifths are used up | Someone looks | It applies
      - text: From a point that people set
        statement: "\"<term>\" means from a point that people set themselves."
        scenarios:
          - Four fifths are used up | Someone looks | It follows their setting
    fires: [Warn drivers who are near their hours limit]
    quiet: ["Warn drivers at 90% of their hours limit"]

  - id: about-to
    impact: high
    type: underspecified
    when:
      - about-to|soon-to expire|end|start|run-out|lapse
      - expire|due|end|start =soon
      - =upcoming deadline|renewal|expiry|payment|appointment
    answered: [<number> <time-unit>, day|week before]
    overlaps: [how long|far before|ahead]
    subject: How far ahead it is
    gap: It doesn't say how far ahead it is.
    question: You wrote "<term>". How far ahead is that? Reply with the time if you have one.
    why: A day and a month catch very different things.
    options:
      - text: Within the next 7 days
        recommended: it is enough time for most things
        statement: "\"<term>\" means within the next 7 days."
        scenarios:
          - One is ten days away | Someone looks | It does not count yet
      - text: Within the next 30 days
        statement: "\"<term>\" means within the next 30 days."
        scenarios:
          - One is ten days away | Someone looks | It counts
      - text: Within a time that people set
        statement: "\"<term>\" means within a time that people set themselves."
        scenarios:
          - One is ten days away | Someone looks | It follows their setting
    fires: [List permits that are about to expire]
    quiet: [List permits that expire in 10 days]

  - id: recent
    impact: high
    type: underspecified
    when: [=recent, =recently used|viewed|opened|played|added|visited|closed|contacted|edited|sent|searched|deleted]
    unless: [most recent, recent update|version|change|release|android|app|commit|build, in|from|to the =recent]
    answered: [last <number>, <number> <time-unit>]
    subject: How far back recent reaches
    gap: It doesn't say how far back recent reaches.
    question: "How much does \"<term>\" take in: a fixed number, or everything from a period?"
    why: A count keeps the list short; a period can leave it empty or very long.
    options:
      - text: The last 20
        recommended: the list is never empty or endless
        statement: "\"<term>\" takes in the last 20."
        scenarios:
          - There were 50 in the last week | Someone looks | They see 20
      - text: Everything from the last 30 days
        statement: "\"<term>\" takes in everything from the last 30 days."
        scenarios:
          - There were 50 in the last week | Someone looks | They see all 50
    fires: [Show recently played albums]
    quiet: [Show the 10 albums played last]

  - id: frequent
    impact: high
    type: underspecified
    when: [frequently|most|commonly|often used|contacted|played|visited|viewed|opened, =popular|=frequent]
    unless: [is|are|very|most popular, popular request|app|demand|feature]
    answered: [<number> <time-unit>]
    overlaps: [rank higher, suggested first, earns a place]
    subject: How use or popularity is measured
    gap: It doesn't say how use or popularity is measured.
    question: "Over what time is \"<term>\" counted: the last few weeks, or all time?"
    why: An all-time count hardly ever changes; a short one follows new habits.
    options:
      - text: The last 30 days
        recommended: it follows what people do now
        statement: "\"<term>\" is counted over the last 30 days."
        scenarios:
          - One was used a lot last year and not since | Someone looks | It is not among them
      - text: All time
        statement: "\"<term>\" is counted over all time."
        scenarios:
          - One was used a lot last year and not since | Someone looks | It is among them
    fires: [Put frequently used stickers first]
    quiet: [Put stickers first]

  - id: temporary
    impact: high
    type: underspecified
    when:
      - =temporarily hide|disable|mute|block|pause|stop|turn|unlock|allow|show|suspend|deactivate|lock|silence
      - =temporary
      - hide|disable|mute|block|pause|stop|close|lock|suspend ... ... =temporarily
    unless: [temporary file|folder|directory|fix|workaround|solution|storage|table]
    answered: [<number> <time-unit>, until]
    overlaps: [how long, end by itself, chosen time]
    point: mechanics-by-hand.how-long
    subject: When the temporary state ends
    gap: It doesn't say when the temporary state ends.
    question: "You wrote \"<term>\". What ends it: a time picked at the start, or only the person ending it?"
    why: Without an end, people forget that it is on.
    options:
      - text: A time picked at the start, or sooner by hand
        recommended: nobody has to remember it
        statement: "\"<term>\" lasts for a time picked at the start, and can be ended sooner by hand."
        scenarios:
          - It was started yesterday, for an hour | The person comes back | It has ended
      - text: Only ending it by hand
        statement: "\"<term>\" lasts until the person ends it by hand."
        scenarios:
          - It was started yesterday, for an hour | The person comes back | It is still on
    fires: [Temporarily hide my profile]
    quiet: [Hide my profile]

  - id: night
    impact: high
    type: underspecified
    when: [at|during ... =night, outside|after|during work|working|office|business =hours, quiet =hours]
    unless: [theme|mode|sunset]
    answered: [<number>|schedule]
    subject: Which hours are meant
    gap: It doesn't say which hours are meant.
    question: "Which hours does \"<term>\" mean: ones that each person sets, or the same fixed hours for all?"
    why: Shift workers and travellers keep other hours.
    options:
      - text: Hours that each person sets, in their local time
        recommended: people's days differ
        statement: "\"<term>\" means hours that each person sets, in their local time."
        scenarios:
          - Someone works late shifts | They look for the hours | They can change them
      - text: Fixed hours, which I will name
        statement: "\"<term>\" means the same fixed hours for everyone, named by the requester."
        scenarios:
          - Someone works late shifts | They look for the hours | They can't change them
    fires: [Dim the screen at night]
    quiet: [Dim the screen from 10 at night]

  - id: short-time
    impact: high
    type: underspecified
    when:
      - in quick|rapid|short succession|time|period|interval
      - after|for|within|every a few|couple-of =seconds|=minutes
      - after|for|within a few|couple-of =hours|=days|=weeks
    answered: [<number> <time-unit>]
    overlaps: [how long]
    subject: How long the stretch of time is
    gap: It doesn't say how long the stretch of time is.
    question: You wrote "<term>". Should that time be fixed, or set by each person? Reply with the time if you have one.
    why: It decides how often the behaviour is met, and whether there is a setting to build.
    options:
      - text: One fixed time, proposed by the team for my approval
        recommended: it needs no setting
        statement: "\"<term>\" is one fixed time, which the team proposes and the requester approves."
        scenarios:
          - Someone finds the time too short | They look for a way to change it | There is none
      - text: Each person picks from a few times
        statement: "\"<term>\" is a time that each person picks from a few."
        scenarios:
          - Someone finds the time too short | They look for a way to change it | It is in the settings
    fires: [Lock the diary after a few minutes]
    quiet: [Lock the diary after 5 minutes]

  - id: everything
    impact: high
    unless: [=all ... from|of|by]
    type: underspecified
    in: [app]
    when:
      - ^ delete|clear|mark|close|remove|archive|dismiss|expand|collapse|download ... =all
      - delete|clear|mark|close|remove|archive|dismiss =all & button|option|way|action
    answered: [current|visible|selected|in-a|in-the|of-a|from-a|everywhere|per]
    subject: How far the action on all reaches
    gap: It doesn't say how far the action on all reaches.
    question: Does "<term>" reach only what the current list or filter shows, or everything of that kind in the app?
    why: People can change far more than they see.
    options:
      - text: Only what the current list or filter covers, loaded or not
        recommended: it does what the screen suggests
        statement: "\"<term>\" reaches whatever the current list or filter covers, including what has not been loaded yet."
        scenarios:
          - A filter hides half of them | Someone uses the action | The hidden half is untouched
      - text: Everything of that kind, wherever it is
        statement: "\"<term>\" reaches everything of that kind, whatever is shown."
        scenarios:
          - A filter hides half of them | Someone uses the action | All are affected
    fires: ["Add a button to dismiss all reminders\n\nI miss this."]
    quiet: ["Dismiss a reminder\n\nI miss this."]

  - id: more-details
    impact: high
    type: underspecified
    when: [=more|=additional|=extra|=detailed|=further =information|=info|=details|=context|=statistics|=stats]
    unless: [for more information|details, need|provide ... let-me-know]
    answered: [such-as|e-g|including|namely|for-example]
    subject: Which further details are wanted
    gap: It doesn't say which further details are wanted.
    question: Which facts do you mean by "<term>"? Reply with them, or pick one of these.
    why: Facts that aren't stored today are far more work than ones that only need showing.
    options:
      - text: Everything already stored about it that the person may see
        recommended: nothing new has to be collected
        statement: "\"<term>\" means everything already stored about it that the person may see."
        scenarios:
          - The change is released | Someone looks at the details | Every stored fact is there
      - text: A short list that the team proposes and I approve
        statement: "\"<term>\" means a short list of facts, which the team proposes and the requester approves."
        scenarios:
          - The change is released | Someone looks at the details | The approved facts are there
    fires: [Show more details about a parcel]
    quiet: ["Show more details about a parcel, such as its weight"]

  - id: more-choices
    impact: high
    type: underspecified
    when: [=more|=additional ... =options|=choices|=colours|=colors|=themes|=sizes|=intervals|=durations|=sounds|=fonts|=speeds|=formats]
    answered: [such-as|e-g|including|namely|for-example|<number>]
    overlaps: [ready-made|fixed-list|pick-from]
    subject: Which further choices are wanted
    gap: It doesn't say which further choices are wanted.
    question: For "<term>", are a few more fixed ones enough, or should people be able to set any they like? Reply with any that you need.
    why: A longer list is a small change; a free choice needs a new control and limits.
    options:
      - text: A few more fixed ones
        recommended: it is the smaller change
        statement: "\"<term>\" means a few more fixed ones, which the requester approves."
        scenarios:
          - Someone wants one that isn't listed | They open the choice | They can only pick from the list
      - text: Any that people like
        statement: "\"<term>\" means that people can set any they like."
        scenarios:
          - Someone wants one that isn't listed | They open the choice | They can set it
    fires: [Offer more snooze durations]
    quiet: ["Offer more snooze durations, such as 2 hours"]

  - id: longer
    impact: high
    type: underspecified
    when: [allow|support|permit|enable =longer]
    unless: [no longer]
    answered: [to|of|up-to|at-least <number>]
    overlaps: [how high|long, limit the same]
    subject: What the new limit is
    gap: It doesn't say what the new limit is.
    question: How much longer should be allowed? Reply with the new limit if you have one.
    why: Every screen that shows the value must cope with the longest one.
    options:
      - text: Twice today's limit
        recommended: most screens can take that as they are
        statement: The greatest length allowed is twice today's limit.
        scenarios:
          - Someone enters three times today's limit | They save it | It is refused, with the limit stated
      - text: No practical limit; it is cut short where it doesn't fit
        statement: There is no practical limit on the length, and it is cut short where it doesn't fit.
        scenarios:
          - Someone enters three times today's limit | They save it | It is saved, and shown cut short in lists
    fires: [Allow longer playlist names]
    quiet: ["Allow longer playlist names, up to 80 letters"]

  - id: smart
    impact: high
    type: underspecified
    when: [=smart|=smarter|=intelligent]
    unless: [smart phone|watch|tv|card|home|speaker|contract|lock|quote|meter]
    answered: [based-on|if|when]
    subject: What the smart behaviour goes by
    gap: It doesn't say what the smart behaviour goes by.
    question: "What does \"<term>\" go by: fixed rules that can be written down, or what it learns from each person's use?"
    why: Learning needs stored behaviour, and gives results that differ from person to person.
    options:
      - text: Fixed rules, which I approve
        recommended: it is predictable and can be tested
        statement: "\"<term>\" follows fixed rules, which the requester approves."
        scenarios:
          - Two people with different habits do the same thing | The feature acts | Both get the same result
      - text: What it learns from each person's use
        statement: "\"<term>\" adapts to each person's earlier use."
        scenarios:
          - Two people with different habits do the same thing | The feature acts | Their results may differ
    fires: [Add smart playlists]
    quiet: [Support smart watches]

  - id: secure
    impact: high
    type: underspecified
    when:
      - =securely|=safely store|save|export|share|send|transfer|delete|keep|upload|back
      - =secure storage|export|backup|sharing|transfer|deletion|folder|notes|way
      - somewhere safe|secure
    answered: [end-to-end|passphrase|password|aes|=pin]
    overlaps: [protect|protected, unable to read]
    point: app-lock.from-whom
    subject: Whom it must be safe from
    gap: It doesn't say whom it must be safe from.
    question: "You wrote \"<term>\". Safe from whom: outsiders who get hold of the data, or also those who run or host the service?"
    why: Keeping it from the service too means that a lost key loses the data.
    options:
      - text: From outsiders
        recommended: a forgotten key can still be recovered
        statement: "\"<term>\" means unreadable to outsiders who obtain or intercept the data."
        scenarios:
          - Someone who runs the service opens the stored data | They try to read it | They can, and that is recorded
      - text: From everyone but its owner
        statement: "\"<term>\" means unreadable to everyone but its owner, those who run the service included."
        scenarios:
          - Someone who runs the service opens the stored data | They try to read it | They can't
    fires: [Securely store scanned passports]
    quiet: [Store scanned passports]

  - id: parity
    impact: high
    type: underspecified
    in: [app]
    when:
      - like|as|same-as in|on the web|website|desktop|browser|ios|iphone|android|webapp
      - web|desktop|ios|android ui|version|app|client|interface has|have|does|supports|shows|allows
      - parity with
    answered: [exactly|identical*]
    subject: How closely the other version is followed
    gap: It doesn't say how closely the other version is followed.
    question: You point to another version of the app ("<term>"). Must every option it has for this come along, or only the basic behaviour?
    why: The other version may have settings and special cases that you don't need.
    options:
      - text: Only what is described here
        recommended: it is the smaller job, and can be tested
        statement: Of what the other version does ("<term>"), only what is described here is required.
        scenarios:
          - The other version has an option that is not described here | Someone looks for it | It need not be there
      - text: Everything it has for this
        statement: Everything that the other version does for this ("<term>") is required.
        scenarios:
          - The other version has an option that is not described here | Someone looks for it | It is there
    fires: ["Show loan dates like on the website\n\nI miss this."]
    quiet: ["Show loan dates\n\nI miss this."]

  - id: somewhere
    impact: high
    type: underspecified
    in: [app]
    when: [show|display|see|indicate|shown|displayed|visible|listed ... ... =somewhere]
    overlaps: [^ where]
    point: where-shown
    subject: Where it is to be shown
    gap: It doesn't say where it is to be shown.
    question: You wrote "somewhere". Must it be in view during normal use, or is a details or settings screen enough?
    why: Room on the main screens is scarce.
    options:
      - text: A details screen, one tap away
        recommended: it crowds nothing
        statement: The new information is on a details screen, one tap from the thing it describes.
        scenarios:
          - Someone is using the app as usual | They look for it | It takes one tap
      - text: In view during normal use
        statement: The new information is in view during normal use, beside the thing it describes.
        scenarios:
          - Someone is using the app as usual | They look for it | It is already showing
    fires: ["The licence number should be shown somewhere\n\nI miss this."]
    quiet: ["The licence number should be shown in the header\n\nI miss this."]

  - id: resize
    impact: high
    type: underspecified
    in: [app]
    when: [make ... ... =bigger|=larger|=smaller|=wider|=narrower|=taller|=shorter]
    answered: [<number> px|dp|%|pixel, twice|double|half|slider|configurable|adjustable|resizable|drag]
    overlaps: [how much, enlarge]
    subject: How much the size changes
    gap: It doesn't say how much the size changes.
    question: You wrote "<term>". Should that be one new fixed size, or a size that people adjust themselves? Reply with a size if you have one.
    why: Whatever grows takes room from what is round it, and screens differ.
    options:
      - text: One new size for everyone, different by about half
        recommended: it needs no setting
        statement: "\"<term>\" means one new size for everyone, different from today's by about half."
        scenarios:
          - Someone finds the new size wrong | They try to change it | They can't
      - text: People adjust it, and it is remembered
        statement: "\"<term>\" means that people adjust the size, which is remembered."
        scenarios:
          - Someone finds the new size wrong | They try to change it | It keeps the size they gave it
    fires: ["Make the lyrics panel taller\n\nI miss this."]
    quiet: ["Make the lyrics panel taller, and resizable\n\nI miss this."]
