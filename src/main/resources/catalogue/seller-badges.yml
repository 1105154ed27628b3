topic: Badges of trust
for: feature
in: [brief, app]
when: [verified|trusted|top-rated|superhost|top-seller badge|status & seller|host|vendor|driver|provider|freelancer, superhost]
unless: [review|purchase]
concerns:
  - id: earned
    impact: high
    gap: It doesn't say what earns a seller's badge.
    subject: What earns a seller's badge
    question: "What does the badge vouch for: a checked identity, or a good track record?"
    why: Buyers will take it as your guarantee.
    options:
      - text: A track record, by published criteria
        recommended: it tells buyers most
        statement: The badge is earned by a track record that meets published criteria.
        scenarios:
          - A new seller has proved their identity | Buyers see them | They have no badge yet
      - text: A checked identity
        statement: The badge shows that the seller's identity was checked.
        scenarios:
          - A new seller has proved their identity | Buyers see them | They have the badge
    fires: [Show a verified badge on trusted sellers]
    quiet: [Show a verified badge on a seller's review]

  - id: lost
    impact: high
    gap: It doesn't say whether a seller's badge can be lost.
    subject: Whether a seller's badge can be lost
    question: Can the badge be lost again?
    why: A stale badge misleads buyers.
    options:
      - text: Yes, at a regular review, after a warning
        recommended: it stays true
        statement: The badge is removed at a regular review, after a warning, when a seller no longer qualifies.
        scenarios:
          - A seller no longer qualifies | Badges are reviewed | It is removed
      - text: Only if staff remove it
        statement: The badge stays until staff remove it.
        scenarios:
          - A seller no longer qualifies | Badges are reviewed | It stays
    fires: [Show a verified badge on trusted sellers]
    quiet: [Show a verified badge on a seller's review]
