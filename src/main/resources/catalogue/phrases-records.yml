topic: Things that people ask to see or keep
kind: phrases
in: [brief]
concerns:
  - id: summary
    impact: high
    when: [a|an|the ... =summary|=overview|=breakdown of]
    unless: [what|how|why, write|create|draft ... summary]
    answered: [total|count|one-line|each|per]
    overlaps: [from the figures]
    subject: How much detail the summary has
    gap: It doesn't say how much detail the summary has.
    question: Should the summary give totals only, or also list the individual entries behind them?
    why: Totals are quick to read, but whoever must act needs the entries.
    options:
      - text: Totals, each leading to the entries behind it
        recommended: it stays short and can be acted on
        statement: The summary gives totals, each of which leads to the entries behind it.
        scenarios:
          - There are 40 entries | Someone reads the summary | They see totals and can open them
      - text: One line for every entry
        statement: The summary has one line for every entry.
        scenarios:
          - There are 40 entries | Someone reads the summary | They see 40 lines
      - text: Totals only
        statement: The summary gives totals only.
        scenarios:
          - There are 40 entries | Someone reads the summary | They see totals and nothing more
    fires: [Show a summary of open repairs]
    quiet: [Show open repairs]

  - id: empty-digest
    impact: high
    when: [<frequency> summary|digest|reminder|report|email|update & send|email|receive|get]
    answered: [empty|nothing|none]
    subject: Whether an empty digest is sent
    gap: It doesn't say whether an empty digest is sent.
    question: When there is nothing to report, is the "<term>" still sent?
    why: An empty message is noise, but silence can also mean that something broke.
    options:
      - text: No, it is skipped
        recommended: people keep reading the ones they get
        statement: The "<term>" is skipped when there is nothing to report.
        scenarios:
          - Nothing qualifies this time | It falls due | Nothing is sent
      - text: Yes, saying that there is nothing
        statement: The "<term>" is sent even when there is nothing to report, and says so.
        scenarios:
          - Nothing qualifies this time | It falls due | A short note arrives
    fires: [Send owners a weekly digest of open repairs]
    quiet: [Send owners a list of open repairs]

  - id: status
    impact: high
    when: [see|view|know|track|check|show|monitor|display|listing|list ... ... =status]
    unless: [status bar|code|page|message|icon, modified|changed]
    answered: [pending|approved|paid|in-progress|such-as|e-g]
    overlaps: [which statuses|stages]
    subject: Which states there are and who sets them
    gap: It doesn't say which states there are and who sets them.
    question: Is the status one that the product already works out, or one that somebody has to set by hand? Reply with the states if you have a list.
    why: A status set by hand needs a screen, and someone who keeps it true.
    options:
      - text: It follows from what happens in the product
        recommended: it can't go stale
        statement: The status shown follows from what happens in the product.
        scenarios:
          - The thing concerned moves on a step | Someone looks at its status | It has changed by itself
      - text: Staff set it by hand, from a fixed list
        statement: The status shown is set by hand, from a fixed list.
        scenarios:
          - The thing concerned moves on a step | Someone looks at its status | It changes once staff update it
    fires: [Tenants can see the status of a repair]
    quiet: [Tenants can report a repair]

  - id: usage-figures
    impact: high
    when:
      - usage|download|access|view|visitor|traffic =statistics|=stats|=metrics|=analytics|=counts|=figures
      - =statistics|=stats|=metrics|=analytics on|about|of|for ... use|usage|download|view
      - how many|often ... ... downloaded|viewed|accessed|visited
    answered: [unique|distinct|bot|robot]
    subject: What the usage figures count
    gap: It doesn't say what the usage figures count.
    question: Do the figures count every view or download, or distinct people, leaving out robots and your own staff?
    why: The two can differ tenfold, and counting people means recognising them.
    options:
      - text: Distinct visits, without robots or staff
        recommended: it reflects real interest
        statement: The usage figures count distinct visits, and leave out robots and staff.
        scenarios:
          - One person opens it five times, and a robot once | Someone reads the figures | They show one
      - text: Every view or download
        statement: The usage figures count every view or download.
        scenarios:
          - One person opens it five times, and a robot once | Someone reads the figures | They show six
    fires: [Show authors their download statistics]
    quiet: [Show authors their royalties]

  - id: figures-period
    impact: high
    when: [see|view|access|get|show|have ... ... =statistics|=stats|=metrics|=analytics]
    answered: [<frequency>|period|range|over-time|per-month]
    overlaps: [what period]
    subject: How the figures are divided over time
    gap: It doesn't say how the figures are divided over time.
    question: Are running totals enough, or must the figures be broken down over time?
    why: A trend needs every event kept with its date, from the day it is released.
    options:
      - text: By month, for any dates people pick
        recommended: it shows whether things are improving
        statement: The figures are broken down by month, for any dates that people pick.
        scenarios:
          - The product has been in use for a year | Someone asks about last March | They can see March alone
      - text: Running totals only
        statement: The figures are running totals only.
        scenarios:
          - The product has been in use for a year | Someone asks about last March | Only the total is there
    fires: [Coaches can see attendance statistics]
    quiet: [Coaches can see monthly attendance statistics]

  - id: metadata-fields
    impact: high
    when: [=metadata|=meta-data]
    unless: [exif|strip|remove|harvest|export|search]
    answered: [title|author|dublin-core|such-as|including|e-g|includes]
    point: custom-fields.definer
    subject: Which metadata fields are meant
    gap: It doesn't say which metadata fields are meant.
    question: "Which metadata is meant: one fixed set of fields for everything, or fields that differ by kind of item? Reply with the fields or standard if you have one."
    why: A fixed set is one form; differing sets need a way to define them.
    options:
      - text: One fixed set, with most fields optional
        recommended: everything can be searched alike
        statement: The metadata is one fixed set of fields for everything, most of them optional.
        scenarios:
          - Two items are of different kinds | Someone opens the metadata of each | They have the same fields
      - text: A set for each kind of item, which admins define
        statement: The metadata fields differ by kind of item, and admins define them.
        scenarios:
          - Two items are of different kinds | Someone opens the metadata of each | Each has its own fields
    fires: [Curators can record metadata for a loan]
    quiet: [Curators can record a loan]

  - id: identifier
    impact: high
    when: [doi|orcid|isbn, persistent|permanent|unique|stable identifier|id|url|link]
    answered: [mint|generate|assign|existing|enter]
    subject: Who issues the identifier
    gap: It doesn't say who issues the identifier.
    question: Does the product issue the identifier itself, or only record one that was obtained elsewhere?
    why: Issuing needs a registry account and a promise never to change it.
    options:
      - text: It issues one, unless one is entered
        recommended: nothing goes out without one
        statement: The product issues the identifier, unless one obtained elsewhere is entered.
        scenarios:
          - An item has no identifier | Someone publishes it | It gets one
      - text: It only records one that is entered
        statement: The product only records an identifier that was obtained elsewhere.
        scenarios:
          - An item has no identifier | Someone publishes it | It has none until someone enters one
    fires: [Give every report a permanent link]
    quiet: [Give every report a cover]

  - id: formats
    impact: high
    type: underspecified
    when: [=various|=different|=multiple|=several|=other|=common|=standard|=many ... =formats|=file-types]
    answered: [<file-format>|such-as|including|e-g]
    point: export.format
    subject: Which formats are needed
    gap: It doesn't say which formats are needed.
    question: Which ones does "<term>" mean? Reply with them, or pick one of these.
    why: Each format is separate work to build and test.
    options:
      - text: The two or three used most, which I confirm
        recommended: most of the value comes from a few
        statement: "\"<term>\" means the two or three used most, as confirmed by the requester."
        scenarios:
          - The feature is released | Someone tries a rare format | It is refused, with the supported ones named
      - text: Every one that occurs in our data today
        statement: "\"<term>\" means every one that occurs in the existing data."
        scenarios:
          - The feature is released | Someone tries a rare format | It works if the existing data has it
    fires: [Download the rota in various formats]
    quiet: ["Download the rota in various formats, such as PDF"]

  - id: template
    impact: high
    when: [create|use|have|save|apply|make|from|define ... template]
    unless: [email|issue template]
    answered: [copy|existing]
    subject: Whether things follow their template afterwards
    gap: It doesn't say whether things follow their template afterwards.
    question: When a template is changed later, do the things already made from it change too?
    why: Linked copies stay consistent, but can change under their owners.
    options:
      - text: No, each is an independent copy
        recommended: finished work stays as it was
        statement: What is made from a template is an independent copy.
        scenarios:
          - Something was made from a template | The template is edited | It is unchanged
      - text: Yes, they follow it
        statement: What is made from a template follows later changes to it.
        scenarios:
          - Something was made from a template | The template is edited | It changes too
    fires: [Create a checklist from a template]
    quiet: [Create a checklist]

  - id: error-page
    impact: high
    when: [error|404|not-found =page|=pages|=screen|=screens]
    answered: [link|retry|contact]
    subject: What the error page offers
    gap: It doesn't say what the error page offers.
    question: "What should an error page offer besides an apology: a way back and a retry, or also a way to report the problem?"
    why: Reports need someone who reads them, and a reference to find the fault by.
    options:
      - text: A plain explanation, a retry and a way back
        recommended: it gets people going again
        statement: An error page gives a plain explanation, a retry and a way back.
        scenarios:
          - Something goes wrong | The error page appears | The person can carry on
      - text: Those, and a report button with a reference number
        statement: An error page gives an explanation, a retry, a way back and a report button with a reference number.
        scenarios:
          - Something goes wrong | The error page appears | The person can also report it
    fires: [Show friendly error pages]
    quiet: [Show friendly welcome pages]

  - id: reading-feedback
    impact: high
    when: [read|view|see|review|get ... =feedback|=complaints|=suggestions|=enquiries]
    answered: [reply|respond|resolve]
    subject: What staff can do with feedback
    gap: It doesn't say what staff can do with feedback.
    question: Is it enough to read what people sent, or must staff also reply to it and mark it as dealt with?
    why: Replying needs the sender's address and turns a list into a small help desk.
    options:
      - text: Read it and mark it as dealt with
        recommended: nothing is overlooked, at little cost
        statement: Staff can read what people sent and mark it as dealt with.
        scenarios:
          - A complaint has come in | Someone on the staff opens it | They can tick it off
      - text: Also reply from there
        statement: Staff can read what people sent, reply from there and mark it as dealt with.
        scenarios:
          - A complaint has come in | Someone on the staff opens it | They can answer the sender
      - text: Only read it
        statement: Staff can only read what people sent.
        scenarios:
          - A complaint has come in | Someone on the staff opens it | There are no actions
    fires: [Managers can read guest complaints]
    quiet: [Guests can send complaints]

  - id: embargo
    impact: high
    when: [embargo]
    answered: [metadata|title|visible|hidden]
    subject: What is visible during an embargo
    gap: It doesn't say what is visible during an embargo.
    question: While something is under embargo, can the public see that it exists, with its title and description?
    why: A title alone can give away what the embargo protects.
    options:
      - text: Yes; only the content is withheld, with the release date shown
        recommended: it can already be cited
        statement: Under an embargo, the title, description and release date are public and the content is withheld.
        scenarios:
          - An item is under embargo | A visitor searches for it | They find it but can't open it
      - text: No, it is hidden entirely
        statement: Under an embargo, an item is hidden from the public entirely.
        scenarios:
          - An item is under embargo | A visitor searches for it | They find nothing
    fires: [Put a press release under embargo]
    quiet: [Publish a press release]

  - id: terms
    impact: high
    when: [accept|agree ... terms|policy|licence|license|waiver|conditions]
    answered: [version|record*|again]
    subject: Whether acceptance of the terms is recorded
    gap: It doesn't say whether acceptance of the terms is recorded.
    question: If the terms change after someone has accepted them, must that person accept again?
    why: In a dispute, you need to show which wording each person agreed to.
    options:
      - text: Yes; each acceptance is kept with its version and date
        recommended: it stands up in a dispute
        statement: Changed terms must be accepted again, and each acceptance is kept with its version and date.
        scenarios:
          - The terms have changed | Someone who accepted the old ones returns | They are asked again
      - text: No; they are held to the version they accepted
        statement: People are held to the version of the terms that they accepted.
        scenarios:
          - The terms have changed | Someone who accepted the old ones returns | They are not asked
    fires: [Riders must accept the hire terms]
    quiet: [Riders must wear a helmet]

  - id: mass-mail
    impact: high
    when: [email|message|contact|notify|write-to =all|=everyone]
    answered: [bcc|individual*|separately]
    subject: Whether recipients see each other
    gap: It doesn't say whether recipients see each other.
    question: Does each recipient get a separate message, or one shared message in which they see each other and can reply to all?
    why: A shared message reveals everyone's address.
    options:
      - text: A separate message each; replies go to the sender
        recommended: addresses stay private
        statement: Each recipient gets a separate message, and replies go to the sender only.
        scenarios:
          - A message goes to thirty people | One of them replies | Only the sender gets it
      - text: One shared message
        statement: All recipients get one shared message and can reply to all.
        scenarios:
          - A message goes to thirty people | One of them replies | All thirty get it
    fires: [Email all volunteers at once]
    quiet: [Email a volunteer]

  - id: directions
    impact: high
    when: [get|see|find|show|view ... =directions, click|tap ... address]
    answered: [google|embedded|external]
    subject: How directions are given
    gap: It doesn't say how directions are given.
    question: Is it enough to hand over to the person's own map app, or must the map and route be shown in the product?
    why: A built-in map needs a provider, and often a paid key.
    options:
      - text: Hand over to their own map app
        recommended: it has live traffic and costs nothing
        statement: Directions are given by opening the person's own map app at the address.
        scenarios:
          - Someone wants to get there | They select the address | Their map app opens
      - text: Show the map and route in the product
        statement: The map and the route are shown in the product.
        scenarios:
          - Someone wants to get there | They select the address | The route appears in the page
    fires: [Guests can get directions to the hotel]
    quiet: [Guests can get a key]

  - id: timer
    impact: high
    when: [countdown, start|set|add ... timer]
    unless: [sleep|disappear*|message]
    answered: [expire|runs-out|ends|zero]
    subject: What happens when the time runs out
    gap: It doesn't say what happens when the time runs out.
    question: When the timer reaches zero, is it only a signal, or does it end what is going on?
    why: Cutting people off can lose what they were entering.
    options:
      - text: Only a signal that everyone sees and hears
        recommended: people stay in control
        statement: The timer reaching zero only gives a signal.
        scenarios:
          - Someone is still working | The timer reaches zero | They can carry on
      - text: It ends the step
        statement: The timer reaching zero ends the step in progress.
        scenarios:
          - Someone is still working | The timer reaches zero | They can enter nothing more
    fires: [The host can start a countdown]
    quiet: [The host can start a round]

  - id: flagging
    impact: high
    when: [^ flag, to|can|should flag]
    unless: [feature flag, abuse|spam|inappropriate|offensive]
    answered: [hold|block|review|notify|alert|queue]
    subject: What flagging leads to
    gap: It doesn't say what flagging leads to.
    question: Once something is flagged, is it held until someone has reviewed it, or does it go on as usual with a mark?
    why: Holding it protects you but needs a reviewer; a mark alone may be ignored.
    options:
      - text: Held until a reviewer clears it
        recommended: the flag has an effect
        statement: What is flagged is held until a reviewer clears it.
        scenarios:
          - Something has been flagged | Its next step is due | It waits
      - text: It goes on, with a visible mark
        statement: What is flagged goes on as usual, with a visible mark.
        scenarios:
          - Something has been flagged | Its next step is due | It proceeds
    fires: [We need to flag odd refunds]
    quiet: [We need to list refunds]

  - id: snoozing
    impact: high
    when: [snooze|defer|postpone ... task|ticket|email|item|card|reminder|issue|alert]
    answered: [due-date|deadline]
    subject: What snoozing changes
    gap: It doesn't say what snoozing changes.
    question: Does snoozing only hide it for that person until then, or also move its due date for everyone?
    why: A hidden item can become overdue unseen; a moved date changes what was promised.
    options:
      - text: Only hides it for that person
        recommended: nobody else's plans change
        statement: Snoozing hides an item for that person only, and leaves its due date alone.
        scenarios:
          - It is due tomorrow | Someone snoozes it for a week | Others still see it as due tomorrow
      - text: Also moves the due date
        statement: Snoozing moves an item's due date for everyone.
        scenarios:
          - It is due tomorrow | Someone snoozes it for a week | It is due in a week
    fires: [Snooze a ticket until Monday]
    quiet: [Close a ticket]

  - id: copying
    impact: high
    when: [^ duplicate|clone a|an|the|my|existing, to|can|users|people|me duplicate|clone a|an|the|my|existing]
    unless: [repo|repository|git]
    answered: [including|without|only]
    point: duplicates.copy
    subject: What a copy takes over
    gap: It doesn't say what a copy takes over.
    question: "What does the copy take over: only the structure and settings, or the contents, members and history too?"
    why: A copy meant as a template and one meant as a backup need opposite things.
    options:
      - text: Structure, settings and contents, but no members or history
        recommended: nobody is added to it unasked
        statement: A copy takes over structure, settings and contents, but no members or history.
        scenarios:
          - The original has contents, members and comments | Someone copies it | It has the contents and nobody else in it
      - text: Only structure and settings
        statement: A copy takes over only structure and settings.
        scenarios:
          - The original has contents, members and comments | Someone copies it | It is empty
      - text: Everything
        statement: A copy takes over everything, members and history included.
        scenarios:
          - The original has contents, members and comments | Someone copies it | It matches the original
    fires: [Let users duplicate a board]
    quiet: [Let users rename a board]

  - id: on-behalf
    impact: high
    when: [reset ... password for, reset ... user|member|employee|customer password]
    unless: [my|their|own password]
    answered: [link|temporary]
    point: passwords.proof
    subject: Whether the admin learns the new password
    gap: It doesn't say whether the admin learns the new password.
    question: When staff reset someone's password, does that person get a link to choose a new one, or do staff hand over a temporary one?
    why: Staff who know a password can act as that person.
    options:
      - text: A link by email; staff never see the password
        recommended: only the owner ever knows it
        statement: A reset by staff emails the person a link to choose a password, which staff never see.
        scenarios:
          - Someone is locked out | Staff reset their password | They get a link
      - text: A temporary password, changed at first use
        statement: A reset by staff gives a temporary password, which must be changed at first use.
        scenarios:
          - Someone is locked out | Staff reset their password | Staff pass it on
    fires: [Admins can reset a member's password]
    quiet: [Reset my password]

  - id: by-address
    impact: high
    when: [block|ban ... ... ip]
    answered: [shared|expire|temporar*]
    subject: What happens to others at a blocked address
    gap: It doesn't say what happens to others at a blocked address.
    question: Many people can share one IP address. Does a block stop all of them, or only those who aren't signed in to a good account?
    why: One block can shut out a whole office or mobile network.
    options:
      - text: Only new sign-ups and visitors
        recommended: bystanders are spared
        statement: A blocked IP address stops new sign-ups and visitors, but not existing accounts in good standing.
        scenarios:
          - An address is blocked | An existing member in good standing uses it | They get in
      - text: Everyone at that address
        statement: A blocked IP address stops everyone who uses it.
        scenarios:
          - An address is blocked | An existing member in good standing uses it | They are refused
    fires: [Ban visitors by IP address]
    quiet: [Ban visitors by name]

  - id: restoring
    impact: high
    when: [restore|recover|undelete ... =deleted, accidental* delete & restor*|recover*]
    answered: [<number> <time-unit>]
    point: deletion.recovery
    subject: For how long deleted things can be restored
    gap: It doesn't say for how long deleted things can be restored.
    question: For how long must something deleted stay restorable, and can its owner restore it without help?
    why: Until then it is still stored, whatever people were told.
    options:
      - text: 30 days, by its owner, from a trash
        recommended: slips are noticed within weeks
        statement: What is deleted can be restored by its owner for 30 days, from a trash.
        scenarios:
          - Something was deleted two weeks ago | Its owner wants it back | They restore it themselves
      - text: Without limit, but only by an admin
        statement: What is deleted can be restored at any time, by an admin only.
        scenarios:
          - Something was deleted two weeks ago | Its owner wants it back | They ask an admin
    fires: [Restore deleted drawings]
    quiet: [Restore default colours]

  - id: cross-posting
    impact: high
    when: [push|post|publish|share|cross-post|send ... ... to|on ... twitter|facebook|linkedin|instagram|social-media]
    answered: [each-time|automatic*|checkbox]
    subject: Whether each post is sent on by choice
    gap: It doesn't say whether each post is sent on by choice.
    question: Does everything go to the other network once it is connected, or does the author choose for each post?
    why: Something meant for a small circle could become public.
    options:
      - text: The author ticks it for each post
        recommended: nothing leaks by default
        statement: A post goes to the other network only if its author ticks that for the post.
        scenarios:
          - The other network is connected | Someone posts without touching anything | It is not sent on
      - text: Everything public goes by itself
        statement: Every public post goes to the other network by itself.
        scenarios:
          - The other network is connected | Someone posts without touching anything | It is sent on
    fires: [Publish our news to LinkedIn]
    quiet: [Publish our news]

  - id: last-one
    impact: high
    type: underspecified
    when: [=last|=latest order|payment|invoice|booking|purchase|visit|appointment & show|display|see|view]
    answered: [cancel*|complete*|paid]
    subject: Which one counts as the last
    gap: It doesn't say which one counts as the last.
    question: Does "<term>" mean the newest of any kind, or the newest that went through, leaving out cancelled and unfinished ones?
    why: The newest is often the one that failed.
    options:
      - text: The newest of any kind, with its status
        recommended: it is most likely the one being asked about
        statement: "\"<term>\" means the newest of any kind, shown with its status."
        scenarios:
          - The newest one was cancelled | Someone looks | They see the cancelled one
      - text: The newest that went through
        statement: "\"<term>\" means the newest that went through."
        scenarios:
          - The newest one was cancelled | Someone looks | They see the one before
    fires: [Show the guest's last booking]
    quiet: [Show the guest's bookings]

  - id: own-details
    impact: high
    when: [change|edit|update =my|=their ... account|details|information|contact-details]
    unless: [password|picture|photo|delete]
    answered: [confirm*|verif*]
    point: profiles.email-change
    subject: Whether a changed email address is confirmed
    gap: It doesn't say whether a changed email address is confirmed.
    question: Does that include the email address used to sign in, and must a new one be confirmed first?
    why: A mistyped or maliciously changed address locks the owner out.
    options:
      - text: Yes, once a link sent to the new address is followed
        recommended: nobody is locked out
        statement: People can change their sign-in address, which takes effect once they confirm the new one.
        scenarios:
          - Someone enters a new email address | They save | The old one works until they confirm
      - text: No, only an admin can change that
        statement: Only an admin can change someone's sign-in address.
        scenarios:
          - Someone enters a new email address | They save | The field can't be edited
    fires: [Members can update their contact details]
    quiet: [Members can update their recipes]

  - id: overwriting
    impact: high
    when:
      - overwrite|lose|clobber ... ... =changes|=edits & someone-else|other|another|each-other
      - concurrent|simultaneous edit|editing|changes
    answered: [lock|merge|warn*]
    point: concurrent-edits
    subject: How clashing edits are prevented
    gap: It doesn't say how clashing edits are prevented.
    question: Is a record locked while someone edits it, or can both edit and the second to save is warned?
    why: Locks get left behind; a late warning can mean redoing work.
    options:
      - text: The second to save is warned, and keeps their input
        recommended: nobody is shut out
        statement: The second person to save is warned of the other's changes, and keeps their own input.
        scenarios:
          - Two people open the same record | The second one saves | They see both versions
      - text: It is locked while someone edits
        statement: A record is locked while someone edits it.
        scenarios:
          - Two people open the same record | The second one saves | They could only read it
    fires: [Prevent simultaneous editing of a lease]
    quiet: [Prevent late editing of a lease]

  - id: nearby
    impact: high
    type: underspecified
    when: [=nearby, near|around|close-to my|their ... area|location|home|address]
    answered: [<number> km|mile|kilometre|kilometer|metre|meter, radius]
    subject: How far nearby reaches
    gap: It doesn't say how far nearby reaches.
    question: "How far does \"<term>\" reach: a set distance, or simply the nearest few however far away?"
    why: In the countryside a set distance often finds nothing.
    options:
      - text: The nearest ten, each with its distance
        recommended: there is always a result
        statement: "\"<term>\" means the nearest ten, each shown with its distance."
        scenarios:
          - The nearest is 40 km away | Someone looks | They see it, with the distance
      - text: Within a distance that the person picks
        statement: "\"<term>\" means within a distance that the person picks."
        scenarios:
          - The nearest is 40 km away | Someone looks | They see it only if they widen the search
    fires: [List nearby clinics]
    quiet: [List clinics]

  - id: local-time
    impact: high
    when: [local|own|my|their timezone|time-zone, local time]
    answered: [browser|device|profile|setting]
    point: time-zone
    subject: How someone's time zone is known
    gap: It doesn't say how someone's time zone is known.
    question: Is someone's time zone taken from the device they are using, or set once in their profile?
    why: The device follows them when they travel, but emails and exports have no device.
    options:
      - text: From the device, with the zone named
        recommended: it needs no setting up
        statement: Times are shown in the device's time zone, with the zone named.
        scenarios:
          - Someone is travelling | They look at a time | It is in the zone they are in
      - text: From their profile
        statement: Times are shown in the time zone set in the person's profile.
        scenarios:
          - Someone is travelling | They look at a time | It is in their home zone
    fires: [Show deadlines in my local time]
    quiet: [Show deadlines in red]

  - id: prefilled
    impact: high
    when: [prefill|pre-fill|prepopulate|pre-populate|auto-populate, fill|filled ... automatic*]
    unless: [password|login]
    answered: [override|overwrite|edit|change|read-only]
    subject: Whether a filled-in value can be changed
    gap: It doesn't say whether a filled-in value can be changed.
    question: Can people change a value that was filled in for them, and does it then stay as they left it?
    why: A value that is filled in again overwrites their correction.
    options:
      - text: Yes, and their value is never overwritten
        recommended: people have the last word
        statement: A value that was filled in automatically can be changed, and is then never overwritten.
        scenarios:
          - Someone has corrected the value | Its source changes | Their correction stays
      - text: No, it always follows its source
        statement: A value that is filled in automatically can't be changed by hand.
        scenarios:
          - Someone has corrected the value | Its source changes | It follows the source
    fires: [Prefill the delivery address]
    quiet: [Print the delivery address]
