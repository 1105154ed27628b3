topic: Withdrawing a request
for: feature
in: [brief]
process: true
when:
  - withdraw|recall|retract|cancel ... request|submission|claim|timesheet & requester|employee|submitter|submitted|pending|approval|leave|expense
unless: [friend|follow|http|booking]
concerns:
  - id: until
    point: changes-until
    impact: high
    answered: [before|pending|until]
    gap: It doesn't say until when a request can be withdrawn.
    subject: Until when a request can be withdrawn
    question: Can it still be withdrawn after it has been approved?
    why: By then, money or cover may have been arranged.
    options:
      - text: Only with the approver's agreement
        recommended: plans can change without surprises
        statement: A request can be withdrawn freely until it is decided, and afterwards only with the approver's agreement.
        scenarios:
          - A request is approved | Its author withdraws it | The approver is asked
      - text: No, only while it is waiting
        statement: A request can be withdrawn only until it is decided.
        scenarios:
          - A request is approved | Its author withdraws it | It is refused
    fires: [Let the requester withdraw a request]
    quiet: [Withdraw money from a wallet]

  - id: again
    impact: high
    answered: [resubmit|draft]
    gap: It doesn't say whether a withdrawn request can be sent again.
    subject: Whether a withdrawn request can be sent again
    question: Can a withdrawn request be corrected and sent again?
    why: Most are withdrawn to fix a mistake.
    options:
      - text: Yes, and approval starts over
        recommended: nothing must be retyped
        statement: A withdrawn request returns to draft, and its approval starts over when it is sent again.
        scenarios:
          - A request was withdrawn | Its author opens it | It can be edited and sent
      - text: No, they make a new one
        statement: A withdrawn request is closed for good.
        scenarios:
          - A request was withdrawn | Its author opens it | It is read-only
    fires: [Let the requester withdraw a request]
    quiet: [Withdraw money from a wallet]
