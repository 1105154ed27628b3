topic: Being reminded of a message
for: feature
in: [brief, app]
when:
  - remind ... to reply|answer|respond
  - snooze ... message|sms|msg|=texts
  - reminder for|about|on ... message|sms|msg|=texts
unless: [email|e-mail|ticket|customer]
concerns:
  - id: when
    impact: high
    subject: How the time of a message's reminder is set
    answered: [automatic*|snooze|pick|choose]
    gap: It doesn't say how the time of a message's reminder is set.
    question: Does the person set a reminder on a particular message, or is it automatic for anything left unanswered?
    why: Most messages need no answer.
    options:
      - text: Set by hand, for a time that the person picks
        recommended: it never nags
        statement: A reminder about a message is set by hand, for a time that the person picks.
        scenarios:
          - A message goes unanswered | A day passes | Nothing happens unless one was set
      - text: Raised automatically after a day
        statement: A reminder about a message is raised automatically after a day.
        scenarios:
          - A message goes unanswered | A day passes | A reminder appears
    fires: [Remind me to reply to a message]
    quiet: [Remind the customer to reply to the email]

  - id: cancel
    impact: high
    subject: What cancels a message's reminder
    answered: [cancel*]
    gap: It doesn't say what cancels a message's reminder.
    question: Is the reminder dropped if the person has replied in the meantime?
    why: The reply may have been about something else.
    options:
      - text: Yes, it is dropped
        recommended: its job is done
        statement: After a reply in that chat, a reminder is dropped.
        scenarios:
          - A reminder is set | The person replies early | It doesn't appear
      - text: No, it still appears
        statement: After a reply in that chat, a reminder still appears.
        scenarios:
          - A reminder is set | The person replies early | It appears on time
    fires: [Remind me to reply to a message]
    quiet: [Remind the customer to reply to the email]
