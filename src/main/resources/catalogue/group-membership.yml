topic: Joining and leaving a group chat
for: feature
in: [brief, app]
when:
  - leave|quit|exit|rejoin|join ... group
  - add|invite ... to ... group
  - group invite|invitation|link
  - group member|participant list
  - list|see|show ... group member|participant
  - member|participant of|in ... group
  - who is|are in ... group
  - member list & group
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|member|invite]
unless: [security|ldap|resource|tab|role|permission|notification]
concerns:
  - id: consent
    impact: high
    subject: Whether people must agree to join a group
    when: [add|invite|invitation|join]
    unless: [member-list|who-is|who-are, block]
    answered: [accept|consent|approv*|confirm*]
    gap: It doesn't say whether people must agree to join a group.
    question: Is a person put in a group straight away, or must they accept first?
    why: Being added shows their name and number to strangers.
    options:
      - text: The person joins at once if a contact added them, and is otherwise asked
        recommended: strangers can't expose them
        statement: A person who is added to a group joins at once if a contact added them, and is otherwise asked.
        scenarios:
          - A stranger adds someone to a group | That person opens the app | They are asked
      - text: The person must always accept first
        statement: A person who is added to a group must always accept first.
        scenarios:
          - A stranger adds someone to a group | That person opens the app | They are asked, whoever added them
      - text: The person joins at once
        statement: A person who is added to a group joins at once.
        scenarios:
          - A stranger adds someone to a group | That person opens the app | They are a member
    fires: [Join a group chat with an invite link]
    quiet: [Add the user to a security group]

  - id: link
    impact: high
    subject: Whether a group link lets anyone in
    when: [link|qr]
    answered: [approv*|anyone]
    gap: It doesn't say whether a group link lets anyone in.
    question: Does anyone with the link get in, or does an admin approve each request?
    why: Links get forwarded.
    options:
      - text: The link asks an admin for approval, and can be reset
        recommended: a leak does no harm
        statement: A group link asks an admin for approval, and can be reset.
        scenarios:
          - The link was forwarded to a stranger | They open it | They wait for approval
      - text: The link lets anyone in until it is reset
        statement: A group link lets anyone in until it is reset.
        scenarios:
          - The link was forwarded to a stranger | They open it | They join
    fires: [Join a group chat with an invite link]
    quiet: [Add the user to a security group]

  - id: history
    point: groups-and-contacts.history
    impact: high
    subject: What a new member sees of earlier messages
    when: [add|invite|invitation|join|rejoin]
    unless: [member-list|who-is|who-are, block]
    answered: [history|previous|earlier]
    gap: It doesn't say what a new member sees of earlier messages.
    question: Does a new member see what was written before they joined?
    why: Earlier messages were written for a smaller audience.
    options:
      - text: Only what is written after they join
        recommended: nobody's audience grows afterwards
        statement: A new member of a group sees only what is written after they join.
        scenarios:
          - A group has old messages | Someone joins | The old messages are not shown
      - text: The whole history
        statement: A new member of a group sees the whole history.
        scenarios:
          - A group has old messages | Someone joins | The old messages are shown
    fires: [Join a group chat with an invite link]
    quiet: [Add the user to a security group]

  - id: announced
    impact: high
    subject: Whether a group is told that someone left
    when: [leave|quit|exit]
    answered: [silent*|notif*|quiet*]
    gap: It doesn't say whether a group is told that someone left.
    question: Are the others told when someone leaves?
    why: A notice is awkward, but without one people write to someone who has gone.
    options:
      - text: Everyone sees a notice
        recommended: all know who is reading
        statement: When someone leaves a group, everyone sees a notice.
        scenarios:
          - A member leaves | The others open the group | A notice is shown
      - text: Only admins are told
        statement: When someone leaves a group, only admins are told.
        scenarios:
          - A member leaves | The others open the group | Ordinary members see no notice
    fires: [Leave a group chat]
    quiet: [Add the user to a security group]

  - id: kept
    point: groups-and-contacts.leaving
    impact: high
    subject: What stays after leaving a group
    when: [leave|quit|exit]
    answered: [delete|keep|history]
    gap: It doesn't say what stays after leaving a group.
    question: After leaving, does the conversation stay on the person's phone?
    why: Leaving and deleting are different wishes.
    options:
      - text: Yes, it stays, read-only, until they delete it
        recommended: nothing is lost
        statement: After a person leaves a group, its conversation stays, read-only, until they delete it.
        scenarios:
          - A member leaves | They open their chat list | It is still there
      - text: No, it is deleted
        statement: After a person leaves a group, its conversation is deleted.
        scenarios:
          - A member leaves | They open their chat list | It is gone
    fires: [Leave a group chat]
    quiet: [Add the user to a security group]

  - id: listed
    impact: high
    subject: What a group's member list reveals
    when: [list|see|show]
    answered: [number]
    gap: It doesn't say what a group's member list reveals.
    question: For members who aren't in someone's contacts, does the list show their number or only their name?
    why: A group can hand a number to hundreds of strangers.
    options:
      - text: Their profile name, with the number one tap away
        recommended: it is readable and can be checked
        statement: A member who isn't a contact is listed by their profile name, with the number one tap away.
        scenarios:
          - A group holds a stranger | The list is opened | The name is shown
      - text: Their profile name only
        statement: A member who isn't a contact is listed by their profile name only.
        scenarios:
          - A group holds a stranger | The list is opened | The number can't be seen
    fires: [Show the group member list]
    quiet: [Add the user to a security group]

  - id: actions
    impact: high
    unless: [before]
    subject: What tapping a group member does
    when: [list|see|show]
    answered: [tap|click]
    gap: It doesn't say what tapping a group member does.
    question: What does tapping a member in the list do?
    why: The list is the only way to reach someone met in a group.
    options:
      - text: It offers to message, call or save them
        recommended: it covers the usual reasons
        statement: Tapping a group member offers to message, call or save them.
        scenarios:
          - The member list is open | A member is tapped | Those choices appear
      - text: It opens a private chat
        statement: Tapping a group member opens a private chat.
        scenarios:
          - The member list is open | A member is tapped | The chat opens
    fires: [Show the group member list]
    quiet: [Add the user to a security group]
