topic: Member perks
for: feature
in: [brief, app]
when:
  - free|included ... per month|year & member|subscriber|membership
  - member|subscriber ... early-access|priority-booking
  - early-access ... member|subscriber|vip
  - roll-over|rollover|carry-over & credit|class|session|minute|unused & member|subscri*|plan|credit
  - day|guest pass
unless: [leave|holiday|vacation|pto|article]
concerns:
  - id: who
    impact: high
    gap: It doesn't say who counts as a member for a perk.
    subject: Who counts as a member for a perk
    question: Do people on a trial, paused or behind with payment get this too?
    why: People join for a day to get the perk.
    options:
      - text: Only paid-up members
        recommended: it can't be had for free
        statement: Only paid-up members get the perk.
        scenarios:
          - Someone is on a trial | They try to use the perk | They don't get it
      - text: Anyone whose membership hasn't ended
        statement: Everyone whose membership has not ended gets the perk.
        scenarios:
          - Someone is on a trial | They try to use the perk | They get it
    fires: [Give members early access to sales]
    quiet: [Carry over unused leave under the plan]

  - id: unused
    impact: high
    unless: [early-access|priority-booking|day-pass]
    gap: It doesn't say what happens to an unused allowance.
    subject: What happens to an unused allowance
    question: How much of an unused allowance carries over, and does it survive cancelling?
    why: It can pile up into months of free use.
    options:
      - text: Up to one period's worth, lost on cancelling
        recommended: it is fair and bounded
        statement: Up to one period's unused allowance carries over, and it ends with the membership.
        scenarios:
          - An allowance went unused | The next period starts | One period's worth carries over
      - text: None
        statement: An unused allowance is lost when its period ends.
        scenarios:
          - An allowance went unused | The next period starts | It is lost
    fires: [Let unused credits roll over]
    quiet: [Carry over unused leave under the plan]
