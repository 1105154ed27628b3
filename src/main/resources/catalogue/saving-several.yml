topic: Saving several files at once
for: feature
in: [brief, app]
when:
  - save|download|export multiple|several|all|many|selected ... photo|image|picture|video|file|attachment|document|media|recording
  - bulk|batch download|save
unless: [csv|excel|xlsx|spreadsheet|editor|automatic*|<code>, not|never|prevent ... save|download]
concerns:
  - id: picking
    impact: high
    subject: How the files to save are picked
    answered: [select*|multi-select|all]
    gap: It doesn't say how the files to save are picked.
    question: "How are the files picked: one by one, or all of a conversation or folder at once?"
    why: Ticking hundreds by hand is no better than saving each.
    options:
      - text: One by one, with "Select all"
        recommended: it serves a few and many
        statement: The files to save are picked one by one, with "Select all".
        scenarios:
          - There are 200 files | The person wants them all | One tap selects them
      - text: One by one only
        statement: The files to save are picked one by one only.
        scenarios:
          - There are 200 files | The person wants them all | Each must be ticked
    fires: [Download multiple attachments]
    quiet: [Save all files automatically]

  - id: form
    impact: high
    subject: How several downloaded files arrive
    unless: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|phone|gallery|save]
    answered: [zip|archive|separate*]
    gap: It doesn't say how several downloaded files arrive.
    question: Do the files arrive separately, or packed into one?
    why: Browsers block a run of separate downloads.
    options:
      - text: Packed into one ZIP file
        recommended: it works in every browser
        statement: Several downloaded files arrive packed into one ZIP file.
        scenarios:
          - Five files are selected | They are downloaded | One file arrives
      - text: As separate files
        statement: Several downloaded files arrive as separate files.
        scenarios:
          - Five files are selected | They are downloaded | Five files arrive
    fires: [Download multiple attachments]
    quiet: [Save all files automatically]

  - id: already-saved
    impact: high
    subject: What happens to files that were saved before
    answered: [duplicate|already|overwrite|skip]
    gap: It doesn't say what happens to files that were saved before.
    question: What if some of the files have been saved before?
    why: Silent copies pile up.
    options:
      - text: Skipped, and their number is stated
        recommended: it avoids clutter
        statement: Files that were saved before are skipped, and their number is stated.
        scenarios:
          - Two of five were saved before | All five are saved | Three are saved
      - text: Saved again under a new name
        statement: Files that were saved before are saved again under a new name.
        scenarios:
          - Two of five were saved before | All five are saved | Five are saved
    fires: [Download multiple attachments]
    quiet: [Save all files automatically]

  - id: partial-failure
    point: partial-failure
    impact: high
    subject: What happens when some files can't be saved
    answered: [fail*|missing]
    gap: It doesn't say what happens when some files can't be saved.
    question: What if some of the selected items can't be saved, say because they aren't downloaded yet?
    why: People may delete the originals believing that all were saved.
    options:
      - text: The rest are saved and the missing ones are listed
        recommended: one bad file blocks nothing
        statement: When some of the files can't be saved, the rest are saved and the missing ones are listed.
        scenarios:
          - One of five can't be fetched | All five are saved | Four are saved and one is named
      - text: None is saved, and the reason is given
        statement: When some of the files can't be saved, none is saved, and the reason is given.
        scenarios:
          - One of five can't be fetched | All five are saved | Nothing is saved
    fires: [Download multiple attachments]
    quiet: [Save all files automatically]
