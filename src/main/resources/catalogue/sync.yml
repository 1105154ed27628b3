topic: Sync
when: [sync|synchronize|synchronise|synchronization|synchronisation]
unless:
  - sync ... <code>|fork|scroll*|subtitle|audio|lyric|thread|clock
  - async*|mutex|fsync|lip|vsync
  - scroll|audio|subtitle|video ... sync
  - weekly|team|quick sync
  - be|stay|keep ... ... with ... load|release|upstream
  - sync ... faster|slow|icon|status|indicator
  - ^ show|display|highlight|hide|indicate & sync
  - sync now|button|diagnostics|log|error
object: [sync|synchronize|synchronise]
noun: item
concerns:
  - id: direction
    impact: high
    type: underspecified
    point: sync-direction
    answered: [two-way|one-way|bidirectional|bi-directional|both-ways|both-directions|devices|offline, from ... to|into]
    gap: It doesn't say which way changes travel.
    subject: Direction of sync
    question: Do changes travel both ways, or only one?
    why: Both ways is much more work, because the two sides can disagree.
    options:
      - text: Both ways
        recommended: it is what most people mean by sync
        statement: A change made on either side is copied to the other.
        scenarios:
          - Both sides match | Something is changed on either one | The other shows the change after the next sync
      - text: Only from this product outwards
        statement: Changes are copied from this product to the other side, never back.
        scenarios:
          - Both sides match | Something is changed on the other side | Nothing changes here
      - text: Only into this product
        statement: Changes are copied into this product, never out of it.
        scenarios:
          - Both sides match | Something is changed here | Nothing changes on the other side
    fires: [Sync contacts with Outlook]
    quiet: [Two-way sync with Outlook, Sync the subtitles with the audio, Put a sync button in the toolbar]

  - id: conflict
    impact: high
    point: concurrent-edits
    unless: [one-way, from ... to|into]
    answered: [conflict|win|merge|source-of-truth]
    after: [direction]
    gap: It doesn't say which change wins when both sides change.
    subject: Conflicting changes in sync
    question: If the same <item> is changed in two places before they sync, which change is kept?
    why: One person's work can vanish without anyone noticing.
    options:
      - text: Both are kept until someone picks
        recommended: no work is lost silently
        statement: When the same <item> is changed in two places, both versions are kept until a person picks one.
        section: edge_cases
        scenarios:
          - <An item> was changed differently in two places | They sync | Both versions are offered
      - text: The later one
        statement: When the same <item> is changed in two places, the later change replaces the earlier.
        section: edge_cases
        scenarios:
          - <An item> was changed differently in two places | They sync | Both show the later change
    fires: [Sync notes across devices]
    quiet: [Sync notes and the latest edit wins]

  - id: timing
    impact: high
    point: freshness
    answered: [<frequency>|manual*|on-demand|button|periodic*, <number> <time-unit>]
    gap: It doesn't say how soon changes are synced.
    subject: How soon changes sync
    question: How soon must a change show up on the other side?
    why: Until it does, people work from out-of-date information.
    options:
      - text: Within a minute, automatically
        recommended: nobody has to remember to sync
        statement: While connected, changes are synced automatically within a minute.
        scenarios:
          - Both sides are connected | Something changes | It is synced within a minute
      - text: Once a day is enough
        statement: Changes are synced automatically once a day.
        scenarios:
          - Something changed today | The daily sync runs | The change is copied
      - text: Only when someone asks for it
        statement: Changes are synced only when someone starts a sync.
        scenarios:
          - Something changed | Nobody starts a sync | The other side is unchanged
    fires: [Sync notes across devices]
    quiet: [Sync notes every 5 minutes]

  - id: deletions
    impact: high
    unless: [setting|preference|progress|position|status|theme|stock|inventory]
    answered: [delet*|remov*]
    gap: It doesn't say whether deletions are synced.
    subject: Deletions in sync
    question: When <an item> is deleted in one place, is it deleted in the other too?
    why: One slip could wipe out both copies.
    options:
      - text: "Yes"
        recommended: both sides stay the same
        statement: Sync copies deletions in the same way as other changes.
        section: edge_cases
        scenarios:
          - A synced <item> is deleted | The deletion syncs | It is gone on both sides
      - text: No, the other copy stays
        statement: Sync never deletes anything.
        section: edge_cases
        scenarios:
          - A synced <item> is deleted | A sync runs | The other copy stays and is not copied back
    fires: [Sync contacts with Outlook]
    quiet: [Sync contacts including deleted ones]
