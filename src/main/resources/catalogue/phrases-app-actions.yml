topic: Common things to be able to do in an app
kind: phrases
in: [app]
concerns:
  - id: reminder-rhythm
    impact: high
    when: [^ remind|reminder, add|show|send|get|option|should|could ... ... reminder|remind]
    unless: [snooze|disable|hide|remove|dismiss|turn-off|stop|sound]
    answered: [<frequency>, every|after <number>, only once]
    overlaps: [how often|long, shown every time, set a reminder]
    subject: When the reminder comes back
    gap: It doesn't say when the reminder comes back.
    question: If someone ignores the reminder, does it come back until they act, or appear only once?
    why: Once is easily missed; again and again is nagging.
    options:
      - text: It comes back at growing intervals, with "Don't remind me"
        recommended: it gets through without trapping anyone
        statement: An ignored reminder comes back at growing intervals, and offers "Don't remind me".
        scenarios:
          - The reminder was dismissed | Time passes and nothing is done | It appears again
      - text: Only once
        statement: An ignored reminder does not come back.
        scenarios:
          - The reminder was dismissed | Time passes and nothing is done | It stays away
    fires: ["Reminder to water the plants\n\nI miss this."]
    quiet: ["Turn off the reminder\n\nI miss this."]

  - id: reminder-form
    impact: high
    when: [^ remind|reminder, add|show|send|get|option|should|could ... ... reminder|remind]
    unless: [snooze|disable|hide|remove|dismiss|turn-off|stop|sound]
    answered: [notification|banner|dialog|popup|email]
    point: notification-channel
    subject: Where the reminder appears
    gap: It doesn't say where the reminder appears.
    question: Is the reminder a notification that arrives with the app closed, or a banner seen on opening it?
    why: A banner never reaches people who have stopped opening the app.
    options:
      - text: A banner inside the app
        recommended: it interrupts nobody
        statement: The reminder is a banner inside the app.
        scenarios:
          - The reminder is due and the app is closed | The person uses their phone | They see it on next opening the app
      - text: A notification
        statement: The reminder is a notification, which arrives with the app closed.
        scenarios:
          - The reminder is due and the app is closed | The person uses their phone | They are notified
    fires: ["Reminder to water the plants\n\nI miss this."]
    quiet: ["Reminder to water the plants, as a notification\n\nI miss this."]

  - id: tell-me
    impact: high
    when: [^ tell|inform|alert|let me|us|user|sender ... when|if, let me|us|user know when|if]
    answered: [notification|banner|dialog|popup|email|icon|toast]
    overlaps: [sound and pop up]
    point: notification-channel
    subject: How the person is told
    gap: It doesn't say how the person is told.
    question: Should people be told with a notification, or with a note in the place concerned that they see when they next look?
    why: A notification reaches them at once but interrupts; a note waits until it matters.
    options:
      - text: A note in the place concerned
        recommended: it appears when it is of use
        statement: People are told by a note in the place concerned, with no notification.
        scenarios:
          - It happens while the app is closed | The person picks up their phone | They see it when they open that place
      - text: A notification as well
        statement: People are told by a notification, and by a note in the place concerned.
        scenarios:
          - It happens while the app is closed | The person picks up their phone | A notification is waiting
    fires: ["Tell me when a feed has gone dead\n\nI miss this."]
    quiet: ["Tell me how old a feed is\n\nI miss this."]

  - id: expiry-values
    impact: high
    when: [expiry|expiration|expire|time-limit & set|add|allow|option|choose|support]
    unless: [message|session|token|password|certificate]
    answered: [<number> <time-unit>]
    subject: How the expiry is chosen
    gap: It doesn't say how the expiry is chosen.
    question: Do people pick the expiry from a few lengths of time, including "never", or enter an exact date?
    why: A list is quick; a date needs a picker and a time zone.
    options:
      - text: From a few lengths of time, or never
        recommended: it covers most needs in one tap
        statement: The expiry is picked from a few lengths of time, or "never".
        scenarios:
          - Someone wants it to end on a particular day | They set the expiry | They pick the nearest length
      - text: Any date and time
        statement: The expiry is any date and time that people enter.
        scenarios:
          - Someone wants it to end on a particular day | They set the expiry | They enter that day
    fires: ["Set an expiry on shared links\n\nI miss this."]
    quiet: ["Set a colour on shared links\n\nI miss this."]

  - id: expiry-existing
    impact: high
    when: [expiry|expiration|expire|time-limit & set|add|allow|option|choose|support]
    unless: [message|session|token|password|certificate]
    answered: [existing]
    point: existing-items
    subject: Whether existing ones expire too
    gap: It doesn't say whether existing ones expire too.
    question: "What about the ones created before there was an expiry: do they stay valid for good?"
    why: They may be the very ones causing trouble, but people still rely on them.
    options:
      - text: They stay valid, and their owner can give them an expiry
        recommended: nothing breaks unannounced
        statement: Those created before there was an expiry stay valid until their owner sets one.
        scenarios:
          - One was created a year ago | The update arrives | It still works
      - text: They expire 30 days after the update
        statement: Those created before there was an expiry run out 30 days after the update.
        scenarios:
          - One was created a year ago | The update arrives | It works for 30 more days
    fires: ["Set an expiry on shared links\n\nI miss this."]
    quiet: ["Set a colour on shared links\n\nI miss this."]

  - id: required
    impact: high
    when: [be|make|made ... required|mandatory|compulsory, ^ require|enforce|force]
    unless: [not|no-longer ... require|required, password|=pin|fingerprint|passphrase|permission|update|refresh|sms]
    answered: [warn*|block|refuse|reject]
    subject: Whether leaving it out is refused
    gap: It doesn't say whether leaving it out is refused.
    question: If someone doesn't comply, are they stopped from going on, or warned and allowed through?
    why: A hard stop makes people enter nonsense to get past it.
    options:
      - text: Stopped, with the reason
        recommended: it is what "required" means
        statement: Someone who does not meet the new requirement is stopped and told why.
        scenarios:
          - Someone has not complied | They try to go on | They can't go on
      - text: Warned, and allowed through
        statement: Someone who does not meet the new requirement is warned and may go on.
        scenarios:
          - Someone has not complied | They try to go on | They can go on after a warning
    fires: ["Make the category mandatory\n\nI miss this."]
    quiet: ["Make the category optional\n\nI miss this."]

  - id: paging
    impact: high
    when: [paginate|pagination|=paging, lazy load]
    unless: [infinite|endless|api]
    answered: [infinite|endless|load-more|numbered]
    subject: How further entries are loaded
    gap: It doesn't say how further entries are loaded.
    question: Do further entries load by themselves as people scroll, or are there numbered pages?
    why: Pages can be linked to and jumped between; scrolling is smoother on a phone.
    options:
      - text: They load by themselves on scrolling
        recommended: it takes no taps
        statement: Further entries load by themselves as people scroll.
        scenarios:
          - There are thousands of entries | Someone reaches the end of the first batch | More appear
      - text: Numbered pages
        statement: Further entries are on numbered pages.
        scenarios:
          - There are thousands of entries | Someone reaches the end of the first batch | They pick the next page
    fires: ["Paginate the member directory\n\nI miss this."]
    quiet: ["Sort the member directory\n\nI miss this."]

  - id: cache
    impact: high
    when: [clear|clean|delete|purge|empty|limit ... cache]
    answered: [thumbnail|only]
    subject: What clearing the cache removes
    gap: It doesn't say what clearing the cache removes.
    question: Does it remove only what can be fetched or rebuilt again, or also downloads that may no longer be available?
    why: The second frees far more space, but some of it can't be got back.
    options:
      - text: Only what can be fetched or rebuilt
        recommended: nothing is lost
        statement: Clearing the cache removes only what can be fetched or rebuilt again.
        scenarios:
          - A download is no longer available online | Someone clears the cache | The download stays
      - text: Downloads too, after a warning
        statement: Clearing the cache also removes downloads, after a warning.
        scenarios:
          - A download is no longer available online | Someone clears the cache | It is gone
    fires: ["A button to clear the cache\n\nI miss this."]
    quiet: ["A button to clear the form\n\nI miss this."]

  - id: cache-when
    impact: high
    when: [clear|clean|delete|purge|empty ... cache]
    answered: [automatic*|auto|periodic*]
    subject: Whether the cache is also trimmed by itself
    gap: It doesn't say whether the cache is also trimmed by itself.
    question: Is a button enough, or should the app also keep the cache under a size limit by itself?
    why: Few people find the button before their storage is full.
    options:
      - text: A button that shows the present size
        recommended: it is simple and leaves people in control
        statement: The cache is cleared by a button that shows its present size.
        scenarios:
          - The cache has grown large | Nobody presses anything | It stays as it is
      - text: That, and a size limit kept automatically
        statement: The cache has a button to clear it, and is also kept under a size limit automatically.
        scenarios:
          - The cache has grown large | Nobody presses anything | The oldest part is removed
    fires: ["A button to clear the cache\n\nI miss this."]
    quiet: ["Clear the cache automatically\n\nI miss this."]

  - id: search-by
    impact: high
    when: [search|find|lookup|look-up|filter ... ... by ... number|name|username|email|address|id|title|nickname|url, =searchable]
    answered: [partial*|exact*|substring|prefix]
    point: search.matching
    overlaps: [partly typed]
    subject: Whether part of the value is enough
    gap: It doesn't say whether part of the value is enough.
    question: Is part of it enough to get a match, or must the whole value be typed?
    why: Partial matches are handy, but give more results and can let people browse what isn't theirs.
    options:
      - text: Any part matches
        recommended: people rarely remember all of it
        statement: In the new search, any part of a value is enough for a match.
        scenarios:
          - Someone types the middle of a value | They search | It is found
      - text: Only the whole value
        statement: In the new search, only a whole value matches.
        scenarios:
          - Someone types the middle of a value | They search | Nothing is found
    fires: ["Search parcels by number\n\nI miss this."]
    quiet: ["Sort parcels by number\n\nI miss this."]

  - id: search-box
    impact: high
    when: [search|find|lookup|look-up ... ... by ... number|name|username|email|address|id|title|nickname|url|date|tag, =searchable]
    answered: [same|existing|separate]
    subject: Whether it joins the existing search
    gap: It doesn't say whether it joins the existing search.
    question: Does the existing search box simply find these too, or is there a separate filter for it?
    why: One box is simpler, but mixes the new matches with the old.
    options:
      - text: The existing box finds these too
        recommended: there is nothing to learn
        statement: The existing search box also finds the newly searchable values.
        scenarios:
          - Someone types such a value into the usual box | They search | It is found
      - text: A separate filter or prefix
        statement: The newly searchable values are found through a separate filter or prefix.
        scenarios:
          - Someone types such a value into the usual box | They search | They must pick the filter first
    fires: ["Make captions searchable\n\nI miss this."]
    quiet: ["Make captions longer\n\nI miss this."]

  - id: search-within
    impact: high
    when:
      - search|filter box|bar|field|function|option in|for|on|to ... list|picker|menu|settings|dropdown|dialog|page|selector
      - search in|within|inside ... list|picker|settings|page|note|document|article
    answered: [as-you-type|highlight*]
    subject: How a search inside one list works
    gap: It doesn't say how a search inside one list works.
    question: Does it narrow what is shown as people type, or keep everything and jump from match to match?
    why: Narrowing hides the surroundings; jumping keeps them.
    options:
      - text: It narrows as they type
        recommended: it is the quickest way to one entry
        statement: The search inside it narrows what is shown as people type.
        scenarios:
          - Three entries match | Someone types the word | Only those three remain
      - text: It highlights, with next and previous
        statement: The search inside it highlights matches, with next and previous.
        scenarios:
          - Three entries match | Someone types the word | The first is highlighted in place
    fires: ["Add a search box to the settings\n\nI miss this."]
    quiet: ["Add a logo to the settings\n\nI miss this."]

  - id: own-figures
    impact: high
    when: [=statistics|=stats]
    unless: [disable|hide|remove|opt-out|telemetry]
    answered: [<frequency>|period|all-time|per-month]
    overlaps: [what period]
    subject: What period the figures cover
    gap: It doesn't say what period the figures cover.
    question: Are the figures worked out from what is still stored, or counted as things happen, so that deleting something doesn't lower them?
    why: The first covers the past but shrinks; the second starts from zero on release.
    options:
      - text: From what is still stored
        recommended: it covers the past and keeps no extra trace
        statement: The figures are worked out from what is still stored.
        scenarios:
          - Someone deletes old entries | They look at the figures | They are lower
      - text: Counted as things happen
        statement: The figures are counted as things happen, from release onwards.
        scenarios:
          - Someone deletes old entries | They look at the figures | They are unchanged
    fires: ["Listening statistics\n\nI miss this."]
    quiet: ["Listening position\n\nI miss this."]

  - id: opt-out-reach
    impact: high
    when: [opt-out of|from, exclude|remove|hide my|me|myself ... from]
    unless: [analytics|telemetry|tracking|email|crash]
    answered: [existing|already|retroactiv*|future]
    point: existing-items
    subject: Whether opting out reaches what is already out
    gap: It doesn't say whether opting out reaches what is already out.
    question: When someone opts out, is what they already have there withdrawn too, or only what comes afterwards?
    why: They will expect to be gone from it, but copies elsewhere can't be recalled.
    options:
      - text: Withdrawn too, as far as we control it
        recommended: it is what people expect
        statement: Opting out also withdraws what is already there, as far as the product controls it.
        scenarios:
          - Someone already appears there | They opt out | They no longer appear
      - text: Only what comes afterwards
        statement: Opting out applies only to what comes afterwards.
        scenarios:
          - Someone already appears there | They opt out | The earlier entries stay
    fires: ["Let people opt out of the leaderboard\n\nI miss this."]
    quiet: ["Let people join the leaderboard\n\nI miss this."]

  - id: opt-out-unit
    impact: high
    when: [opt-out of|from]
    unless: [analytics|telemetry|tracking|email|crash]
    answered: [per|each|account-wide|global*]
    point: setting-reach
    subject: Whether opting out is for everything or case by case
    gap: It doesn't say whether opting out is for everything or case by case.
    question: Is opting out one switch for the whole account, or chosen each time something is posted or shared?
    why: One switch can't be forgotten; a choice each time allows exceptions.
    options:
      - text: One switch for the account
        recommended: it can't be forgotten
        statement: Opting out is one switch for the whole account.
        scenarios:
          - Someone has opted out | They want one exception | They must turn the switch back
      - text: A default, which can be changed each time
        statement: Opting out sets a default, which can be changed each time.
        scenarios:
          - Someone has opted out | They want one exception | They change it for that one
    fires: ["Let people opt out of the leaderboard\n\nI miss this."]
    quiet: ["Let people join the leaderboard\n\nI miss this."]

  - id: share-what
    impact: high
    when: [share|sharing & image|photo|picture|video|media|audio|episode|article & button|option|menu|add|allow|ability]
    unless: [multiple|several|from|into|receive]
    answered: [link|url|file]
    point: copy-and-paste.shared
    subject: Whether the file or a link is shared
    gap: It doesn't say whether the file or a link is shared.
    question: Does sharing hand over the file itself, or a link to it?
    why: A file must be downloaded first; a link may not open for the recipient.
    options:
      - text: The file itself
        recommended: it works for anyone
        statement: Sharing hands over the file itself.
        scenarios:
          - Someone shares it to another app | The recipient opens it | They have the file
      - text: A link to it
        statement: Sharing hands over a link to it.
        scenarios:
          - Someone shares it to another app | The recipient opens it | They follow a link
      - text: People choose each time
        statement: Sharing offers both the file and a link.
        scenarios:
          - Someone shares it to another app | The recipient opens it | They get what was chosen
    fires: ["Add a share option for photos\n\nI miss this."]
    quiet: ["Add a delete option for photos\n\nI miss this."]

  - id: copy-text
    impact: high
    when: [copy text|content|body, copy ... =text]
    unless: [part|partial|portion|select]
    answered: [plain|link|url|markdown]
    subject: What copied text contains
    gap: It doesn't say what copied text contains.
    question: When the text is copied, do shortened links and mentions come out in full, or exactly as displayed?
    why: A shortened link is useless once pasted elsewhere.
    options:
      - text: Plain text, with links and mentions in full
        recommended: it is usable anywhere
        statement: Copied text is plain, with links and mentions written out in full.
        scenarios:
          - The text shows a shortened link | Someone copies and pastes it | The link works
      - text: Exactly as displayed
        statement: Copied text is exactly what was displayed.
        scenarios:
          - The text shows a shortened link | Someone copies and pastes it | The link is cut short
    fires: ["Add a way to copy text from a review\n\nI miss this."]
    quiet: ["Add a way to copy a picture\n\nI miss this."]

  - id: ask-before
    impact: high
    when: [ask|confirm|confirmation|prompt ... =before, confirm|confirmation ... =when|=on|=for]
    unless: [not|never|remove|disable|skip ... ask|confirm|confirmation|prompt, password|=pin|passphrase|fingerprint|permission]
    answered: [every-time|always|whitelist|trusted|ask-again]
    overlaps: [ask again, turned off from the prompt]
    subject: Whether some cases skip the question
    gap: It doesn't say whether some cases skip the question.
    question: Is the question asked every single time, or can people tick "Don't ask again" in it?
    why: People stop reading a question that always appears.
    options:
      - text: It has "Don't ask again", which the settings can reset
        recommended: it protects those who want it
        statement: The question has "Don't ask again", which can be reset in the settings.
        scenarios:
          - Someone has confirmed it many times | They do it again | They can end the asking
      - text: Every time
        statement: The question is asked every time, with no way out in it.
        scenarios:
          - Someone has confirmed it many times | They do it again | They are asked again
    fires: ["Ask before leaving a page\n\nI miss this."]
    quiet: ["Leave a page\n\nI miss this."]

  - id: private-note
    impact: high
    when: [add|attach|write|private|personal ... =note|=notes & account|profile|contact|follow|user|someone|bookmark|person]
    unless: [self|myself|moderator|admin|voice|release]
    answered: [on|in ... profile|header]
    overlaps: [only on that]
    subject: Where a private note is shown
    gap: It doesn't say where a private note is shown.
    question: Is the note seen only on opening that profile or entry, or also wherever the name comes up?
    why: A note that is out of sight doesn't help at the moment of doubt.
    options:
      - text: Only on opening it
        recommended: lists stay clean, and onlookers don't see it
        statement: A private note is shown only on opening what it is attached to.
        scenarios:
          - There is a note on someone | Their name comes up in a list | Nothing is added there
      - text: Also as a small mark beside the name
        statement: A private note also shows as a small mark beside the name.
        scenarios:
          - There is a note on someone | Their name comes up in a list | A mark shows that there is a note
    fires: ["A private note on a contact\n\nI miss this."]
    quiet: ["A private chat with a contact\n\nI miss this."]

  - id: earlier-ones
    impact: high
    when: [see|view|show|list|display ... =previous|=past|=earlier|=prior, see|view|show|add|keep ... =history]
    unless: [version|message|post|toot|screen|page|clear|delete]
    answered: [<number> <time-unit>, last <number>, forever]
    point: retention
    subject: How far back the earlier ones go
    gap: It doesn't say how far back the earlier ones go.
    question: Must the earlier ones be kept and shown for good, or only for a limited time?
    why: A full history is more telling, but keeps what people may expect to lapse.
    options:
      - text: For good, newest first
        recommended: nothing is missed
        statement: The earlier ones are kept and shown for good, newest first.
        scenarios:
          - One is three years old | Someone looks at the history | It is listed
      - text: For the last year
        statement: The earlier ones are shown for one year.
        scenarios:
          - One is three years old | Someone looks at the history | It is not listed
    fires: ["Show previous logins\n\nI miss this."]
    quiet: ["Show the login screen\n\nI miss this."]

  - id: system-one
    impact: high
    when: [use|follow|respect ... system|native|device|default|stock|phone ... font|emoji|picker|dialog|camera|gallery|player|browser|keyboard|colour|color|sound|language|share]
    answered: [option|setting|toggle|optional*|choose]
    point: setting-default
    subject: Whether the system's one replaces the app's own
    gap: It doesn't say whether the system's one replaces the app's own.
    question: Does the system's one replace the app's own for everyone, or become a setting?
    why: Replacing it means less to maintain, but results then differ from device to device.
    options:
      - text: It replaces the app's own
        recommended: there is one thing less to maintain
        statement: The system's one replaces the app's own for everyone.
        scenarios:
          - Someone has changed no setting | The update arrives | They get the system's
      - text: A setting, with the app's own as the default
        statement: The system's one is offered as a setting, with the app's own as the default.
        scenarios:
          - Someone has changed no setting | The update arrives | Nothing changes for them
    fires: ["Use the system file picker\n\nI miss this."]
    quiet: ["Use a bigger file picker\n\nI miss this."]

  - id: too-small
    impact: high
    when: [is|are ... too small|tiny|narrow|short]
    unless: [button|limit|font|text|time*]
    answered: [<number> px|dp|%, zoom|tap|full-screen|fullscreen]
    subject: How it is made big enough
    gap: It doesn't say how it is made big enough.
    question: Should it simply be bigger where it is, or stay small and open larger on a tap?
    why: Making it bigger pushes other things off a small screen.
    options:
      - text: Stay as it is, and open larger on a tap
        recommended: the rest of the screen is untouched
        statement: What is too small keeps its size, and opens larger on a tap.
        scenarios:
          - Someone can't make it out | They look closer | A tap enlarges it
      - text: Bigger where it is
        statement: What is too small is shown bigger in its place.
        scenarios:
          - Someone can't make it out | They look closer | It is already large enough
    fires: ["The cover preview is too small\n\nI miss this."]
    quiet: ["The cover preview is blurred\n\nI miss this."]

  - id: hard-to-find
    impact: high
    when: [hard|difficult|impossible to find|discover|reach, =buried|=hidden in|under|behind ... menu|settings|submenu]
    answered: [both|as-well|also]
    subject: Whether it moves or is also offered elsewhere
    gap: It doesn't say whether it moves or is also offered elsewhere.
    question: Does it move to the more obvious place, or appear there as well as where it is now?
    why: Moving it loses those who know the old place; two places is more to maintain.
    options:
      - text: In both places
        recommended: nobody has to relearn it
        statement: What is hard to find is offered in a more obvious place as well as in its old one.
        scenarios:
          - Someone knows the old place | They look there | It is still there
      - text: It moves
        statement: What is hard to find moves to a more obvious place.
        scenarios:
          - Someone knows the old place | They look there | It is gone from there
    fires: ["The export option is hard to find\n\nI miss this."]
    quiet: ["The export option is slow\n\nI miss this."]

  - id: kept-text
    impact: high
    when:
      - draft|text|input|message|post ... lost|gone|disappear|discarded|cleared & when|after|if|on
      - keep|preserve|retain|save|remember ... draft|unsent|unfinished
    unless: [notification|history|backup|update|upgrade]
    answered: [restart|reboot|killed]
    overlaps: [draft saved]
    subject: For how long unsent input is kept
    gap: It doesn't say for how long unsent input is kept.
    question: Must what was typed survive only that interruption, or also the app being closed or the device restarting?
    why: Surviving a restart means storing unsent text on the device.
    options:
      - text: Also closing and restarting
        recommended: phones close apps without warning
        statement: Unsent input survives interruptions, closing the app and restarting the device.
        scenarios:
          - Something is half written | The app is closed and opened again | It is still there
      - text: Only that interruption
        statement: Unsent input survives the interruption described, but not closing the app.
        scenarios:
          - Something is half written | The app is closed and opened again | It is gone
    fires: ["My text is lost when I rotate the phone\n\nI miss this."]
    quiet: ["My text is small when I rotate the phone\n\nI miss this."]

  - id: across-devices
    impact: high
    when: [disappear|dismiss|clear|sync|remove|mark & on|across|between|from ... desktop|other-device|another-device|=devices|laptop|computer & notification|read|unread|state|status|position]
    answered: [offline]
    subject: What happens on a device that is offline
    gap: It doesn't say what happens on a device that is offline.
    question: Must it work in both directions, and catch up on a device that was offline at the time?
    why: Catching up means keeping and sending the state, and not just a passing signal.
    options:
      - text: Both directions, catching up afterwards
        recommended: all devices agree
        statement: The state is shared in both directions, and a device that was offline catches up.
        scenarios:
          - One device is offline | It comes back online | It matches the others
      - text: Only in the direction described, while online
        statement: The state is passed on only in the direction described, between devices that are online.
        scenarios:
          - One device is offline | It comes back online | It is unchanged
    fires: ["Dismiss a notification on all my devices\n\nI miss this."]
    quiet: ["Dismiss a notification\n\nI miss this."]

  - id: new-language
    impact: high
    when: [add|include|support|new ... translation|locale|localization|localisation]
    unless: [button|post|toot|message|automatic*|inline|machine|service]
    answered: [complete|100|fully]
    subject: Whether an incomplete translation is offered
    gap: It doesn't say whether an incomplete translation is offered.
    question: Is the language offered as soon as most texts are translated, with the rest in English, or only once it is complete?
    why: A half-translated app looks broken, but waiting may take long.
    options:
      - text: Offered now, with English for the gaps
        recommended: people benefit sooner
        statement: A language is offered once most texts are translated, with English for the gaps.
        scenarios:
          - A tenth of the texts are missing | Someone looks for the language | It is there
      - text: Only once it is complete
        statement: A language is offered only once every text is translated.
        scenarios:
          - A tenth of the texts are missing | Someone looks for the language | It is not listed
    fires: ["Add a Welsh translation\n\nI miss this."]
    quiet: ["Add a translation button\n\nI miss this."]

  - id: app-language
    impact: high
    when: [choose|change|select|set|switch|override ... app|interface|ui|display language, in-app|per-app language]
    answered: [restart]
    point: languages.choosing
    subject: Whether the language changes at once
    gap: It doesn't say whether the language changes at once.
    question: Does the chosen language also change dates, numbers and notifications, or only the texts on screen?
    why: Formats usually follow the device's region, which may be what people want.
    options:
      - text: All texts, notifications included; formats follow the device
        recommended: people keep their own conventions
        statement: The chosen language applies to all texts and notifications, while formats follow the device.
        scenarios:
          - The app's language differs from the device's | A date is shown | It is in the device's format
      - text: Formats too
        statement: The chosen language applies to texts, notifications, dates and numbers.
        scenarios:
          - The app's language differs from the device's | A date is shown | It is in that language's format
    fires: ["Choose the app language\n\nI miss this."]
    quiet: ["Choose the app colour\n\nI miss this."]

  - id: file-names
    impact: high
    when: [filename|file-name|=filenames & date|time|timestamp|sender|name|unique|format|pattern|meaningful]
    unless: [original]
    answered: [yyyy*|e-g|for-example]
    subject: What the file name is made of
    gap: It doesn't say what the file name is made of.
    question: Is the name a fixed pattern of date and time, or should it also hold who or where it came from?
    why: A name in the file name helps to find it, but shows to every app that lists files.
    options:
      - text: Date and time, year first
        recommended: it sorts properly and reveals nothing
        statement: A saved file is named by date and time, year first.
        scenarios:
          - A file is saved | Someone looks at its name | It sorts by date
      - text: That, plus who or where it came from
        statement: A saved file is named by date and time, and by who or where it came from.
        scenarios:
          - A file is saved | Someone looks at its name | It also names its source
    fires: ["Put the date in the filename of scans\n\nI miss this."]
    quiet: ["Put the date on scans\n\nI miss this."]

  - id: pull-refresh
    impact: high
    when: [pull|swipe ... to refresh|reload, add ... refresh|reload button]
    unless: [disable|remove]
    answered: [only|everything]
    overlaps: [after a refresh]
    subject: What a refresh reloads
    gap: It doesn't say what a refresh reloads.
    question: Does a refresh only add what is new, or also update what is already showing, such as counts, edits and deletions?
    why: Updating everything is slower and can move what someone is reading.
    options:
      - text: "Both: what is new, and what is showing"
        recommended: people refresh because they doubt what they see
        statement: A refresh adds what is new and updates what is showing.
        scenarios:
          - An entry on screen has been edited | Someone refreshes | The edit appears
      - text: Only what is new
        statement: A refresh only adds what is new.
        scenarios:
          - An entry on screen has been edited | Someone refreshes | The old text stays
    fires: ["Pull to refresh the order list\n\nI miss this."]
    quiet: ["Sort the order list\n\nI miss this."]

  - id: start-screen
    impact: high
    when:
      - default|start|startup|initial|launch|home tab|screen|page|view & choose|set|select|change|option|configur*|custom*
      - open|start ... on|with|to ... last ... tab|screen|page|view
    unless: [widget|shortcut|icon]
    answered: [cold|resume|every-time]
    subject: When the chosen start screen applies
    gap: It doesn't say when the chosen start screen applies.
    question: Does that screen appear only when the app starts afresh, or also each time people come back to it from another app?
    why: Being thrown back to it on every return loses their place.
    options:
      - text: Only on a fresh start
        recommended: nobody loses their place
        statement: The chosen start screen appears only when the app starts afresh.
        scenarios:
          - The app is in the background on another screen | Someone returns to it | They are where they left off
      - text: Every time
        statement: The chosen start screen appears each time people return to the app.
        scenarios:
          - The app is in the background on another screen | Someone returns to it | They see the start screen
    fires: ["Choose the default tab\n\nI miss this."]
    quiet: ["Choose the tab colour\n\nI miss this."]

  - id: back-button
    impact: high
    when: [back button|key|gesture|navigation, pressing|press back]
    answered: [twice|double]
    subject: Where Back leads
    gap: It doesn't say where Back leads.
    question: From a main tab, should Back leave the app at once, or first return to the home tab?
    why: People lose their place when Back exits sooner than they expect.
    options:
      - text: First to the home tab, then out
        recommended: it is the platform's convention
        statement: From a main tab, Back first returns to the home tab, and then leaves the app.
        scenarios:
          - Someone is on another main tab | They press Back | They are on the home tab
      - text: Back through every screen visited
        statement: Back retraces every screen that was visited.
        scenarios:
          - Someone is on another main tab | They press Back | They are on the screen before
      - text: Out at once
        statement: From a main tab, Back leaves the app at once.
        scenarios:
          - Someone is on another main tab | They press Back | The app closes
    fires: ["The back button should not exit the app\n\nI miss this."]
    quiet: ["The play button should be bigger\n\nI miss this."]

  - id: long-press
    impact: high
    when: [long-press|long-tap|long-click|press-and-hold ... ... to|should|for]
    answered: [nothing happens, does nothing]
    overlaps: [gesture already]
    point: shortcuts-and-gestures.clash
    subject: What becomes of the present long press
    gap: It doesn't say what becomes of the present long press.
    question: Does the long press act straight away, or open a menu in which this is one entry?
    why: Acting at once is quicker, but uses up the gesture and is easily done by accident.
    options:
      - text: It opens a menu with this in it
        recommended: there is room for more, and no accidents
        statement: The long press opens a menu in which the new action is one entry.
        scenarios:
          - Someone long-presses it | They let go | A menu is showing
      - text: It acts straight away
        statement: The long press does the new action straight away.
        scenarios:
          - Someone long-presses it | They let go | It is done
    fires: ["Long press a tab to close it\n\nI miss this."]
    quiet: ["Close a tab\n\nI miss this."]

  - id: tooltip
    impact: high
    when: [tooltip|tool-tip, on hover|mouseover|mouse-over, when hover]
    unless: [remove|disable|hide|typo]
    answered: [touch|mobile|long-press]
    overlaps: [touch screen]
    subject: How the hint is reached without a mouse
    gap: It doesn't say how the hint is reached without a mouse.
    question: On a touch screen, where nothing can hover, must the same be reachable by a long press?
    why: Otherwise phone and tablet users never see it.
    options:
      - text: Yes, by a long press
        recommended: everyone can get at it
        statement: What shows on hover also shows on a long press.
        scenarios:
          - Someone uses a tablet | They want to see it | A long press shows it
      - text: No, it is for mouse and keyboard only
        statement: What shows on hover is for mouse and keyboard only.
        scenarios:
          - Someone uses a tablet | They want to see it | They can't
    fires: ["Show the full date on hover\n\nI miss this."]
    quiet: ["Show the full date\n\nI miss this."]

  - id: collapse-state
    impact: high
    when: [collapsible|foldable-section|expandable, ability|option|allow|way|button ... collapse|fold]
    unless: [long|automatic*]
    answered: [default|remember]
    subject: Whether things start collapsed
    gap: It doesn't say whether things start collapsed.
    question: Does everything start expanded, and is what someone collapses remembered the next time?
    why: Collapsing that is forgotten has to be redone on every visit.
    options:
      - text: Expanded at first; their choice is remembered
        recommended: nothing is hidden unasked
        statement: Everything starts expanded, and what someone collapses stays collapsed.
        scenarios:
          - Someone collapsed one yesterday | They come back | It is still collapsed
      - text: Expanded on every visit
        statement: Everything is expanded again on every visit.
        scenarios:
          - Someone collapsed one yesterday | They come back | It is expanded
      - text: Collapsed at first
        statement: Everything starts collapsed.
        scenarios:
          - Someone collapsed one yesterday | They come back | All are collapsed
    fires: ["Make the sections collapsible\n\nI miss this."]
    quiet: ["Make the sections bigger\n\nI miss this."]

  - id: cut-off
    impact: high
    when:
      - =truncated|cut-off|=cropped|=ellipsized|=clipped & text|name|title|label|message|description|url|link
      - show|display|see ... =full|=whole|=entire|=complete ... name|title|text|description|url|link|subject
    unless: [image|photo|picture|video|history]
    answered: [wrap|tooltip|hover|tap|marquee]
    overlaps: [room for both, real address]
    subject: How the full text is shown
    gap: It doesn't say how the full text is shown.
    question: Should long text wrap onto more lines, or stay on one and show in full on a tap?
    why: Wrapping makes rows uneven, and fewer fit on the screen.
    options:
      - text: Wrap onto a second line, then cut short
        recommended: most texts then fit
        statement: Long text wraps onto a second line before it is cut short.
        scenarios:
          - A text is too long for its line | Someone looks at it | Two lines of it show
      - text: Always wrap in full
        statement: Long text always wraps in full.
        scenarios:
          - A text is too long for its line | Someone looks at it | All of it shows
      - text: One line, in full on a tap
        statement: Long text stays on one line, and shows in full on a tap.
        scenarios:
          - A text is too long for its line | Someone looks at it | They tap to read it
    fires: ["Show the full title of an episode\n\nI miss this."]
    quiet: ["Show the length of an episode\n\nI miss this."]

  - id: colour-choice
    impact: high
    when: [choose|pick|select|set|change|custom|customi*|own ... colour|color & allow|let|option|ability|able|custom|customi*|choose|pick]
    unless: [=led|notification]
    answered: [palette|picker|hex|rgb|any|preset]
    overlaps: [pick from]
    point: appearance.choice
    subject: Which colours can be picked
    gap: It doesn't say which colours can be picked.
    question: Do people pick from a fixed palette, or can they use any colour?
    why: With any colour, text on it can become unreadable in the light or the dark theme.
    options:
      - text: A palette that is readable in both themes
        recommended: nothing can become unreadable
        statement: Colours are picked from a palette that is readable in both themes.
        scenarios:
          - Someone wants a pale yellow | They open the choice | They pick the nearest
      - text: Any colour, with the text adjusted for contrast
        statement: Any colour can be picked, and the text on it is adjusted for contrast.
        scenarios:
          - Someone wants a pale yellow | They open the choice | They get it, with dark text
    fires: ["Let me choose a colour for each list\n\nI miss this."]
    quiet: ["Let me choose a name for each list\n\nI miss this."]

  - id: custom-pattern
    impact: high
    when: [custom|own ... pattern|interval|duration|timeout|delay|speed|period|length|size|value]
    unless: [font|text, vibration]
    answered: [slider|picker|between|enter|type]
    overlaps: [ready-made|fixed-list|any-value]
    subject: How people define their own
    gap: It doesn't say how people define their own.
    question: For "<term>", do people type exact numbers, or adjust it in steps within limits?
    why: Free numbers allow values that are useless or drain the battery.
    options:
      - text: In steps, within limits
        recommended: no value can break anything
        statement: The value for "<term>" is set in steps, within limits.
        scenarios:
          - Someone wants an extreme value | They set it | They stop at the limit
      - text: Exact numbers, any they like
        statement: The value for "<term>" is typed as exact numbers.
        scenarios:
          - Someone wants an extreme value | They set it | It is accepted
    fires: ["Allow a custom skip interval\n\nI miss this."]
    quiet: ["Allow skipping\n\nI miss this."]

  - id: new-format
    impact: high
    when:
      - support|add|allow|play|open|display|handle ... webp|webm|heic|heif|avif|svg|apng|opus|flac|ogg|mkv|epub|jxl
      - webp|webm|heic|heif|avif|svg|apng|opus|flac|ogg|mkv|epub|jxl support
    answered: [convert|transcod*]
    subject: Whether the format is only opened or also produced
    gap: It doesn't say whether the format is only opened or also produced.
    question: Is such a file passed on as it is, or converted for devices and apps that can't show it?
    why: Converting loses quality or animation; not converting leaves some people with nothing.
    options:
      - text: Converted to a common format when it is sent or uploaded
        recommended: it works for everyone
        statement: A file in the new format is converted to a common one when it is sent or uploaded.
        scenarios:
          - The recipient's device can't show the format | The file arrives | They can see it
      - text: Kept as it is
        statement: A file in the new format is kept as it is.
        scenarios:
          - The recipient's device can't show the format | The file arrives | They can only download it
    fires: ["Support HEIC pictures\n\nI miss this."]
    quiet: ["Support larger pictures\n\nI miss this."]

  - id: old-systems
    impact: high
    when:
      - android|ios <number> & support|use|adopt|add|implement
      - notification =channels
      - adaptive|themed|monochrome icon
      - app =shortcuts
      - predictive back
      - edge-to-edge
      - picture-in-picture
    unless: [crash|broken|drop]
    answered: [older|fallback|fall-back]
    subject: Whether older systems must be served too
    gap: It doesn't say whether older systems must be served too.
    question: On older systems that lack this, does the app stay as it is today, or must it offer something similar of its own?
    why: A home-made version for old systems can be more work than the feature.
    options:
      - text: It stays as it is today
        recommended: old systems die out
        statement: On systems that lack the capability, the app stays as it is today.
        scenarios:
          - A device has an older system | The update arrives | Nothing changes
      - text: It gets something similar
        statement: On systems that lack the capability, the app offers something similar of its own.
        scenarios:
          - A device has an older system | The update arrives | They get an equivalent
    fires: ["Add an adaptive icon\n\nI miss this."]
    quiet: ["Add a green icon\n\nI miss this."]

  - id: store
    impact: high
    when: [f-droid|fdroid|apk|flatpak|snap-package|appimage|amazon-appstore & publish|release|provide|add|distribute|available|offer|download|put]
    answered: [auto-update|signature|signed]
    subject: Whether the other build is the same app
    gap: It doesn't say whether the other build is the same app.
    question: Must people be able to switch between this build and the store's without reinstalling, and get updates by themselves?
    why: That needs the same signature on both, and an update check of its own.
    options:
      - text: "Yes: the same signature, with update notices"
        recommended: nobody loses data or falls behind
        statement: The other build has the same signature as the store's, and tells people of updates.
        scenarios:
          - Someone has the store's build | They install the other over it | Their data is kept
      - text: No, it is a separate build
        statement: The other build is separate from the store's.
        scenarios:
          - Someone has the store's build | They install the other over it | They must reinstall
    fires: ["Publish the app on F-Droid\n\nI miss this."]
    quiet: ["Publish my list\n\nI miss this."]

  - id: qr
    impact: high
    when: [qr|qr-code & share|add|show|scan|profile|contact|invite|generate]
    unless: [verify|key|fingerprint|link-device|login]
    answered: [url|link]
    subject: What the code holds and who can use it
    gap: It doesn't say what the code holds and who can use it.
    question: Must the QR code work with any camera app, as a web link, or only with a scanner inside this app?
    why: A link reaches people without the app; a scanner is more to build.
    options:
      - text: Any camera app, as a link
        recommended: it needs no scanner of our own
        statement: The QR code is a web link that any camera app can open.
        scenarios:
          - Someone without the app scans it | Their camera reads it | A web page opens
      - text: Only this app's scanner
        statement: The QR code is read only by a scanner inside the app.
        scenarios:
          - Someone without the app scans it | Their camera reads it | Nothing useful happens
    fires: ["Share my profile by QR code\n\nI miss this."]
    quiet: ["Share my profile by mail\n\nI miss this."]

  - id: automation
    impact: high
    when: [tasker|automation-app|third-party-app|other-apps|external-app & intent|api|allow|control|trigger|integrat*|access]
    unless: [share|sharing|open]
    answered: [permission|confirm*]
    subject: What other apps are allowed to do
    gap: It doesn't say what other apps are allowed to do.
    question: May any installed app use this, or only apps that the person has allowed?
    why: An open door lets any app act in the person's name.
    options:
      - text: Only apps that the person has allowed
        recommended: nothing acts behind their back
        statement: Only apps that the person has allowed can control this one.
        scenarios:
          - An app that was never allowed tries it | The request arrives | It is refused
      - text: Any app, once one switch is on
        statement: Once one switch is on, any installed app can control this one.
        scenarios:
          - An app that was never allowed tries it | The request arrives | It works if the switch is on
    fires: ["Let Tasker trigger a sync\n\nI miss this."]
    quiet: ["Let me trigger a sync\n\nI miss this."]

  - id: trusted-place
    impact: high
    when:
      - when|while|if|on ... home|trusted|work wifi|wi-fi|network|location|place
      - trusted =places|=devices|=networks
      - when|while at home|work
    answered: [ssid|gps|geofenc*]
    subject: How the situation is recognised
    gap: It doesn't say how the situation is recognised.
    question: "How does the app know that it is there: by a Wi-Fi network that the person picks, or by location?"
    why: A network's name can be faked; location needs a permission and uses battery.
    options:
      - text: By Wi-Fi networks that the person picks
        recommended: it is simple and cheap on battery
        statement: The place is recognised by Wi-Fi networks that the person picks.
        scenarios:
          - The person is at that place with Wi-Fi off | The rule is checked | It does not apply
      - text: By location
        statement: The place is recognised by the device's location.
        scenarios:
          - The person is at that place with Wi-Fi off | The rule is checked | It applies
    fires: ["Skip the lock when on home wifi\n\nI miss this."]
    quiet: ["Skip the lock when charging\n\nI miss this."]

  - id: volume-keys
    impact: high
    when: [volume =key|=keys|=button|=buttons|rocker to|for, use ... volume =key|=keys|=button|=buttons]
    answered: [option|setting]
    subject: When the hardware keys are taken over
    gap: It doesn't say when the hardware keys are taken over.
    question: While the volume keys do this, how do people still change the volume?
    why: The keys can do only one thing at a time.
    options:
      - text: The keys go back to volume whenever sound is playing
        recommended: neither use is lost
        statement: The volume keys change the volume whenever sound is playing, and do the new action otherwise.
        scenarios:
          - Sound is playing | Someone presses a volume key | The volume changes
      - text: They can't, on that screen
        statement: On that screen, the volume keys always do the new action.
        scenarios:
          - Sound is playing | Someone presses a volume key | The new action happens
    fires: ["Use the volume keys to turn pages\n\nI miss this."]
    quiet: ["Use a swipe to turn pages\n\nI miss this."]

  - id: haptics
    impact: high
    when: [haptic|haptics, vibrat* ... on|when ... press|tap|click|button]
    answered: [all|every|only]
    subject: Which actions give feedback
    gap: It doesn't say which actions give feedback.
    question: Is it one switch for all the app's vibrations on touch, or does it simply follow the device's own touch-feedback setting?
    why: Following the device needs no setting, but can't differ from other apps.
    options:
      - text: It follows the device's setting
        recommended: it needs nothing new in the settings
        statement: Vibration on touch follows the device's own setting.
        scenarios:
          - Touch feedback is on for the device | Someone wants none in this app | They must turn it off for the device
      - text: One switch in the app
        statement: Vibration on touch has one switch in the app.
        scenarios:
          - Touch feedback is on for the device | Someone wants none in this app | They turn it off there
    fires: ["Haptic feedback on the keypad\n\nI miss this."]
    quiet: ["Sound on the keypad\n\nI miss this."]

  - id: hide-pill
    impact: high
    when: [hide|remove|disable|turn-off ... ... pill|toast|snackbar|badge|dot|counter]
    unless: [character|letter|=likes|boost|follower|reply]
    answered: [instead|option|setting|toggle]
    point: setting-default
    subject: What takes over from the hidden notice
    gap: It doesn't say what takes over from the hidden notice.
    question: Does it go for everyone, or only for people who turn it off? Some rely on it to notice what is new.
    why: Removing it is simpler; a setting keeps both camps.
    options:
      - text: Only for people who turn it off
        recommended: nobody loses it unasked
        statement: The notice goes only for people who turn it off in the settings.
        scenarios:
          - Someone has changed no setting | The update arrives | They still see it
      - text: For everyone
        statement: The notice is removed for everyone.
        scenarios:
          - Someone has changed no setting | The update arrives | It is gone
    fires: ["Hide the update dot\n\nI miss this."]
    quiet: ["Hide the update history\n\nI miss this."]

  - id: multi-recipient
    impact: high
    when: [to multiple|several|many ... =contacts|=recipients|=people|=chats|=conversations|=users]
    answered: [separate*|individual*|group]
    overlaps: [who else got, several chats]
    subject: Whether several get one shared thing or one each
    gap: It doesn't say whether several get one shared thing or one each.
    question: When it goes to several people, does each get it separately, or do they end up in one conversation together?
    why: A shared conversation shows them each other's details.
    options:
      - text: Separately, in each existing conversation
        recommended: nobody is exposed to the others
        statement: What goes to several people reaches each separately, in their existing conversation.
        scenarios:
          - Three people are picked | One of them replies | Only the sender sees it
      - text: Together, in one conversation
        statement: What goes to several people starts one conversation with them all.
        scenarios:
          - Three people are picked | One of them replies | All of them see it
    fires: ["Share a file to multiple contacts\n\nI miss this."]
    quiet: ["Share a file to a contact\n\nI miss this."]

  - id: empty-state
    impact: high
    when: [empty state|screen|list|timeline|feed|inbox|page & show|add|message|placeholder|hint|text|blank]
    answered: [button|link|suggest*]
    subject: What an empty screen offers
    gap: It doesn't say what an empty screen offers.
    question: Should the empty screen only say why it is empty, or also offer a first step?
    why: New users often give up at a blank screen.
    options:
      - text: Say why, with a button for the first step
        recommended: it turns a dead end into a start
        statement: An empty screen says why it is empty, with a button for the first step.
        scenarios:
          - There is nothing to show | Someone opens the screen | They can get started
      - text: Only say why
        statement: An empty screen only says why it is empty.
        scenarios:
          - There is nothing to show | Someone opens the screen | They see one line of text
    fires: ["Show a hint on the empty list\n\nI miss this."]
    quiet: ["Show a hint on the full list\n\nI miss this."]

  - id: reset
    impact: high
    when: [reset|restore ... ... to default|defaults, reset =settings|=preferences]
    answered: [only|all]
    subject: What a reset puts back
    gap: It doesn't say what a reset puts back.
    question: Does the reset cover only the settings on that screen, or all of the app's, including privacy and security ones?
    why: A full reset can silently turn protections off.
    options:
      - text: Only those on that screen
        recommended: it does no more than it seems to
        statement: A reset covers only the settings on that screen.
        scenarios:
          - A lock is set on another screen | Someone resets | The lock stays
      - text: All of them, after a confirmation
        statement: A reset covers all of the app's settings, after a confirmation.
        scenarios:
          - A lock is set on another screen | Someone resets | The lock is off
    fires: ["Reset the equaliser to default\n\nI miss this."]
    quiet: ["Save the equaliser\n\nI miss this."]

  - id: contact-us
    impact: high
    when: [send|submit|report|attach|export ... ... debug-log|log-file|feedback|bug-report|crash-report|diagnostics]
    unless: [link to]
    answered: [review|scrub|redact*|anonym*]
    subject: What goes with a problem report
    gap: It doesn't say what goes with a problem report.
    question: Does the person see exactly what will be sent, with personal details removed, before it goes?
    why: Logs often hold names, numbers or addresses.
    options:
      - text: Yes, it is cleaned and shown first
        recommended: people can trust it
        statement: A report is cleaned of personal details, and shown before it is sent.
        scenarios:
          - The log holds a phone number | Someone sends a report | They see it without the number
      - text: It is cleaned and sent unseen
        statement: A report is cleaned of personal details, and sent without being shown.
        scenarios:
          - The log holds a phone number | Someone sends a report | It goes without the number
    fires: ["A button to send feedback\n\nI miss this."]
    quiet: ["A button to send money\n\nI miss this."]

  - id: whats-new
    impact: high
    when: [changelog|change-log|release-notes|what-is-new|whats-new & show|add|display|in-app|after]
    answered: [once|about]
    subject: When the list of changes is shown
    gap: It doesn't say when the list of changes is shown.
    question: Does it open by itself once after each update, or only when someone looks for it?
    why: Few look for it, but a pop-up stands between people and what they came for.
    options:
      - text: A small banner once, and always under About
        recommended: it informs without blocking
        statement: After an update, a small banner points once to the changes, which stay under About.
        scenarios:
          - The app has been updated | Someone opens it | They see a banner
      - text: Only under About
        statement: The list of changes is only under About.
        scenarios:
          - The app has been updated | Someone opens it | Nothing appears
    fires: ["Show the changelog in the app\n\nI miss this."]
    quiet: ["Show the licence in the app\n\nI miss this."]

  - id: sign-out-data
    impact: high
    when: [add|option|way|button|ability|allow ... log-out|logout|sign-out]
    unless: [everywhere|remote*|session|device]
    answered: [delete|wipe|erase|keep]
    subject: What stays on the device after signing out
    gap: It doesn't say what stays on the device after signing out.
    question: When someone signs out, are their data and drafts erased from the device, or kept for their return?
    why: Kept data can be found by the next user; erased drafts are gone for good.
    options:
      - text: Erased, after a warning if anything is unsent
        recommended: the device is safe to hand on
        statement: Signing out erases the person's data from the device, after a warning if anything is unsent.
        scenarios:
          - There is an unsent draft | The person signs out and in again | The draft is gone
      - text: Kept for their return
        statement: Signing out keeps the person's data on the device for their return.
        scenarios:
          - There is an unsent draft | The person signs out and in again | The draft is there
    fires: ["Add a way to log out\n\nI miss this."]
    quiet: ["Add a way to log in\n\nI miss this."]

  - id: guest
    impact: high
    when:
      - without ... account|logging-in|login|signing-in|registering|registration & browse|view|use|read|try|preview
      - guest mode|access
    answered: [read-only|prompt]
    subject: What works without an account
    gap: It doesn't say what works without an account.
    question: When someone without an account tries something that needs one, is the control hidden, or shown and leading to sign-up?
    why: Shown controls invite people to join, but each is a small disappointment.
    options:
      - text: Shown, and it leads to sign-in or sign-up
        recommended: they learn what an account gives
        statement: For people without an account, controls that need one are shown and lead to sign-in.
        scenarios:
          - Someone has no account | They look for an action that needs one | They are offered sign-in
      - text: Hidden
        statement: For people without an account, controls that need one are hidden.
        scenarios:
          - Someone has no account | They look for an action that needs one | It is not there
    fires: ["Browse without an account\n\nI miss this."]
    quiet: ["Browse without pictures\n\nI miss this."]

  - id: show-secret
    impact: high
    when: [show|reveal|unmask|toggle ... password|passphrase & typing|field|button|eye|toggle|visibility|option|while|enter]
    answered: [hold]
    subject: How long a revealed secret stays visible
    gap: It doesn't say how long a revealed secret stays visible.
    question: Does it stay readable until the person hides it again, or only while they hold the button?
    why: Left showing, it can be read over a shoulder or in the app switcher.
    options:
      - text: Until hidden again, or until they leave the screen
        recommended: they can fix typos while seeing it
        statement: A revealed password stays readable until it is hidden again or the screen is left.
        scenarios:
          - It has been revealed | The person switches apps and returns | It is masked again
      - text: Only while the button is held
        statement: A password is readable only while the button is held.
        scenarios:
          - It has been revealed | The person switches apps and returns | It was masked on letting go
    fires: ["A button to show the password\n\nI miss this."]
    quiet: ["A button to change the password\n\nI miss this."]

  - id: contrast
    impact: high
    when: [contrast, hard|difficult|impossible to read, =unreadable|=illegible|=readability]
    unless: [high contrast mode|theme]
    answered: [wcag|ratio|4.5]
    subject: How much contrast is enough
    gap: It doesn't say how much contrast is enough.
    question: Should only the text named be fixed, or all text in that theme be checked against the usual contrast standard?
    why: The same faint colour is probably used in other places.
    options:
      - text: All text in that theme meets WCAG AA (4.5 to 1)
        recommended: it settles the matter and can be measured
        statement: All text in the theme concerned has a contrast of at least 4.5 to 1.
        scenarios:
          - Other text has the same faint colour | The change is checked | It has been fixed too
      - text: Only the text named
        statement: Only the text named gets more contrast.
        scenarios:
          - Other text has the same faint colour | The change is checked | It is unchanged
    fires: ["Improve the contrast of captions\n\nI miss this."]
    quiet: ["Improve the wording of captions\n\nI miss this."]

  - id: more-of-them
    impact: high
    when: [increase|raise ... number of, allow|support more than <number>]
    unless: [attachment|image|photo|picture|file]
    answered: [to|up-to <number>]
    overlaps: [how high|many, to what should]
    subject: What the new maximum is
    gap: It doesn't say what the new maximum is.
    question: "How many should be allowed: one higher number for everyone, or a number that an admin can set? Reply with the figure if you have one."
    why: The screens that show them must cope with the highest number.
    options:
      - text: Twice as many as today, for everyone
        recommended: it needs no setting
        statement: Twice as many are allowed as today, for everyone.
        scenarios:
          - Someone adds twice as many as are allowed today | They save | It is accepted
      - text: A number that an admin sets
        statement: The number allowed is set by an admin, starting from today's.
        scenarios:
          - Someone adds twice as many as are allowed today | They save | It depends on the setting
    fires: ["Increase the number of custom fields\n\nI miss this."]
    quiet: ["Increase the number of custom fields to 8\n\nI miss this."]

  - id: fingerprint
    impact: high
    when:
      - unlock|log-in|login|authenticate & fingerprint|biometric*|face-id|touch-id
      - fingerprint|biometric* support|unlock|authentication
    unless: [key|verify]
    answered: [fallback|fall-back|restart|reboot]
    subject: Whether the passphrase is still needed
    gap: It doesn't say whether the passphrase is still needed.
    question: Does the fingerprint always suffice, or is the passphrase still asked for after a restart or when a new finger is enrolled?
    why: A finger can be used against someone's will, and a passphrase that is never typed gets forgotten.
    options:
      - text: The passphrase after a restart or a new finger
        recommended: it keeps the passphrase as the real key
        statement: The passphrase is still needed after a restart or when a new fingerprint is enrolled.
        scenarios:
          - The device has restarted | Someone opens the app | They must type the passphrase
      - text: The fingerprint always suffices
        statement: A fingerprint always suffices, and the passphrase is only a fallback.
        scenarios:
          - The device has restarted | Someone opens the app | A finger unlocks it
    fires: ["Unlock the vault with a fingerprint\n\nI miss this."]
    quiet: ["Unlock the vault with a key file\n\nI miss this."]

  - id: silently
    impact: high
    when:
      - leave|delete|remove|join|unfollow|edit|send|post ... ... =silently|=quietly
      - leave|delete|remove|join|unfollow|edit|send|post ... without notifying|alerting|telling
    answered: [admin]
    subject: Who is still told
    gap: It doesn't say who is still told.
    question: Does "<term>" mean that others get no alert but can still see it if they look, or that it leaves no trace at all?
    why: Hiding it entirely can mislead people about who is there or what was said.
    options:
      - text: No alert, but it can be seen
        recommended: nobody is misled
        statement: "\"<term>\" means that nobody is alerted, though the result can be seen."
        scenarios:
          - It has been done | Someone else opens the place concerned | They can tell if they look
      - text: No trace at all
        statement: "\"<term>\" means that nobody is alerted and no notice is left."
        scenarios:
          - It has been done | Someone else opens the place concerned | Nothing tells them
    fires: ["Leave a board silently\n\nI miss this."]
    quiet: ["Leave a board\n\nI miss this."]

  - id: limited-time
    impact: high
    when: [for a limited|set|specific|given|fixed|certain time|period|duration|amount, =timed mute|block|ban|pause]
    answered: [custom|preset|choose|pick]
    overlaps: [how long, chosen time]
    subject: How the length of time is chosen
    gap: It doesn't say how the length of time is chosen.
    question: Do people pick the length from a few presets, and are they told when it ends?
    why: Something that comes back unannounced can look like a fault.
    options:
      - text: Presets from an hour to a week; it ends silently
        recommended: it is quick and needs no attention
        statement: The length is picked from presets between an hour and a week, and ends silently.
        scenarios:
          - The time runs out | The person next opens the app | Things are back to normal, with no notice
      - text: Any length, with a notice at the end
        statement: Any length can be entered, and the person is told when it ends.
        scenarios:
          - The time runs out | The person next opens the app | A notice says that it has ended
    fires: ["Pause a feed for a limited time\n\nI miss this."]
    quiet: ["Pause a feed\n\nI miss this."]

  - id: bulk-moderation
    impact: high
    when: [bulk|batch|mass ... suspend|ban|silence|block|reject|unfollow|approve]
    answered: [checkbox|select|filter]
    subject: How accounts are picked for a bulk action
    gap: It doesn't say how accounts are picked for a bulk action.
    question: Are the accounts ticked one by one on a page, or can the action take everything that matches a filter?
    why: A filter handles hundreds at once, and can catch innocent ones unseen.
    options:
      - text: Either, after a confirmation that gives the count
        recommended: it copes with a wave
        statement: The action takes ticked accounts or all that match a filter, after a confirmation that gives the count.
        scenarios:
          - A filter matches 300 accounts | Someone starts the action | They confirm 300 at once
      - text: Only those ticked on the page
        statement: The action takes only the accounts ticked on the page.
        scenarios:
          - A filter matches 300 accounts | Someone starts the action | They go page by page
    fires: ["Bulk ban spam accounts\n\nI miss this."]
    quiet: ["Ban a spam account\n\nI miss this."]

  - id: after-posting
    impact: high
    when: [edit|change|add|fix|correct ... ... after posting|sending|publishing|upload]
    answered: [history|marked|mark|indicat*]
    overlaps: [was edited]
    point: editing.trace
    subject: Whether a later change is visible
    gap: It doesn't say whether a later change is visible.
    question: When it is changed afterwards, is the whole thing marked as edited, or does it change silently?
    why: A silent change can alter what others have already replied to or shared.
    options:
      - text: Marked as edited, with no alert
        recommended: it is honest without being noisy
        statement: A change made after it went out marks it as edited, and alerts nobody.
        scenarios:
          - It was changed after it went out | Someone else looks at it | They see the mark
      - text: It changes silently
        statement: A change made after it went out leaves no mark.
        scenarios:
          - It was changed after it went out | Someone else looks at it | They can't tell
    fires: ["Change a caption after posting\n\nI miss this."]
    quiet: ["Change a caption\n\nI miss this."]

  - id: remembered-choice
    impact: high
    when: [remember ... skin-tone|sort|filter|zoom|layout|view|tab|volume|brightness|orientation]
    unless: [per]
    answered: [each|per|global*|everywhere]
    subject: How far a remembered choice reaches
    gap: It doesn't say how far a remembered choice reaches.
    question: Is one choice remembered for everything of that kind, or a separate one for each?
    why: One choice is set once; separate ones suit people who vary it.
    options:
      - text: One choice for all
        recommended: it has to be made only once
        statement: One choice is remembered for everything of that kind.
        scenarios:
          - It was chosen for one of them | Someone opens another | The same choice applies
      - text: A separate one for each
        statement: A separate choice is remembered for each.
        scenarios:
          - It was chosen for one of them | Someone opens another | It has its own, or the default
    fires: ["Remember the zoom level\n\nI miss this."]
    quiet: ["Reset the zoom level\n\nI miss this."]

  - id: tap-notification
    impact: high
    when: [tap|click|open ... notification & should|open|show|jump|go|take]
    answered: [back]
    subject: Where a tap on the notification lands
    gap: It doesn't say where a tap on the notification lands.
    question: After a notification has opened that screen, does Back lead into the app, or return to whatever the person was doing before?
    why: People otherwise land on a screen with no way to the rest of the app, or can't get out quickly.
    options:
      - text: Into the app, at the list above it
        recommended: it is the platform's convention
        statement: Back from a screen opened by a notification leads to the list above it in the app.
        scenarios:
          - Someone came from another app by a notification | They press Back | They are in the app's list
      - text: To what they were doing before
        statement: Back from a screen opened by a notification returns to what the person was doing before.
        scenarios:
          - Someone came from another app by a notification | They press Back | They are in the other app
    fires: ["Tapping a notification should open the order\n\nI miss this."]
    quiet: ["Mute a notification\n\nI miss this."]

  - id: own-links
    impact: high
    when: [open ... ... link|url ... in|inside|within ... app & instead|profile|post|own|rather]
    unless: [external|other|another|default app]
    answered: [all|only]
    subject: Which links open inside the app
    gap: It doesn't say which links open inside the app.
    question: Is this only for links tapped inside the app, or should such links in other apps and the browser open here too?
    why: Links from outside can only be claimed for addresses known in advance.
    options:
      - text: Only links tapped inside the app
        recommended: it works for any address
        statement: Only links tapped inside the app are opened by it.
        scenarios:
          - Such a link is tapped in another app | It opens | The browser opens
      - text: Links from other apps too
        statement: Such links open in the app from other apps too, where the system allows.
        scenarios:
          - Such a link is tapped in another app | It opens | This app opens
    fires: ["Open recipe links in the app instead of the browser\n\nI miss this."]
    quiet: ["Open recipe links in the browser\n\nI miss this."]

  - id: existing-wrong
    impact: high
    when: [wrong|incorrect|wrongly|incorrectly|duplicated & after ... import|restore|migration|update|sync|upgrade]
    answered: [existing|already|retroactiv*]
    point: existing-items
    subject: Whether what is already wrong is put right
    gap: It doesn't say whether what is already wrong is put right.
    question: Must the data of people who have already run into this be put right too, or is it enough that it doesn't happen again?
    why: Repairing stored data is separate work, and riskier than the fix.
    options:
      - text: Put it right for them too
        recommended: they are the ones who noticed
        statement: Data that is already affected is put right by the update.
        scenarios:
          - Someone ran into it last month | The update arrives | Their data is correct
      - text: Only from now on
        statement: Data that is already affected is left as it is.
        scenarios:
          - Someone ran into it last month | The update arrives | They must redo it themselves
    fires: ["Wrong dates after a restore\n\nI miss this."]
    quiet: ["Wrong dates in the header\n\nI miss this."]

  - id: warning-form
    impact: high
    when: [show|display|add|give ... warning when|if|before]
    unless: [content|spoiler warning, too large|big|long]
    answered: [dialog|popup|pop-up|toast|banner]
    overlaps: [the warning]
    subject: Whether the warning interrupts
    gap: It doesn't say whether the warning interrupts.
    question: Is the warning a banner that stays until the cause is gone, or a dialog that appears once and must be dismissed?
    why: A dialog is noticed and forgotten; a banner lasts but can be overlooked.
    options:
      - text: A banner that stays, saying how to put it right
        recommended: it can't be forgotten, and blocks nothing
        statement: The warning is a banner that stays until the cause is gone, and says how to put it right.
        scenarios:
          - The cause is still there a day later | Someone opens the app | It is still showing
      - text: A dialog, once
        statement: The warning is a dialog that appears once.
        scenarios:
          - The cause is still there a day later | Someone opens the app | Nothing shows
    fires: ["Show a warning when storage is encrypted\n\nI miss this."]
    quiet: ["Show a note when storage is encrypted\n\nI miss this."]

  - id: not-every-time
    impact: high
    when: [not|stop|never ... ... ... all-the-time|every-time|each-time|constantly|again-and-again|repeatedly & show|ask|display|prompt|remind|warn|appear]
    answered: [once per, only once]
    overlaps: [stay away]
    subject: How often it still appears
    gap: It doesn't say how often it still appears.
    question: "How often should it still appear: once ever, or once for each place or person that it concerns?"
    why: Shown only once, it is forgotten by the time it matters elsewhere.
    options:
      - text: Once for each place or person
        recommended: each new case is still pointed out
        statement: It appears once for each place or person that it concerns.
        scenarios:
          - It has been seen in one place | It applies in another | It appears once more
      - text: Once ever
        statement: It appears once, and never again anywhere.
        scenarios:
          - It has been seen in one place | It applies in another | It stays away
    fires: ["Don't show the sync tip every time\n\nI miss this."]
    quiet: ["Show the sync tip\n\nI miss this."]

  - id: which-appear
    impact: high
    when:
      - choose|select|pick|configure|customi*|decide which ... appear|shown|visible|displayed|show
      - customi*|configurable ... toolbar|navigation|bottom-bar|tab-bar|menu|=tabs
    answered: [overflow|more-menu]
    subject: Where the ones left out can be reached
    gap: It doesn't say where the ones left out can be reached.
    question: Are the ones that someone leaves out still reachable from a "More" menu, or gone until they are added back?
    why: Otherwise people can lock themselves out of a whole feature.
    options:
      - text: Still reachable from a "More" menu
        recommended: nothing gets lost
        statement: Whatever is left out of the chosen set stays reachable from a "More" menu.
        scenarios:
          - One has been left out | The person needs it once | They find it there
      - text: Gone until added back
        statement: Whatever is left out of the chosen set is gone until it is added back.
        scenarios:
          - One has been left out | The person needs it once | They must change the setting
    fires: ["Customisable toolbar\n\nI miss this."]
    quiet: ["Taller toolbar\n\nI miss this."]

  - id: which-order
    impact: high
    when:
      - choose|select|pick|configure|customi*|decide which ... appear|shown|visible|displayed|show
      - customi*|configurable ... toolbar|navigation|bottom-bar|tab-bar|menu|=tabs
    answered: [order|reorder|rearrange|drag]
    subject: Whether the order can be changed too
    gap: It doesn't say whether the order can be changed too.
    question: Is it enough to tick which ones appear, or must people also be able to change their order?
    why: Ticking is a list of switches; ordering needs an editor.
    options:
      - text: Tick and reorder
        recommended: the first places matter most
        statement: People choose which ones appear, and in what order.
        scenarios:
          - Someone wants one of them first | They open the choice | They drag it to the front
      - text: Only tick
        statement: People choose which ones appear, in a fixed order.
        scenarios:
          - Someone wants one of them first | They open the choice | They can't move it
    fires: ["Customisable toolbar\n\nI miss this."]
    quiet: ["Taller toolbar\n\nI miss this."]

  - id: mail-each
    impact: high
    when: [email|e-mail|mail notification|alert when|if|for|on|about, email me|us|admin|admins|moderators when|if]
    unless: [disable|stop|turn-off]
    answered: [digest|daily|batch]
    overlaps: [one email for each]
    subject: Whether each event sends its own email
    gap: It doesn't say whether each event sends its own email.
    question: Does each one send its own email, or are those that come close together bundled?
    why: A wave of them can mean hundreds of emails in a night.
    options:
      - text: The first at once, the rest bundled hourly
        recommended: it is prompt without flooding
        statement: The first event sends an email at once, and further ones are bundled hourly.
        scenarios:
          - Twenty happen within an hour | The recipient checks their mail | There are two emails
      - text: One email for each
        statement: Each event sends its own email.
        scenarios:
          - Twenty happen within an hour | The recipient checks their mail | There are twenty
    fires: ["Email alert when a backup fails\n\nI miss this."]
    quiet: ["Sound alert when a backup fails\n\nI miss this."]

  - id: case-clash
    impact: high
    when: [case-insensitive|case-insensitivity, not be case-sensitive]
    unless: [search|filter|sort]
    answered: [existing|collision|conflict]
    subject: What happens to names that differ only in capitals
    gap: It doesn't say what happens to names that differ only in capitals.
    question: What if two existing ones differ only in capitals?
    why: They can no longer both be matched, and the wrong one could be picked.
    options:
      - text: The exact spelling wins, and no new such pairs are allowed
        recommended: nothing has to be renamed
        statement: Of two that differ only in capitals the exact spelling wins, and no new such pairs are allowed.
        scenarios:
          - "\"Sam\" and \"sam\" both exist | Someone types \"sam\" | They get \"sam\""
      - text: One of each pair is renamed first
        statement: Before the change, one of each pair that differs only in capitals is renamed.
        scenarios:
          - "\"Sam\" and \"sam\" both exist | Someone types \"sam\" | Only one is left to match"
    fires: ["Make tag names case-insensitive\n\nI miss this."]
    quiet: ["Make the search case-insensitive\n\nI miss this."]

  - id: lock-moment
    impact: high
    when: [lock & immediately|instantly|as-soon-as|leave|leaving|minimi*|background & app]
    answered: [screen-off|picker|camera]
    subject: What counts as leaving the app
    gap: It doesn't say what counts as leaving the app.
    question: Does a short trip to the camera, a file picker or a link count as leaving the app, and so lock it?
    why: Otherwise attaching a photo means unlocking again; exempting it leaves a gap.
    options:
      - text: No; trips that the app itself starts don't lock it
        recommended: ordinary tasks stay smooth
        statement: A trip that the app itself starts, such as to a picker, does not lock it.
        scenarios:
          - The app sends someone to the file picker | They come back | It is still unlocked
      - text: Yes, any time it leaves the screen
        statement: The app locks whenever it leaves the screen.
        scenarios:
          - The app sends someone to the file picker | They come back | They must unlock it
    fires: ["Lock the app immediately on leaving\n\nI miss this."]
    quiet: ["Lock the app at noon\n\nI miss this."]

  - id: view-once
    impact: high
    when: [view-once, self-destruct*|one-time|disappear*|expiring photo|picture|image|video]
    answered: [screenshot]
    subject: What the sender and the chat keep
    gap: It doesn't say what the sender and the chat keep.
    question: Is it enough that it vanishes from the app after viewing, or must saving, forwarding and screenshots be blocked too?
    why: Senders will trust it more than it deserves unless they know what is prevented.
    options:
      - text: Block them where the device allows, and say that it is no guarantee
        recommended: it matches what senders expect
        statement: Saving, forwarding and screenshots of a view-once item are blocked where the device allows.
        scenarios:
          - The recipient is viewing it | They try a screenshot | It is blocked
      - text: It only vanishes after viewing
        statement: A view-once item only vanishes after viewing.
        scenarios:
          - The recipient is viewing it | They try a screenshot | The screenshot is taken
    fires: ["View-once photos\n\nI miss this."]
    quiet: ["Larger photos\n\nI miss this."]

  - id: not-on-this-client
    impact: high
    when: [is|are not shown|displayed|rendered in|on]
    answered: [everywhere|all]
    subject: Where else the same fault must be fixed
    gap: It doesn't say where else the same fault must be fixed.
    question: Is it only that one place that must show them, or every place where the same text appears, such as lists and notifications?
    why: Each place may draw it separately, so one fix can leave the others.
    options:
      - text: Every place inside the app
        recommended: it won't need a second request
        statement: They are shown in every place inside the app where the same text appears.
        scenarios:
          - The same text appears in a notification | Someone looks at it | It is right there too, where the system allows
      - text: Only the place named
        statement: They are shown in the place named, and other places stay as they are.
        scenarios:
          - The same text appears in a notification | Someone looks at it | It is as today
    fires: ["Flags are not shown in team names\n\nI miss this."]
    quiet: ["Flags are shown in team names\n\nI miss this."]

  - id: forgotten-secret
    impact: high
    when: [recover|reset|restore ... ... passphrase|master-password|=pin & forgot*|forget|lost|recover*]
    answered: [recovery code|key]
    point: app-lock.forgotten
    subject: Whether recovery may weaken the protection
    gap: It doesn't say whether recovery may weaken the protection.
    question: Must the data itself be recoverable, which means that a second key exists, or is it enough to get back in with the data erased?
    why: Whatever lets the owner back in can let someone else in too.
    options:
      - text: Recoverable, with a recovery code saved at the start
        recommended: only the owner holds the second key
        statement: The data can be recovered with a recovery code that was saved at the start.
        scenarios:
          - Someone has forgotten the secret | They start the recovery | The code restores everything
      - text: Back in, with the data erased
        statement: Someone who has forgotten the secret can start afresh, with the data erased.
        scenarios:
          - Someone has forgotten the secret | They start the recovery | They get an empty app
    fires: ["Recover a forgotten master password\n\nI miss this."]
    quiet: ["Change the master password\n\nI miss this."]

  - id: popup
    impact: high
    when: [^ popup|pop-up|overlay|floating-window|heads-up, add|show|option ... popup|pop-up|overlay for|on|when]
    unless: [disable|remove|hide|confirm*|warn*]
    answered: [lock-screen|full-screen|fullscreen|game]
    subject: When a pop-up may appear
    gap: It doesn't say when a pop-up may appear.
    question: May the pop-up also appear over the lock screen and over full-screen apps such as games and calls?
    why: There it interrupts most, and shows its content to anyone nearby.
    options:
      - text: No; an ordinary notification is used there
        recommended: it is discreet where that matters
        statement: Over the lock screen and full-screen apps, an ordinary notification replaces the pop-up.
        scenarios:
          - The device is locked | The pop-up is due | A notification appears
      - text: Yes, everywhere
        statement: The pop-up appears everywhere, including over the lock screen.
        scenarios:
          - The device is locked | The pop-up is due | The pop-up appears
    fires: ["Popup for new orders\n\nI miss this."]
    quiet: ["Remove the popup for new orders\n\nI miss this."]

  - id: jump-to-date
    impact: high
    when: [jump|go|skip|navigate|scroll to ... date|day|month]
    unless: [today]
    answered: [nearest|closest]
    subject: Where a jump lands when that day is empty
    gap: It doesn't say where a jump lands when that day is empty.
    question: If there is nothing on the chosen date, does it land on the next entry after it, or can only dates with entries be picked?
    why: Marking the dates that have entries means reading the whole history first.
    options:
      - text: It lands on the next entry after it
        recommended: it always works
        statement: A jump to a date without entries lands on the next entry after it.
        scenarios:
          - The chosen date has no entries | Someone picks it | They see the next entry
      - text: Only dates with entries can be picked
        statement: Only dates that have entries can be picked for a jump.
        scenarios:
          - The chosen date has no entries | Someone picks it | It is greyed out
    fires: ["Jump to a date in the diary\n\nI miss this."]
    quiet: ["Jump to the top of the diary\n\nI miss this."]

  - id: auto-colours
    impact: high
    when: [different|unique|distinct|individual|random colour|color & each|every|per|name|sender|member|account|user]
    unless: [choose|pick|select|=led|notification]
    answered: [hash|random|automatic*|choose|pick]
    subject: How colours are given out
    gap: It doesn't say how colours are given out.
    question: Are the colours given out automatically, with repeats once there are many, or does the person choose them?
    why: There are only about a dozen colours that stay readable and distinct.
    options:
      - text: Automatically, and each keeps its colour everywhere
        recommended: it needs no setting up
        statement: Colours are given out automatically, and each one keeps its colour everywhere.
        scenarios:
          - There are thirty to tell apart | Someone looks at them | Some share a colour
      - text: Automatically, and the person can change any
        statement: Colours are given out automatically, and the person can change any of them.
        scenarios:
          - There are thirty to tell apart | Someone looks at them | They can fix a clash
    fires: ["A different colour for each calendar\n\nI miss this."]
    quiet: ["A brighter colour for the calendar\n\nI miss this."]

  - id: shown-form
    impact: high
    when: [strip|format|shorten|abbreviate|hide|trim ... ... when|while =displaying|=showing|=displayed|=shown]
    answered: [copy]
    subject: Whether only the display changes
    gap: It doesn't say whether only the display changes.
    question: Is only what is displayed changed, so that copying or sharing it still gives the full form?
    why: The short form may not work anywhere else.
    options:
      - text: Yes, copying gives the full form
        recommended: it works wherever it is pasted
        statement: Only the display is shortened, and copying or sharing gives the full form.
        scenarios:
          - The short form is showing | Someone copies it | They get the full form
      - text: No, people get what they see
        statement: Copying or sharing gives the form that is displayed.
        scenarios:
          - The short form is showing | Someone copies it | They get the short form
    fires: ["Shorten addresses when displaying them\n\nI miss this."]
    quiet: ["Shorten addresses\n\nI miss this."]

  - id: data-saving
    impact: high
    when: [low-data|low-bandwidth|data-saving|data-saver|reduce-data, use less data|bandwidth|battery]
    answered: [quality|bitrate|resolution]
    overlaps: [downloads by itself]
    subject: What is given up to save data
    gap: It doesn't say what is given up to save data.
    question: Does it come on by itself on mobile data, or only when the person switches it on?
    why: Saving data costs quality, which may look like a fault when it happens unasked.
    options:
      - text: "People choose: never, on mobile data, or always"
        recommended: it suits every kind of contract
        statement: Saving data is set to never, on mobile data, or always, and starts at never.
        scenarios:
          - The device moves from Wi-Fi to mobile data | The app carries on | It follows their choice
      - text: By itself on mobile data
        statement: Saving data comes on by itself on mobile data.
        scenarios:
          - The device moves from Wi-Fi to mobile data | The app carries on | It comes on
    fires: ["A low data mode\n\nI miss this."]
    quiet: ["A low light mode\n\nI miss this."]

  - id: sound-off
    impact: high
    when: [disable|turn-off|mute|silence|remove ... ... sound|beep|chime]
    unless: [notification|video|call|ringtone]
    answered: [silent-mode|do-not-disturb]
    subject: Whether the device's silent mode is enough
    gap: It doesn't say whether the device's silent mode is enough.
    question: Does that sound get a switch of its own, or is it enough that it stays quiet when the device is on silent?
    why: Following the device needs no setting, but can't silence this sound alone.
    options:
      - text: Its own switch, and quiet on silent too
        recommended: it covers both wishes
        statement: That sound has a switch of its own, and also stays quiet when the device is on silent.
        scenarios:
          - The device's sound is on | The action happens | It follows the switch
      - text: It only follows the device
        statement: That sound stays quiet whenever the device is on silent, and has no switch.
        scenarios:
          - The device's sound is on | The action happens | It sounds
    fires: ["Turn off the keypad beep\n\nI miss this."]
    quiet: ["Turn off the keypad\n\nI miss this."]

  - id: stale
    impact: high
    when: [is|are|does|do not update|refresh|sync|change & after|when]
    answered: [immediately|instantly|<number> <time-unit>]
    subject: How soon an outside change shows
    gap: It doesn't say how soon an outside change shows.
    question: "How soon must the change show: by itself within moments, or the next time that screen is opened?"
    why: Noticing it at once means watching for changes in the background.
    options:
      - text: The next time the screen is opened
        recommended: it is enough, and cheap on battery
        statement: A change made elsewhere shows the next time the screen is opened.
        scenarios:
          - It has been changed elsewhere while the screen is open | Someone keeps looking | It shows on reopening
      - text: By itself, within moments
        statement: A change made elsewhere shows by itself within a few seconds.
        scenarios:
          - It has been changed elsewhere while the screen is open | Someone keeps looking | It changes as they watch
    fires: ["The cover is not updated after editing the tags\n\nI miss this."]
    quiet: ["The cover is too small\n\nI miss this."]

  - id: watching
    impact: high
    when: [subscribe|watch|follow ... thread|discussion|topic|conversation|issue]
    unless: [hashtag|tag]
    answered: [every|direct]
    subject: Which new activity notifies a subscriber
    gap: It doesn't say which new activity notifies a subscriber.
    question: Does every new reply anywhere in it notify the subscriber, or only direct replies to its opening post?
    why: A lively discussion can have hundreds of side replies.
    options:
      - text: Every reply, bundled into one notification
        recommended: nothing is missed, and it stays quiet
        statement: Every new reply in a subscribed discussion notifies, bundled into one notification.
        scenarios:
          - Someone answers a reply deep in it | The subscriber checks their notifications | It is counted in the bundle
      - text: Only direct replies to the opening post
        statement: Only direct replies to the opening post notify a subscriber.
        scenarios:
          - Someone answers a reply deep in it | The subscriber checks their notifications | Nothing arrives
    fires: ["Subscribe to a discussion\n\nI miss this."]
    quiet: ["Leave a discussion\n\nI miss this."]

  - id: hiding-section
    impact: high
    when: [hide|disable|remove|turn-off ... ... timeline|column|section|tab|feed|panel]
    unless: [from|in|on ... timeline|column|section|tab|feed|panel]
    answered: [admin|per-device|each-device|sync]
    overlaps: [reachable some other way, turned off by]
    point: mechanics-hiding.way-round
    subject: Who can hide the section
    gap: It doesn't say who can hide the section.
    question: Once it is hidden, is only its entry in the navigation gone, or can it not be reached at all, even by a link?
    why: Tidying up and keeping unwanted content away need different things.
    options:
      - text: Only its entry is gone
        recommended: it is simple and breaks no link
        statement: A hidden section loses its entry in the navigation, and links to it still work.
        scenarios:
          - It is hidden | Someone follows a link to it | It opens
      - text: It can't be reached until it is turned back on
        statement: A hidden section can't be reached until it is turned back on.
        scenarios:
          - It is hidden | Someone follows a link to it | They are told that it is turned off
    fires: ["Hide the news tab\n\nI miss this."]
    quiet: ["Hide adverts in the news tab\n\nI miss this."]

  - id: while-busy
    impact: high
    when: [button & disabled|disable|inactive|greyed|grayed & while|until|during]
    answered: [queue|tooltip|spinner]
    overlaps: [before the upload has finished]
    subject: What a press does while the app is busy
    gap: It doesn't say what a press does while the app is busy.
    question: Should the button do nothing until then, or accept the press and carry it out as soon as it can?
    why: A dead button makes people wait and watch; a queued press may act after they have changed their mind.
    options:
      - text: Greyed out, showing why
        recommended: what you see is what goes out
        statement: Until the work is done, the button is greyed out and shows why.
        scenarios:
          - The work is still under way | Someone presses the button | Nothing happens
      - text: It accepts the press and acts when ready
        statement: The button accepts a press during the work, and acts once the work is done.
        scenarios:
          - The work is still under way | Someone presses the button | It acts a moment later
    fires: ["Disable the save button while a scan is running\n\nI miss this."]
    quiet: ["Disable the save button\n\nI miss this."]

  - id: resizable
    impact: high
    when: [=resizable|=resizeable, adjustable|flexible|custom width|height, drag to resize]
    answered: [each|all|remember]
    subject: Whether each is resized by itself
    gap: It doesn't say whether each is resized by itself.
    question: Is each one dragged to its own size, or is there one size for all that fills the window?
    why: Sizes of their own must be stored, and may not fit another screen.
    options:
      - text: Each by itself, remembered on that device
        recommended: people can favour what matters
        statement: Each one is dragged to its own size, which is remembered on that device.
        scenarios:
          - Someone widens one | They look at the others | They are unchanged
      - text: One size for all
        statement: One size applies to all of them.
        scenarios:
          - Someone widens one | They look at the others | They have widened too
    fires: ["Make the panels resizable\n\nI miss this."]
    quiet: ["Make the panels blue\n\nI miss this."]

  - id: view-as
    impact: high
    when:
      - as others|visitors|strangers|someone-else|the-public see
      - view|preview ... as ... visitor|guest|stranger|another-user|public
    answered: [logged-out|follower]
    subject: Whose view is imitated
    gap: It doesn't say whose view is imitated.
    question: "Whose view should it show: only a stranger's, or also that of each kind of person with more access?"
    why: What a stranger sees says nothing about what leaks to acquaintances.
    options:
      - text: A stranger's only
        recommended: it answers the commonest worry
        statement: The preview shows what a stranger sees.
        scenarios:
          - Some content is restricted | Its owner opens the preview | The restricted content is absent
      - text: A choice of each kind of viewer
        statement: The preview offers the view of each kind of viewer.
        scenarios:
          - Some content is restricted | Its owner opens the preview | They can switch between views
    fires: ["See my page as visitors see it\n\nI miss this."]
    quiet: ["See my page\n\nI miss this."]

  - id: dead-tap
    impact: high
    when: [tap|click|press & does nothing, not clickable|tappable]
    answered: [all|also|too]
    subject: Whether other things there become tappable too
    gap: It doesn't say whether other things there become tappable too.
    question: Should only this become tappable there, or everything that is tappable elsewhere, such as links, names and tags?
    why: The cause is usually shared, and fixing one leaves the next request waiting.
    options:
      - text: Everything that is tappable elsewhere
        recommended: the app behaves alike everywhere
        statement: In that place, everything reacts to a tap as it does elsewhere.
        scenarios:
          - That place also holds a link and a name | Someone taps them | They open
      - text: Only this
        statement: In that place, only the thing named becomes tappable.
        scenarios:
          - That place also holds a link and a name | Someone taps them | They behave as today
    fires: ["Tapping a tag in the summary does nothing\n\nI miss this."]
    quiet: ["Tapping a tag is slow\n\nI miss this."]

  - id: one-for-other
    impact: high
    when: [show|display|use ... ... ... instead-of|rather-than & name|number|username|date|time|title|address|icon|picture]
    unless: [system|native]
    answered: [both|tooltip|hover|tap]
    overlaps: [go or stay, is shown]
    point: general-replacing.old-way
    subject: Whether the other one can still be seen
    gap: It doesn't say whether the other one can still be seen.
    question: Does the one it replaces disappear altogether, or stay in smaller type or on a tap?
    why: People may still need it to recognise or copy something.
    options:
      - text: It is one tap away
        recommended: nothing is lost, and no room is taken
        statement: What is replaced on the screen stays one tap away.
        scenarios:
          - The new one is showing | Someone wants the old one | They tap to see it
      - text: It stays beside it, in smaller type
        statement: What is replaced on the screen stays beside the new one, in smaller type.
        scenarios:
          - The new one is showing | Someone wants the old one | Both are showing
      - text: It disappears
        statement: What is replaced on the screen is no longer shown.
        scenarios:
          - The new one is showing | Someone wants the old one | It is not there
    fires: ["Show the file name instead of the title\n\nI miss this."]
    quiet: ["Show the file name\n\nI miss this."]

  - id: fold-point
    impact: high
    when: [collapse|fold|truncate|shorten|cut ... =long]
    answered: [<number> line|character|word, more than <number>]
    overlaps: [what size]
    point: vague-thresholds.size
    subject: From what length something is folded
    gap: It doesn't say from what length something is folded.
    question: "From what length is it folded: a number of lines on that screen, or a number of characters? Reply with the figure if you have one."
    why: Short lines can fill the screen with very few characters.
    options:
      - text: Beyond ten lines on that screen
        recommended: it is height that gets in the way
        statement: Anything longer than ten lines on the screen is folded.
        scenarios:
          - One has thirty very short lines | Someone scrolls to it | It is folded
      - text: Beyond 500 characters
        statement: Anything longer than 500 characters is folded.
        scenarios:
          - One has thirty very short lines | Someone scrolls to it | It shows in full
    fires: ["Collapse long reviews\n\nI miss this."]
    quiet: ["Collapse old reviews\n\nI miss this."]

  - id: ask-download
    impact: high
    when: [decide|choose|control when ... download|fetch|sync, download|fetch|sync & roaming]
    answered: [per|each]
    overlaps: [downloads by itself]
    subject: What asking before a download looks like
    gap: It doesn't say what asking before a download looks like.
    question: Is it a rule set once for each kind of connection, or a choice made for each item as it arrives?
    why: A rule needs no attention; a choice each time gives full control of the cost.
    options:
      - text: A rule for Wi-Fi, mobile data and roaming; what is held back downloads on a tap
        recommended: it is set once
        statement: Downloading follows a rule for each kind of connection, and what is held back downloads on a tap.
        scenarios:
          - The device is roaming | Something is ready to download | It waits for a tap
      - text: Always a tap for each item
        statement: Nothing downloads until the person taps it.
        scenarios:
          - The device is roaming | Something is ready to download | It waits for a tap, as it would on Wi-Fi
    fires: ["Let me decide when to download covers\n\nI miss this."]
    quiet: ["Let me download covers\n\nI miss this."]

  - id: my-side
    impact: high
    when: [=all ... from|of|by ... account|user|person|contact|sender|author & mark|hide|blur|collapse|treat|flag]
    answered: [existing|future|new]
    point: existing-items
    subject: Whether a personal override reaches earlier posts
    gap: It doesn't say whether a personal override reaches earlier posts.
    question: Does it cover only what that account posts itself, or also its content when someone else passes it on?
    why: Otherwise the same content comes back by another route.
    options:
      - text: Wherever its content appears
        recommended: it is the content that matters
        statement: The choice made for an account applies wherever its content appears.
        scenarios:
          - Someone else passes on one of its items | It is shown | The choice applies
      - text: Only what comes straight from it
        statement: The choice made for an account applies only to what comes straight from it.
        scenarios:
          - Someone else passes on one of its items | It is shown | It shows as usual
    fires: ["Blur all pictures from an account\n\nI miss this."]
    quiet: ["Blur all pictures\n\nI miss this."]

  - id: push-provider
    impact: high
    when: [unifiedpush|unified-push|ntfy|gotify|web-push|webpush]
    answered: [fallback|fall-back|both|replace]
    overlaps: [switch to this]
    subject: Whether the other push service replaces the first
    gap: It doesn't say whether the other push service replaces the first.
    question: Where both push services are available, does the app pick one by itself, or ask the person?
    why: People who install an alternative expect it to be used; others shouldn't be bothered.
    options:
      - text: It uses the alternative if one is installed, with a setting to change
        recommended: installing one shows the wish
        statement: The app uses the alternative push service if one is installed, with a setting to change that.
        scenarios:
          - Both are available | The app starts for the first time | The alternative is used
      - text: It keeps the usual one until the person switches
        statement: The app keeps the usual push service until the person switches.
        scenarios:
          - Both are available | The app starts for the first time | The usual one is used
    fires: ["Support UnifiedPush\n\nI miss this."]
    quiet: ["Support badges\n\nI miss this."]

  - id: reply-whom
    impact: high
    when: [reply-all|reply-to-all, reply ... only ... author|sender]
    answered: [default]
    subject: Whom a plain reply goes to
    gap: It doesn't say whom a plain reply goes to.
    question: "Which does the ordinary Reply button do: answer the author alone, or everyone in the conversation?"
    why: The default decides whether people get left out or dragged along.
    options:
      - text: As today; the other is in the menu
        recommended: no habit breaks
        statement: The ordinary Reply button does what it does today, and the other kind of reply is in the menu.
        scenarios:
          - Five people are in the conversation | Someone presses Reply | It goes to the same people as before
      - text: It asks whenever there are several people
        statement: The ordinary Reply button asks whom to answer whenever there are several people.
        scenarios:
          - Five people are in the conversation | Someone presses Reply | They are asked
    fires: ["Add reply all\n\nI miss this."]
    quiet: ["Add a reply sound\n\nI miss this."]

  - id: own-sounds
    impact: high
    when: [custom|own|choose|change|select|different|pick ... ringtone|notification-sound|notification-tone|alarm-sound|alert-sound]
    unless: [separate]
    answered: [file|mp3|system]
    overlaps: [chosen inside the app]
    subject: Whether people can use their own sound files
    gap: It doesn't say whether people can use their own sound files.
    question: Do people pick from the device's list of sounds, or can they also use any audio file of their own?
    why: Own files need copying, since they can be moved or deleted later.
    options:
      - text: The device's list of sounds, including "None"
        recommended: it is the usual way
        statement: Sounds are picked from the device's list, which includes "None".
        scenarios:
          - Someone wants a song | They open the choice | It is there only if the device lists it
      - text: Also any audio file
        statement: Sounds are picked from the device's list, or from any audio file.
        scenarios:
          - Someone wants a song | They open the choice | They can pick it
    fires: ["Choose the alarm sound\n\nI miss this."]
    quiet: ["Choose the alarm time\n\nI miss this."]

  - id: keyword-block
    impact: high
    when: [blacklist|blocklist|block-list|spam-filter, block|filter ... spam]
    unless: [import|export|sync|instance|domain]
    answered: [folder|discard|delete|quarantine]
    overlaps: [thrown away, vanish]
    subject: What happens to what is blocked
    gap: It doesn't say what happens to what is blocked.
    question: Is what gets blocked thrown away, or kept in a separate folder without alerting?
    why: A rule will sometimes catch something that mattered.
    options:
      - text: Kept in a separate folder for 30 days
        recommended: mistakes can be put right
        statement: What is blocked is kept in a separate folder for 30 days, without alerting.
        scenarios:
          - A wanted message matches a rule | The person goes looking for it | They find it there
      - text: Thrown away
        statement: What is blocked is thrown away.
        scenarios:
          - A wanted message matches a rule | The person goes looking for it | It is gone
    fires: ["A blacklist for senders\n\nI miss this."]
    quiet: ["A list of senders\n\nI miss this."]

  - id: trimming
    impact: high
    when: [trim|trimming|cut ... video|audio|recording|clip, video|audio =trimming|=trimmer|=cutting]
    answered: [copy|original]
    point: photos.original
    subject: What happens to the original when it is trimmed
    gap: It doesn't say what happens to the original when it is trimmed.
    question: Is it enough to set a start and an end, or must people also be able to cut parts out of the middle?
    why: Two handles are a small control; several cuts are an editor.
    options:
      - text: A start and an end; the original is left as it is
        recommended: it covers most needs
        statement: Trimming sets a start and an end, and leaves the original as it is.
        scenarios:
          - The unwanted part is in the middle | Someone edits the clip | They can keep only one side
      - text: Several cuts
        statement: Trimming can cut out several parts, and leaves the original as it is.
        scenarios:
          - The unwanted part is in the middle | Someone edits the clip | They remove the middle
    fires: ["Trim a recording\n\nI miss this."]
    quiet: ["Rename a recording\n\nI miss this."]

  - id: focus
    impact: high
    when: [auto-focus|autofocus, not|stop|never ... focus|open|show ... keyboard|field|box & automatic*|when|on]
    unless: [camera|lens]
    answered: [new|empty|draft]
    overlaps: [keyboard open by itself]
    subject: Where the cursor still goes by itself
    gap: It doesn't say where the cursor still goes by itself.
    question: Should the cursor still go to the text box by itself where there is nothing to read yet, or a draft is waiting?
    why: There, typing is the only thing left to do, and the extra tap is wasted.
    options:
      - text: Yes, in those cases only
        recommended: it saves a tap where it does no harm
        statement: The text box takes the cursor by itself only where there is nothing to read or a draft is waiting.
        scenarios:
          - A new, empty screen is opened | It appears | The keyboard is up
      - text: No, never by itself
        statement: The text box never takes the cursor by itself.
        scenarios:
          - A new, empty screen is opened | It appears | They must tap the box
    fires: ["Don't autofocus the comment box\n\nI miss this."]
    quiet: ["Enlarge the comment box\n\nI miss this."]

  - id: loading
    impact: high
    when: [loading indicator|spinner|state|animation|bar|placeholder, spinner|skeleton ... while|when]
    answered: [error|timeout|retry]
    subject: What shows while something loads
    gap: It doesn't say what shows while something loads.
    question: If loading takes very long or fails, does the indicator give way to an error with Retry, or keep turning?
    why: An endless spinner says no more than none at all.
    options:
      - text: An error with Retry after 15 seconds
        recommended: people learn what is wrong
        statement: After 15 seconds, the loading indicator gives way to an error with Retry.
        scenarios:
          - The connection has dropped | Someone waits half a minute | They can retry
      - text: It keeps turning and retries by itself
        statement: The loading indicator stays while the app retries by itself.
        scenarios:
          - The connection has dropped | Someone waits half a minute | It is still turning
    fires: ["Add a loading spinner\n\nI miss this."]
    quiet: ["Add a loading dock\n\nI miss this."]

  - id: zoom
    impact: high
    when: [zoom & image|picture|photo|video|pdf|page|pinch]
    unless: [camera|map|remember|meeting|call|level|per]
    answered: [double-tap|pan]
    subject: How zooming and swiping share the screen
    gap: It doesn't say how zooming and swiping share the screen.
    question: While zoomed in, does a sideways drag only move around the picture, or go on to the next one at its edge?
    why: The two gestures are the same, and people flip away by accident.
    options:
      - text: Only move around; zoom out first to go on
        recommended: nothing slips away
        statement: While zoomed in, dragging only moves around the picture.
        scenarios:
          - A picture is zoomed in at its edge | Someone keeps dragging | It stops at the edge
      - text: Go on to the next at the edge
        statement: While zoomed in, dragging past the edge goes on to the next picture.
        scenarios:
          - A picture is zoomed in at its edge | Someone keeps dragging | The next picture appears
    fires: ["Pinch to zoom pictures\n\nI miss this."]
    quiet: ["Crop pictures\n\nI miss this."]

  - id: one-hand
    impact: high
    when: [one-hand|one-handed|single-hand|reachable|reachability|thumb & button|bar|tab|menu|navigation|use|mode]
    unless: [thumbs-up|server]
    answered: [bottom|left-handed]
    subject: Whether reaching it means moving it
    gap: It doesn't say whether reaching it means moving it.
    question: Does it move to the bottom of the screen for everyone, and must it suit left-handed use as well?
    why: A bottom corner suits one hand only, and the keyboard may cover it.
    options:
      - text: To the bottom, above the keyboard, for everyone
        recommended: one layout serves most people
        statement: The control moves to the bottom of the screen for everyone, and stays above the keyboard.
        scenarios:
          - Someone holds the phone in their left hand | They reach for it | It is at the bottom
      - text: That, with a choice of side
        statement: The control moves to the bottom of the screen, on a side that each person chooses.
        scenarios:
          - Someone holds the phone in their left hand | They reach for it | It is on the side they chose
    fires: ["One-handed use of the search bar\n\nI miss this."]
    quiet: ["A wider search bar\n\nI miss this."]

  - id: reason
    impact: high
    when: [add|give|leave|enter|provide|specify|require|include ... =reason|=reasons & when|for|to|on]
    unless: [no reason, reason why|is]
    answered: [internal|private|visible|shown-to]
    subject: Who sees the reason
    gap: It doesn't say who sees the reason.
    question: Is the reason for colleagues only, or also shown to the person it is about?
    why: People write very differently for the two audiences.
    options:
      - text: "Two boxes: a private note, and an optional message to the person"
        recommended: nothing frank leaks by accident
        statement: A reason is a private note, with an optional separate message to the person concerned.
        scenarios:
          - A reason has been entered | The person concerned is told of the action | They see only the message
      - text: One text, shown to both
        statement: A reason is one text, shown to colleagues and to the person concerned.
        scenarios:
          - A reason has been entered | The person concerned is told of the action | They see the reason
      - text: For colleagues only
        statement: A reason is seen by colleagues only.
        scenarios:
          - A reason has been entered | The person concerned is told of the action | They see no reason
    fires: ["Give a reason when rejecting a listing\n\nI miss this."]
    quiet: ["Reject a listing\n\nI miss this."]

  - id: text-direction
    impact: high
    when: [right-to-left|rtl]
    answered: [per|each|detect*|mirror*]
    overlaps: [mirrored]
    point: languages.mirroring
    subject: What decides the direction of text
    gap: It doesn't say what decides the direction of text.
    question: Does each piece of text take its own direction from its content, or does the whole screen flip with the app's language?
    why: People who read both kinds of script need the first; a translated app needs the second.
    options:
      - text: Each text takes its own direction
        recommended: it suits mixed content
        statement: Each piece of text takes its direction from its content.
        scenarios:
          - The app is in English and one entry is in Arabic | Someone reads it | That entry runs right to left
      - text: That, and the whole screen flips with the app's language
        statement: Each piece of text takes its own direction, and the layout flips with the app's language.
        scenarios:
          - The app is in English and one entry is in Arabic | Someone reads it | That entry runs right to left, in an unflipped screen
    fires: ["Support RTL text\n\nI miss this."]
    quiet: ["Support bold text\n\nI miss this."]

  - id: counter-limit
    impact: high
    when: [add|show ... character|letter|word count|counter]
    unless: [sms|hide|not]
    answered: [block|red|negative]
    subject: What happens at the limit
    gap: It doesn't say what happens at the limit.
    question: At the limit, does typing simply stop, or may people go over and be unable to save until they have cut it down?
    why: Stopping cuts pasted text off without notice.
    options:
      - text: They may go over; the counter turns red and saving is off
        recommended: nothing is cut silently
        statement: Text may go over the limit, but the counter turns red and it can't be saved.
        scenarios:
          - Someone pastes too long a text | They look at the box | All of it is there to shorten
      - text: Typing stops
        statement: Typing stops at the limit.
        scenarios:
          - Someone pastes too long a text | They look at the box | It is cut at the limit
    fires: ["Add a character counter to the title\n\nI miss this."]
    quiet: ["Add a colour to the title\n\nI miss this."]

  - id: from-notification
    impact: high
    when: [block|delete|archive|like|boost|favourite|follow|approve|accept|snooze|complete ... ... from ... notification]
    answered: [unlock|locked]
    overlaps: [phone or the app is locked]
    subject: Whether the action needs the device unlocked
    gap: It doesn't say whether the action needs the device unlocked.
    question: Does it happen straight from the notification, even on a locked device, or only after unlocking?
    why: Anyone holding the device could do it, and slips are easy there.
    options:
      - text: Only after unlocking
        recommended: nobody else can do it
        statement: An action from a notification happens only once the device is unlocked.
        scenarios:
          - The device is locked | Someone taps the action | They are asked to unlock
      - text: Straight away
        statement: An action from a notification happens straight away, even on a locked device.
        scenarios:
          - The device is locked | Someone taps the action | It is done
    fires: ["Complete a chore from the notification\n\nI miss this."]
    quiet: ["Complete a chore\n\nI miss this."]

  - id: quiet-hours
    impact: high
    when: [during|between|at certain|specific|set|given =hours|=times, quiet =hours, do-not-disturb schedule]
    answered: [weekday|weekend|per-day]
    subject: Whether the hours differ by day
    gap: It doesn't say whether the hours differ by day.
    question: Is one daily span of hours enough, or must it differ by day of the week?
    why: A weekly schedule needs an editor; one span is two fields.
    options:
      - text: One span, on the days that they tick
        recommended: it covers most lives simply
        statement: The hours are one daily span, on the days that each person ticks.
        scenarios:
          - Someone sleeps later at weekends | They set the hours | They get the same hours on each ticked day
      - text: A span of its own for each day
        statement: The hours can be set separately for each day of the week.
        scenarios:
          - Someone sleeps later at weekends | They set the hours | They set later hours for the weekend
    fires: ["Pause sync during certain hours\n\nI miss this."]
    quiet: ["Pause sync\n\nI miss this."]

  - id: nearby-transfer
    impact: high
    when: [via|over|using|with|by nfc|bluetooth|wifi-direct]
    unless: [headset|speaker|audio|call|keyboard|car]
    answered: [fallback|fall-back]
    subject: What happens on devices without the radio
    gap: It doesn't say what happens on devices without the radio.
    question: Does it go through as soon as the devices meet, or must both people confirm on screen first?
    why: Without a confirmation, anyone who gets close enough can set it off.
    options:
      - text: Both confirm first
        recommended: nothing happens unnoticed
        statement: An exchange between nearby devices goes through once both people confirm.
        scenarios:
          - Two devices are held together | They connect | Each is asked
      - text: At once, if that screen is open on both
        statement: An exchange between nearby devices goes through at once if its screen is open on both.
        scenarios:
          - Two devices are held together | They connect | It is done
    fires: ["Swap cards via NFC\n\nI miss this."]
    quiet: ["Swap cards by mail\n\nI miss this."]

  - id: info-page
    impact: high
    when: [about|info|information page|screen|section & add|show|need|want]
    unless: [version|licence|license]
    answered: [before|logged-out|without]
    subject: Whether the page can be seen before signing in
    gap: It doesn't say whether the page can be seen before signing in.
    question: Must that page be reachable before signing in too, or only from inside an account?
    why: People most want to know who is behind a service before they join it.
    options:
      - text: Before signing in too
        recommended: it helps them decide
        statement: The information page can be reached before signing in, and from the settings.
        scenarios:
          - Someone has no account yet | They look for the page | They can read it
      - text: Only from inside an account
        statement: The information page can be reached only from inside an account.
        scenarios:
          - Someone has no account yet | They look for the page | It is not offered
    fires: ["Add an about page\n\nI miss this."]
    quiet: ["Add a home page\n\nI miss this."]

  - id: long-task
    impact: high
    when:
      - while|during|when ... backup|import|export|sync|restore|migration ... running|progress|runs
      - progress ... backup|import|export|sync|restore|migration
    answered: [background]
    overlaps: [leaves the app]
    subject: What people can do while it runs
    gap: It doesn't say what people can do while it runs.
    question: Can people carry on using the app, or leave it, while that runs?
    why: Carrying on means that the data can change under it.
    options:
      - text: Yes; it goes on in the background, and says when it is done
        recommended: nobody has to wait
        statement: The long task goes on in the background, and says when it is done.
        scenarios:
          - It is half done | The person switches to something else | It finishes and tells them
      - text: No; a progress screen stays until it is done
        statement: The long task holds the app on a progress screen until it is done.
        scenarios:
          - It is half done | The person switches to something else | It pauses until they return
    fires: ["Show progress during an import\n\nI miss this."]
    quiet: ["Show the date of an import\n\nI miss this."]

  - id: removing-lock
    impact: high
    when: [remove|disable|turn-off ... passphrase|password|=pin|app-lock]
    unless: [prompt|reminder|field|forgot*|from]
    answered: [confirm*|current|re-enter]
    subject: What removing the protection needs
    gap: It doesn't say what removing the protection needs.
    question: Must the present one be entered before it can be removed, and is the stored data then no longer protected?
    why: Otherwise anyone who finds the app unlocked can take the protection off.
    options:
      - text: Yes, enter it, after a warning of what is lost
        recommended: only the owner can do it
        statement: Removing the protection needs the present secret, after a warning of what is lost.
        scenarios:
          - The app is unlocked | Someone tries to remove the protection | They must enter it
      - text: A confirmation is enough
        statement: Removing the protection needs only a confirmation.
        scenarios:
          - The app is unlocked | Someone tries to remove the protection | They confirm and it is gone
    fires: ["Allow removing the PIN\n\nI miss this."]
    quiet: ["Allow changing the theme\n\nI miss this."]

  - id: seeking
    impact: high
    when: [seek|seekbar|scrub|scrubbing|rewind|fast-forward|player-controls]
    answered: [<number> second]
    subject: How people move within a recording
    gap: It doesn't say how people move within a recording.
    question: Is a bar to drag enough, or should there also be buttons that jump a few seconds?
    why: On a long recording, a finger's width on the bar is minutes.
    options:
      - text: A bar with the times, and 10-second jumps
        recommended: it suits short and long ones
        statement: A recording has a bar with elapsed and total time, and buttons that jump 10 seconds.
        scenarios:
          - A recording is an hour long | Someone wants the last sentence again | One tap goes back
      - text: Only a bar with the times
        statement: A recording has only a bar with elapsed and total time.
        scenarios:
          - A recording is an hour long | Someone wants the last sentence again | They drag it
    fires: ["Add a seek bar to lectures\n\nI miss this."]
    quiet: ["Add a title to lectures\n\nI miss this."]

  - id: username-change
    impact: high
    when: [change|rename|edit ... username|user-name|handle]
    answered: [redirect|reserved|old]
    overlaps: [old address]
    subject: What happens to the old name
    gap: It doesn't say what happens to the old name.
    question: After a change, does the old name lead to the new one and stay reserved, or can someone else take it?
    why: Whoever takes it inherits the old links and mentions, and can pose as its owner.
    options:
      - text: It leads to the new one, and is never reused
        recommended: links keep working, and nobody can pose as them
        statement: An old username leads to the new one, and is never given to anyone else.
        scenarios:
          - Someone has changed their name | Another person asks for the old one | It is refused
      - text: It is freed after 90 days
        statement: An old username leads to the new one for 90 days, and is then freed.
        scenarios:
          - Someone has changed their name | Another person asks for the old one | They get it after 90 days
    fires: ["Let me change my username\n\nI miss this."]
    quiet: ["Let me change my avatar\n\nI miss this."]

  - id: who-may-contact
    impact: high
    when: [limit|restrict|control|choose|decide who can|may ... send|message|contact|mention|reply|add|invite|call|tag]
    answered: [only|nobody]
    overlaps: [who can|may, which choices]
    subject: Which choices there are for who gets through
    gap: It doesn't say which choices there are for who gets through.
    question: "What happens when someone who isn't allowed tries: are they refused openly, or is it held quietly as a request?"
    why: An open refusal is honest but can provoke; held requests still have to be looked at.
    options:
      - text: Held quietly as a request
        recommended: a real contact can still get through
        statement: An attempt by someone who isn't allowed is held quietly as a request.
        scenarios:
          - Someone outside the allowed circle tries | They send it | It waits with no alert
      - text: Refused, and they are told
        statement: An attempt by someone who isn't allowed is refused, and they are told.
        scenarios:
          - Someone outside the allowed circle tries | They send it | They see a refusal
    fires: ["Limit who can invite me\n\nI miss this."]
    quiet: ["Limit how many I can invite\n\nI miss this."]

  - id: inherited
    impact: high
    when: [inherit|carry-over|keep|remember|copy|same ... ... when|on|in|for reply|replying|forward|forwarding]
    answered: [remove|edit|change]
    overlaps: [reply start]
    subject: Whether an inherited value can be removed
    gap: It doesn't say whether an inherited value can be removed.
    question: Is it only filled in as a starting point that the writer can change, or must the reply keep it?
    why: A conversation often drifts away from what it began with.
    options:
      - text: A starting point that can be changed
        recommended: the writer knows best
        statement: What a reply takes over from its original can be changed or removed by the writer.
        scenarios:
          - The reply is about something else | The writer tries to change it | They can
      - text: The reply must keep it
        statement: What a reply takes over from its original can't be changed.
        scenarios:
          - The reply is about something else | The writer tries to change it | They can't
    fires: ["Keep the language when replying\n\nI miss this."]
    quiet: ["Keep the language when restarting\n\nI miss this."]

  - id: animations
    impact: high
    when: [disable|turn-off|remove|reduce|skip|stop ... animation|transition, animation|transition & slow|optional|turn-them-off]
    unless: [gif|avatar|emoji|sticker]
    answered: [system|reduce-motion]
    subject: Which animations are switched off
    gap: It doesn't say which animations are switched off.
    question: Is it enough to follow the device's "reduce motion" setting, or is a switch in the app needed as well?
    why: The device's setting affects every app, which some people don't want.
    options:
      - text: Follow the device, with a switch in the app too
        recommended: it serves both needs
        statement: Animations follow the device's setting for reduced motion, and have a switch in the app too.
        scenarios:
          - Motion is on for the device | Someone wants none in this app | They turn it off there
      - text: Only follow the device
        statement: Animations follow the device's setting for reduced motion only.
        scenarios:
          - Motion is on for the device | Someone wants none in this app | They must change the device
    fires: ["Turn off page transitions\n\nI miss this."]
    quiet: ["Turn off page numbers\n\nI miss this."]

  - id: tap-feedback
    impact: high
    when: [button|tap|press|click & visual-feedback|give-feedback|some-feedback|no-feedback]
    unless: [haptic|vibrat*]
    answered: [optimistic|immediately|server]
    subject: When the feedback is given
    gap: It doesn't say when the feedback is given.
    question: Should the button change at once on the tap, and change back if the action fails, or only once it has gone through?
    why: Changing at once feels quick, but can show something that didn't happen.
    options:
      - text: At once, and back with a message if it fails
        recommended: nobody taps twice
        statement: The button changes at once on a tap, and changes back with a message if the action fails.
        scenarios:
          - The connection is poor | Someone taps it | It changes immediately
      - text: A busy sign until it has gone through
        statement: The button shows a busy sign until the action has gone through.
        scenarios:
          - The connection is poor | Someone taps it | It shows that it is working
    fires: ["The save button gives no feedback\n\nI miss this."]
    quiet: ["The save button is small\n\nI miss this."]

  - id: cover-frame
    impact: high
    when: [choose|select|pick|set|change|custom ... thumbnail|cover|poster & video|audio|album|playlist]
    unless: [size]
    answered: [frame|upload]
    subject: Where a chosen thumbnail comes from
    gap: It doesn't say where a chosen thumbnail comes from.
    question: Is it picked from the content itself, such as a frame, or can any picture be uploaded for it?
    why: An uploaded picture can misrepresent what is behind it.
    options:
      - text: Picked from the content
        recommended: it is always truthful
        statement: A thumbnail is picked from the content itself.
        scenarios:
          - Someone wants a picture made elsewhere | They open the choice | They can't use it
      - text: Any picture
        statement: A thumbnail is picked from the content, or uploaded.
        scenarios:
          - Someone wants a picture made elsewhere | They open the choice | They upload it
    fires: ["Choose the cover of an album\n\nI miss this."]
    quiet: ["Choose the name of an album\n\nI miss this."]

  - id: percentages
    impact: high
    when: [as|in|as-a percent|percentage]
    answered: [both|count|total]
    subject: Whether the counts stay visible
    gap: It doesn't say whether the counts stay visible.
    question: Do the percentages replace the plain numbers, or appear beside them?
    why: "\"100%\" misleads when it means one out of one."
    options:
      - text: Beside them
        recommended: small numbers don't mislead
        statement: Percentages appear beside the plain numbers.
        scenarios:
          - There are only two in all | Someone looks | They see both
      - text: They replace them, with the total below
        statement: Percentages replace the plain numbers, with the total below.
        scenarios:
          - There are only two in all | Someone looks | They see percentages and the total
    fires: ["Show progress as a percentage\n\nI miss this."]
    quiet: ["Show progress as a bar\n\nI miss this."]

  - id: relative-time
    impact: high
    when: [relative time|date|timestamp, time ago]
    unless: [absolute|exact|full|instead-of-relative]
    answered: [after|older]
    overlaps: [exact date]
    point: time-form
    subject: From what age the date is shown
    gap: It doesn't say from what age the date is shown.
    question: From what age does "5 minutes ago" give way to the date itself?
    why: "\"47 weeks ago\" is harder to place than a date."
    options:
      - text: After a week
        recommended: it is how people think of recent things
        statement: Relative times are used for a week, and dates after that.
        scenarios:
          - Something is three days old | Someone looks at its time | It reads "3 days ago"
      - text: After a day
        statement: Relative times are used for a day, and dates after that.
        scenarios:
          - Something is three days old | Someone looks at its time | It shows the date
    fires: ["Use relative dates in the log\n\nI miss this."]
    quiet: ["Use bold dates in the log\n\nI miss this."]
