topic: Records of consent
for: feature
in: [brief]
process: true
when: [record|track|capture|store|log ... consent, consent record|management|log]
unless: [cookie|patient|parent*]
concerns:
  - id: existing
    point: existing-items
    impact: high
    answered: [existing]
    gap: It doesn't say how people without recorded consent are treated.
    subject: How people without recorded consent are treated
    question: What about people already on file, for whom nothing was recorded?
    why: Treating them as a no can empty your list; as a yes, break the law.
    options:
      - text: They count as not having agreed
        recommended: only provable consent is relied on
        statement: People without recorded consent count as not having agreed.
        scenarios:
          - A contact has no recorded consent | Something that needs it is due | They are left out
      - text: Staff can record earlier consent, naming its source
        statement: Staff can record consent given earlier, with its source and date.
        scenarios:
          - A contact has no recorded consent | Something that needs it is due | They are included once staff record it
    fires: [Record consent for marketing emails]
    quiet: [Add a cookie consent banner]

  - id: grain
    impact: high
    answered: [per|each purpose|channel]
    gap: It doesn't say what one consent covers.
    subject: What one consent covers
    question: Is it one yes for everything, or one for each purpose and channel?
    why: Agreeing to a newsletter is not agreeing to calls.
    options:
      - text: One for each, with its date, source and wording
        recommended: each use can be justified
        statement: Consent is recorded for each purpose and channel, with its date, source and wording.
        scenarios:
          - Someone agreed to emails | A text message is due | It is not sent
      - text: One for everything
        statement: One consent, with its date, source and wording, covers all purposes and channels.
        scenarios:
          - Someone agreed to emails | A text message is due | It is sent
    fires: [Record consent for marketing emails]
    quiet: [Add a cookie consent banner]
