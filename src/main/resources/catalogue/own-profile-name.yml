topic: A name and picture of one's own in a messenger
for: feature
in: [brief, app]
when:
  - profile name|=names
  - set|choose|change ... own|my|display name
  - status|about text|message|sms|msg|=texts|line & profile|set|custom
needs: [contact|chat|conversation|convo|number|messenger]
unless: [error|http|commit|toot|follower]
concerns:
  - id: audience
    point: profile-visibility
    impact: high
    subject: Who sees a person's own name and status
    answered: [only ... contact, everyone|public]
    gap: It doesn't say who sees a person's own name and status.
    question: "Who sees it: only contacts and accepted chats, or anyone who has the number?"
    why: Otherwise any number can be turned into a name and a face.
    options:
      - text: Contacts, and chats that the person has accepted
        recommended: strangers learn nothing
        statement: A person's own name and status are seen by contacts, and chats that the person has accepted.
        scenarios:
          - A stranger has their number | The stranger opens a chat | Only the number is shown
      - text: Anyone who has their number
        statement: A person's own name and status are seen by anyone who has their number.
        scenarios:
          - A stranger has their number | The stranger opens a chat | The name is shown
    fires: [Let me set a profile name for my contacts]
    quiet: [Set a custom error status message for the contact]

  - id: changes
    impact: high
    subject: Whether a changed profile name is announced
    answered: [notif*]
    gap: It doesn't say whether a changed profile name is announced.
    question: Are people told when someone changes their name?
    why: A quiet change lets one member pose as another.
    options:
      - text: Yes, it leaves a silent line in their chats
        recommended: posing is noticed
        statement: A change of profile name leaves a silent line in their chats.
        scenarios:
          - A member changes their name | Another opens their chat | The old and new names are shown
      - text: No, it is not announced
        statement: A change of profile name is not announced.
        scenarios:
          - A member changes their name | Another opens their chat | Only the new name is shown
    fires: [Let me set a profile name for my contacts]
    quiet: [Set a custom error status message for the contact]
