topic: Accepting terms and policies
for: feature
in: [brief]
process: true
when:
  - accept|agree|acknowledge|re-accept ... ... terms|tos|privacy-policy|handbook
  - acknowledge ... policy
  - terms|policy acceptance|acknowledgement
unless: [payment|search terms]
concerns:
  - id: refusal
    impact: high
    answered: [block|until|before]
    gap: It doesn't say what happens to people who don't accept.
    subject: What happens to people who don't accept
    question: What can someone still do if they don't accept?
    why: Blocking them may cut paying people off from their own data.
    options:
      - text: Only get their data or leave
        recommended: nobody carries on under terms they refused
        statement: Someone who has not accepted the terms can only fetch their data or close their account.
        scenarios:
          - Someone has not accepted | They sign in | They can only accept, fetch their data or leave
      - text: Everything, while being reminded
        statement: Someone who has not accepted the terms keeps full access and is reminded at each sign-in.
        scenarios:
          - Someone has not accepted | They sign in | They are reminded and let in
    fires: [Make users accept the new terms of service]
    quiet: [Show payment terms on invoices]

  - id: changes
    impact: high
    answered: [version|whenever|major]
    gap: It doesn't say when people must accept again.
    subject: When people must accept again
    question: Must people accept again each time the text changes?
    why: Asking after every typo trains people to click through.
    options:
      - text: Only when the change is marked as important
        recommended: people are interrupted only when it matters
        statement: People accept again only after a change marked as important; each acceptance is recorded with its version and time.
        scenarios:
          - Someone has accepted | A typo in the text is corrected | They are not asked again
      - text: Yes, every version
        statement: People accept every new version; each acceptance is recorded with its version and time.
        scenarios:
          - Someone has accepted | A typo in the text is corrected | They are asked again
    fires: [Make users accept the new terms of service]
    quiet: [Show payment terms on invoices]
