topic: Choosing a table's columns
for: feature
in: [brief]
process: true
when:
  - choose|pick|select|customise|customize|configure|hide|reorder|rearrange|resize|freeze|pin ... =columns
  - column picker|chooser|selector
  - customisable|customizable|configurable =columns
unless: [export|import|csv|database|toot|timeline]
concerns:
  - id: whose
    point: setting-reach
    impact: high
    answered: [per-user|everyone|each-user]
    gap: It doesn't say whom a column layout applies to.
    subject: Whom a column layout applies to
    question: Is the column layout each person's own, or set once for the whole team?
    why: One person's tidying could rearrange everybody's screen.
    options:
      - text: Each person's own, on all their devices
        recommended: people need different columns
        statement: Each person's column layout is kept with their account.
        scenarios:
          - Someone changed the columns | A colleague opens the table | The colleague's layout is unchanged
      - text: An admin sets it for everyone
        statement: An admin sets one column layout for everyone.
        scenarios:
          - Someone changed the columns | A colleague opens the table | The colleague sees the admin's layout
    fires: [Let people choose which columns show in the table]
    quiet: [Choose which columns go into the export]

  - id: export
    impact: high
    answered: [print]
    gap: It doesn't say whether exports follow the column layout.
    subject: Whether exports follow the column layout
    question: Do exports and printouts follow the chosen columns, or always hold them all?
    why: Spreadsheets built on an export break when its columns move.
    options:
      - text: They follow what is on screen
        recommended: people get what they see
        statement: Exports and printouts have the columns shown on screen, in that order.
        scenarios:
          - A column was hidden or moved | The table is exported | The file matches the screen
      - text: They always hold all columns
        statement: Exports and printouts hold all columns in a fixed order.
        scenarios:
          - A column was hidden or moved | The table is exported | The file has every column
    fires: [Let people choose which columns show in the table]
    quiet: [Choose which columns go into the export]
