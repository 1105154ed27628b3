topic: Exposing information to callers
kind: frame
in: [code]
noun: information
when:
  - ^ =expose|=export|=exporting|=return|=provide|=extract|=report|=get|=show|=list|=print|=include|=output|=log
unless:
  - support|option|way
concerns:
  - id: shape
    point: developer-options.api-audience
    answered: [new ... method|function|call|field|endpoint]
    impact: high
    gap: It doesn't say where callers get <thing>.
    subject: Where callers get <thing>
    question: Should callers get <thing> from the calls they already make, or from a new one?
    why: Extra output can break code that reads today's output strictly.
    options:
      - text: From a new call or option
        recommended: existing output stays as it is
        statement: Callers get <thing> from a new call or option, and existing output is unchanged.
        scenarios:
          - A caller uses only existing calls | They upgrade | The output is the same
      - text: Added to the existing output
        statement: The existing output also carries <thing>.
        scenarios:
          - A caller makes an existing call | They read the output | The addition is in it
    fires: ["Expose the retry count in the API\n\nI can't see it."]
    quiet: ["Expose the retry count\n\nWe need a new method in the API."]

  - id: promise
    answered: [stable|experimental|unstable|debug*]
    impact: high
    gap: It doesn't say whether callers may rely on <thing>.
    subject: Whether callers may rely on <thing>
    question: May callers rely on the form of <thing> from one release to the next?
    why: What is exposed as stable ties down the internals behind it.
    options:
      - text: Yes, it is documented and stable
        recommended: people can build on it
        statement: The form of <thing> is documented and changes only after a deprecation period.
        scenarios:
          - A caller relies on it | A minor release comes out | Their code still works
      - text: No, it is for diagnosis and may change
        statement: The form of <thing> is marked as unstable.
        scenarios:
          - A caller reads the documentation | They look it up | It is marked as unstable
    fires: ["Expose the parser state to hooks\n\nI can't see it."]
    quiet: ["Expose the parser state to hooks\n\nIt should be stable."]
