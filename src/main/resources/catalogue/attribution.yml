topic: Where customers come from
for: feature
in: [brief, app]
when: [utm, marketing|campaign|channel attribution, conversion tracking|pixel, facebook|meta|tiktok|tracking pixel, how ... hear about us]
concerns:
  - id: touch
    impact: high
    unless: [pixel|hear]
    answered: [first-touch|last-touch]
    gap: It doesn't say which visit gets the credit.
    subject: Which visit gets the credit
    question: If someone arrives through several campaigns before converting, which gets the credit?
    why: First and last visit tell opposite stories.
    options:
      - text: Both the first and the last are kept
        recommended: either can be reported later
        statement: The first and the last campaign before a conversion are both recorded.
        scenarios:
          - Someone came by an advert and later by email | They convert | Both are recorded
      - text: Only the last
        statement: Only the last campaign before a conversion is recorded.
        scenarios:
          - Someone came by an advert and later by email | They convert | The email is recorded
    fires: [Track UTM parameters on signups]
    quiet: [Track parcels]

  - id: refused
    impact: high
    unless: [hear]
    gap: It doesn't say what is tracked without consent.
    subject: What is tracked without consent
    question: What is recorded for visitors who refuse tracking?
    why: The figures will be short of the real totals.
    options:
      - text: The conversion, with its source unknown
        recommended: totals add up lawfully
        statement: Conversions of visitors who refused tracking are counted with an unknown source, and not sent to advertisers.
        scenarios:
          - A visitor refused tracking | They convert | It counts as unknown
      - text: Nothing
        statement: Nothing is recorded for visitors who refused tracking.
        scenarios:
          - A visitor refused tracking | They convert | It is not counted
    fires: [Track UTM parameters on signups]
    quiet: [Track parcels]
