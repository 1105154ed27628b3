topic: Activity on a record
for: feature
in: [brief]
process: true
when: [activity feed|timeline|stream & project|record|task|deal|contact|account|workspace|team|document|customer]
concerns:
  - id: events
    impact: high
    answered: [comment|status]
    gap: It doesn't say what the activity feed lists.
    subject: What the activity feed lists
    question: Does it list every edit, or only the notable events?
    why: Small edits bury what matters.
    options:
      - text: Notable events; a run of edits is one line
        recommended: it can be skimmed
        statement: The activity feed lists additions, comments and changes of status or owner, and joins a run of edits into one line.
        scenarios:
          - Someone makes five small edits | The feed is opened | One line is shown
      - text: Every change, with old and new values
        statement: The activity feed lists every change with its old and new values.
        scenarios:
          - Someone makes five small edits | The feed is opened | Five lines are shown
    fires: [Add an activity feed to each project]
    quiet: [Show a feed of friends' posts]

  - id: hidden
    impact: high
    answered: [permission|access]
    gap: It doesn't say what the feed shows of restricted things.
    subject: What the feed shows of restricted things
    question: What does it show about things that the reader can't open, or that were deleted?
    why: A title in the feed can give away a secret.
    options:
      - text: Nothing restricted; deletions are listed
        recommended: nothing leaks
        statement: The activity feed leaves out what the reader cannot open, and lists deletions.
        scenarios:
          - A restricted thing was changed | Someone without access opens the feed | It is not listed
      - text: A line without the name or details
        statement: The activity feed lists restricted and deleted things without names or details.
        scenarios:
          - A restricted thing was changed | Someone without access opens the feed | A nameless line is shown
    fires: [Add an activity feed to each project]
    quiet: [Show a feed of friends' posts]
