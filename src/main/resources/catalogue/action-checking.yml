topic: Checking something
kind: frame
in: [brief]
noun: data
when:
  - ^ validate|verify|=check|=assess|=test|=audit|=inspect|=detect|=evaluate|=analyze|=analyse|=examine|=scan|=reconcile|=proofread
unless: [^ check in|out, ^ scan ... barcode|qr|code|card|ticket, ^ check whether|if]
concerns:
  - id: failing
    answered: [reject*|refuse*|block*|warn*|flag*]
    impact: high
    gap: It doesn't say what happens when the check of <thing> fails.
    subject: What happens when the check of <thing> fails
    question: When the check of <thing> finds a problem, is the work stopped or only flagged?
    why: Stopping keeps bad data out, but also holds people up when the check is wrong.
    options:
      - text: Stopped, with every problem listed
        recommended: bad data never gets in, and all of it can be fixed in one go
        statement: A failed check of <thing> stops the work and lists every problem.
        scenarios:
          - There are two problems | The check runs | The work is stopped and both are listed
      - text: Flagged, and the work goes on
        statement: A failed check of <thing> is flagged, and the work goes on.
        scenarios:
          - There is a problem | The check runs | The work goes on, with a visible warning
    fires: [Validate postal addresses]
    quiet: [Validate addresses and reject bad ones]

  - id: moment
    answered: [when|whenever|every|before|after|<frequency>|on-update|on-save]
    impact: high
    gap: It doesn't say when the check of <thing> runs.
    subject: When the check of <thing> runs
    question: When should the check of <thing> run?
    why: A check on entry never sees data that is already there or goes bad later.
    options:
      - text: On every entry or change
        recommended: problems are caught while someone can still fix them
        statement: The check of <thing> runs on every entry or change.
        scenarios:
          - Something is changed | It is saved | The check runs
      - text: Only when someone asks for it
        statement: The check of <thing> runs only when someone asks for it.
        scenarios:
          - Something is changed | It is saved | No check runs until one is asked for
      - text: Every night, over everything
        statement: The check of <thing> runs every night over all the data.
        scenarios:
          - An old entry has a problem | The nightly check runs | It is reported
    fires: [Verify bank details]
    quiet: [Verify bank details before each payout]
