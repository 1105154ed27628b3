topic: Common changes to an app
kind: phrases
in: [app]
concerns:
  - id: landscape
    impact: high
    when:
      - landscape mode|layout|support|orientation|view
      - tablet layout|ui|support|mode|interface|view
      - support|optimi* ... tablet|landscape|foldable
      - =in landscape
    unless: [video|camera|photo|picture|install|link|register]
    answered: [two|dual|split pane|column|view, side-by-side]
    subject: What changes on a wide screen
    gap: It doesn't say what changes on a wide screen.
    question: On the wider screen, is it enough that the same layout fits, or should it be rearranged to use the width?
    why: Making it fit is a repair; rearranging it is a second design to maintain.
    options:
      - text: The same layout, with everything reachable
        recommended: it solves the problem with one design
        statement: On a wide screen, the layout stays the same, and everything in it can be seen and reached.
        scenarios:
          - The screen is wider than it is tall | Someone opens the app | Nothing is cut off
      - text: Rearranged, with parts side by side
        statement: On a wide screen, the parts are rearranged side by side to use the width.
        scenarios:
          - The screen is wider than it is tall | Someone opens the app | Two parts show at once
    fires: ["Landscape mode for the timer\n\nI miss this."]
    quiet: ["Lock the timer\n\nI miss this."]

  - id: panes
    impact: high
    unless: [split view of]
    when:
      - two|dual|split|multi pane|panel|column & tablet|landscape|wide|screen|layout
      - split view
      - side-by-side & tablet|landscape|wide|layout
    subject: When the side-by-side layout is used
    gap: It doesn't say when the side-by-side layout is used.
    question: Is the side-by-side layout used whenever the window is wide enough, even on a phone held sideways, or only on tablets?
    why: On a phone two panes are cramped, and the layout changes as it turns.
    options:
      - text: Whenever the window is wide enough
        recommended: it also suits folding and split screens
        statement: The side-by-side layout is used whenever the window is wide enough.
        scenarios:
          - A large phone is turned sideways | Someone looks at the app | It shows two panes
      - text: Only on tablets
        statement: The side-by-side layout is used on tablets only.
        scenarios:
          - A large phone is turned sideways | Someone looks at the app | It shows one pane
      - text: When the person turns it on
        statement: The side-by-side layout is used when the person turns it on.
        scenarios:
          - A large phone is turned sideways | Someone looks at the app | It follows their setting
    fires: ["Two panes on a tablet\n\nI miss this."]
    quiet: ["Two alarms on a tablet\n\nI miss this."]

  - id: true-black
    impact: high
    when: [amoled|oled|true-black|pure-black|pitch-black, black theme|mode]
    answered: [replace|third|additional|separate]
    subject: Whether black replaces the dark theme
    gap: It doesn't say whether black replaces the dark theme.
    question: Does pure black replace the present dark theme, or become a further choice beside it?
    why: Some people find white on pure black harder to read.
    options:
      - text: A further choice, used whenever the app goes dark
        recommended: nobody's theme changes unasked
        statement: Pure black is a further choice, which then applies whenever the app goes dark.
        scenarios:
          - Someone uses the dark theme | The update arrives | Their look is unchanged
      - text: It replaces the dark theme
        statement: Pure black replaces the present dark theme.
        scenarios:
          - Someone uses the dark theme | The update arrives | Their background turns black
    fires: ["Add a true black theme\n\nI miss this."]
    quiet: ["Add a green theme\n\nI miss this."]

  - id: dynamic-colours
    impact: high
    when: [material-you|monet|dynamic-color|dynamic-colour|dynamic-theme, system accent color|colour]
    unless: [icon]
    answered: [option|optional|toggle|setting]
    subject: Whether system colours replace the app's own
    gap: It doesn't say whether system colours replace the app's own.
    question: Where the device offers its own colours, do they replace the app's colours by themselves, or only for people who choose that?
    why: The app loses its brand colours, and older devices need them anyway.
    options:
      - text: Only for people who choose that
        recommended: nobody's look changes unasked
        statement: The device's colours are used only by people who choose them; everyone else keeps the app's own.
        scenarios:
          - A device offers its own colours | Someone opens the updated app | It looks as before
      - text: By themselves, with a setting to go back
        statement: The device's colours are used wherever it offers them, with a setting to go back.
        scenarios:
          - A device offers its own colours | Someone opens the updated app | It has the device's colours
    fires: ["Use dynamic colors\n\nI miss this."]
    quiet: ["Use brighter colors\n\nI miss this."]

  - id: tap-target
    impact: high
    when: [touch|tap|click|hit target|area, =buttons ... too small|close]
    subject: What gives way to larger targets
    gap: It doesn't say what gives way to larger targets.
    question: Should the buttons look bigger, or keep their look and only react to a larger area around them?
    why: Bigger buttons make every row taller, so less fits on the screen.
    options:
      - text: The same look, with a larger area that reacts
        recommended: no content is pushed away
        statement: The buttons keep their look, and the area that reacts grows to the platform's recommended size.
        scenarios:
          - Someone taps just beside a button | The tap lands | The button reacts
      - text: Visibly bigger and further apart
        statement: The buttons are drawn bigger and further apart.
        scenarios:
          - Someone taps just beside a button | The tap lands | It is on the larger button
    fires: ["Bigger tap targets in the player\n\nI miss this."]
    quiet: ["Bigger covers in the player\n\nI miss this."]

  - id: tap-today
    impact: high
    when: [tap|click|=tapping|=clicking|=pressing ... ... should open|show|go|take|jump|scroll|expand|play|copy|toggle]
    unless: [long|double]
    answered: [nothing happens, does nothing, instead, currently|now & nothing]
    subject: What becomes of today's action on that tap
    gap: It doesn't say what becomes of today's action on that tap.
    question: If that tap already does something today, where does the old action go?
    why: People who rely on it would lose it without notice.
    options:
      - text: To a long press or the menu
        recommended: nothing is lost
        statement: Whatever that tap did before moves to a long press or the menu.
        scenarios:
          - Someone wants the old action | They look for it | It is on a long press or in the menu
      - text: It is dropped
        statement: Whatever that tap did before is no longer offered.
        scenarios:
          - Someone wants the old action | They look for it | It is gone
    fires: ["Tapping the title should open the album\n\nI miss this."]
    quiet: ["Tapping the title should open the album\n\nNow nothing happens."]

  - id: double-tap
    impact: high
    when: [double-tap|double-click to like|favourite|favorite|star|react|boost|mark|bookmark]
    subject: What a second double tap does
    gap: It doesn't say what a second double tap does.
    question: Does "<term>" on something already marked take the mark back, or leave it?
    why: An accidental double tap can silently undo what was meant.
    options:
      - text: It leaves it; only the button takes it back
        recommended: a slip does no harm
        statement: Using "<term>" again leaves the mark, which only its button takes back.
        scenarios:
          - Something is already marked | Someone double-taps it | The mark stays
      - text: It takes it back
        statement: Using "<term>" again takes the mark back.
        scenarios:
          - Something is already marked | Someone double-taps it | The mark goes
    fires: ["Double tap to star a song\n\nI miss this."]
    quiet: ["Star a song\n\nI miss this."]

  - id: on-scroll
    impact: high
    when: [hide|disappear|collapse|shrink|fade ... ... when|while|on|during scroll, auto-hide|autohide & bar|button|toolbar|header]
    answered: [reappear|come-back|scroll-up|again]
    subject: When it comes back after scrolling
    gap: It doesn't say when it comes back after scrolling.
    question: Once it has slid away during scrolling, what brings it back?
    why: If only the top of the list does, it is out of reach in a long one.
    options:
      - text: Any scroll in the other direction
        recommended: it is the usual behaviour
        statement: What slides away during scrolling returns on any scroll in the other direction.
        scenarios:
          - It has slid away far down a list | Someone stops, then scrolls back a little | It returns as they scroll back
      - text: Scrolling coming to a stop
        statement: What slides away during scrolling returns as soon as scrolling stops.
        scenarios:
          - It has slid away far down a list | Someone stops, then scrolls back a little | It returns when they stop
      - text: Only reaching the top
        statement: What slides away during scrolling returns only at the top of the list.
        scenarios:
          - It has slid away far down a list | Someone stops, then scrolls back a little | It stays away
    fires: ["Hide the toolbar when scrolling\n\nI miss this."]
    quiet: ["Hide the toolbar\n\nI miss this."]

  - id: folder-existing
    impact: high
    unless: [app ... ... sd-card]
    when:
      - choose|pick|select|change|set|custom|different|configurable ... download|storage|save|backup|data folder|directory|location|path
      - store|move|save|keep ... ... on|to ... sd-card|external-storage
    answered: [existing|already|migrate]
    subject: What becomes of files in the old folder
    gap: It doesn't say what becomes of files in the old folder.
    question: When someone picks a new folder, are the files already saved moved there, or left where they are?
    why: Moving them can take long and fail half-way; leaving them splits the files over two places.
    options:
      - text: Left; only new files go there
        recommended: nothing can be lost on the way
        statement: Only files saved after the change go to the newly chosen folder.
        scenarios:
          - Files are in the old folder | Someone picks a new one | The old files stay and still open
      - text: Moved, after asking
        statement: After a confirmation, the files already saved move to the newly chosen folder.
        scenarios:
          - Files are in the old folder | Someone picks a new one | They are offered the move
    fires: ["Choose the download folder\n\nI miss this."]
    quiet: ["Open the download folder\n\nI miss this."]

  - id: folder-missing
    impact: high
    unless: [app ... ... sd-card]
    when:
      - choose|pick|select|change|set|custom|different|configurable ... download|storage|save|data folder|directory|location|path
      - store|move|save|keep ... ... on|to ... sd-card|external-storage
    answered: [unavailable|removed|fallback|fall-back]
    subject: What happens when the chosen folder is gone
    gap: It doesn't say what happens when the chosen folder is gone.
    question: What if the chosen folder isn't there when it is needed, as with a card that has been taken out?
    why: Saving somewhere else in silence scatters files; failing loses them.
    options:
      - text: Use the usual folder, and say so
        recommended: nothing is lost
        statement: While the chosen folder is missing, files go to the usual one and the person is told.
        scenarios:
          - The card has been taken out | Something is saved | It goes to the usual folder, with a notice
      - text: Stop, and ask for another folder
        statement: While the chosen folder is missing, saving stops and asks for another.
        scenarios:
          - The card has been taken out | Something is saved | They are asked for a folder
    fires: ["Choose the download folder\n\nI miss this."]
    quiet: ["Open the download folder\n\nI miss this."]

  - id: cloud
    impact: high
    when: [backup|back-up|sync|upload|export|save|store ... ... to|with|on|in|via ... google-drive|dropbox|nextcloud|owncloud|icloud|onedrive|webdav|cloud]
    answered: [any|only]
    point: backup.place
    subject: Which storage services are covered
    gap: It doesn't say which storage services are covered.
    question: Must the app connect to the storage service itself, or is it enough to write to any folder that the device offers, cloud folders included?
    why: A direct connection needs its own sign-in and upkeep for each service.
    options:
      - text: Any folder that the device offers
        recommended: one piece of work covers every service
        statement: The app writes to any folder that the device offers, including those of cloud services.
        scenarios:
          - Someone uses a service that was not named | They set it up | They pick its folder
      - text: A direct connection to the service named
        statement: The app signs in to the storage service named and connects to it directly.
        scenarios:
          - Someone uses a service that was not named | They set it up | That service is not offered
    fires: ["Back up my diary to Dropbox\n\nI miss this."]
    quiet: ["Back up my diary\n\nI miss this."]

  - id: send-delay
    impact: high
    when: [send|post ... with ... delay, undo send|sending, delay ... send|sending & cancel|undo|second]
    answered: [close|closed|background]
    subject: What happens if the app closes during the delay
    gap: It doesn't say what happens if the app closes during the delay.
    question: If someone closes the app or locks the phone during the delay, does it still go out?
    why: They believe it is sent, and it may be sitting on the phone.
    options:
      - text: Yes, when the delay ends
        recommended: they pressed Send
        statement: Something sent with a delay goes out when the delay ends, even if the app is closed.
        scenarios:
          - The delay is running | The person closes the app | It goes out on time
      - text: It goes out at once on leaving
        statement: Something sent with a delay goes out at once when the person leaves the app.
        scenarios:
          - The delay is running | The person closes the app | It goes out immediately
    fires: ["Add undo send\n\nI miss this."]
    quiet: ["Add undo\n\nI miss this."]

  - id: background-play
    impact: high
    unless: [video call]
    when: [play|playback|listen ... ... in ... background, background play|playback|audio, continue|keep playing|playback]
    answered: [lock-screen|screen-off|notification]
    point: playback.leaving
    subject: How far playing carries on
    gap: It doesn't say how far playing carries on.
    question: Should it keep playing only while people move around inside the app, or also in other apps and with the screen off?
    why: Playing outside the app needs controls in a notification, and must give way to calls.
    options:
      - text: Everywhere, with controls in a notification
        recommended: it is what people expect of audio
        statement: Playing carries on in other apps and with the screen off, with controls in a notification.
        scenarios:
          - Something is playing | The person switches to another app | It plays on
      - text: Only inside the app, with a small player bar
        statement: Playing carries on only inside the app, with a small player bar.
        scenarios:
          - Something is playing | The person switches to another app | It pauses
    fires: ["Play lectures in the background\n\nI miss this."]
    quiet: ["Play lectures faster\n\nI miss this."]

  - id: screen-on
    impact: high
    when: [keep ... screen|display on|awake, prevent ... screen|display|phone ... sleep|off|lock|dim*, wake-lock|wakelock]
    answered: [charging|battery]
    subject: When the screen may sleep again
    gap: It doesn't say when the screen may sleep again.
    question: Should the screen stay on whatever the battery level, or be allowed to sleep when the battery is low?
    why: A screen that never sleeps can empty the battery in a few hours.
    options:
      - text: Always stay on while that activity runs
        recommended: a screen that goes dark is the complaint
        statement: The screen stays on for as long as that activity runs, whatever the battery level.
        scenarios:
          - The battery is at 10% | The screen is left untouched | It stays on
      - text: Sleep as usual once the battery saver is on
        statement: The screen stays on during that activity, except while the battery saver is on.
        scenarios:
          - The battery is at 10% | The screen is left untouched | It sleeps
    fires: ["Keep the screen on in recipes\n\nI miss this."]
    quiet: ["Keep the recipe on top\n\nI miss this."]

  - id: app-icon
    impact: high
    when: [choose|change|custom|alternative|different|disguise|pick ... app|launcher =icon|=icons]
    answered: [name|label]
    subject: Whether the name changes with the icon
    gap: It doesn't say whether the name changes with the icon.
    question: Does only the app's icon change, or also its name and the icon on its notifications?
    why: A disguise fails if the real name still shows; for looks alone it doesn't matter.
    options:
      - text: Only the icon on the home screen
        recommended: it is what every device supports
        statement: Choosing another app icon changes only the icon on the home screen.
        scenarios:
          - Another icon is chosen | A notification arrives | It has the usual name and icon
      - text: The name and notifications too
        statement: Choosing another app icon also changes the app's name and the icon on its notifications.
        scenarios:
          - Another icon is chosen | A notification arrives | It has the chosen name and icon
    fires: ["Choose another app icon\n\nI miss this."]
    quiet: ["Choose another ringtone\n\nI miss this."]

  - id: loose-search
    impact: high
    when: [search|filter & ignore|insensitive|regardless & accent|diacritic|case|umlaut]
    subject: Which differences a search overlooks
    gap: It doesn't say which differences a search overlooks.
    question: Does it work both ways, so that typing "é" also finds a plain "e", or does a typed accent or capital narrow the search?
    why: Some people type the exact form on purpose.
    options:
      - text: Both ways; the forms count as the same
        recommended: nobody misses a result
        statement: A search treats accented, plain, capital and small forms as the same, whichever is typed.
        scenarios:
          - One entry has "e" and one has "é" | Someone searches for "é" | Both are found
      - text: The exact form narrows it
        statement: A search for a plain form finds all forms, and one for an accented or capital form finds only that.
        scenarios:
          - One entry has "e" and one has "é" | Someone searches for "é" | Only the second is found
    fires: ["The search should ignore diacritics\n\nI miss this."]
    quiet: ["The search should ignore spam\n\nI miss this."]

  - id: own-tab
    impact: high
    when: [separate|dedicated|own|new|extra tab|column|section|list|inbox|folder|timeline|page|screen for]
    answered: [instead|also|move|no-longer|both]
    subject: Whether they also stay where they are today
    gap: It doesn't say whether they also stay where they are today.
    question: Once they have a place of their own, do they still appear where they are today as well?
    why: Moving them unclutters the old place, but people may stop noticing them.
    options:
      - text: Yes, in both places
        recommended: nobody misses anything
        statement: What gets a place of its own still appears where it does today.
        scenarios:
          - A new one arrives | Someone looks in the old place | It is there too
      - text: No, only in the new place, which shows an unread mark
        statement: What gets a place of its own appears only there, and that place shows an unread mark.
        scenarios:
          - A new one arrives | Someone looks in the old place | It is not there
    fires: ["A separate tab for receipts\n\nI miss this."]
    quiet: ["A tab bar at the bottom\n\nI miss this."]

  - id: separate-setting
    impact: high
    when: [separate|different|distinct|own ... ringtone|sound|tone|vibration|colour|color|volume|setting|theme for]
    answered: [default|inherit|fall-back|fallback]
    subject: What the new separate setting starts from
    gap: It doesn't say what the new separate setting starts from.
    question: Once they can be set separately, should the two differ straight after the update, or stay alike until someone picks one?
    why: If they stay the same, most people never find the feature; if not, things change unasked.
    options:
      - text: They stay as they are until someone picks one
        recommended: nobody is surprised
        statement: What can now be set separately keeps the present choice until the person picks another.
        scenarios:
          - Someone has changed no setting | The update arrives | Nothing changes
      - text: They differ from the start
        statement: What can now be set separately has a different preset from the start.
        scenarios:
          - Someone has changed no setting | The update arrives | The two already differ
    fires: ["A different sound for reminders\n\nI miss this."]
    quiet: ["A louder sound\n\nI miss this."]

  - id: select-many
    impact: high
    when: [multi-select|multiselect|multiple-selection|select-all, select multiple|several|many]
    unless: [to|and|then|for delete|save|forward|copy|share|move|send|upload|attach|archive|export]
    overlaps: [done with the selection]
    subject: What can be done with a selection
    gap: It doesn't say what can be done with a selection.
    question: "Once several are selected, which actions must work on all of them: deleting only, or everything that works on one?"
    why: Each action needs its own handling of several at once.
    options:
      - text: Every action that makes sense for several
        recommended: people expect the same menu
        statement: Every action that works on one and makes sense for several is offered for a selection.
        scenarios:
          - Three are selected | Someone opens the actions | The usual actions are there
      - text: Only deleting, for now
        statement: Deleting is the only action offered for a selection.
        scenarios:
          - Three are selected | Someone opens the actions | Only Delete is there
    fires: ["Select multiple bookmarks\n\nI miss this."]
    quiet: ["Select a bookmark\n\nI miss this."]

  - id: undo
    impact: high
    when: [^ undo|undelete, add|allow|support|ability|option|way ... undo|undelete, undo button|option|for]
    unless: [undo send|sending, redo, way to undo a ... block|mute]
    answered: [<number> <time-unit>, snackbar|toast|trash]
    subject: How long undoing stays possible
    gap: It doesn't say how long undoing stays possible.
    question: Is the undo offered only for a few seconds afterwards, or must it still be possible later?
    why: A later undo means keeping what was removed, and a place to find it.
    options:
      - text: For a few seconds, in a bar at the bottom
        recommended: it catches slips and stores nothing
        statement: Undo is offered for a few seconds after the action, in a bar at the bottom.
        scenarios:
          - It was done ten minutes ago | The person wants it back | It is too late
      - text: For 30 days, from a list
        statement: The action can be undone for 30 days, from a list of recent ones.
        scenarios:
          - It was done ten minutes ago | The person wants it back | They restore it from the list
    fires: ["Undo for removing a bookmark\n\nI miss this."]
    quiet: ["Remove a bookmark\n\nI miss this."]

  - id: suggestions
    impact: high
    when: [autocomplete|auto-complete|autosuggest|type-ahead, =suggestions & while|as|when & type]
    unless: [emoji|hashtag|mention|username|code|variable|disable|turn-off|hide]
    answered: [history|from|previous*]
    overlaps: [is suggested, suggested first]
    subject: Where suggestions come from
    gap: It doesn't say where suggestions come from.
    question: "What are the suggestions drawn from: what this person has entered before, or everything the app knows of?"
    why: Their own history stays on the device; a wider source may send what they type elsewhere.
    options:
      - text: What this person has entered before
        recommended: it is private and works offline
        statement: Suggestions are drawn only from what the person has entered before.
        scenarios:
          - Someone starts a value they have never used | They type three letters | Nothing is suggested
      - text: Everything the app knows of, their own first
        statement: Suggestions are drawn from everything the app knows of, with the person's own first.
        scenarios:
          - Someone starts a value they have never used | They type three letters | Matches are suggested
    fires: ["Autocomplete for payee names\n\nI miss this."]
    quiet: ["Bigger payee names\n\nI miss this."]

  - id: silent-failure
    impact: high
    when: [silently fail|ignore|drop, fail silently, warn|tell|notify|error|message ... ... too large|big|long]
    answered: [compress|resize|retry|shrink]
    overlaps: [over the size limit, too large]
    subject: What people are offered when it fails
    gap: It doesn't say what people are offered when it fails.
    question: Is it enough to say why it failed, or should the app also offer a way out, such as shrinking the file or trying again?
    why: A message is a small change; a way out is a feature of its own.
    options:
      - text: Say why, naming any limit, and keep what they entered
        recommended: it ends the guessing at little cost
        statement: When it fails, the app says why, names any limit, and keeps what the person entered.
        scenarios:
          - It is about to fail | The person goes ahead | They see the reason
      - text: Also offer a way out
        statement: When it fails, the app says why and offers a way to get it through.
        scenarios:
          - It is about to fail | The person goes ahead | They see the reason and a remedy
    fires: ["Tell me when a scan is too large\n\nI miss this."]
    quiet: ["Tell me when a scan is ready\n\nI miss this."]

  - id: permission
    impact: high
    when: [without|optional|not-require|remove|unnecessary|deny|refuse ... permission]
    unless: [admin|role|user permission]
    overlaps: [refuses access, access is refused]
    subject: What still works without the permission
    gap: It doesn't say what still works without the permission.
    question: If someone refuses the permission, is the feature that needs it hidden, or shown and the permission asked for when it is used?
    why: Hidden features seem missing; shown ones prompt again.
    options:
      - text: Shown, and asked for when it is used
        recommended: people can change their mind
        statement: A feature that needs a refused permission stays visible and asks for it when used.
        scenarios:
          - The permission is refused | Someone looks for the feature that needs it | It is there and explains what it needs
      - text: Hidden until it is granted in the settings
        statement: A feature that needs a refused permission is hidden until it is granted.
        scenarios:
          - The permission is refused | Someone looks for the feature that needs it | It is not there
    fires: ["Work without the contacts permission\n\nI miss this."]
    quiet: ["Work without a connection\n\nI miss this."]

  - id: explaining
    impact: high
    when: [explain|explanation|onboarding|tutorial|walkthrough|intro-screen]
    unless: [skip|disable|remove|readme|docs|documentation|let-me-explain|hard-to-explain, message|banner|notice explain]
    answered: [tooltip|link|faq]
    subject: Where the explanation appears
    gap: It doesn't say where the explanation appears.
    question: Should the explanation be a line of text right where people get stuck, or separate introductory screens shown once?
    why: Most people skip introductions, but a line of text has room for very little.
    options:
      - text: A line of text on the spot, with a link to more
        recommended: it is read when it matters
        statement: The explanation is a line of text where it is needed, with a link to more.
        scenarios:
          - A newcomer opens the app | They reach the point in question | The hint is in front of them
      - text: Introductory screens, shown once and skippable
        statement: The explanation is a few introductory screens, shown once and skippable.
        scenarios:
          - A newcomer opens the app | They reach the point in question | They have seen or skipped it already
    fires: ["Explain what a vault is\n\nI miss this."]
    quiet: ["Rename a vault\n\nI miss this."]

  - id: original-name
    impact: high
    when: [original|keep|preserve|retain ... filename|file-name]
    answered: [overwrite|clash|conflict|duplicate]
    subject: What happens when two files share a name
    gap: It doesn't say what happens when two files share a name.
    question: If a file with that name is already in the folder it is saved to, what happens?
    why: Generated names never clash; real ones often do.
    options:
      - text: A number is added to the new one
        recommended: nothing is overwritten
        statement: A file saved under a name that is taken gets a number added.
        scenarios:
          - A file of that name exists | Another is saved | Both are kept
      - text: The person is asked whether to replace it
        statement: Saving a file under a name that is taken asks whether to replace the old one.
        scenarios:
          - A file of that name exists | Another is saved | They are asked
    fires: ["Keep the original file name of scans\n\nI miss this."]
    quiet: ["Keep scans\n\nI miss this."]

  - id: separators
    impact: high
    when: [date|day|month =separators|=separator|=headers|=dividers|=headings, group ... by date]
    answered: [by|per|each|every day|week|month|year]
    subject: How finely the list is divided by date
    gap: It doesn't say how finely the list is divided by date.
    question: Is there a heading for each day, or for each month?
    why: Daily headings swamp a sparse list; monthly ones help little in a busy one.
    options:
      - text: By day for the last week, then by month
        recommended: it suits busy and sparse lists
        statement: Date headings are by day for the last week, and by month before that.
        scenarios:
          - There are entries from today and from last spring | Someone scrolls through | They see "Today", and month names further back
      - text: For each day
        statement: There is a date heading for each day that has entries.
        scenarios:
          - There are entries from today and from last spring | Someone scrolls through | Each day has a heading
      - text: For each month
        statement: There is a date heading for each month that has entries.
        scenarios:
          - There are entries from today and from last spring | Someone scrolls through | Each month has a heading
    fires: ["Date headers in the scan list\n\nI miss this."]
    quiet: ["Dates in the scan list\n\nI miss this."]

  - id: admin-default
    impact: high
    when: [admin|administrator|owner ... ... default]
    answered: [new user|account|member, existing]
    point: setting-default
    subject: Whom an admin's default reaches
    gap: It doesn't say whom an admin's default reaches.
    question: When an admin changes that default, does it reach existing members who never chose for themselves, or only new ones?
    why: Existing members may find their app changed overnight.
    options:
      - text: Everyone who has not chosen for themselves
        recommended: it is what a default means
        statement: An admin's default reaches every member who has not chosen for themselves.
        scenarios:
          - A member never made a choice | The admin changes the default | They get the new default
      - text: Only people who join afterwards
        statement: An admin's default reaches only people who join afterwards.
        scenarios:
          - A member never made a choice | The admin changes the default | Nothing changes for them
    fires: ["Let admins pick a default language\n\nI miss this."]
    quiet: ["Let me pick a default language\n\nI miss this."]

  - id: new-order
    impact: high
    when:
      - sort|order|=sorting|=sorted ... ... by ... date|name|size|time|last|recent*|title|number|popularity|distance|rating|activity|unread|length|duration|alphabet*
      - sort|order|=sorted ... alphabetical*
    answered: [default|instead|option|optional|choose|allow]
    point: timeline-order.default
    subject: Whether the new order is added or replaces today's
    gap: It doesn't say whether the new order is added or replaces today's.
    question: Is the new order one more choice that people can switch to, or does it replace today's order?
    why: A choice needs a control and a remembered setting; a replacement changes everyone's list.
    options:
      - text: One more choice; today's order stays the default
        recommended: nobody's list changes unasked
        statement: The new order is a choice that is remembered, and today's order stays the default.
        scenarios:
          - Someone has changed no setting | They open the list | It is in today's order
      - text: It replaces today's order
        statement: The new order replaces today's order for everyone.
        scenarios:
          - Someone has changed no setting | They open the list | It is in the new order
    fires: ["Sort albums by release date\n\nI miss this."]
    quiet: ["Shuffle albums\n\nI miss this."]

  - id: never-happened
    impact: high
    unless: [last name]
    when: [sort|order|=sorting|=sorted ... ... by last|recent*|due|most]
    answered: [never]
    subject: Where entries without that date go
    gap: It doesn't say where entries without that date go.
    question: Where do entries go that have no such date yet, including all from before it was recorded?
    why: At first that may be nearly all of them.
    options:
      - text: At the end, in today's order
        recommended: the ones looked for come first
        statement: Entries without the date being sorted by come last, in today's order.
        scenarios:
          - Half the entries have no such date | Someone sorts by it | They are at the end
      - text: Mixed in, by the date they were created
        statement: Entries without the date being sorted by are placed by their creation date.
        scenarios:
          - Half the entries have no such date | Someone sorts by it | They are mixed in
    fires: ["Sort albums by last played\n\nI miss this."]
    quiet: ["Sort albums by name\n\nI miss this."]

  - id: per-item
    impact: high
    unless: [show|display|list|count|usage]
    when:
      - =per podcast|feed|site|website|folder|account|playlist|book|channel|app|list|column|notebook|domain|device|album|show|project|calendar
      - =per contact|chat|conversation|recipient & remember|default|type|mode
    answered: [default|global*|override|fall-back]
    point: setting-reach
    subject: What applies where nothing has been set
    gap: It doesn't say what applies where nothing has been set.
    question: With a value "<term>", does changing it in the usual place affect only the current one, or must people set that up separately?
    why: One control that means two things easily changes more, or less, than people expect.
    options:
      - text: Only the current one; the rest follow the general value
        recommended: it takes no setting up
        statement: With a value "<term>", a change applies to the current one, and the rest follow the general value.
        scenarios:
          - A general value is set | Someone changes it while using one of them | Only that one changes
      - text: It stays general, unless that one has its own value in its settings
        statement: With a value "<term>", a change is general unless that one was given its own value in its settings.
        scenarios:
          - A general value is set | Someone changes it while using one of them | All without their own value change
    fires: ["Remember the zoom per site\n\nI miss this."]
    quiet: ["Remember the zoom\n\nI miss this."]

  - id: timer-end
    impact: high
    when: [sleep timer]
    answered: [end of ... track|episode|chapter|song]
    subject: What ends the timer
    gap: It doesn't say what ends the timer.
    question: Does the sleep timer stop exactly on time, or let the current track or episode finish?
    why: Stopping mid-way loses the place; finishing can run an hour over.
    options:
      - text: It fades out on time; "end of track" is a separate choice
        recommended: it suits short and long tracks
        statement: The sleep timer fades out on time, and "end of track" is offered as a separate choice.
        scenarios:
          - The time runs out in the middle of a track | Nobody touches the device | The sound fades and stops
      - text: It always lets the current one finish
        statement: The sleep timer always lets the current track finish.
        scenarios:
          - The time runs out in the middle of a track | Nobody touches the device | It stops when the track ends
    fires: ["Add a sleep timer\n\nI miss this."]
    quiet: ["Add a kitchen timer\n\nI miss this."]

  - id: clipboard-secret
    impact: high
    when: [copy|clipboard & password|otp|totp|two-factor|2fa|secret]
    answered: [clear|wipe|<number>]
    subject: How long a copied secret stays on the clipboard
    gap: It doesn't say how long a copied secret stays on the clipboard.
    question: Should what is copied be wiped from the clipboard again after a short time?
    why: Other apps and keyboards can read the clipboard.
    options:
      - text: Yes, after 30 seconds
        recommended: there is time to paste it, and no more
        statement: A copied secret is wiped from the clipboard after 30 seconds.
        scenarios:
          - A secret was copied a minute ago | Another app reads the clipboard | It is empty
      - text: No, it stays until something else is copied
        statement: A copied secret stays on the clipboard until something else is copied.
        scenarios:
          - A secret was copied a minute ago | Another app reads the clipboard | It finds the secret
    fires: ["Copy the password on a tap\n\nI miss this."]
    quiet: ["Copy the address on a tap\n\nI miss this."]

  - id: drawing-tools
    impact: high
    when: [draw|doodle|annotate|scribble|paint ... image|photo|picture|screenshot|pdf, image|photo|picture editor|editing]
    answered: [only|just]
    subject: Which editing tools are included
    gap: It doesn't say which editing tools are included.
    question: "Which tools must the first version have: a pen and blur only, or also text, shapes and cropping?"
    why: Each tool is separate work, and together they make a whole editor.
    options:
      - text: A pen in a few colours, blur and undo
        recommended: it covers marking and hiding
        statement: The first version of picture editing has a pen in a few colours, blur and undo.
        scenarios:
          - A picture is open for editing | Someone looks at the tools | Those three are there
      - text: Those, plus text, shapes and cropping
        statement: The first version of picture editing has pen, blur, undo, text, shapes and cropping.
        scenarios:
          - A picture is open for editing | Someone looks at the tools | All six are there
    fires: ["Annotate a screenshot\n\nI miss this."]
    quiet: ["Delete a screenshot\n\nI miss this."]

  - id: placeholder-picture
    impact: high
    when: [without|no|missing|default|placeholder ... avatar|picture|photo & contact|user|account|profile|group]
    unless: [send|post|upload|share]
    answered: [initials|identicon]
    subject: What stands in for a missing picture
    gap: It doesn't say what stands in for a missing picture.
    question: "What should stand in for a missing picture: initials on a colour, or a generated pattern?"
    why: Initials need a name; a pattern works for anyone but says nothing.
    options:
      - text: Initials on a colour that stays the same for that person
        recommended: it is recognised at a glance
        statement: A missing picture is replaced by initials on a colour that stays the same for that person.
        scenarios:
          - Someone has no picture | They appear in a list | Their initials show
      - text: A generated pattern, unique to that person
        statement: A missing picture is replaced by a generated pattern unique to that person.
        scenarios:
          - Someone has no picture | They appear in a list | Their pattern shows
    fires: ["A nicer default avatar for contacts\n\nI miss this."]
    quiet: ["A larger avatar for contacts\n\nI miss this."]

  - id: full-size
    impact: high
    when: [avatar|profile-picture|profile-photo|contact-photo|header|banner|cover & full-size|fullscreen|full-screen|enlarge|zoom]
    answered: [save|download]
    subject: What the enlarged picture allows
    gap: It doesn't say what the enlarged picture allows.
    question: In the enlarged view, can people also save or share the picture, or only look at it?
    why: Its owner may not expect it to be copied.
    options:
      - text: Only look and zoom
        recommended: it asks nothing of its owner
        statement: An enlarged profile picture can be looked at and zoomed, but not saved or shared.
        scenarios:
          - The picture is enlarged | Someone looks for Save | There is none
      - text: Save and share, like any picture
        statement: An enlarged profile picture can be saved and shared like any other.
        scenarios:
          - The picture is enlarged | Someone looks for Save | It is offered
    fires: ["Open the avatar in full size\n\nI miss this."]
    quiet: ["Open the avatar menu\n\nI miss this."]

  - id: animated
    impact: high
    when: [animated avatar|emoji|header|banner|sticker|profile|icon|thumbnail|gif|gifs]
    unless: [disable|stop|turn-off|pause|send]
    answered: [hover|tap|always]
    overlaps: [play by itself]
    subject: When animated pictures move
    gap: It doesn't say when animated pictures move.
    question: Do "<term>" move all the time, even many at once in a list, or only when opened or pointed at?
    why: Many moving pictures distract and use battery.
    options:
      - text: Only when opened or pointed at
        recommended: lists stay calm
        statement: "\"<term>\" move only when opened or pointed at."
        scenarios:
          - Ten of them are in a list | Someone scrolls through it | They are still
      - text: All the time, unless the device asks for less motion
        statement: "\"<term>\" move all the time, unless the device asks for less motion."
        scenarios:
          - Ten of them are in a list | Someone scrolls through it | They all move
    fires: ["Support animated avatars\n\nI miss this."]
    quiet: ["Support round avatars\n\nI miss this."]

  - id: reordering
    impact: high
    when: [reorder|rearrange|re-order, custom|manual|own order|sorting]
    unless: [photo|picture|image|attachment|media]
    answered: [drag|arrow]
    subject: How things are put in order
    gap: It doesn't say how things are put in order.
    question: "How do people change the order: by dragging right in the list, or on a separate editing screen?"
    why: A long press or drag in the list may already do something else.
    options:
      - text: By dragging, in an edit mode
        recommended: nothing moves by accident
        statement: The order is changed by dragging, in an edit mode.
        scenarios:
          - Someone wants one entry at the top | They try to move it | They enter the mode and drag it
      - text: By dragging right in the list
        statement: The order is changed by dragging right in the list.
        scenarios:
          - Someone wants one entry at the top | They try to move it | They drag it there and then
    fires: ["Reorder my playlists\n\nI miss this."]
    quiet: ["Rename my playlists\n\nI miss this."]

  - id: shortcut-typing
    impact: high
    when: [keyboard shortcut, hotkey|hot-key]
    unless: [customi*|configur*|list|disable|remap]
    answered: [ctrl|alt|cmd|shift|modifier, twitter|uses]
    point: shortcuts-and-gestures.where-active
    subject: Whether the key works while typing
    gap: It doesn't say whether the key works while typing.
    question: Is it a single key, which can't work while someone is typing, or a combination that works everywhere?
    why: A single key is quicker, but would be typed into any text box.
    options:
      - text: A combination that works everywhere
        recommended: it never clashes with typing
        statement: The shortcut is a key combination, and works inside text boxes too.
        scenarios:
          - The cursor is in a text box | Someone presses the shortcut | The action runs
      - text: A single key, outside text boxes only
        statement: The shortcut is a single key, and works only outside text boxes.
        scenarios:
          - The cursor is in a text box | Someone presses the shortcut | The letter is typed
    fires: ["A hotkey for the next song\n\nI miss this."]
    quiet: ["A button for the next song\n\nI miss this."]
