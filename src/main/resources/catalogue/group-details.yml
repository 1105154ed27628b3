topic: A group's name, picture and description
for: feature
in: [brief, app]
when: [group name|title|avatar|picture|photo|icon|description|topic|image, rename ... group]
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|member|avatar|picture]
unless: [security|ldap|resource|notification|notif]
concerns:
  - id: who
    impact: high
    subject: Who may change a group's details
    answered: [admin*|anyone|creator]
    gap: It doesn't say who may change a group's details.
    question: Who may change the group's name, picture or description?
    why: One member's joke appears on everyone's phone.
    options:
      - text: Any member, unless admins restrict it
        recommended: small groups need no ceremony
        statement: A group's details are changed by any member, unless admins restrict it.
        scenarios:
          - An ordinary member opens them | They try to change one | It is changed
      - text: Admins only
        statement: A group's details are changed by admins only.
        scenarios:
          - An ordinary member opens them | They try to change one | They can't
    fires: [Change the group picture]
    quiet: [Rename the security group of a member]

  - id: told
    impact: high
    subject: How a change to a group's details is announced
    answered: [notif*|notice]
    gap: It doesn't say how a change to a group's details is announced.
    question: Do members see who changed it?
    why: An unexplained new name looks like a different group.
    options:
      - text: Yes, it leaves a silent line saying who changed what
        recommended: it is clear and quiet
        statement: A change to a group's details leaves a silent line saying who changed what.
        scenarios:
          - A member changes the name | Another opens the chat | The line is shown
      - text: No, it is not announced
        statement: A change to a group's details is not announced.
        scenarios:
          - A member changes the name | Another opens the chat | Only the new name is shown
    fires: [Change the group picture]
    quiet: [Rename the security group of a member]

  - id: empty
    impact: high
    when: [avatar|picture|photo|icon|image|name|title]
    subject: What a group with no name or picture shows
    answered: [default|placeholder]
    gap: It doesn't say what a group with no name or picture shows.
    question: What is shown when the group has no name or picture?
    why: Blank groups can't be told apart.
    options:
      - text: Its members' names and initials
        recommended: it is recognisable
        statement: A group with no name or picture shows its members' names and initials.
        scenarios:
          - A group has neither | The chat list is opened | They are shown
      - text: A standard label and icon
        statement: A group with no name or picture shows a standard label and icon.
        scenarios:
          - A group has neither | The chat list is opened | They are the same for all such groups
    fires: [Change the group picture]
    quiet: [Rename the security group of a member]
