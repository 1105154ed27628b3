topic: Several authors
for: feature
in: [brief, app]
when: [co-author|coauthor, multiple|several|guest author & post|article|blog]
unless: [commit|git]
concerns:
  - id: rights
    impact: high
    gap: It doesn't say what a co-author can do.
    subject: What a co-author can do
    question: Can a co-author edit and publish, or are they only credited?
    why: Credit and control are different things.
    options:
      - text: They can edit; only the owner publishes or deletes
        recommended: they can work together safely
        statement: Co-authors can edit, and only the owner publishes or deletes.
        scenarios:
          - Someone is a co-author | They open the piece | They can edit it
      - text: They are only credited
        statement: Co-authors are credited and can't edit.
        scenarios:
          - Someone is a co-author | They open the piece | They can only read it
    fires: [Let writers add co-authors to a post]
    quiet: [Add co-authors to a commit]

  - id: consent
    impact: high
    gap: It doesn't say whether a co-author must agree.
    subject: Whether a co-author must agree
    question: Must someone agree before their name appears on a piece?
    why: Anyone could borrow a well-known name.
    options:
      - text: "Yes"
        recommended: nobody is credited against their will
        statement: A co-author's name appears only once they have accepted.
        scenarios:
          - Someone is added as a co-author | The piece is published | Their name shows only if they accepted
      - text: No, but they can remove it
        statement: A co-author's name appears at once, and they can remove it.
        scenarios:
          - Someone is added as a co-author | The piece is published | Their name shows
    fires: [Let writers add co-authors to a post]
    quiet: [Add co-authors to a commit]
