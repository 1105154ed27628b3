topic: Columns and navigation
for: feature
in: [brief, app]
when:
  - =column|=columns & add|pin|width|resize|reorder|move|wide*|single|multi*|layout|close|custom*
  - tab|navigation|bottom bar & custom*|reorder|hide|add|move
  - tablet|landscape layout|mode|view|support
needs: [toot|timeline|feed|tl|follower|=instance|chat|conversation|convo|hashtag]
unless: [table|database|sql|csv|spreadsheet|grid]
concerns:
  - id: narrow
    impact: high
    subject: What a layout does on a narrow screen
    answered: [mobile|narrow|responsive]
    gap: It doesn't say what a layout does on a narrow screen.
    question: What happens when the screen is too narrow for it?
    why: The same account is used on phones and wide monitors.
    options:
      - text: It falls back to one column
        recommended: it stays usable
        statement: On a narrow screen the layout falls back to one column.
        scenarios:
          - The window is narrow | The app is shown | One column is shown
      - text: It stays, and scrolls sideways
        statement: On a narrow screen the layout stays, and scrolls sideways.
        scenarios:
          - The window is narrow | The app is shown | It scrolls
    fires: [Resize the timeline columns]
    quiet: [Resize the table columns in the timeline]

  - id: kept
    impact: high
    subject: Where a layout is remembered
    answered: [device|sync*|account]
    gap: It doesn't say where a layout is remembered.
    question: Is the arrangement remembered for the account, or for each device?
    why: What suits a monitor rarely suits a laptop.
    options:
      - text: For each device
        recommended: screens differ
        statement: The layout is remembered for each device.
        scenarios:
          - A person has arranged it | They open another device | It has its own
      - text: For the account
        statement: The layout is remembered for the account.
        scenarios:
          - A person has arranged it | They open another device | It is the same
    fires: [Resize the timeline columns]
    quiet: [Resize the table columns in the timeline]

  - id: who
    impact: high
    subject: Whether people arrange the layout themselves
    answered: [drag|custom*|setting|option]
    gap: It doesn't say whether people arrange the layout themselves.
    question: Do people arrange it themselves, or is it one new layout for all?
    why: Free arrangement needs an editor and a way to reset.
    options:
      - text: Arranged by each person, with a reset
        recommended: habits differ
        statement: The layout is arranged by each person, with a reset.
        scenarios:
          - A person dislikes it | They look for a way to change it | They can change it
      - text: The same for everyone
        statement: The layout is the same for everyone.
        scenarios:
          - A person dislikes it | They look for a way to change it | They can't
    fires: [Resize the timeline columns]
    quiet: [Resize the table columns in the timeline]
