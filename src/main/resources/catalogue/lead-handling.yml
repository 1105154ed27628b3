topic: Capturing and converting leads
for: feature
in: [brief]
process: true
when:
  - convert ... lead|prospect
  - capture|create ... =leads ... from
  - web-to-lead
  - lead capture|form
  - enrich ... lead|contact|company|account
  - lead|contact|data enrichment
concerns:
  - id: known
    point: duplicates
    unless: [enrich|enrichment]
    impact: high
    answered: [duplicate|existing]
    gap: It doesn't say what happens when a lead is already known.
    subject: What happens when a lead is already known
    question: What if that person or company is already in the system?
    why: Duplicates split the history, and two people end up calling them.
    options:
      - text: It is added to the existing record
        recommended: the history stays in one place
        statement: A lead whose email address or company is known is attached to the existing record.
        scenarios:
          - The email address is already on a contact | The lead is processed | The existing record gets it
      - text: A new record is made and flagged
        statement: A lead always makes a new record, flagged if it looks like a duplicate.
        scenarios:
          - The email address is already on a contact | The lead is processed | A flagged record is made
    fires: [Convert a lead into an opportunity]
    quiet: [Convert the file to PDF]

  - id: after
    when: [convert]
    impact: high
    answered: [archive|history]
    gap: It doesn't say what becomes of a converted lead.
    subject: What becomes of a converted lead
    question: After converting, does the lead remain as a record of its own?
    why: Reports on where business comes from depend on it.
    options:
      - text: Yes, read-only; its notes and source carry over
        recommended: conversion rates can be reported
        statement: A converted lead is kept read-only, and its notes and source carry over.
        scenarios:
          - A lead has notes and a source | It is converted | It is read-only and linked to the new record
      - text: No, it becomes the new record
        statement: A converted lead becomes the new record and leaves the list of leads.
        scenarios:
          - A lead has notes and a source | It is converted | It is no longer a lead
    fires: [Convert a lead into an opportunity]
    quiet: [Convert the file to PDF]

  - id: overwrite
    when: [enrich|enrichment]
    impact: high
    answered: [overwrite|empty|missing]
    gap: It doesn't say whether looked-up data replaces typed data.
    subject: Whether looked-up data replaces typed data
    question: May looked-up details replace what someone has typed in?
    why: Bought data is often older than what your own people know.
    options:
      - text: No, they only fill blanks
        recommended: nobody's work is lost
        statement: Looked-up details fill only empty fields.
        scenarios:
          - A field was filled in by hand | The lookup finds another value | The typed value stays
      - text: Yes, keeping the old value in the history
        statement: Looked-up details replace existing values, which are kept in the history.
        scenarios:
          - A field was filled in by hand | The lookup finds another value | The value is replaced
    fires: [Enrich contacts with company data]
    quiet: [Convert the file to PDF]

  - id: consent
    when: [capture|form|web-to-lead]
    impact: high
    answered: [consent|opt-in]
    gap: It doesn't say whether a captured lead agrees to marketing.
    subject: Whether a captured lead agrees to marketing
    question: Does filling in the form also sign the person up for marketing?
    why: In many countries that needs a separate yes.
    options:
      - text: Only if they tick a separate box
        recommended: it is lawful everywhere
        statement: A lead gets marketing only after ticking a separate box.
        scenarios:
          - Someone sends the form without ticking anything | A campaign goes out | They don't get it
      - text: No, they only get a reply
        statement: A captured lead is never added to marketing.
        scenarios:
          - Someone sends the form without ticking anything | A campaign goes out | They don't get it, as there is no box
    fires: [Capture leads from our website]
    quiet: [Convert the file to PDF]
