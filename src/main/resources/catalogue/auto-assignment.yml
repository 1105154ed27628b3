topic: Handing out work automatically
for: feature
in: [brief]
process: true
when:
  - round-robin
  - auto-assign|auto-assignment
  - automatically assign|route|distribute ... lead|task|case|request|work|deal|account
  - assign|route|distribute ... lead|task|case|request|deal ... ... automatically
  - lead routing|assignment|distribution
  - route|assign ... =leads ... ... by|based-on
unless: [ticket|dns|server|load-balancer]
concerns:
  - id: rule
    impact: high
    answered: [round-robin|based-on|territory|region|workload|skill]
    gap: It doesn't say how the next person is picked.
    subject: How the next person is picked
    question: "How is the person picked: in turn, by who has least open, or by rules such as territory?"
    why: It decides who gets the work, and often the commission.
    options:
      - text: In turn
        recommended: it is plainly fair
        statement: New work is assigned to each eligible person in turn.
        scenarios:
          - Something new arrives | It is assigned | The next in turn gets it
      - text: Whoever has least open
        statement: New work is assigned to the eligible person with least open.
        scenarios:
          - Something new arrives | It is assigned | The least busy person gets it
      - text: By rules that an admin sets
        statement: New work is assigned by the first of an admin's rules that fits.
        scenarios:
          - Something new arrives | It is assigned | The first fitting rule decides
    fires: [Automatically assign new leads]
    quiet: [Let me assign a task to a colleague]

  - id: away
    impact: high
    answered: [away|available|availability|out-of-office]
    gap: It doesn't say what happens when the next person is away.
    subject: What happens when the next person is away
    question: Are people skipped while they are away or off shift?
    why: Otherwise new work waits for someone who is on holiday.
    options:
      - text: Yes; if nobody is in, it waits in a shared queue
        recommended: nothing sits with an absent person
        statement: People marked as away are skipped, and work that nobody can take waits in a shared queue.
        scenarios:
          - The chosen person is away | Something new arrives | Someone else gets it
      - text: No, they get their share regardless
        statement: Work is assigned whether or not the person is away.
        scenarios:
          - The chosen person is away | Something new arrives | They get it
    fires: [Assign new leads to sales reps round robin]
    quiet: [Let me assign a task to a colleague]

  - id: known
    when: [lead|deal|account]
    impact: high
    answered: [existing]
    gap: It doesn't say who gets a contact that already has an owner.
    subject: Who gets a contact that already has an owner
    question: If it comes from a customer who already has an owner, does it go to that person?
    why: Otherwise two colleagues chase the same company.
    options:
      - text: Yes, to the existing owner
        recommended: the customer deals with one person
        statement: New work from a known customer goes to that customer's owner.
        scenarios:
          - A company has an owner | A new lead comes from it | The owner gets it
      - text: No, it is assigned like any other
        statement: New work is assigned without regard to existing owners.
        scenarios:
          - A company has an owner | A new lead comes from it | It is assigned as usual
    fires: [Assign new leads to sales reps round robin]
    quiet: [Let me assign a task to a colleague]
