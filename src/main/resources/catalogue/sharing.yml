topic: Sharing
in: [brief]
process: true
noun: item
when:
  - share ... ... with|via
  - share my|their|a|an|the|this|our
  - shareable|sharable
  - share|public link
  - =sharing
unless:
  - share ... screen|memory|<code>|state|cache|connection|config*|cost|idea|thought|feedback|same|experience
  - screen|ride|car|revenue|resource|code sharing
  - market share
  - =shared
  - thanks|thank
  - social|facebook|twitter|linkedin|instagram|whatsapp|pinterest
  - change ... =sharing
  - share ... ... to|into|with the|this|our|other|another|external app
  - share sheet|menu|intent|extension|target|dialog
  - share & address-book|gallery|android|ios
  - share button|icon
  - share ... through
  - share ... contact|location
object: [share]
concerns:
  - id: audience
    impact: high
    type: underspecified
    point: link-access
    answered:
      - public*|anyone|specific|password|sign-in|logged-in
      - with ... team|teammate|colleague|member|user
      - with individual|named|selected
    gap: It doesn't say who can open something that is shared.
    subject: Who can open shared <items>
    question: Who can open <an item> that has been shared?
    why: A link that works for anyone can be forwarded to anyone.
    options:
      - text: Only the people it was shared with
        recommended: a forwarded link gives nothing away
        statement: A shared <item> can be opened only by the people it was shared with.
        scenarios:
          - A link was forwarded to someone else | They open it | It is refused
      - text: Anyone who has the link
        statement: Anyone with the link can open a shared <item> without signing in.
        scenarios:
          - Someone is not signed in | They open the link | They see the <item>
      - text: The sharer chooses each time
        statement: The sharer chooses between named people and anyone with the link.
        scenarios:
          - <An item> is shared with named people | Someone else opens the link | It is refused
    fires: [Let people share a playlist]
    quiet: [Share a playlist publicly, Share my screen in a call, Share a photo into this app from the gallery]

  - id: rights
    impact: high
    answered: [read-only|view-only|edit*|collaborat*|permission, can|to view|see|read|comment]
    gap: It doesn't say what recipients can do with what is shared.
    subject: What recipients can do
    question: What can people do with <an item> that is shared with them?
    why: Letting them change it means they can also spoil it.
    options:
      - text: Only look at it
        recommended: the owner stays in control
        statement: People can view <an item> shared with them but cannot change it.
        scenarios:
          - <An item> was shared with someone | They try to change it | It is refused
      - text: Look or edit, as the sharer chooses
        statement: The sharer gives each person either view or edit access.
        scenarios:
          - Someone was given edit access | They change the <item> | The owner sees the change
    fires: [Let people share a playlist]
    quiet: [Share a read-only playlist]

  - id: live
    impact: high
    answered: [snapshot|live|copy|real-time|realtime|up-to-date|collaborat*|edit*]
    unless: [photo|image|picture|video|link-to]
    gap: It doesn't say whether recipients see later changes.
    subject: Changes after sharing
    question: If the <item> changes after it is shared, do the others see the change?
    why: They may see edits that weren't meant for them, or rely on an old version.
    options:
      - text: Yes, they always see the latest
        recommended: there is only one version
        statement: People always see the current version of <an item> shared with them.
        scenarios:
          - <An item> was shared and then changed | A recipient opens it | They see the change
      - text: No, they see it as it was when shared
        statement: Sharing gives a copy of the <item> as it was at that moment.
        scenarios:
          - <An item> was shared and then changed | A recipient opens it | They see the earlier version
    fires: [Let people share a playlist]
    quiet: [Share a snapshot of a board]

  - id: ending
    impact: medium
    answered: [revok*|unshare|expir*|stop-sharing]
    gap: It doesn't say whether sharing can be stopped.
    subject: Ending a share
    question: How does sharing end?
    why: Access that can't be withdrawn lasts forever.
    options:
      - text: When the sharer stops it
        recommended: a mistake can be taken back
        statement: The sharer can stop sharing at any time, after which the link no longer works.
        scenarios:
          - Sharing was stopped | A recipient opens the link | It is refused
      - text: By itself, after 30 days
        statement: Shared access expires after 30 days.
        scenarios:
          - Something was shared 31 days ago | A recipient opens it | It is refused
    fires: [Let people share a playlist]
    quiet: [Share links that expire]
