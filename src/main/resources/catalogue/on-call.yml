topic: On-call and escalation
for: feature
in: [brief]
process: true
when: [escalat* & alert|incident|page|acknowledg*|on-call, on-call schedule|rotation|rota|calendar]
concerns:
  - id: wait
    when: [escalat*]
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how long before an alert escalates.
    subject: How long before an alert escalates
    question: How long does each person get to respond before the next is called?
    why: Too short wakes the whole team; too long prolongs the outage.
    options:
      - text: 10 minutes, and each team can change it
        recommended: it is time enough to wake up
        statement: An unacknowledged alert escalates after 10 minutes, unless the team has set another time.
        scenarios:
          - An alert is unanswered | Ten minutes pass | The next person is called
      - text: "It depends on severity: 5 minutes to an hour"
        statement: An unacknowledged alert escalates after 5 minutes if critical and after an hour otherwise.
        scenarios:
          - An alert is unanswered | Ten minutes pass | It has escalated only if critical
    fires: [Escalate to the next person if an alert isn't acknowledged]
    quiet: [Escalate a complaint to a manager]

  - id: nobody
    impact: high
    answered: [repeat|fallback]
    gap: It doesn't say what happens when nobody responds.
    subject: What happens when nobody responds
    question: What happens when nobody responds, or nobody is on duty?
    why: That is when an alert is lost.
    options:
      - text: The whole team is called until someone does
        recommended: no alert is lost
        statement: An alert that nobody takes goes to the whole team until it is acknowledged.
        scenarios:
          - Nobody on the list has responded | The last wait ends | The whole team is called
      - text: A named manager is told, once
        statement: An alert that nobody takes goes once to a named manager.
        scenarios:
          - Nobody on the list has responded | The last wait ends | The manager is told
    fires: [Escalate to the next person if an alert isn't acknowledged]
    quiet: [Escalate a complaint to a manager]

  - id: cover
    when: [schedule|rotation|rota|calendar]
    impact: high
    answered: [swap|override]
    gap: It doesn't say whether on-call turns can be swapped.
    subject: Whether on-call turns can be swapped
    question: Can people swap or cover a turn themselves?
    why: If it is hard, they swap privately and the wrong phone rings.
    options:
      - text: Yes, once the colleague accepts
        recommended: the schedule stays true
        statement: An on-call turn can be handed to a colleague who accepts it.
        scenarios:
          - Someone can't take their turn | A colleague offers to cover | The colleague is on call
      - text: Only a manager changes the schedule
        statement: Only a manager can change the on-call schedule.
        scenarios:
          - Someone can't take their turn | A colleague offers to cover | A manager must enter it
    fires: [Add an on-call rotation]
    quiet: [Escalate a complaint to a manager]
