topic: Joining by email domain
for: feature
in: [brief]
process: true
when:
  - email|company|verified domain & join|auto-join|capture|claim
  - domain capture|claim|verification
  - restrict|limit ... sign-up|signup|invite|invitation|registration ... domain
concerns:
  - id: proof
    impact: high
    answered: [dns|verified]
    gap: It doesn't say how a domain is shown to be the company's.
    subject: How a domain is shown to be the company's
    question: How does a company prove that the domain is theirs?
    why: Otherwise someone could claim another firm's domain, or a public one such as gmail.com.
    options:
      - text: The admin has a confirmed address there; public mail domains are refused
        recommended: it needs no help from IT
        statement: A domain can be added by an admin with a confirmed address at it, unless it is a public mail domain.
        scenarios:
          - An admin adds a domain | They save it | It is accepted if their own address is there
      - text: They add a record to the domain's settings
        statement: A domain counts only after a record in its DNS has been verified.
        scenarios:
          - An admin adds a domain | They save it | It waits for verification
    fires: [Let anyone with a company email domain join the workspace]
    quiet: [Serve the portal from a custom domain]

  - id: outsiders
    impact: high
    answered: [contractor|guest|exception]
    gap: It doesn't say what happens to members outside the domain.
    subject: What happens to members outside the domain
    question: Can people with other addresses, such as contractors, still be members?
    why: Some are probably in already.
    options:
      - text: Yes, if an admin invites them
        recommended: exceptions stay deliberate
        statement: People outside the domain can be members if an admin invites them.
        scenarios:
          - A contractor has another address | An admin invites them | They can join
      - text: "No"
        statement: Only people with an address at the domain can be members.
        scenarios:
          - A contractor has another address | An admin invites them | It is refused
    fires: [Let anyone with a company email domain join the workspace]
    quiet: [Serve the portal from a custom domain]
