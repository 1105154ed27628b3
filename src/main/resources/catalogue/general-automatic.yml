topic: Doing something automatically
kind: fallback
when: [automatically|=automatic|automate, ^ auto]
unless: [<code>, not|never|stop|disable|prevent ... automatic*|auto]
concerns:
  - id: control
    impact: high
    answered: [confirm*|approv*|undo|override|review|suggest]
    gap: It doesn't say whether a person checks what is done automatically.
    subject: Checking what is done automatically
    question: For <ask>, does a person get a say before it happens?
    why: It will sometimes get it wrong, and unnoticed mistakes pile up.
    options:
      - text: No, but they can see what was done and correct it
        recommended: it saves the effort and mistakes can still be fixed
        statement: The automatic step runs without asking, and people can see and correct its result.
        scenarios:
          - The automatic step gave a wrong result | Someone corrects it | The correction stays
      - text: Yes, it only suggests and they confirm
        statement: The automatic step only suggests, and nothing happens until a person confirms.
        scenarios:
          - A suggestion is waiting | Nobody confirms it | Nothing changes
    fires: [Categorise expenses automatically]
    quiet: [Automatically suggest a category]
