topic: Editing something
kind: fallback
when: [edit|modify|amend|correct|update|change ... <record>]
unless: [<code>|<control>|page|bulk|batch]
object: [edit|modify|amend|correct|update|change]
concerns:
  - id: history
    point: history-kept
    impact: high
    answered: [history|version|audit|undo|overwrite]
    gap: It doesn't say whether the earlier values of an edited <item> are kept.
    subject: Earlier values of an edited <item>
    question: After <an item> is edited, can anyone still see what it said before?
    why: History can't be recovered later if it wasn't kept from the start.
    options:
      - text: Yes, with who changed what and when
        recommended: mistakes can be traced and put right
        statement: Each edit to <an item> is kept with its earlier values, its author and its time.
        scenarios:
          - <An item> has been edited | Someone opens its history | The earlier values, the author and the time are shown
      - text: No, only the latest is kept
        statement: An edit replaces the earlier values of <an item>, and they are not kept.
        scenarios:
          - <An item> has been edited | Someone opens it | Only the latest values are shown
    fires: [Staff need to edit an expense]
    quiet: [Edit a note and keep its history]

  - id: cut-off
    when: [order|invoice|expense|claim|submission|timesheet|request|quote|contract|transaction|appointment|form]
    impact: high
    answered: [until|before|after|draft|any-time|within]
    gap: It doesn't say until when <an item> can be edited.
    subject: Until when <an item> can be edited
    question: Can <an item> still be edited once someone else has acted on it?
    why: Others may have approved or processed the earlier version.
    options:
      - text: No, it is locked from then on
        recommended: what was approved or processed stays true
        statement: <An item> can be edited only until someone else has acted on it.
        scenarios:
          - Someone else has acted on the <item> | <A user> tries to edit it | It is refused, with the reason
      - text: Yes, and they are told of the change
        statement: <An item> can be edited at any time, and those who acted on it are told.
        scenarios:
          - Someone else has acted on the <item> | <A user> edits it | The edit is saved and that person is told
    fires: [Let people amend a timesheet]
    quiet: [Edit an order before it ships]

  - id: at-once
    point: concurrent-edits
    impact: medium
    answered: [same-time|concurrent*|conflict|lock, my|own]
    gap: It doesn't say what happens when two people edit the same <item> at once.
    subject: Two people editing one <item>
    question: What if two people edit the same <item> at the same time?
    why: One of them could lose their work without knowing.
    options:
      - text: The second to save is warned and chooses
        recommended: nobody's work vanishes silently
        statement: Someone who saves <an item> that changed since they opened it is warned and chooses which version to keep.
        section: edge_cases
        scenarios:
          - Two people have the <item> open and one has saved | The other saves | They are warned and shown the newer version
      - text: The last to save wins
        statement: When two people edit <an item> at once, the last save replaces the other.
        section: edge_cases
        scenarios:
          - Two people have the <item> open and one has saved | The other saves | Their version replaces the first
    fires: [Agents can edit tickets]
    quiet: [I want to edit my profile]
