topic: Documentation
kind: frame
in: [brief, app, code]
noun: subject
when:
  - ^ =document|=explain|=clarify
  - ^ how to|do|can
  - =doc|=docs|=documentation|readme|=tutorial|=tutorials|user-guide
  - instructions|guidance|guide on|for|about|how
concerns:
  - id: depth
    answered: [reference|step-by-step|walkthrough|example]
    impact: high
    gap: It doesn't say what kind of documentation is wanted.
    subject: What kind of documentation is wanted
    question: What kind of documentation would settle it?
    why: A worked example and a full reference serve different readers and differ greatly in size.
    options:
      - text: One worked example, step by step
        recommended: it gets a newcomer to a result
        statement: The documentation gives one worked example, step by step.
        scenarios:
          - A newcomer has only the documentation | They follow it | They reach the result
      - text: A complete reference
        statement: The documentation is a complete reference to the subject.
        scenarios:
          - A reader needs one detail | They look it up | It is described
      - text: A short note in the existing pages
        statement: The existing documentation gains a short note on the subject.
        scenarios:
          - A reader is on the existing page | They read it | The note is there
    fires: [Document the retry rules]
    quiet: [Document the retry rules with an example]
