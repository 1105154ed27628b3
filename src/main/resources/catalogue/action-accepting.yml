topic: Accepting more input
kind: frame
in: [brief]
noun: new input
when:
  - ^ accept|=tolerate|=recognize|=recognise|=handle
unless:
  - terms|invitation|invite|offer|request|payment|card|cookie
concerns:
  - id: quietly
    answered: [warn*|silent*]
    impact: high
    gap: It doesn't say whether accepting <thing> gives a warning.
    subject: Whether accepting <thing> gives a warning
    question: Should the product accept <thing> silently, or with a warning?
    why: Input that used to be stopped may still be a mistake worth pointing out.
    options:
      - text: Silently, like any valid input
        recommended: a warning on valid input teaches people to ignore warnings
        statement: The product accepts <thing> like any valid input, with no warning.
        scenarios:
          - Such input is given | It is checked | It passes with no warning
      - text: With a warning
        statement: The product accepts <thing> with a warning.
        scenarios:
          - Such input is given | It is checked | It passes, and a warning names it
    fires: [The form should accept foreign postcodes]
    quiet: [Accept foreign postcodes with a warning]
