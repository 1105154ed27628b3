topic: Editing records
for: feature
in: [brief]
noun: item
when:
  - edit|amend|modify|update|correct ... ... record|profile|entry|order|post|comment|message|listing|details|invoice|booking|task|ticket|contact|expense|transaction|review|event|product|address
unless:
  - bulk|batch|mass|multiple|several|<code>|automatic*|status|history|offline
  - not|never|prevent ... edit|modify|update
  - error|commit|log message
  - when|whenever|if|after ... edit|update|modify
  - =updates|=updated|=edited|=modified
  - the|a|an correct|update|edit
  - attempt to
  - edit ... message|toot|=post|=posts & sent|send|toot|timeline|typo|my|messages
  - phone-number
  - inline|in-line|in-place edit
  - edit ... ... inline|in-place
  - edit ... directly in|from ... table|list|grid
  - collaborative|simultaneous|concurrent|multiplayer edit
  - real-time|realtime|live collaboration
  - co-edit|co-author
  - edit ... ... at-the-same-time|simultaneously & people|=users|colleague|team
  - update|change|edit|enter ... bank|direct-deposit|payout details|account|information|info
object: [edit|amend|modify]
concerns:
  - id: until
    point: changes-until
    impact: high
    when: [order|invoice|booking|expense|transaction]
    answered: [until|before|within|after|any-time|anytime]
    gap: It doesn't say until when changes are allowed.
    subject: How long editing is possible
    question: Up to what point can it still be changed?
    why: A late change can clash with what was already paid, sent or promised.
    options:
      - text: Until someone has acted on it
        recommended: slips can be fixed while that is still harmless
        statement: <An item> can be edited until it has been paid, sent or otherwise acted on.
        scenarios:
          - <An item> has been acted on | <A user> tries to edit it | It is refused with the reason
      - text: At any time
        statement: <An item> can be edited at any time.
        scenarios:
          - <An item> has been acted on | <A user> edits it | The change is saved
    fires: [Let customers edit an order]
    quiet: [Edit an order before it ships]

  - id: trace
    impact: high
    when: [post|comment|message|review]
    answered: [=edited|history|mark|indicat*|original]
    gap: It doesn't say whether others can tell it was edited.
    subject: Showing that something was edited
    question: Can other people tell that <an item> was edited?
    why: A silent edit can change the meaning of the replies to it.
    options:
      - text: Yes, it is marked as edited
        recommended: readers are warned and typos stay private
        statement: An edited <item> is marked as edited, and only its latest text is shown.
        scenarios:
          - <An item> was edited | Someone else reads it | It is marked as edited
      - text: Yes, and they can read the earlier text
        statement: Anyone who can read an edited <item> can read its earlier text.
        scenarios:
          - <An item> was edited | Someone opens its history | The earlier text is shown
      - text: "No"
        statement: An edited <item> shows no sign of the edit.
        scenarios:
          - <An item> was edited | Someone else reads it | It has no mark
    fires: [Let people edit a comment]
    quiet: [Edit a comment and keep its history]

  - id: fields
    impact: high
    type: underspecified
    unless: [post|comment|message|review]
    answered: [field|name|title|description|address|date|price|quantity|email|phone|photo|picture|amount|everything]
    gap: It doesn't say which details can be changed.
    subject: What can be edited
    question: Which details of the <item> can be changed?
    why: Some details are relied on elsewhere, and changing them has knock-on effects.
    options:
      - text: Everything that was entered by hand
        recommended: any slip can be fixed
        statement: Every detail of <an item> that was entered by hand can be edited, with the same checks as when it was entered.
        scenarios:
          - <An item> exists | <A user> clears a required detail and saves | It is refused with the reason
      - text: Only descriptive text, not dates, amounts or who it belongs to
        statement: Only the descriptive text of <an item> can be edited.
        scenarios:
          - <An item> exists | <A user> edits it | Only descriptive text can be changed
    fires: [Let people edit a listing]
    quiet: [Edit the price of a listing]

  - id: who
    unless: [message]
    impact: high
    point: who-may
    answered: [<role>|permission|anyone|everyone, my|their|own|his|her, only ... can|may, ^ as a|an]
    gap: It doesn't say who may edit <an item>.
    subject: Who can edit <items>
    question: Who may edit <an item>?
    why: If it is too open, people can overwrite each other's work.
    options:
      - text: Whoever created it, and admins
        recommended: people control their own things and someone can still fix mistakes
        statement: <An item> can be edited only by whoever created it or by an admin.
        scenarios:
          - Someone else created the <item> | A person who is not an admin tries to edit it | It is refused
      - text: Anyone who can see it
        statement: Anyone who can see <an item> can edit it.
        scenarios:
          - Someone else created the <item> | A colleague edits it | The change is saved
    fires: [Add a way to edit a ticket]
    quiet: [Let people edit their own posts, Edit a message after sending]

  - id: clash
    impact: medium
    point: concurrent-edits
    unless: [my|their|own|comment|message|review|profile]
    answered: [conflict|lock|concurren*|simultaneous*|same-time|real-time]
    gap: It doesn't say what happens when two people edit at once.
    subject: Two people editing at once
    question: What if two people edit the same <item> at once?
    why: One person's changes can vanish unnoticed.
    options:
      - text: The second to save is warned first
        recommended: no work is lost silently
        statement: Someone saving <an item> that changed since they opened it is warned and keeps what they typed.
        section: edge_cases
        scenarios:
          - Two people opened the same <item> and one saved | The other saves | They are warned and nothing is overwritten
      - text: The last save wins
        statement: When two people edit the same <item>, the last save replaces the other.
        section: edge_cases
        scenarios:
          - Two people opened the same <item> | Both save | The later save is kept
    fires: [Add a way to edit a ticket]
    quiet: [Let people edit their own posts]
