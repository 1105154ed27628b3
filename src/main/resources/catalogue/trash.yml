topic: A trash for deleted things
for: feature
in: [brief]
process: true
when:
  - add|need|want|provide|build ... trash|recycle-bin
  - soft-delete
  - restore|recover|undelete ... =deleted
  - =deleted ... be restored|recovered
concerns:
  - id: period
    point: deletion.recovery
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how long deleted things can be restored.
    subject: How long deleted things can be restored
    question: How long can something be restored before it is gone for good?
    why: Until then it is not really deleted, which matters for privacy promises.
    options:
      - text: 30 days
        recommended: most slips are noticed by then
        statement: Deleted things can be restored for 30 days and are then erased.
        scenarios:
          - Something was deleted 31 days ago | Someone looks for it | It is gone
      - text: Until someone empties the trash
        statement: Deleted things can be restored until the trash is emptied.
        scenarios:
          - Something was deleted 31 days ago | Someone looks for it | It can be restored
    fires: [Add a trash so deleted items can be restored]
    quiet: [Delete a project]

  - id: who
    impact: high
    answered: [admin|their|my]
    gap: It doesn't say who can restore deleted things.
    subject: Who can restore deleted things
    question: Who can see and restore what was deleted?
    why: A shared trash can expose private things.
    options:
      - text: Whoever deleted it, and admins
        recommended: nothing private is exposed
        statement: Deleted things can be seen and restored by whoever deleted them and by admins.
        scenarios:
          - A colleague deleted something | Someone opens the trash | Only an admin sees it there
      - text: Anyone who could edit it
        statement: Deleted things can be seen and restored by anyone who could edit them.
        scenarios:
          - A colleague deleted something | Someone opens the trash | They see it if they could edit it
    fires: [Add a trash so deleted items can be restored]
    quiet: [Delete a project]

  - id: parts
    impact: high
    answered: [along-with]
    gap: It doesn't say what comes back with a restored thing.
    subject: What comes back with a restored thing
    question: Does it come back with everything that hung on it, such as comments, links and sharing?
    why: Old sharing may give access to people who should no longer have it.
    options:
      - text: Yes, exactly as it was
        recommended: a slip leaves no trace
        statement: A restored thing gets back its contents, links and sharing.
        scenarios:
          - A shared thing with comments was deleted | It is restored | It is as it was
      - text: Its contents, but not its sharing
        statement: A restored thing gets back its contents and links, and must be shared afresh.
        scenarios:
          - A shared thing with comments was deleted | It is restored | It is no longer shared
    fires: [Add a trash so deleted items can be restored]
    quiet: [Delete a project]
