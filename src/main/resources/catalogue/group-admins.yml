topic: Running a group chat
for: feature
in: [brief, app]
when:
  - group admin|administrator|owner|moderator|management|permission
  - kick|remove|ban|expel ... member|people|someone|user|participant|contact ... group
  - remove|kick ... from ... group
  - admin & group chat|conversation|convo
  - announcement|read-only group
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|member|kick]
unless: [security|ldap|resource|tab|role]
concerns:
  - id: who
    impact: high
    subject: Who may manage a group
    answered: [only ... admin|creator|owner]
    gap: It doesn't say who may manage a group.
    question: "Who may remove members and change the group: its admins, or any member?"
    why: If anyone can, one member can take the group over.
    options:
      - text: Its creator and the admins they appoint
        recommended: someone is in charge
        statement: A group is managed by its creator and the admins they appoint.
        scenarios:
          - An ordinary member opens the group | They try to remove someone | They can't
      - text: Any member
        statement: A group is managed by any member.
        scenarios:
          - An ordinary member opens the group | They try to remove someone | The person is removed
    fires: [Remove a member from a group chat]
    quiet: [Remove the user from the security group]

  - id: removed
    impact: high
    subject: What a removed member sees
    answered: [notif*|history]
    gap: It doesn't say what a removed member sees.
    question: What does a removed person see, and do they keep the earlier messages?
    why: Silence leaves them writing to nobody.
    options:
      - text: The person is told, and keeps the history but gets nothing new
        recommended: it is clear and takes nothing away
        statement: A person removed from a group is told, and keeps the history but gets nothing new.
        scenarios:
          - A member is removed | They open the group | They see a notice and the old messages
      - text: The person loses the group and its history
        statement: A person removed from a group loses the group and its history.
        scenarios:
          - A member is removed | They open the group | The group is gone
    fires: [Remove a member from a group chat]
    quiet: [Remove the user from the security group]

  - id: succession
    impact: high
    subject: Who runs a group that has no admin
    answered: [last-admin|existing-group]
    gap: It doesn't say who runs a group that has no admin.
    question: Who becomes admin in groups that already exist, or when the last admin leaves?
    why: A group with no admin can never be changed again.
    options:
      - text: The longest-standing member becomes admin
        recommended: it never gets stuck
        statement: In a group with no admin, the longest-standing member becomes admin.
        scenarios:
          - A group has no admin left | A member opens it | That member is admin
      - text: Every member has an admin's rights
        statement: In a group with no admin, every member has an admin's rights.
        scenarios:
          - A group has no admin left | A member opens it | They can manage it
    fires: [Remove a member from a group chat]
    quiet: [Remove the user from the security group]
