topic: Moving data between forms
kind: frame
in: [brief]
noun: data
when:
  - ^ convert|=translate|migrate|=transfer|=transform|load|=harvest|ingest|=import|=pull|=copy|=paste|copy-paste|=extract|=package|replicate|sync|=upload|=duplicate|=clone|=combine|=mirror|=fetch|=feed
  - ^ =get|=bring|=turn & into
unless:
  - language|french|german|spanish|english|money|funds|ownership|quickly|fast|faster|slowly
  - ^ load in|within|on
  - ^ transfer ... ticket|booking|subscription|membership|balance|credit|=points|call|chat
  - ^ convert ... user|customer|visitor|lead|trial|guest
  - ^ combine
concerns:
  - id: misfit
    point: partial-failure
    answered: [skip*|reject*|lossless|invalid]
    impact: high
    gap: It doesn't say what happens to parts of <thing> that don't fit.
    subject: What happens to parts of <thing> that don't fit
    question: What should happen to parts of <thing> that can't be carried over?
    why: Two formats rarely match exactly, and a silent loss is found much later.
    options:
      - text: Carry over the rest, and list what was left out
        recommended: one odd value blocks nothing and no loss is hidden
        statement: Parts of <thing> that can't be carried over are left out and listed.
        scenarios:
          - One part doesn't fit | The transfer runs | The rest arrives, and that part is listed
      - text: Stop, and carry over nothing
        statement: If any part of <thing> can't be carried over, nothing is.
        scenarios:
          - One part doesn't fit | The transfer runs | Nothing arrives, and that part is named
    fires: [Convert a recipe into a shopping list]
    quiet: [Convert the ledger and skip invalid rows]

  - id: repeat
    answered: [once|one-off|sync*|<frequency>|incremental*|continu*]
    impact: high
    unless: [^ duplicate|clone|copy|paste|convert|translate|transform|package]
    gap: It doesn't say whether the copy of <thing> follows the original.
    subject: Whether the copy of <thing> follows the original
    question: Is this a one-off copy of <thing>, or should it follow later changes to the original?
    why: Following changes means matching old to new on every run.
    options:
      - text: A one-off copy, repeated by hand when needed
        recommended: it is predictable and far simpler
        statement: The copy of <thing> is made on request and doesn't follow the original.
        scenarios:
          - The original has changed | Someone opens the copy | It is as it was when made
      - text: It follows the original
        statement: The copy of <thing> follows changes to the original.
        scenarios:
          - The original has changed | The next refresh runs | The copy has the change, with no duplicates
    fires: [Get my contacts into the address book]
    quiet: [Pull the rates nightly]
