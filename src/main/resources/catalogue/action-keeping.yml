topic: Keeping something
kind: frame
in: [brief]
noun: data
when:
  - ^ store|=save|=keep|preserve|retain|=remember|=deposit|=collect|=archive|=bookmark|=hold|=gather|=cache
unless: [^ keep track|an|me|us|the, ^ save time|money, ^ collect ... payment|deposit|fee|tax|order|=points, ^ collect & when|at|during]
concerns:
  - id: how-long
    point: retention
    unless: [^ bookmark|collect]
    answered: [<number> <time-unit>, until|forever|permanent*]
    impact: high
    gap: It doesn't say how long to keep <thing>.
    subject: How long to keep <thing>
    question: How long should the product keep <thing>?
    why: It sets the cost of storage, and what can still be found years later.
    options:
      - text: Until someone deletes it
        recommended: nothing disappears unexpectedly
        statement: The product keeps <thing> until someone with the right to do so deletes it.
        scenarios:
          - It was stored two years ago | Someone looks for it | It is there
      - text: For a year, then it is removed after a warning
        statement: The product keeps <thing> for a year, and warns the owner before removal.
        scenarios:
          - It is nearly a year old | The removal date nears | The owner is warned
    fires: [Store signed consent forms]
    quiet: [Store consent forms for 5 years]
