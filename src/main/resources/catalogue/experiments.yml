topic: A/B tests
for: feature
in: [brief, app]
when: [a/b|ab|split|multivariate test, a-b-test]
concerns:
  - id: measure
    impact: high
    answered: [conversion|revenue|click-through|open-rate]
    gap: It doesn't say what decides an experiment.
    subject: What decides an experiment
    question: Which result decides the winner?
    why: More clicks can come with fewer sales.
    options:
      - text: Completed purchases or sign-ups
        recommended: it is what the business needs
        statement: An experiment is decided by completed purchases or sign-ups.
        scenarios:
          - One version gets more clicks and the other more sales | The test ends | The version with more sales wins
      - text: Clicks on the thing tested
        statement: An experiment is decided by clicks on the thing tested.
        scenarios:
          - One version gets more clicks and the other more sales | The test ends | The version with more clicks wins
    fires: [A/B test the pricing page]
    quiet: [Test the pricing page]

  - id: sticky
    impact: high
    unless: [subject|email]
    gap: It doesn't say whether a person always sees one version.
    subject: Whether a person always sees one version
    question: Must a person see the same version on every visit and device?
    why: Seeing both spoils the result, and with prices it angers people.
    options:
      - text: Yes, by account once they are signed in
        recommended: results are clean
        statement: A person keeps their version, by account when signed in and by browser otherwise.
        scenarios:
          - Someone saw one version on a phone | They sign in on a laptop | They see the same version
      - text: For each browser is enough
        statement: Each browser keeps its own version.
        scenarios:
          - Someone saw one version on a phone | They sign in on a laptop | They may see the other version
    fires: [A/B test the pricing page]
    quiet: [Test the pricing page]
