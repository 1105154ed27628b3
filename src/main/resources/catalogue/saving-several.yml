topic: Saving several things at once
for: feature
when:
  - save|download multiple|several|all|many|selected ... photo|image|picture|video|file|attachment|document|media|recording
  - bulk|batch download
unless: [csv|excel|xlsx|spreadsheet|editor|automatic*|<code>, not|never|prevent ... save|download]
object: [save|download]
noun: file
concerns:
  - id: form
    impact: high
    answered: [zip|archive|separate*|gallery|camera-roll]
    gap: It doesn't say in what form the <items> arrive.
    subject: How several <items> arrive
    question: Do the <items> arrive as separate files, or packed into one?
    why: One archive is easier to pass on; separate files are ready to use.
    options:
      - text: Separate files on a phone, one ZIP in a browser
        recommended: each device gets what it handles best
        statement: Several <items> are saved as separate files on a phone and as one ZIP file in a browser.
        section: outputs
        scenarios:
          - Five <items> are chosen in a browser | <A user> saves them | One ZIP file holds the five
      - text: Always separate files
        statement: Several <items> are saved as separate files.
        section: outputs
        scenarios:
          - Five <items> are chosen | <A user> saves them | Five files arrive
      - text: Always one ZIP
        statement: Several <items> are saved as one ZIP file.
        section: outputs
        scenarios:
          - Five <items> are chosen | <A user> saves them | One ZIP file holds the five
    fires: [Download all attachments of a ticket]
    quiet: [Download all attachments as a ZIP]

  - id: already-saved
    impact: high
    when: [save]
    answered: [duplicate|already|overwrite]
    gap: It doesn't say what happens to <items> that were saved before.
    subject: <Items> that were saved before
    question: What if some of the <items> have been saved before?
    why: Saving them again fills the device with copies.
    options:
      - text: Skip them, and say how many
        recommended: no copies pile up
        statement: Where it can be told that <an item> is already saved, it is skipped and the person is told how many were.
        section: edge_cases
        scenarios:
          - Two of five <items> are already on the device | <A user> saves all five | Three are saved and two are reported as skipped
      - text: Save them again under a new name
        statement: <An item> that was saved before is saved again under a new name; nothing is overwritten.
        section: edge_cases
        scenarios:
          - <An item> is already on the device | <A user> saves it again | Both files exist
    fires: [Save multiple pictures from a chat]
    quiet: [Save all pictures but skip duplicates]

  - id: partial-failure
    impact: high
    point: partial-failure
    answered: [fail|retry|missing]
    gap: It doesn't say what happens when some <items> can't be fetched.
    subject: When some <items> can't be fetched
    question: What if some of the <items> can't be fetched?
    why: People may delete the originals in the belief that they have everything.
    options:
      - text: Save the rest, and list the missing ones
        recommended: people get what there is and know what is missing
        statement: When some <items> cannot be fetched, the rest are saved and the missing ones are listed.
        section: error_cases
        scenarios:
          - One of five <items> is unavailable | <A user> saves them | Four are saved and the fifth is named
      - text: Save none, and say why
        statement: When any <item> cannot be fetched, none is saved and the reason is given.
        section: error_cases
        scenarios:
          - One of five <items> is unavailable | <A user> saves them | Nothing is saved and the reason is shown
    fires: [Download all attachments of a ticket]
    quiet: [Download all files and retry any that fail]
