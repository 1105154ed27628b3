topic: Cookie consent
for: feature
in: [brief, app]
process: true
when:
  - cookie consent|banner|notice|preference|popup|pop-up
  - consent banner|manager
  - accept|reject|decline ... =cookies
unless: [recipe|bakery]
concerns:
  - id: before
    impact: high
    answered: [until|before]
    gap: It doesn't say what runs before a visitor has chosen.
    subject: What runs before a visitor has chosen
    question: Must analytics and advertising stay off until the visitor agrees?
    why: European law requires it, and your visitor figures will drop.
    options:
      - text: Yes, for everyone
        recommended: one behaviour is lawful everywhere
        statement: No analytics or advertising cookie is set until the visitor agrees.
        scenarios:
          - A visitor has made no choice | They open a page | Only essential cookies are set
      - text: Only where the law requires it
        statement: Analytics and advertising wait for consent only in regions whose law requires it.
        scenarios:
          - A visitor has made no choice | They open a page | What is set depends on their region
    fires: [Add a cookie consent banner]
    quiet: [Store the session in a cookie]

  - id: choices
    impact: high
    answered: [categor*|purpose|granular]
    gap: It doesn't say how fine the cookie choice is.
    subject: How fine the cookie choice is
    question: Can visitors choose by purpose, or only accept or reject everything?
    why: Choosing by purpose means sorting every script on the site into one.
    options:
      - text: By purpose, beside Accept all and Reject all
        recommended: regulators expect it
        statement: Visitors can accept all, reject all or choose cookies by purpose.
        scenarios:
          - The banner is shown | A visitor looks at the choices | Each purpose has a switch
      - text: Only accept or reject everything
        statement: Visitors can only accept or reject all optional cookies.
        scenarios:
          - The banner is shown | A visitor looks at the choices | There are two buttons
    fires: [Add a cookie consent banner]
    quiet: [Store the session in a cookie]

  - id: proof
    impact: high
    answered: [record|proof|prove|log]
    gap: It doesn't say whether cookie consent is recorded.
    subject: Whether cookie consent is recorded
    question: Must you be able to prove later what each visitor agreed to?
    why: Proof needs a record on your side, not only in their browser.
    options:
      - text: Yes, keep the choice, time and wording
        recommended: the burden of proof is yours
        statement: Each cookie choice is recorded with its time and the wording shown.
        scenarios:
          - A visitor accepted last month | Proof is asked for | The record is produced
      - text: No, remember it only in their browser
        statement: A cookie choice is kept only in the visitor's browser.
        scenarios:
          - A visitor accepted last month | Proof is asked for | There is no record
    fires: [Add a cookie consent banner]
    quiet: [Store the session in a cookie]
