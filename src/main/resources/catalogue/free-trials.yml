topic: Free trials
for: feature
in: [brief, app]
when: [free-trial, <number> day|week|month trial, trial period|end|expire|user|account|extension, extend ... trial, start ... trial]
unless: [clinical|court|trial-balance, drip|campaign|sequence|survey]
concerns:
  - id: scope
    impact: high
    unless: [extend|extension|remind*|=ends|=expires|=ending|left|remaining|notify|email]
    answered: [full|all-features|limited]
    gap: It doesn't say what a trial includes.
    subject: What a trial includes
    question: Does the trial include everything in the paid plan, or a limited version?
    why: Costly features attract people who never mean to pay.
    options:
      - text: Everything
        recommended: people see what they would buy
        statement: A trial includes everything in the paid plan.
        scenarios:
          - Someone is on a trial | They use a paid feature heavily | It works as for a paying customer
      - text: Every feature, with lower usage limits
        statement: A trial includes every feature, with lower usage limits.
        scenarios:
          - Someone is on a trial | They use a paid feature heavily | They reach the trial's limit
    fires: [Offer a 14-day free trial]
    quiet: [Enrol patients in a clinical trial]

  - id: again
    impact: high
    unless: [extend|extension|remind*|=ends|=expires|=ending|left|remaining|notify|email]
    answered: [once|new customer|user]
    gap: It doesn't say who can have a trial.
    subject: Who can have a trial
    question: Can someone who has had a trial, or was a customer before, get another?
    why: Otherwise a new trial every fortnight is a free plan.
    options:
      - text: No, one for each customer
        recommended: it closes the obvious loophole
        statement: Each customer gets one trial.
        scenarios:
          - Someone had a trial last year | They ask for another | They are asked to choose a plan
      - text: Yes, after six months
        statement: A customer can have another trial six months after the last.
        scenarios:
          - Someone had a trial last year | They ask for another | A trial starts
    fires: [Offer a 14-day free trial]
    quiet: [Enrol patients in a clinical trial]

  - id: extending
    impact: high
    when: [extend|extension]
    gap: It doesn't say how far a trial can be extended.
    subject: How far a trial can be extended
    question: How often can a trial be extended, and even after it has ended?
    why: Each extension moves the first charge.
    options:
      - text: Once, up to 30 days after it ended
        recommended: late deciders are not lost
        statement: A trial can be extended once, up to 30 days after it ended, which moves the first charge.
        scenarios:
          - A trial ended last week | An extension is asked for | It is reopened
      - text: Any number of times, while it is running
        statement: A running trial can be extended any number of times, which moves the first charge.
        scenarios:
          - A trial ended last week | An extension is asked for | It is refused
    fires: [Let sales extend a trial]
    quiet: [Enrol patients in a clinical trial]

  - id: warned
    impact: high
    when: [remind*|notify|email|warn|banner]
    gap: It doesn't say who is warned that a trial is ending.
    subject: Who is warned that a trial is ending
    question: Does the warning also go to people who have already chosen a plan or cancelled?
    why: One group is about to be charged and the other to lose access.
    options:
      - text: "Yes, worded for each: the coming charge, or the loss of access"
        recommended: nobody is surprised
        statement: The warning before a trial ends states the coming charge, or the loss of access if none is due.
        scenarios:
          - Someone on a trial has chosen a plan | The warning is due | They are told the date and amount
      - text: No, only to those who haven't decided
        statement: The warning before a trial ends goes only to people who have not decided.
        scenarios:
          - Someone on a trial has chosen a plan | The warning is due | Nothing is sent
    fires: [Email people before their trial ends]
    quiet: [Enrol patients in a clinical trial]
