topic: Saving as people type
for: feature
in: [brief]
process: true
when: [autosave|auto-save, save ... automatically|as-you-type & form|draft|change|edit|progress]
unless: [photo|media|game|card]
concerns:
  - id: live
    impact: high
    answered: [draft]
    gap: It doesn't say whether autosaved changes take effect.
    subject: Whether autosaved changes take effect
    question: Does what is saved take effect at once, or stay a private draft until the person submits it?
    why: Half-typed values would be seen by others and set off notifications.
    options:
      - text: A private draft until they submit
        recommended: nothing half-done is acted on
        statement: Autosaved input is a private draft until it is submitted, and may be incomplete.
        scenarios:
          - Someone is half-way through | A colleague opens the record | They see the earlier values
      - text: It takes effect at once
        statement: Each valid change takes effect as soon as it is autosaved.
        scenarios:
          - Someone is half-way through | A colleague opens the record | They see the changes so far
    fires: [Autosave forms as the user types]
    quiet: [Save photos automatically]

  - id: where
    impact: high
    answered: [device|browser|local*]
    gap: It doesn't say where autosaved work can be resumed.
    subject: Where autosaved work can be resumed
    question: Must people be able to carry on from another device?
    why: Kept in the browser, it is simpler, but stays behind on shared computers.
    options:
      - text: Yes, it is kept with their account
        recommended: it survives a lost browser
        statement: Autosaved input is kept with the person's account.
        scenarios:
          - Someone stopped half-way on a laptop | They open it on another device | Their input is there
      - text: No, only in the same browser
        statement: Autosaved input is kept only in that browser.
        scenarios:
          - Someone stopped half-way on a laptop | They open it on another device | Their input is not there
    fires: [Autosave forms as the user types]
    quiet: [Save photos automatically]
