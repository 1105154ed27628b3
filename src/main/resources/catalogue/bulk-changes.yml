topic: Bulk changes
when:
  - bulk|batch|mass edit|update|change|delete|move|assign|archive|approve|tag|rename|action|operation
  - edit|update|change|delete|move|assign|archive|approve|tag|rename & in-bulk
  - edit|update|change|delete|move|assign|archive|approve|tag|rename multiple|several|many
  - edit|update|change|delete|move|assign|archive|approve|tag|rename ... <many> ... at-once|in-one-go
  - edit|update|change|delete|move|assign|reassign|archive|approve|tag|rename <number> ... at-once|in-one-go
unless:
  - tensor|gradient|training|render|compiler
  - collaborative|simultaneous|concurrent|multiplayer edit
  - real-time|realtime|live collaboration
  - co-edit|co-author
  - edit ... ... at-the-same-time|simultaneously & people|=users|colleague|team
  - undo|revert|roll-back|rollback|reverse ... import|bulk|batch
  - reassign|transfer|hand-over all ... ... account|lead|deal|task|contact|record|customer|client
  - bulk|mass reassign|transfer
  - bulk update|change ... owner
object: [edit|update|change|delete|move|assign|archive|approve|tag|rename]
noun: item
concerns:
  - id: mixed-values
    when: [edit|update|change]
    impact: high
    answered: [multiple-values|mixed|untouched]
    gap: It doesn't say what saving does to a field whose value differs between the selected <items>.
    subject: Fields that differ between <items>
    question: When a field differs between the selected <items> and nobody touches it, what does saving do?
    why: Saving a field that only looks empty could wipe its value on every <item>.
    options:
      - text: Nothing; it is marked "multiple values" and each keeps its own
        recommended: nothing is lost by accident
        statement: A field that differs between the selected <items> is marked "multiple values", and each keeps its own value unless the field is changed.
        section: edge_cases
        scenarios:
          - Two selected <items> differ in a field | The field is marked "multiple values" | <A user> saves without touching it | Each keeps its own value
          - Two selected <items> differ in a field | The field is marked "multiple values" | <A user> enters a value and saves | Both take that value
      - text: It clears the field on all of them
        statement: Saving clears a field that differs between the selected <items> unless a value is entered.
        section: edge_cases
        scenarios:
          - Two selected <items> differ in a field | The field is empty | <A user> saves | The field is cleared on both
      - text: Fields that differ can't be edited together
        statement: A field that differs between the selected <items> cannot be edited in bulk.
        section: edge_cases
        scenarios:
          - Two selected <items> differ in a field | <A user> tries to change it | The field is locked
    fires: [Bulk edit product prices, Update several tickets at once]
    quiet: [Bulk delete drafts, Bulk edit tasks. Untouched fields keep their values.]

  - id: partial-failure
    unless: [delete]
    point: partial-failure
    impact: high
    answered: [all-or-nothing|atomic*|roll-back|rollback, skip ... fail|invalid|locked, if|when ... fail]
    gap: It doesn't say what happens when only some of the <items> can take the change.
    subject: When some <items> can't be changed
    question: What if some of the selected <items> can't take the change?
    why: People may believe that everything changed when only part of it did.
    options:
      - text: Change the rest, and list the ones skipped
        recommended: one bad <item> doesn't hold up the others
        statement: When some selected <items> cannot take a bulk change, the rest are changed and the skipped ones are listed with the reason.
        section: error_cases
        scenarios:
          - One of ten selected <items> is locked | <A user> applies the change | Nine change, and the locked one is listed with the reason
      - text: Change none, and say which are in the way
        statement: When any selected <item> cannot take a bulk change, none is changed and those in the way are listed.
        section: error_cases
        scenarios:
          - One of ten selected <items> is locked | <A user> applies the change | None changes, and the locked one is named
    fires: [Archive conversations in bulk]
    quiet: ["Bulk update orders, all or nothing", Edit an order, Delete multiple boards in one go]

  - id: partial-deletion
    impact: high
    point: partial-failure
    when: [delete]
    answered: [all-or-nothing|atomic*|roll-back|rollback, skip ... fail|invalid|locked, if|when ... fail]
    gap: It doesn't say what happens when some of the <items> can't be deleted.
    subject: When some <items> can't be deleted
    question: What if some of the selected <items> can't be deleted?
    why: People may believe that all of them are gone when some are still there.
    options:
      - text: Delete the rest, and list the ones kept
        recommended: one protected <item> doesn't hold up the others
        statement: When some selected <items> cannot be deleted, the rest are deleted and those kept are listed with the reason.
        section: error_cases
        scenarios:
          - One of ten selected <items> is protected | <A user> deletes them | Nine go, and the protected one is listed with the reason
      - text: Delete none, and say which are in the way
        statement: When any selected <item> cannot be deleted, none is deleted and those in the way are listed.
        section: error_cases
        scenarios:
          - One of ten selected <items> is protected | <A user> deletes them | None goes, and the protected one is named
    fires: [Delete multiple boards in one go]
    quiet: [Archive conversations in bulk]

  - id: confirming-deletion
    impact: high
    point: confirming-deletion
    when: [delete]
    answered: [confirm*|are-you-sure]
    gap: It doesn't say what guards against deleting the wrong <items>.
    subject: Confirming a bulk deletion
    question: What must someone do to confirm deleting several <items>?
    why: One stray "select all" could remove far more than was meant.
    options:
      - text: Confirm once, seeing how many and which
        recommended: a wrong selection is noticed at the cost of one click
        statement: Before several <items> are deleted, one dialog gives their number and names and asks for confirmation.
        section: happy_path
        scenarios:
          - Five <items> are selected for deletion | A dialog lists the five | The person cancels | Nothing is deleted
      - text: Type the number being deleted
        statement: To delete several <items>, the person must type how many are being deleted.
        section: happy_path
        scenarios:
          - Five <items> are selected for deletion | The person types 4 | Nothing is deleted
    fires: [Delete multiple boards in one go]
    quiet: [Bulk delete boards after a confirmation]

  - id: commit
    unless: [delete]
    impact: high
    answered: [confirm*|preview|autosave|undo, click|press ... apply|save]
    gap: It doesn't say when a bulk change takes effect.
    subject: When a bulk change takes effect
    question: When does a change to the selected <items> take effect?
    why: One slip is multiplied by the number of <items> selected.
    options:
      - text: After a confirmation that says how many will change
        recommended: a wrong selection is caught before it does harm
        statement: A bulk change takes effect only after a confirmation that shows how many <items> will change.
        section: happy_path
        scenarios:
          - Twelve <items> are selected and a change is entered | The confirmation says 12 will change | <A user> cancels | Nothing changes
      - text: At once, with Undo
        statement: A bulk change takes effect at once, and Undo puts back the earlier values of all the <items>.
        section: happy_path
        scenarios:
          - A bulk change was just made | Undo is offered | <A user> chooses Undo | Every <item> is as it was
    fires: [Bulk assign tickets]
    quiet: [Bulk assign tickets after a preview]

  - id: limit
    unless: [delete]
    impact: medium
    answered: [up-to|at-most|maximum|max|limit ... <number>, no-limit|unlimited]
    gap: It doesn't say how many <items> can be changed at once.
    subject: Most <items> in one change
    question: How many <items> can be changed at once?
    why: Thousands at a time need a progress display and a way to stop.
    options:
      - text: Up to 500
        recommended: it covers everyday use and finishes while the person waits
        statement: One bulk change covers at most 500 <items>.
        section: inputs
        scenarios:
          - 501 <items> are selected | <A user> starts the change | It is refused, and the limit is named
      - text: Any number, with progress shown
        statement: A bulk change can cover any number of <items> and shows its progress.
        section: inputs
        scenarios:
          - 10,000 <items> are selected | <A user> starts the change | Progress is shown until all are done
    fires: [Bulk tag photos]
    quiet: [Bulk tag up to 200 photos]
