topic: Giving a reason
for: feature
in: [brief]
process: true
when:
  - require|ask|capture|record|give|provide|enter|prompt ... reason ... when|for|before|if
  - loss|lost|rejection|decline reason
unless: [cancel|cancellation|return|refund|ban|report]
concerns:
  - id: form
    impact: high
    answered: [dropdown|list|free-text]
    gap: It doesn't say how a reason is given.
    subject: How a reason is given
    question: Is the reason picked from a list, or typed freely?
    why: Only a list can be counted; only text tells the story.
    options:
      - text: From a list that admins keep, with an optional note
        recommended: it can be reported on
        statement: A reason is picked from a list that admins keep, with an optional note.
        scenarios:
          - A reason is needed | It is asked for | A list and a note are offered
      - text: Typed freely
        statement: A reason is typed freely.
        scenarios:
          - A reason is needed | It is asked for | A text box is offered
    fires: [Require a reason when a deal is marked lost]
    quiet: [Explain the reason for the error]

  - id: other-ways
    impact: high
    answered: [bulk|api]
    gap: It doesn't say whether bulk and automatic changes need a reason.
    subject: Whether bulk and automatic changes need a reason
    question: Is a reason also needed when the change comes from a bulk edit, an import or an automation?
    why: Demanding it breaks them; waiving it leaves holes in the report.
    options:
      - text: Bulk edits ask once; automatic ones record their source
        recommended: no record is left without one
        statement: A bulk edit asks for one reason for all, and an automatic change records its source as the reason.
        scenarios:
          - Many records are changed at once | No reason is given | One reason is asked for
      - text: No, only for single changes by hand
        statement: A reason is needed only for a single change made by hand.
        scenarios:
          - Many records are changed at once | No reason is given | The change goes through
    fires: [Require a reason when a deal is marked lost]
    quiet: [Explain the reason for the error]
