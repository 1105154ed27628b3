topic: Sales territories
for: feature
in: [brief]
process: true
when: [=territories|=territory & sales|rep|account|lead]
concerns:
  - id: gaps
    impact: high
    answered: [overlap|unassigned]
    gap: It doesn't say who gets customers outside or across territories.
    subject: Who gets customers outside or across territories
    question: Who gets a customer who falls in no territory, or in two?
    why: Those are the ones that get ignored or fought over.
    options:
      - text: A manager decides, from a list
        recommended: none is dropped
        statement: Customers in no territory or in several are listed for a manager to assign.
        scenarios:
          - A customer fits no territory | They are added | They are listed for a manager
      - text: A default owner
        statement: Customers in no territory or in several go to a default owner.
        scenarios:
          - A customer fits no territory | They are added | The default owner gets them
    fires: [Assign territories to sales reps by postcode]
    quiet: [Ship to overseas territories]

  - id: redrawn
    impact: high
    answered: [existing|open deal]
    gap: It doesn't say what happens when territories are redrawn.
    subject: What happens when territories are redrawn
    question: When the boundaries change, do deals under way move to the new rep?
    why: It decides who gets the commission.
    options:
      - text: No, open deals stay; the accounts move
        recommended: people finish what they started
        statement: When a territory changes hands, accounts move and open deals stay with their rep.
        scenarios:
          - A deal is open | Its territory changes hands | The deal stays
      - text: Yes, everything moves
        statement: When a territory changes hands, its accounts and open deals move.
        scenarios:
          - A deal is open | Its territory changes hands | The deal moves
    fires: [Assign territories to sales reps by postcode]
    quiet: [Ship to overseas territories]
