topic: Publishing later
for: feature
in: [brief]
when:
  - schedule ... article|blog-post|blog|episode|newsletter|product|page & publish*|live|later|future|editor|author|launch
  - scheduled publishing
  - embargo & article|press|story
concerns:
  - id: edits
    impact: high
    gap: It doesn't say which version goes live at the scheduled time.
    subject: Which version goes live at the scheduled time
    question: If it is edited after being scheduled, which version goes live?
    why: A half-finished edit could be published.
    options:
      - text: The latest saved version
        recommended: late fixes need no extra step
        statement: A scheduled piece goes live as last saved.
        scenarios:
          - A piece is scheduled | It is edited before its time | The edit goes live
      - text: The version that was scheduled, unless scheduled again
        statement: A scheduled piece goes live as it was when scheduled.
        scenarios:
          - A piece is scheduled | It is edited before its time | The edit stays a draft
    fires: [Let editors schedule articles to publish later]
    quiet: [Schedule a meeting for later]

  - id: clock
    impact: high
    point: time-zone
    gap: It doesn't say whose time a schedule uses.
    subject: Whose time a schedule uses
    question: Is the time the editor's own, or the site's time zone?
    why: Editors in different places would publish hours apart.
    options:
      - text: The site's, named beside the time
        recommended: the whole team reads it alike
        statement: Publishing times are in the site's time zone, which is named beside them.
        scenarios:
          - An editor abroad picks 09:00 | The piece is scheduled | It goes live at the site's 09:00
      - text: The editor's own
        statement: Publishing times are in the editor's time zone.
        scenarios:
          - An editor abroad picks 09:00 | The piece is scheduled | It goes live at the editor's 09:00
    fires: [Let editors schedule articles to publish later]
    quiet: [Schedule a meeting for later]
