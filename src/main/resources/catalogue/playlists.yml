topic: Playlists
for: feature
in: [brief]
when: [create|make|build|share|collaborative ... playlist|watchlist|reading-list]
unless: [private|stock|ticker]
concerns:
  - id: seen
    impact: high
    point: who-sees
    gap: It doesn't say who can see a playlist.
    subject: Who can see a playlist
    question: Is a list private, or can others see or add to it?
    why: What someone listens to or watches is personal.
    options:
      - text: Private until its owner shares it; only the owner edits
        recommended: nothing is exposed by accident
        statement: A list is private until shared, and only its owner edits it.
        scenarios:
          - Someone has made a list | Another person looks for it | They can't see it
      - text: Shared lists can be edited by those invited
        statement: A list is private until shared, and invited people can edit it.
        scenarios:
          - Someone has made a list | Another person looks for it | They see and edit it only if invited
    fires: [Let users create playlists]
    quiet: [Shuffle the playlist]

  - id: gone
    impact: high
    gap: It doesn't say what happens to withdrawn items in a playlist.
    subject: What happens to withdrawn items in a playlist
    question: What happens to an entry that is withdrawn, or that the viewer's plan doesn't include?
    why: Lists outlive the things on them.
    options:
      - text: It stays, greyed out and skipped
        recommended: nothing vanishes unexplained
        statement: An unavailable entry stays in a list, greyed out and skipped.
        scenarios:
          - An entry is unavailable | The list is opened | It is greyed out
      - text: It is hidden
        statement: An unavailable entry is hidden from a list.
        scenarios:
          - An entry is unavailable | The list is opened | It is not shown
    fires: [Let users create playlists]
    quiet: [Shuffle the playlist]
