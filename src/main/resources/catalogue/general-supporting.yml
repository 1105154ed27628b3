topic: Supporting something new
kind: fallback
in: [brief, app]
when: [^ =support, add|provide|implement|need|want ... =support for|of, ^ add ... =support, =support for]
unless: [customer|technical|tech|live =support, =support team|agent|ticket|staff|request]
for: feature
concerns:
  - id: extent
    type: underspecified
    impact: high
    answered: [only|subset|full|fully|all|everywhere]
    gap: It doesn't say how complete the new support must be.
    subject: How complete the new support is
    question: How complete must <ask> be in its first release?
    why: The common case is often a small part of the work of covering every variant.
    options:
      - text: The case described; other variants get a clear "not supported"
        recommended: it meets the need soonest and never fails silently
        statement: The new support covers the case described, and other variants are refused with a message that names them.
        scenarios:
          - A variant is not covered | Someone tries it | A message says that it is not supported
      - text: Everything that works for the ones already supported
        statement: The new support covers everything that works for the ones already supported.
        scenarios:
          - Something works for one already supported | It is tried with the new one | It works the same way
    fires: [Add support for WebP]
    quiet: [Add full support for WebP, Contact the support team]
