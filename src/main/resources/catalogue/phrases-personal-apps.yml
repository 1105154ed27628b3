topic: Features of mail, notes, players, maps and browsers
kind: phrases
in: [brief, app]
concerns:
  - id: mail-snooze
    impact: high
    when: [snooze ... email|mail|e-mail]
    answered: [imap|server|locally]
    point: phrases-records.snoozing
    subject: Whether snoozing works across mail programs
    gap: It doesn't say whether snoozing works across mail programs.
    question: Is a snoozed email hidden only in this app, or moved on the server so that other mail programs hide it too?
    why: Moving it works everywhere, but it only comes back while this app is running somewhere.
    options:
      - text: Only in this app
        recommended: nothing can get stranded
        statement: A snoozed email is hidden in this app only.
        scenarios:
          - An email is snoozed | The person opens another mail program | It is still in the inbox there
      - text: Moved to a "Snoozed" folder on the server
        statement: A snoozed email is moved to a "Snoozed" folder on the server until it is due.
        scenarios:
          - An email is snoozed | The person opens another mail program | It is in that folder
    fires: [Snooze an email]
    quiet: [Snooze an alarm]

  - id: snooze-reply
    impact: high
    when: [snooze ... email|mail|e-mail|thread|conversation]
    answered: [reply|replies]
    subject: Whether a reply ends the snooze
    gap: It doesn't say whether a reply ends the snooze.
    question: If a reply arrives while it is snoozed, does it come back at once?
    why: The reply may be the very thing that was being waited for.
    options:
      - text: Yes, a reply brings it back
        recommended: nothing new is missed
        statement: A reply brings a snoozed conversation back at once.
        scenarios:
          - It is snoozed until Friday | A reply arrives on Tuesday | It returns on Tuesday
      - text: No, it stays away until its time
        statement: A snoozed conversation stays away until its time, whatever arrives.
        scenarios:
          - It is snoozed until Friday | A reply arrives on Tuesday | It returns on Friday
    fires: [Snooze an email]
    quiet: [Snooze an alarm]

  - id: unified-inbox
    impact: high
    when: [unified|combined|merged|all-in-one inbox]
    answered: [exclude]
    subject: Which account a reply is sent from
    gap: It doesn't say which account a reply is sent from.
    question: Does the combined inbox hold every account, or can people leave some out?
    why: Work mail in the evening, or a noisy account, can swamp the rest.
    options:
      - text: Each account can be left out
        recommended: it suits both habits
        statement: Each account can be left out of the combined inbox.
        scenarios:
          - Someone has a work and a private account | They open the combined inbox | They see the accounts they chose
      - text: Always every account
        statement: The combined inbox always holds every account.
        scenarios:
          - Someone has a work and a private account | They open the combined inbox | They see both
    fires: [Add a unified inbox]
    quiet: [Add a second inbox rule]

  - id: remote-images
    impact: high
    when: [remote|external =images|=content|=pictures & load|block|show|allow]
    answered: [per|sender|contact|whitelist]
    subject: For whom remote images are loaded
    gap: It doesn't say for whom remote images are loaded.
    question: Are remote images allowed one message at a time, or remembered for each sender?
    why: Loading them tells the sender that the message was read, and sender addresses can be faked.
    options:
      - text: Remembered for a sender, if the person asks
        recommended: trusted newsletters just work
        statement: Remote images can be allowed for one message, or always for its sender.
        scenarios:
          - Images were allowed for one message | The same sender writes again | They load if the sender was allowed
      - text: One message at a time
        statement: Remote images are allowed one message at a time.
        scenarios:
          - Images were allowed for one message | The same sender writes again | They are blocked again
    fires: [Block remote images]
    quiet: [Block large images]

  - id: signature
    impact: high
    when: [email|mail|html signature, signature & email|mail|reply]
    unless: [pgp|gpg|digital|verify|dkim|s-mime]
    answered: [above|below]
    subject: Where the signature goes in a reply
    gap: It doesn't say where the signature goes in a reply.
    question: In a reply, does the signature go above the quoted text, below it, or not at all?
    why: Below a long quote nobody sees it; on every reply it piles up.
    options:
      - text: Above the quoted text
        recommended: it is what most people expect
        statement: In a reply, the signature goes above the quoted text.
        scenarios:
          - Someone answers a message | The reply opens | It is under their own words
      - text: Below the quoted text
        statement: In a reply, the signature goes below the quoted text.
        scenarios:
          - Someone answers a message | The reply opens | It is at the very end
      - text: Only in new messages
        statement: The signature is added to new messages only.
        scenarios:
          - Someone answers a message | The reply opens | There is none
    fires: [Add an email signature]
    quiet: [Verify an email signature]

  - id: checklist
    impact: high
    when: [checklist|check-list|=checkboxes in|to|for|inside ... note|task|card|editor, tick|check off]
    answered: [bottom|strike*|hide|move]
    subject: What happens to a ticked item
    gap: It doesn't say what happens to a ticked item.
    question: When an item is ticked, does it stay in place, or move to the bottom?
    why: Moving keeps what is left together, but destroys an order that matters.
    options:
      - text: It stays in place, struck through
        recommended: nothing jumps under the finger
        statement: A ticked item stays in place, struck through.
        scenarios:
          - An item in the middle is ticked | Someone looks at the list | The order is unchanged
      - text: It moves to the bottom
        statement: A ticked item moves to the bottom of its list.
        scenarios:
          - An item in the middle is ticked | Someone looks at the list | The open items are together
    fires: [Add checklists to cards]
    quiet: [Add colours to cards]

  - id: note-links
    impact: high
    when: [link between|to ... =notes|other-note|another-note, backlink|wikilink|wiki-link]
    answered: [rename]
    subject: What happens to a link when its note is renamed
    gap: It doesn't say what happens to a link when its note is renamed.
    question: When a linked note is renamed, are the links to it rewritten, or do they keep their old text and still work?
    why: Rewriting changes notes that the person didn't touch.
    options:
      - text: They show the new name
        recommended: nothing looks stale
        statement: Links to a renamed note show its new name.
        scenarios:
          - A note is linked from five others | It is renamed | All five show it
      - text: They keep their text and still work
        statement: Links to a renamed note keep their text and still work.
        scenarios:
          - A note is linked from five others | It is renamed | All five are unchanged and open it
    fires: [Links between notes]
    quiet: [Links between pages of a form]

  - id: nesting
    impact: high
    when: [nested|sub folder|tag|notebook|list|category|group|label, subfolder|sub-folder|subcategory]
    answered: [<number> level]
    subject: How deep nesting goes
    gap: It doesn't say how deep nesting goes.
    question: Does opening a parent also show what is in its children, or only what is directly in it?
    why: It decides whether nesting is a way to file things or a way to group them.
    options:
      - text: Everything beneath it
        recommended: nothing seems to be missing
        statement: Opening a parent shows everything beneath it.
        scenarios:
          - A child holds ten entries and its parent none | Someone opens the parent | They see the ten
      - text: Only what is directly in it, and its children as folders
        statement: Opening a parent shows only what is directly in it, and its children as folders.
        scenarios:
          - A child holds ten entries and its parent none | Someone opens the parent | They see one folder
    fires: [Support nested folders]
    quiet: [Support shared folders]

  - id: gapless
    impact: high
    when: [gapless|crossfade|cross-fade]
    answered: [overlap|second]
    subject: Whether gaps are closed or tracks overlap
    gap: It doesn't say whether gaps are closed or tracks overlap.
    question: Should tracks follow each other exactly as recorded, or overlap with a fade?
    why: A fade suits a shuffled mix, and ruins a live album.
    options:
      - text: Exactly as recorded, with no gap added
        recommended: it is right for every album
        statement: Tracks follow each other exactly as recorded, with no gap added.
        scenarios:
          - One album track runs into the next | The first ends | The music is unbroken
      - text: A fade, except within an album
        statement: Tracks overlap with a fade, except consecutive ones of an album.
        scenarios:
          - One album track runs into the next | The first ends | It is unbroken here, and fades elsewhere
    fires: [Gapless playback]
    quiet: [Faster playback]

  - id: queue
    impact: high
    when: [add ... to ... queue, play next, queue ... song|track|episode|video]
    unless: [message|job|print|upload|download, button|editing|scroll|search|filter|sort*]
    answered: [end|top|front|after]
    subject: Where a newly queued item goes
    gap: It doesn't say where a newly queued item goes.
    question: Does a newly queued item play straight after the current one, or go to the end of the queue?
    why: With a long queue, the end may be hours away.
    options:
      - text: "People choose: \"Play next\" or \"Add to queue\""
        recommended: both are needed often
        statement: People choose between playing an item next and adding it to the end of the queue.
        scenarios:
          - Twenty items are waiting | Someone queues another | It goes where they chose
      - text: Always the end
        statement: A newly queued item goes to the end of the queue.
        scenarios:
          - Twenty items are waiting | Someone queues another | It is last
    fires: [Add an album to the queue]
    quiet: [Add a job to the queue]

  - id: skipping
    impact: high
    when: [skip ... intro|outro|silence|ads|credits|sponsor]
    answered: [<number>|detect*]
    subject: How the part to skip is known
    gap: It doesn't say how the part to skip is known.
    question: Does the person set how many seconds to skip, or must the app detect that part by itself?
    why: Detection is far more work, and sometimes cuts real content.
    options:
      - text: The person sets the seconds for each show
        recommended: it is simple and predictable
        statement: The part to skip is a number of seconds that the person sets for each show.
        scenarios:
          - The part is longer than usual in one episode | It plays | The remainder is heard
      - text: The app detects it
        statement: The part to skip is detected by the app.
        scenarios:
          - The part is longer than usual in one episode | It plays | All of it is skipped
    fires: [Skip the intro of episodes]
    quiet: [Skip an episode]

  - id: lyrics
    impact: high
    when: [=lyrics|=subtitles & show|add|support|display|download]
    unless: [size|font|colour|color|position|bigger|taller]
    answered: [embedded|lrc|srt|online|file]
    subject: Where lyrics or subtitles come from
    gap: It doesn't say where lyrics or subtitles come from.
    question: Do they come only from the person's own files, or are they also looked up online?
    why: Looking them up tells an outside service what is being played, and may need a licence.
    options:
      - text: Only from the person's files
        recommended: it is private and works offline
        statement: Lyrics and subtitles come only from the person's own files.
        scenarios:
          - A file has none | Someone opens them | They are told that there are none
      - text: Also online, on request
        statement: Lyrics and subtitles are also looked up online when the person asks.
        scenarios:
          - A file has none | Someone opens them | They can search for them
    fires: [Show lyrics while playing]
    quiet: [Show the cover while playing]

  - id: avoiding
    impact: high
    when: [avoid ... toll|motorway|highway|ferry|stairs|unpaved|tunnel|hill]
    answered: [no alternative, unavoidable]
    subject: What happens when there is no way round
    gap: It doesn't say what happens when there is no way round.
    question: If avoiding them makes the route far longer, or impossible, should the app use them anyway and say so?
    why: A strict rule can add hours, or give no route at all.
    options:
      - text: Avoid where possible, and show the quicker route beside it
        recommended: people can weigh it themselves
        statement: Such roads are avoided where possible, and a quicker route that uses them is shown beside it.
        scenarios:
          - The only sensible route uses one | Someone plans it | They see both and choose
      - text: Never use them
        statement: Such roads are never used, even if there is then no route.
        scenarios:
          - The only sensible route uses one | Someone plans it | They get the long route or none
    fires: [Avoid ferries]
    quiet: [Avoid duplicates]

  - id: stops
    impact: high
    when: [add|multiple|several|intermediate ... =stops|waypoint|via-point & route|navigation|trip|waypoint]
    answered: [order|optimi*]
    subject: In what order stops are visited
    gap: It doesn't say in what order stops are visited.
    question: Are the stops visited in the order entered, or does the app find the quickest order?
    why: Finding the best order is a much harder job, and appointments fix it anyway.
    options:
      - text: In the order entered, which can be rearranged
        recommended: it is predictable
        statement: Stops are visited in the order entered, which can be rearranged.
        scenarios:
          - Three stops are entered out of order | The route is planned | It follows their order
      - text: The app finds the quickest order
        statement: Stops are put in the quickest order by the app.
        scenarios:
          - Three stops are entered out of order | The route is planned | They are reordered
    fires: [Add several stops to a route]
    quiet: [Add a name to a route]

  - id: reader
    impact: high
    when: [reader|reading mode|view]
    answered: [automatic*|button]
    subject: When reader view comes on
    gap: It doesn't say when reader view comes on.
    question: Is reader view switched on by hand for each page, or can it come on by itself for chosen sites?
    why: On the wrong page it strips out what people came for.
    options:
      - text: By hand, with "Always for this site"
        recommended: it only acts where wanted
        statement: Reader view is switched on by hand, and can be set to come on for a site.
        scenarios:
          - Someone used it on a site yesterday | They open another article there | It comes on if they chose that
      - text: By hand every time
        statement: Reader view is switched on by hand for each page.
        scenarios:
          - Someone used it on a site yesterday | They open another article there | They see the ordinary page
    fires: [Add a reader mode]
    quiet: [Add a quiet mode]

  - id: closed-tabs
    impact: high
    when: [close ... =tabs & automatic*|auto|unused|inactive|old|after]
    answered: [restore|reopen|recently-closed|archive|separate-list]
    subject: Whether closed tabs can be got back
    gap: It doesn't say whether closed tabs can be got back.
    question: Are tabs that are closed this way kept in a list to reopen, and are pinned ones spared?
    why: People use open tabs as reminders.
    options:
      - text: Kept in a list for 30 days; pinned ones are spared
        recommended: nothing is lost
        statement: Tabs closed by the app are kept in a list for 30 days, and pinned ones are never closed.
        scenarios:
          - A tab has been closed by itself | The person misses it | They reopen it
      - text: Only in the history, like any closed tab
        statement: Tabs closed by the app are only in the history.
        scenarios:
          - A tab has been closed by itself | The person misses it | They must search the history
    fires: [Close unused tabs automatically]
    quiet: [Close all tabs]

  - id: private-mode
    impact: high
    when: [incognito|private mode|tab|browsing|session|window]
    unless: [keyboard]
    answered: [history|download]
    subject: What private mode leaves behind
    gap: It doesn't say what private mode leaves behind.
    question: In private mode, are things that the person saves on purpose, such as downloads and bookmarks, kept?
    why: Keeping them leaves a trace; discarding them loses what was wanted.
    options:
      - text: Kept, after a one-time notice
        recommended: saving is a deliberate act
        statement: What is saved on purpose in private mode is kept, after a one-time notice.
        scenarios:
          - Something was saved in private mode | The mode ends | It is still there
      - text: Discarded with everything else
        statement: What is saved in private mode is discarded when the mode ends.
        scenarios:
          - Something was saved in private mode | The mode ends | It is gone
    fires: [Add an incognito mode]
    quiet: [Add a dark mode]

  - id: autofill-match
    impact: high
    when: [autofill|auto-fill & subdomain|domain|url|site|app|match]
    answered: [exact]
    subject: How closely an address must match
    gap: It doesn't say how closely an address must match.
    question: Is a saved login offered on every subdomain of its site, or only on the exact address?
    why: Some sites give subdomains to strangers; others move sign-in between their own.
    options:
      - text: On the whole site, unless that entry is set to exact
        recommended: it works on most sites
        statement: A saved login is offered on the whole site, unless its entry is set to match exactly.
        scenarios:
          - A login is saved for one subdomain | The person opens another | It is offered
      - text: Only on the exact address
        statement: A saved login is offered only on its exact address.
        scenarios:
          - A login is saved for one subdomain | The person opens another | It is not offered
    fires: [Autofill by domain]
    quiet: [Autofill faster]

  - id: breach-check
    impact: high
    when: [breach|breached|leaked|pwned|compromised & password|check|account|login]
    answered: [hash|k-anonymity|offline]
    subject: What leaves the device in a breach check
    gap: It doesn't say what leaves the device in a breach check.
    question: Does the check run by itself from time to time, or only when the person asks for it?
    why: It contacts an outside service, which some people won't accept unasked.
    options:
      - text: By itself, once the person has turned it on
        recommended: leaks come to light in time
        statement: The check for leaked passwords runs by itself once the person has turned it on.
        scenarios:
          - A saved password appears in a new leak | Nobody opens the check | They are warned
      - text: Only when asked
        statement: The check for leaked passwords runs only when the person asks.
        scenarios:
          - A saved password appears in a new leak | Nobody opens the check | They don't hear of it
    fires: [Check for breached passwords]
    quiet: [Check for weak passwords]

  - id: icon-pack
    impact: high
    when: [icon pack|theme]
    answered: [fallback|fall-back|mask]
    subject: What apps without a themed icon get
    gap: It doesn't say what apps without a themed icon get.
    question: What do apps get that the icon pack has no icon for?
    why: Even large packs miss many, and they stand out.
    options:
      - text: Their own icon, shaped to match
        recommended: it stays recognisable
        statement: An app that the icon pack lacks keeps its own icon, shaped to match.
        scenarios:
          - An app is not in the pack | Someone looks at the home screen | It blends in
      - text: Their own icon, unchanged
        statement: An app that the icon pack lacks keeps its own icon unchanged.
        scenarios:
          - An app is not in the pack | Someone looks at the home screen | It looks as before
    fires: [Support icon packs]
    quiet: [Support sound packs]

  - id: units
    impact: high
    when: [metric|imperial|fahrenheit|celsius|miles|kilometres|kilometers & unit|option|setting|switch|support|choose]
    unless: [=metrics]
    answered: [separately|locale|region]
    subject: What decides the units
    gap: It doesn't say what decides the units.
    question: Is it one switch between metric and imperial, or a separate choice for each kind of measure?
    why: Many people mix them, such as miles with Celsius.
    options:
      - text: A separate choice for each, preset from the device's region
        recommended: it suits mixed habits
        statement: Each kind of measure has its own choice of unit, preset from the device's region.
        scenarios:
          - Someone wants miles and Celsius | They open the settings | They can have both
      - text: One switch for all
        statement: One switch sets metric or imperial for every measure.
        scenarios:
          - Someone wants miles and Celsius | They open the settings | They must pick one system
    fires: [Option to use imperial units]
    quiet: [Option to use larger digits]
