topic: Hiding sensitive values
for: feature
process: true
when:
  - mask|redact|obfuscate|scrub ... ... pii|ssn|sensitive|personal|card|salary|social-security|account-number|phone-number|email-address|secret
  - data masking|redaction
  - hide ... salary|ssn|sensitive field|data|information|detail|from
  - hide ... social-security|ssn|date-of-birth|bank-details ... from
unless: [image|tensor|input-mask]
concerns:
  - id: reveal
    unless: [=logs|=log]
    impact: high
    answered: [reveal|unmask|except]
    gap: It doesn't say whether a masked value can be revealed.
    subject: Whether a masked value can be revealed
    question: Can anyone still see the full value when they need it?
    why: If nobody can, the value needn't be stored; if someone can, that needs guarding.
    options:
      - text: Yes, named roles can, and each look is recorded
        recommended: work goes on and misuse leaves a trace
        statement: Named roles can reveal a masked value, and each reveal is recorded.
        scenarios:
          - A value is masked | Someone with the right asks to see it | It is shown and the look is recorded
      - text: No, never
        statement: A masked value cannot be revealed.
        scenarios:
          - A value is masked | Someone with the right asks to see it | It stays masked
    fires: [Mask sensitive data for support agents]
    quiet: [Add an input mask to the date field]

  - id: reach
    impact: high
    answered: [everywhere]
    gap: It doesn't say where values are masked.
    subject: Where values are masked
    question: Must the values also be masked in exports, search, logs and the API?
    why: Masking one place leaves the same data a click away.
    options:
      - text: Yes, everywhere
        recommended: there is no way round
        statement: Sensitive values are masked on screen and in exports, search, logs and the API.
        scenarios:
          - A value is masked | The same data is exported | The value is masked in the file
      - text: Only in the place named
        statement: Sensitive values are masked only in the place named in the request.
        scenarios:
          - A value is masked | The same data is exported | The file holds the full value
    fires: [Mask sensitive data for support agents]
    quiet: [Add an input mask to the date field]

  - id: free-text
    impact: high
    answered: [free-text|field]
    gap: It doesn't say whether free text is masked too.
    subject: Whether free text is masked too
    question: Must sensitive details be caught inside free text too, or only in known fields?
    why: Spotting them in text is guesswork that misses some and hides some harmless text.
    options:
      - text: Only in known fields
        recommended: it is predictable
        statement: Only fields marked as sensitive are masked.
        scenarios:
          - A note holds a card number | It is shown | The note is shown as written
      - text: In free text too, as far as they can be spotted
        statement: Sensitive details are also masked in free text where their pattern is recognised.
        scenarios:
          - A note holds a card number | It is shown | The number is masked
    fires: [Mask sensitive data for support agents]
    quiet: [Add an input mask to the date field]
