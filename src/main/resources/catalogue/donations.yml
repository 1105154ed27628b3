topic: Donations
process: true
when:
  - to|can|and|or|<person>|people =donate
  - make|accept|collect|take|receive ... donation
  - crowdfunding|fundraising site|website|platform|page|campaign|app
unless:
  - blood|organ|food|clothes|goods|book|buffer|memory
noun: donation
concerns:
  - id: repeat
    impact: high
    answered: [monthly|recurring|one-off|one-time|regular]
    gap: It doesn't say whether people can give regularly.
    subject: One-off or regular giving
    question: Can people give regularly, or only once at a time?
    why: Regular gifts bring steadier income, but donors need a way to change or stop them.
    options:
      - text: Once, or monthly until they stop it
        recommended: regular donors give the most over time
        statement: Donors can give once or monthly, and can stop a monthly gift themselves.
        scenarios:
          - A donor gives monthly | They stop it | Nothing more is taken
      - text: One-off gifts only
        statement: Each donation is a single payment.
        scenarios:
          - A donor gave last month | A month passes | Nothing more is taken
    fires: [Visitors can donate]
    quiet: [Accept monthly donations, People can donate blood]

  - id: names
    impact: high
    answered: [anonymous*|donor-wall|public*]
    gap: It doesn't say whether donors' names are shown.
    subject: Whether donors are named
    question: Are donors' names shown to other people?
    why: Names encourage others to give, but many donors want privacy.
    options:
      - text: Only if the donor asks for it
        recommended: nobody is named by surprise
        statement: A donor's name is shown publicly only if they choose so.
        scenarios:
          - A donor made no choice | Their gift is listed | It shows as anonymous
      - text: Never
        statement: Donors' names are never shown publicly.
        scenarios:
          - People have given | A visitor looks | No names are shown
    fires: [Accept donations online]
    quiet: [Accept anonymous donations]

  - id: target
    impact: high
    when: [crowdfunding|campaign|goal|target]
    answered: [all-or-nothing|refund|keep]
    gap: It doesn't say what happens when a campaign misses its target.
    subject: Missing the target
    question: What happens to the money if a campaign misses its target?
    why: Giving it back changes when donors are charged.
    options:
      - text: The campaign keeps what it raised
        recommended: every gift does some good
        statement: A campaign keeps what it raised even if it misses its target.
        section: edge_cases
        scenarios:
          - Half the target was raised | The campaign ends | It keeps the money
      - text: Donors pay only if the target is met
        statement: Donors pay only if the campaign meets its target.
        section: edge_cases
        scenarios:
          - Half the target was pledged | The campaign ends | No donor pays
    fires: [Build a crowdfunding platform]
    quiet: [Build an all-or-nothing crowdfunding platform]
