topic: A new warning
kind: frame
in: [code]
noun: warning
when:
  - ^ =warn|=enforce|=detect|=throw|=raise|=validate|=check|=reject|=flag
  - ^ add|show|emit|print|give ... =warning
  - should we enforce|warn
concerns:
  - id: severity
    answered: [fatal|non-fatal|only ... warn*]
    impact: high
    gap: It doesn't say whether the new check stops the run.
    subject: Whether the new check stops the run
    question: Should the new check only warn, or stop with an error?
    why: Code that runs today would start to fail.
    options:
      - text: Only warn, once for each place
        recommended: nothing that runs today breaks
        statement: The new check warns once for each place and stops nothing.
        scenarios:
          - The same place is hit twice | The code runs | It finishes, with one warning
      - text: Stop with an error
        statement: The new check stops with an error.
        scenarios:
          - The check is hit | The code runs | It fails, naming the place
    fires: ["Warn when a callback is unused\n\nI missed one."]
    quiet: ["Warn when a callback is unused\n\nIt should be non-fatal."]

  - id: silencing
    answered: [suppress*|silence|opt-out|ignore]
    impact: high
    gap: It doesn't say how a deliberate case is silenced.
    subject: How a deliberate case is silenced
    question: Can someone who does it on purpose silence the check?
    why: A warning that can't be silenced teaches people to ignore warnings.
    options:
      - text: Yes, case by case
        recommended: the check stays on everywhere else
        statement: The new check can be silenced case by case.
        scenarios:
          - One case is silenced | The code runs | Only the other cases are reported
      - text: No
        statement: The new check can't be silenced.
        scenarios:
          - A case is deliberate | The code runs | It is reported
    fires: ["Warn about a shadowed parameter\n\nI missed one."]
    quiet: ["Warn about a shadowed parameter\n\nWe need to silence it too."]
