topic: Groups and contacts
for: feature
in: [brief]
noun: group
when:
  - group chat|conversation|invite|invitation
  - create|join|leave ... =group|=groups
  - add|invite ... to ... =group|=groups
  - contact list
  - address book
  - add|sync|find|invite ... =contacts
  - phone =contacts
unless:
  - permission|role
  - add and|or remove
  - group by
  - security|resource|tab|editor|age|control|radio|capture|focus group
  - group of
  - notification
  - share ... contact
  - group chat|conversation & remove|kick|mute|mention|admin|link
  - salesforce|hubspot|pipedrive|mailchimp|crm|lead|csv|deal|company
  - log|capture|sync|attach|track|record ... =emails|=calls|=meetings & crm|deal|lead|timeline
  - duplicate|merge ... contact
concerns:
  - id: joining
    impact: high
    subject: How people get into a group
    when:
      - create|join ... group
      - add|invite ... to ... group
      - group invite|invitation
      - add|support|want|need group chat
    answered: [approv*|accept*|consent|public|private|anyone|only]
    gap: It doesn't say whether people have a say in being put in a group.
    question: How does someone become a member of a group?
    why: Adding people without asking shows them to strangers; open groups can attract anyone.
    options:
      - text: They are invited and accept
        recommended: nobody ends up in a group against their will
        statement: A person becomes a member of a group only by accepting an invitation.
        scenarios:
          - Someone was invited to a group | They have not accepted | They are not a member
      - text: A member adds them straight away
        statement: A member can add a person to a group without that person's approval.
        scenarios:
          - Someone is not in a group | A member adds them | They are a member at once
      - text: Anyone can find it and join
        statement: Anyone can find a group and join it.
        scenarios:
          - Someone has no invitation | They ask to join | They are a member at once
    fires: [Let people create groups]
    quiet: [Join a group after approval, Create a resource group]

  - id: history
    impact: high
    subject: What new members see
    when:
      - join ... group
      - add|invite ... to ... group
      - add|support|want|need group chat
      - create ... group chat
    answered: [history|earlier|previous|past|old]
    gap: It doesn't say whether new members see what was shared before they joined.
    question: Do new members see what was shared in the group before they joined?
    why: Earlier messages help them catch up, but were written for a smaller audience.
    options:
      - text: No, only from when they join
        recommended: nothing reaches people it wasn't written for
        statement: A new member sees only what is shared in the group after they join.
        scenarios:
          - A group has earlier messages | Someone joins | They see none of them
      - text: Yes, everything
        statement: A new member sees everything shared in the group before they joined.
        scenarios:
          - A group has earlier messages | Someone joins | They can read them
    fires: [Add group chats]
    quiet: [People who join a group see its history]

  - id: leaving
    impact: high
    subject: What someone keeps after leaving a group
    when: [leave ... group]
    answered: [history|keep|delete|retain]
    gap: It doesn't say what someone can still see after leaving.
    question: After leaving a group, can someone still read what was shared while they were in it?
    why: They may need their records, but the group may expect their access to end.
    options:
      - text: Yes, but nothing newer
        recommended: they keep what they already saw
        statement: A person who leaves a group can read what was shared until then, and nothing later.
        scenarios:
          - Someone left a group | They open it | They see only what was shared before they left
      - text: No, it all goes
        statement: A person who leaves a group loses access to all of its content.
        scenarios:
          - Someone left a group | They look for it | Its content is not available
    fires: [Let members leave a group]
    quiet: [Leave a group and delete its history]

  - id: source
    impact: high
    subject: Where contacts come from
    when: [contact list, address book, =contacts]
    unless: [group|sort|search|filter|hide|show|delete|remove|export|block]
    answered: [phone|device|manual*|username|qr|csv|google|outlook|by-hand]
    gap: It doesn't say where the contacts come from.
    question: Where do the contacts come from?
    why: Reading someone's address book exposes people who never signed up.
    options:
      - text: People add them one at a time
        recommended: no one's address book is read
        statement: People add their contacts themselves; the device's address book is not read.
        scenarios:
          - The device has an address book | <A user> first opens their contacts | The list is empty
      - text: From the device's address book, with permission
        statement: Contacts come from the device's address book once the person allows it.
        scenarios:
          - Permission was refused | <A user> opens their contacts | None come from the device
    fires: [Add a contact list]
    quiet: [Add contacts by username]
