topic: Ready-made and automatic replies
for: feature
in: [brief, app]
when:
  - auto-reply|autoreply|auto-responder|autoresponder|away-message
  - automatic* reply|respond|response
  - canned|quick|predefined|preset|pre-defined response|replies|answer
  - reject|decline ... call ... message|sms|msg|=texts|text
  - message|sms|msg|=texts template
needs: [message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting]
unless: [ticket|agent|customer|email|notification|notif|error|commit]
concerns:
  - id: texts
    impact: high
    subject: Who writes the ready-made replies
    answered: [custom|own|edit*]
    gap: It doesn't say who writes the ready-made replies.
    question: Are the texts fixed, or can people write their own?
    why: Stock phrases rarely sound like the person.
    options:
      - text: A few supplied ones, which people can edit and add to
        recommended: it works at once and can be personal
        statement: Ready-made replies are a few supplied ones, which people can edit and add to.
        scenarios:
          - A person dislikes the wording | They open the settings | They can change it
      - text: A fixed set
        statement: Ready-made replies are a fixed set.
        scenarios:
          - A person dislikes the wording | They open the settings | They can't change it
    fires: [Auto-reply to messages while driving]
    quiet: [Canned responses for ticket messages]

  - id: audience
    impact: high
    subject: Who gets an automatic reply
    when: [auto*|away]
    answered: [once|only ... contact]
    gap: It doesn't say who gets an automatic reply.
    question: Who gets the automatic reply, and how often?
    why: It tells strangers that someone is away, and two of them can loop.
    options:
      - text: Contacts in private chats, once a day each
        recommended: it can't flood or loop
        statement: An automatic reply goes to contacts in private chats, once a day each.
        scenarios:
          - A contact writes three times | Automatic replies are on | They get one reply
      - text: Every sender, each time
        statement: An automatic reply goes to every sender, each time.
        scenarios:
          - A contact writes three times | Automatic replies are on | They get three replies
    fires: [Auto-reply to messages while driving]
    quiet: [Canned responses for ticket messages]

  - id: sending
    impact: high
    subject: Whether a ready-made reply is sent on one tap
    unless: [auto*|away]
    answered: [immediate*|one-tap]
    gap: It doesn't say whether a ready-made reply is sent on one tap.
    question: Does picking a reply send it at once, or put it in the text box first?
    why: One tap is the point, and also the risk.
    options:
      - text: It sends it at once
        recommended: it is for when there is no time
        statement: Picking a ready-made reply sends it at once.
        scenarios:
          - The replies are shown | One is tapped | It is sent
      - text: It puts it in the text box
        statement: Picking a ready-made reply puts it in the text box.
        scenarios:
          - The replies are shown | One is tapped | It can be edited first
    fires: [Add canned responses to chats]
    quiet: [Canned responses for ticket messages]
