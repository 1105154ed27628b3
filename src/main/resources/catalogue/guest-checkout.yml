topic: Buying without an account
for: feature
in: [brief, app]
when:
  - guest checkout|check-out|purchase|order
  - checkout|check-out|buy|order|pay|book ... as ... guest
  - checkout|check-out|buy|order|purchase|book without ... account|signing|registering|logging|login
concerns:
  - id: known
    impact: high
    gap: It doesn't say what happens when a guest's email has an account.
    subject: What happens when a guest's email has an account
    question: What if a guest enters an email address that already has an account?
    why: Saying so reveals who is a customer, and blocking loses the sale.
    options:
      - text: They carry on, and the purchase appears in that account
        recommended: nothing interrupts the sale
        statement: A guest can buy with an address that has an account, and the purchase appears in that account.
        scenarios:
          - An address has an account | A guest checks out with it | The purchase goes through
      - text: They must sign in
        statement: A guest whose address has an account must sign in to buy.
        scenarios:
          - An address has an account | A guest checks out with it | They are asked to sign in
    fires: [Add guest checkout]
    quiet: [Invite a guest to the meeting]

  - id: later
    impact: high
    point: guest-access
    gap: It doesn't say how a guest manages a purchase afterwards.
    subject: How a guest manages a purchase afterwards
    question: How does a guest view, cancel or return their purchase afterwards?
    why: They have no account to sign in to.
    options:
      - text: By a private link in their confirmation
        recommended: it needs no support staff
        statement: A guest manages a purchase through a private link in its confirmation.
        scenarios:
          - A guest has bought something | They want to cancel it | The link lets them
      - text: By contacting support
        statement: A guest contacts support to change a purchase.
        scenarios:
          - A guest has bought something | They want to cancel it | They are pointed to support
    fires: [Add guest checkout]
    quiet: [Invite a guest to the meeting]
