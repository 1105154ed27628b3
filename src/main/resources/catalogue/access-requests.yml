topic: Asking for access
for: feature
in: [brief]
process: true
when: [request access, access request, temporary|time-limited|just-in-time ... access|permission, access review]
unless: [subject|camera|microphone]
concerns:
  - id: decider
    point: approver
    impact: high
    answered: [owner|admin|manager]
    gap: It doesn't say who grants access.
    subject: Who grants access
    question: Who decides whether someone gets access?
    why: Owners know who should be in; admins are easier to find.
    options:
      - text: The owner of the thing, or any admin
        recommended: it isn't stuck when one person is away
        statement: Access is granted by the thing's owner or by any admin.
        scenarios:
          - Someone lacks access | They ask for it | The owner and the admins can grant it
      - text: Admins only
        statement: Access is granted only by admins.
        scenarios:
          - Someone lacks access | They ask for it | Only admins can grant it
    fires: [Let people request access to a project]
    quiet: [Improve access to the menu]

  - id: length
    impact: high
    answered: [<number> <time-unit>, expire]
    gap: It doesn't say how long granted access lasts.
    subject: How long granted access lasts
    question: Does the access end by itself?
    why: Access granted for one job tends to stay for ever.
    options:
      - text: Whoever grants it can set an end date
        recommended: short needs leave nothing behind
        statement: Whoever grants access can set a date on which it ends.
        scenarios:
          - Access was granted for a week | Eight days pass | The access has ended
      - text: No, it lasts until removed
        statement: Granted access lasts until someone removes it.
        scenarios:
          - Access was granted for a week | Eight days pass | The access remains
    fires: [Let people request access to a project]
    quiet: [Improve access to the menu]
