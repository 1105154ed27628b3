topic: Announcements and pop-ups
for: feature
in: [brief, app]
when:
  - promo|promotional|announcement|marketing|sale|hero banner|bar|popup|pop-up|modal|carousel
  - exit-intent
  - what's-new|whats-new
  - in-app announcement|changelog
  - announce new feature
  - popup|pop-up|banner & offer|promotion|discount
unless: [cookie|dismiss|hide|remove|retention]
concerns:
  - id: again
    impact: high
    unless: [hero|carousel]
    answered: [once]
    gap: It doesn't say whether an announcement comes back.
    subject: Whether an announcement comes back
    question: Once someone has closed or seen it, does it come back?
    why: Seeing it on every visit drives people away.
    options:
      - text: Not until there is a new one
        recommended: it is seen without nagging
        statement: An announcement that was closed stays away until there is a new one.
        scenarios:
          - Someone closed it yesterday | They come back | It is not shown
      - text: On every visit
        statement: An announcement is shown on every visit.
        scenarios:
          - Someone closed it yesterday | They come back | It is shown
    fires: [Add a promo banner to the home page]
    quiet: [Add a cookie banner]

  - id: audience
    impact: high
    gap: It doesn't say who is shown an announcement.
    subject: Who is shown an announcement
    question: Does everyone see it, or only those it applies to?
    why: An offer or feature that someone can't have only annoys.
    options:
      - text: Staff choose the audience for each
        recommended: it stays relevant
        statement: Staff choose who is shown each announcement.
        scenarios:
          - It doesn't apply to a visitor | They arrive | It is not shown
      - text: Everyone
        statement: Every announcement is shown to everyone.
        scenarios:
          - It doesn't apply to a visitor | They arrive | It is shown
    fires: [Add a promo banner to the home page]
    quiet: [Add a cookie banner]

  - id: editing
    impact: high
    point: content-source
    answered: [schedule|cms|marketing-team]
    gap: It doesn't say who changes an announcement.
    subject: Who changes an announcement
    question: Must staff be able to change and schedule it themselves, without a release?
    why: That needs an editing screen.
    options:
      - text: Yes, with start and end dates
        recommended: nothing stale stays up
        statement: Staff edit announcements and set their start and end.
        scenarios:
          - An offer ends at midnight | Midnight passes | It disappears by itself
      - text: No, developers change it
        statement: Announcements are changed by a release.
        scenarios:
          - An offer ends at midnight | Midnight passes | It stays until the next release
    fires: [Add a promo banner to the home page]
    quiet: [Add a cookie banner]
