topic: Version history
when:
  - version|revision|edit|change history
  - see|view|restore|revert|compare|keep|roll-back ... previous|earlier|older|old|past version|revision
  - document|file|page|content|note versioning
  - go-back|revert|roll-back to ... copy|version|revision of
unless: [<code>|android|ios|python|java|node|release|install|changelog|api]
noun: item
concerns:
  - id: abilities
    impact: high
    type: underspecified
    answered: [restore|revert|roll-back|rollback|compare|diff]
    gap: It doesn't say what people can do with earlier versions.
    subject: What people do with old versions
    question: What can people do with an earlier version?
    why: Viewing, comparing and restoring are separate pieces of work.
    options:
      - text: View it and restore it, keeping the versions in between
        recommended: mistakes can be undone without losing anything
        statement: An earlier version can be viewed and restored; restoring adds a new version and removes none.
        scenarios:
          - There are three versions | <A user> restores the first | There are four, and the newest matches the first
      - text: Those, and see what changed side by side
        statement: Earlier versions can be viewed, restored and compared with differences marked.
        scenarios:
          - Two versions differ | <A user> compares them | The differences are marked
      - text: Only view it
        statement: Earlier versions can be viewed but not restored.
        scenarios:
          - An earlier version exists | <A user> opens it | It is read-only
    fires: [Add version history to pages]
    quiet: [Restore a previous version of a page]

  - id: moment
    impact: high
    answered: [each|every save|edit|change, manual*|publish|snapshot|autosave]
    gap: It doesn't say when a new version is made.
    subject: When a version is made
    question: When is a new version kept?
    why: Too many bury the useful ones, and too few lose work.
    options:
      - text: Every time a change is saved
        recommended: nobody has to remember
        statement: A version is kept each time a change is saved, with who saved it and when.
        scenarios:
          - There is one version | <A user> saves a change | There are two
      - text: Only when someone chooses to keep one
        statement: A version is kept only when someone asks for it.
        scenarios:
          - There is one version | <A user> saves an ordinary change | There is still one
    fires: [Add version history to pages]
    quiet: [Version history for every save]

  - id: retention
    impact: high
    point: entries-kept
    answered: [<number> <time-unit>|version|revision, forever|retention|unlimited|indefinite*]
    gap: It doesn't say how far back the history goes.
    subject: How long versions are kept
    question: How far back does the history go?
    why: Old versions take space and keep text that someone meant to remove.
    options:
      - text: All the way
        recommended: the version someone needs is always there
        statement: Every version is kept for as long as the thing itself exists.
        scenarios:
          - A version is two years old | <A user> opens the history | It is listed
      - text: 90 days
        statement: Earlier versions are erased after 90 days.
        scenarios:
          - An earlier version is 91 days old | <A user> opens the history | It is gone
    fires: [Add version history to pages]
    quiet: [Version history for the last 30 days]
