topic: Running on a customer's servers
for: feature
in: [brief]
process: true
when: [on-premise|on-premises|on-prem|air-gapped, self-hosted version|option|edition|deployment|installation]
unless: [sync|connect|directory|model]
concerns:
  - id: offline
    impact: high
    answered: [air-gapped|offline]
    gap: It doesn't say whether an installation can reach the internet.
    subject: Whether an installation can reach the internet
    question: Must it work with no connection to the internet at all?
    why: Email, licence checks, updates and AI features all assume one.
    options:
      - text: No, it may call out for licences and updates
        recommended: far less has to be rebuilt
        statement: An installation needs outbound access for licences and updates.
        scenarios:
          - The customer's network is sealed | The product runs | It reports that it needs access
      - text: Yes, completely sealed
        statement: An installation works with no internet access.
        scenarios:
          - The customer's network is sealed | The product runs | It works
    fires: [Support on-premise installation]
    quiet: [Host a party on the premises]

  - id: versions
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how long old installations are supported.
    subject: How long old installations are supported
    question: How far behind may customers fall and still be supported?
    why: They upgrade when they like, and each live version needs fixes.
    options:
      - text: A year
        recommended: the burden stays bounded
        statement: Each release is supported for a year.
        scenarios:
          - An installation is 18 months old | Its owner reports a fault | They are asked to upgrade
      - text: Three years
        statement: Each release is supported for three years.
        scenarios:
          - An installation is 18 months old | Its owner reports a fault | It is fixed in their version
    fires: [Support on-premise installation]
    quiet: [Host a party on the premises]
