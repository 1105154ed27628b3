topic: Asking for something to be granted
kind: frame
in: [brief]
noun: request
when: [^ =request]
unless: [api|endpoint|permission|header]
concerns:
  - id: decided
    impact: high
    point: approver
    answered: [approv*|automatic*]
    gap: It doesn't say who decides a request for <thing>.
    subject: Who decides a request for <thing>
    question: Is a request for <thing> granted automatically, or does someone decide?
    why: Someone has to watch for requests and answer them.
    options:
      - text: Staff decide, and the person is told the outcome
        recommended: nothing is promised blindly
        statement: Staff decide each request for <thing>, and the person is told the outcome.
        scenarios:
          - A request is made | It arrives | It waits for staff
      - text: It is granted automatically when it is possible
        statement: A request for <thing> is granted automatically when it is possible.
        scenarios:
          - A request is made | It arrives | It is granted if possible
    fires: [Guests can request a cot]
    quiet: [Request the location permission]

  - id: waiting
    impact: high
    gap: It doesn't say what happens to an unanswered request for <thing>.
    subject: What happens to an unanswered request for <thing>
    question: What happens if a request for <thing> gets no answer?
    why: People ask again, or assume that it was granted.
    options:
      - text: It shows as pending, and staff are reminded after 2 working days
        recommended: none is forgotten
        statement: An unanswered request for <thing> shows as pending, and staff are reminded after 2 working days.
        scenarios:
          - A request is two working days old | Nobody has answered | Staff are reminded
      - text: It lapses after a week, and the person is told
        statement: An unanswered request for <thing> lapses after a week, and the person is told.
        scenarios:
          - A request is two working days old | Nobody has answered | It is still pending
    fires: [Guests can request a cot]
    quiet: [Request the location permission]
