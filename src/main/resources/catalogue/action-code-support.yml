topic: Handling a new case in code
kind: frame
in: [code]
noun: new case
when:
  - ^ =support|=supporting|=allow|=enable|accept|=handle|=import|=load|=read|=parse
  - ^ add|provide|implement|native|introduce ... =support for|of
  - ^ =support for
  - =support
unless:
  - by-default
  - windows|macos|linux|android|ios|arm|arm64
concerns:
  - id: extent
    point: general-supporting.extent
    answered: [only|subset|full|fully]
    impact: high
    gap: It doesn't say how complete support for <thing> is.
    subject: How complete support for <thing> is
    question: Which cases must the first release cover for <feature>?
    why: The reported case is often a small part of the work of covering every variant.
    options:
      - text: The case described; other variants fail with "not supported"
        recommended: it meets the need soonest and never fails silently
        statement: The new case is handled as described, and other variants fail with an error that names them.
        scenarios:
          - A variant is not covered | It is tried | An error says that it is not supported
      - text: Every variant, wherever similar ones work today
        statement: The new case is handled in every place where similar ones are.
        scenarios:
          - Something works for a similar case | It is tried with the new one | It works the same way
    fires: ["Support tuple keys in the API\n\nI convert them by hand."]
    quiet: ["Support tuples as a key argument\n\nWe need full support."]

  - id: switch
    point: setting-default
    answered: [default|opt-in|flag|option|automatic*]
    impact: high
    gap: It doesn't say whether callers must ask for the new case.
    subject: Whether callers must ask for the new case
    question: Should <feature> just work, or must callers switch it on?
    why: Code that relies on today's error or fallback would behave differently.
    options:
      - text: It just works
        recommended: callers have nothing to learn
        statement: The new case is handled with no switch.
        scenarios:
          - The input was not handled before | It is passed in | It is handled
      - text: Callers switch it on
        statement: The new case is handled only when callers switch it on.
        scenarios:
          - It is not switched on | The input is passed in | The outcome is as it is today
    fires: ["Allow null arguments\n\nI get a crash."]
    quiet: ["Allow null as an argument\n\nIt should be opt-in."]
