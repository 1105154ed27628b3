topic: Giveaways and prize draws
for: feature
in: [brief, app]
when: [giveaway|sweepstake|prize-draw|raffle|spin-to-win|spin-the-wheel|scratch-card]
concerns:
  - id: entries
    impact: high
    gap: It doesn't say who can enter a giveaway.
    subject: Who can enter a giveaway
    question: Who can enter, and how often?
    why: Bots enter thousands of times, and a required purchase can make it a lottery.
    options:
      - text: Once for each confirmed email address, with no purchase
        recommended: it is fair and lawful in most places
        statement: Each confirmed email address can enter once, with no purchase needed.
        scenarios:
          - Someone has entered | They enter again | It is refused
      - text: Customers, once for each purchase
        statement: Customers get one entry for each purchase.
        scenarios:
          - Someone has entered | They enter again | It counts if they bought again
    fires: [Run a giveaway]
    quiet: [Give away the source code]

  - id: marketing
    impact: high
    gap: It doesn't say whether entering means agreeing to marketing.
    subject: Whether entering means agreeing to marketing
    question: Does entering sign people up for marketing?
    why: Consent that is forced doesn't count in Europe.
    options:
      - text: Only if they tick a separate box
        recommended: the consent holds
        statement: Entrants get marketing only if they tick a separate box.
        scenarios:
          - Someone ticks nothing | They enter | They get no marketing
      - text: Yes, as a stated condition
        statement: Entering signs people up for marketing, as stated on the form.
        scenarios:
          - Someone ticks nothing | They enter | They are signed up
    fires: [Run a giveaway]
    quiet: [Give away the source code]
