topic: Several admins, and admins of a part
for: feature
in: [brief]
process: true
when:
  - multiple|several|more-than-one|another|second|additional admin|administrator
  - promote|demote ... admin
  - team|department|group|delegated|regional admin
  - manage only ... own team|department|region
  - manage ... their ... team ... member
unless: [chat|toot|instance]
concerns:
  - id: equal
    unless: [team|department|region|regional]
    impact: high
    answered: [owner]
    gap: It doesn't say whether admins can remove each other.
    subject: Whether admins can remove each other
    question: Can one admin remove or demote another, including the first?
    why: A new admin could otherwise take over the whole account.
    options:
      - text: Yes, except one owner, who can't be removed
        recommended: someone always stays in control
        statement: Admins can remove each other, except for one owner who must hand over first.
        scenarios:
          - There are two admins | The newer removes the first | It is refused if the first is the owner
      - text: Yes, all are equal; the last can't be removed
        statement: Admins can remove each other, as long as one remains.
        scenarios:
          - There are two admins | The newer removes the first | The first is removed
    fires: [Make it possible to have more than one admin]
    quiet: [Email the admin]

  - id: billing
    unless: [team|department|region|regional]
    impact: high
    answered: [billing]
    gap: It doesn't say whether every admin controls billing and deletion.
    subject: Whether every admin controls billing and deletion
    question: Can every admin also change billing and delete the whole account?
    why: People are often made admins only to manage members.
    options:
      - text: No, only the owner
        recommended: the costliest powers stay with one person
        statement: Only the owner can change billing or delete the account.
        scenarios:
          - Someone is a new admin | They open billing | It is refused
      - text: "Yes"
        statement: Every admin can change billing and delete the account.
        scenarios:
          - Someone is a new admin | They open billing | It opens
    fires: [Make it possible to have more than one admin]
    quiet: [Email the admin]

  - id: powers
    when: [team|department|region|regional|delegated]
    impact: high
    answered: [invite]
    gap: It doesn't say what the admin of one team can do.
    subject: What the admin of one team can do
    question: Can they bring new people in and change roles, or only arrange those already there?
    why: New people can cost money, and roles can be used to gain more rights.
    options:
      - text: Invite, and give roles no higher than their own
        recommended: central admins are relieved
        statement: A team's admin can invite people to that team and give roles no higher than their own.
        scenarios:
          - Someone manages one team | They invite an outsider | The invitation is sent
      - text: Only add and remove existing members
        statement: A team's admin can only add and remove people who already have an account.
        scenarios:
          - Someone manages one team | They invite an outsider | It is refused
    fires: [Let a team lead manage only their own team's members]
    quiet: [Email the admin]

  - id: overlap
    when: [team|department|region|regional|delegated]
    impact: high
    answered: [several|multiple]
    gap: It doesn't say what a team's admin can do to shared members.
    subject: What a team's admin can do to shared members
    question: What can they do to someone who also belongs to another team?
    why: Deactivating that person would affect a team that isn't theirs.
    options:
      - text: Only change their place in this team
        recommended: nobody reaches beyond their own team
        statement: A team's admin can change only a person's membership of that team.
        scenarios:
          - Someone is in two teams | One team's admin removes them | They stay in the other team
      - text: Manage the whole account
        statement: A team's admin can manage the whole account of anyone in that team.
        scenarios:
          - Someone is in two teams | One team's admin removes them | The account can be deactivated
    fires: [Let a team lead manage only their own team's members]
    quiet: [Email the admin]
