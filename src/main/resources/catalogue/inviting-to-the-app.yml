topic: Inviting friends to the app
for: feature
in: [brief, app]
when:
  - invite|invitation & install|download|friend|non-user|=contacts|sms
  - tell a friend
  - invite banner|prompt|reminder
needs: [install|sms|app|messenger]
unless:
  - group|event|meeting|calendar|team|workspace|party|reward|referral
  - hide|dismiss|remove|disable ... banner|prompt|reminder
concerns:
  - id: prompt
    impact: high
    subject: When inviting is suggested
    answered: [once|banner]
    gap: It doesn't say when inviting is suggested.
    question: When does the app suggest inviting someone?
    why: Repeated prompts feel like advertising.
    options:
      - text: Once for each contact, and it is always in the menu
        recommended: it is seen without nagging
        statement: The app suggests inviting someone once for each contact, and it is always in the menu.
        scenarios:
          - A prompt was dismissed | The person opens that chat again | No prompt is shown
      - text: Never; it is only in the menu
        statement: The app suggests inviting someone never; it is only in the menu.
        scenarios:
          - A prompt was dismissed | The person opens that chat again | No prompt was ever shown
      - text: Every time until they join
        statement: The app suggests inviting someone every time until they join.
        scenarios:
          - A prompt was dismissed | The person opens that chat again | The prompt is shown again
    fires: [Invite friends to install the app]
    quiet: [Invite friends to the party in the app]

  - id: repeat
    point: invitations.repeat
    impact: high
    subject: How often one person is invited
    answered: [once|repeat*|every]
    gap: It doesn't say how often one person is invited.
    question: Can someone who ignored an invitation get another?
    why: Repeats read as spam from a friend.
    options:
      - text: Only if the inviter sends it by hand
        recommended: friends aren't pestered
        statement: A person who ignored an invitation gets another only if the inviter sends it by hand.
        scenarios:
          - An invitation was ignored | The inviter writes again | None is added
      - text: Automatically, at most once a month
        statement: A person who ignored an invitation gets another automatically, at most once a month.
        scenarios:
          - An invitation was ignored | The inviter writes again | One is added after a month
    fires: [Invite friends to install the app]
    quiet: [Invite friends to the party in the app]

  - id: text
    point: invitations.sender
    impact: high
    subject: Whether the invitation's text can be changed
    answered: [custom*|edit*]
    gap: It doesn't say whether the invitation's text can be changed.
    question: Can the person change the invitation's text before it goes?
    why: It goes out in their name and may cost them an SMS.
    options:
      - text: Ready-made, and can be changed before sending
        recommended: it sounds like them
        statement: An invitation's text is ready-made, and can be changed before sending.
        scenarios:
          - A person invites a friend | The invitation is prepared | They can edit it
      - text: Fixed
        statement: An invitation's text is fixed.
        scenarios:
          - A person invites a friend | The invitation is prepared | They can't edit it
    fires: [Invite friends to install the app]
    quiet: [Invite friends to the party in the app]
