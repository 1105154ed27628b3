topic: Showing or hiding something
kind: fallback
for: feature
in: [brief, app]
noun: item
when:
  - ^ show|display|indicate|hide|highlight
  - should|please|to|could|can show|display|hide
  - should|please indicate
  - add|want|need|provide ... indicator|badge|counter
  - visual indication|cue|hint
unless:
  - not show|display
  - error|warning|exception|log|map|preview|notification
  - <code>
  - time-zone|timezone
  - average|median|chart|graph
  - social-security|ssn
concerns:
  - id: when-shown
    impact: high
    in: [brief]
    subject: When the information is on screen
    when:
      - count|counter|number|time|timestamp|date|size|status|indicator|badge|duration|progress|version|total|percentage|icon|label
    unless:
      - hide|list-of|report|chart|graph|dashboard|history
      - in|on|next-to|beside|under ... icon|card|calendar|header|title|row|tab|badge|box|toolbar|bar
      - progress|before
      - in|on ... subject|banner|email|button|receipt|invoice
      - on each|every
    answered:
      - always|hover*|tooltip|tap|click|long-press|press|when|while|next-to|beside|under|below|above|option|setting|toggle
      - in|on ... bar|header|footer|list|title|sidebar|menu|screen|page|view|dialog|panel|tab
    gap: It doesn't say where and when the information appears.
    question: Should this be visible at a glance, or only when someone looks for it?
    why: Always showing it takes up room for everyone; tucking it away means some will never find it.
    options:
      - text: Always, next to the thing it describes
        recommended: it helps without anyone having to know it is there
        statement: The information is always shown next to the thing it describes.
        scenarios:
          - The thing it describes is on screen | <A user> looks at it | The information is visible without a tap or click
      - text: Only in the details, on a tap or hover
        statement: The information appears only when someone opens the details or hovers.
        scenarios:
          - The information is not on screen | <A user> opens the details | It is shown
      - text: Only for people who turn it on
        statement: The information is shown only to people who have turned it on.
        scenarios:
          - <A user> has not turned it on | They open the screen | It is not shown
    fires: [Show the file size of attachments]
    quiet:
      - I want to indicate the status of a claim
      - Show the word count in the status bar
      - Sell tickets for the late show
      - Show the due date on each card

  - id: hidden-from
    impact: high
    subject: Who no longer sees what is hidden
    when: [hide ... my|own|status|profile|number|name|salary|birthday|address]
    unless:
      - <control>|bar|panel|keyboard|cursor|window
      - hide ... counter|count|badge|preview
      - hide ... ... when|if|while|unless
      - section|widget
    answered:
      - from ... other|everyone|public|people|user|contact|member|stranger|me
      - for me|myself|everyone
      - my view|feed|list|screen|timeline
    gap: It doesn't say whose view the thing is hidden from.
    question: Is it hidden only from the person who hides it, or from other people?
    why: One tidies a screen; the other is a promise of privacy that must hold everywhere.
    options:
      - text: Only from their own view
        recommended: it changes nothing for anyone else
        statement: Hiding something changes only the view of the person who hid it.
        scenarios:
          - Two people can see the same thing | One hides it | The other still sees it
      - text: From other people; they still see it themselves
        statement: What a person hides stays visible to them and is shown to nobody else.
        scenarios:
          - <A user> has hidden something | Someone else browses or searches for it | It is not shown
    fires: [Allow people to hide their birthday]
    quiet: [Hide my phone number from other members, Hide the toolbar, Hide the total when the basket is empty]

  - id: unhide
    impact: medium
    subject: Getting hidden things back
    when: [hide]
    unless: [automatic*|auto|when|while|from, option|setting|toggle, section|widget]
    answered: [unhide|reveal|toggle|option|setting|show|permanent*]
    gap: It doesn't say how something hidden is brought back.
    question: How does someone get back what they have hidden?
    why: Without a way back, hiding feels like deleting.
    options:
      - text: They can show it again at any time
        recommended: hiding stays safe to try
        statement: Whoever hid something can show it again at any time; hiding deletes nothing.
        scenarios:
          - Something is hidden | The person who hid it chooses to show it again | It is back unchanged
      - text: It comes back when the app is reopened
        statement: What is hidden comes back when the app is reopened.
        scenarios:
          - Something is hidden | The app is reopened | It is shown
    fires: [Allow people to hide completed tasks]
    quiet: [Let people hide and unhide columns]

  - id: freshness
    point: freshness
    impact: medium
    subject: Keeping the shown value current
    when: [count|counter|status|progress|indicator|badge]
    unless: [hide]
    answered: [<frequency>, live|refresh*|update]
    gap: It doesn't say whether the value changes while someone is looking at it.
    question: Should the value change by itself while it is on screen?
    why: A stale value can mislead people.
    options:
      - text: Yes, as it changes
        recommended: people can trust what they see
        statement: The value shown updates while it is on screen, without a reload.
        scenarios:
          - The value is on screen | What it describes changes | The new value appears without a reload
      - text: No, only when the screen is opened
        statement: The value shown is the one from when the screen was opened.
        scenarios:
          - The value has changed | The screen is reopened | The new value appears
    fires: [Show an unread counter]
    quiet: [Show a live unread counter]
