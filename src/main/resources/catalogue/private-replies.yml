topic: Answering a group message privately
for: feature
in: [brief, app]
when:
  - reply|respond|answer privately|directly|individually & group
  - private reply|message|sms|msg|=texts & from|in ... group
concerns:
  - id: context
    impact: high
    subject: What a private reply carries from the group
    answered: [quot*]
    gap: It doesn't say what a private reply carries from the group.
    question: Does the private reply quote the group message and name the group?
    why: Without it the recipient may not know what is meant.
    options:
      - text: Yes, it quotes the message and names the group
        recommended: the context is clear
        statement: A private reply to a group message quotes the message and names the group.
        scenarios:
          - Someone replies privately | The recipient reads it | The quote is shown
      - text: No, it is an ordinary message
        statement: A private reply to a group message is an ordinary message.
        scenarios:
          - Someone replies privately | The recipient reads it | No quote is shown
    fires: [Reply privately to a group message]
    quiet: [Reply to the group]

  - id: strangers
    impact: high
    subject: Whether group members can be written to privately
    answered: [contact]
    gap: It doesn't say whether group members can be written to privately.
    question: Can any member be answered privately, even one who isn't a contact?
    why: Joining a group would open everyone's inbox.
    options:
      - text: Yes, it arrives as a request to accept
        recommended: they stay in control
        statement: A private reply to a member who isn't a contact arrives as a request to accept.
        scenarios:
          - The two share only a group | One replies privately | It waits as a request
      - text: Yes, it arrives like any message
        statement: A private reply to a member who isn't a contact arrives like any message.
        scenarios:
          - The two share only a group | One replies privately | It is in their chat list
    fires: [Reply privately to a group message]
    quiet: [Reply to the group]
