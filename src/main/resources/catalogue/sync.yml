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
  - user|employee|group from|with ... active-directory|ldap|okta|azure-ad|entra|google-workspace
  - log|capture|sync|attach|track|record ... =emails|=calls|=meetings & crm|deal|lead|timeline
object: [sync|synchronize|synchronise]
noun: item
concerns:
  - id: matching
    point: duplicates
    for: feature
    in: [brief]
    when: [salesforce|hubspot|pipedrive|quickbooks|xero|netsuite|mailchimp|zendesk|crm|erp|workday|bamboohr]
    impact: high
    answered: [match|external-id]
    gap: It doesn't say how records are matched between the systems.
    subject: How records are matched between the systems
    question: How do we tell that a record here and one there are the same?
    why: A poor match makes duplicates on the first run, or overwrites the wrong record.
    options:
      - text: By email address or reference number; doubtful ones are listed
        recommended: it avoids both duplicates and wrong merges
        statement: Records are matched by email address or reference number, and doubtful matches are listed for a person to settle.
        scenarios:
          - The same record exists on both sides, unlinked | The first sync runs | The two are linked
      - text: Only records that the sync itself created are linked
        statement: Only records created by the sync are linked; existing ones are not matched.
        scenarios:
          - The same record exists on both sides, unlinked | The first sync runs | A second copy is created
    fires: [We need to sync contacts with HubSpot]
    quiet: [Sync my notes between devices]

  - id: winner
    point: concurrent-edits
    for: feature
    in: [brief]
    when: [salesforce|hubspot|pipedrive|quickbooks|xero|netsuite|mailchimp|zendesk|crm|erp|jira|workday|bamboohr]
    impact: high
    answered: [win|source-of-truth|master|one-way|overwrite]
    gap: It doesn't say which system wins when they disagree.
    subject: Which system wins when they disagree
    question: When the two systems disagree about a record, which one wins?
    why: Someone's edit is overwritten either way.
    options:
      - text: The latest change, field by field
        recommended: edits to different fields all survive
        statement: Where the systems disagree, the latest change to each field wins.
        scenarios:
          - A field differs between the systems | The sync runs | Both hold the newer value
      - text: The other system
        statement: Where the systems disagree, the other system's value wins.
        scenarios:
          - A field differs between the systems | The sync runs | Both hold the other system's value
      - text: Ours
        statement: Where the systems disagree, this product's value wins.
        scenarios:
          - A field differs between the systems | The sync runs | Both hold this product's value
    fires: [We need to sync contacts with HubSpot]
    quiet: [Sync my notes between devices]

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
    unless:
      - one-way
      - from ... to|into
      - salesforce|hubspot|pipedrive|quickbooks|xero|netsuite|mailchimp|zendesk|crm|erp|jira|workday|bamboohr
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
    unless: [every|each <number>|hour|night|day]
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

  - id: private-events
    for: feature
    in: [brief]
    when: [calendar]
    impact: high
    answered: [busy|private]
    gap: It doesn't say how much of a synced calendar is shown.
    subject: How much of a synced calendar is shown
    question: Do colleagues see the details of events from someone's own calendar, or only that they are busy?
    why: Personal calendars hold doctors' appointments and job interviews.
    options:
      - text: Only that they are busy
        recommended: nothing personal is exposed
        statement: Events from a synced calendar are shown to others only as busy.
        scenarios:
          - Someone's calendar has a private event | A colleague looks | It shows as busy
      - text: The details, unless marked private
        statement: Events from a synced calendar are shown to others in full unless marked private.
        scenarios:
          - Someone's calendar has a private event | A colleague looks | Its details show unless it is marked private
    fires: [Two-way sync with Google Calendar]
    quiet: [Sync contacts with HubSpot]
