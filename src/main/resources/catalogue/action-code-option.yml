topic: A new argument or flag
kind: frame
in: [code]
noun: option
when:
  - ^ add|introduce|pass|pass-in|specify|provide|additional|new & option|arg|argument|parameter|param|flag|setting
  - option|flag|parameter|argument to|for
  - ^ customize|customise|configure|override|specify|pass|pass-in|set
  - configurable
concerns:
  - id: omitted
    point: setting-default
    answered: [default|opt-in]
    impact: high
    gap: It doesn't say what callers get when they leave it out.
    subject: What callers get when they leave it out
    question: What do callers get when they leave the new option out?
    why: Every existing script leaves it out.
    options:
      - text: Exactly what they get today
        recommended: no existing script changes
        statement: Leaving out the new option gives exactly today's behaviour.
        scenarios:
          - A script doesn't use the option | It runs on the new release | Its result is the same
      - text: The new behaviour; the option brings back the old
        statement: Leaving out the new option gives the new behaviour.
        scenarios:
          - A script doesn't use the option | It runs on the new release | It gets the new behaviour
    fires: ["Add a timeout argument\n\nI wait for ever."]
    quiet: ["Add a timeout argument\n\nIt should default to none."]

  - id: misuse
    answered: [error|invalid|throw|raise|ignored]
    impact: high
    gap: It doesn't say what happens when the new option can't be honoured.
    subject: What happens when the new option can't be honoured
    question: What if the new option's value is invalid, or clashes with another option?
    why: An option that is quietly ignored looks as if it worked.
    options:
      - text: Fail, naming the option
        recommended: the mistake is seen at once
        statement: An invalid or clashing value for the new option fails with an error that names it.
        scenarios:
          - The value clashes with another option | The call is made | It fails, naming both
      - text: Warn, and carry on without it
        statement: An invalid or clashing value for the new option gives a warning and is ignored.
        scenarios:
          - The value is invalid | The call is made | It warns and behaves as if the option were absent
    fires: ["Add a retry flag to the CLI\n\nI rerun it by hand."]
    quiet: ["Add a retry flag to the CLI\n\nBad values should raise an error."]
