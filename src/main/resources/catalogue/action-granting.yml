topic: Giving access
kind: frame
in: [brief]
noun: access
when:
  - ^ =grant|=invite|=delegate|=authorize|=authorise
  - ^ =give|=provide|=get ... =access|=rights|=privileges
  - ^ =access to
  - ^ read-only|increased|full|temporary|easy|direct|remote|secure|programmatic =access
  - ^ =constrain|=limit|=restrict|=control|=protect ... =access|who
  - ^ protect
concerns:
  - id: giver
    point: who-may
    answered: [admin|owner can|may|grant|give, automatic*]
    impact: high
    gap: It doesn't say who hands out the access.
    subject: Who hands out the access
    question: Who decides which people have that access?
    why: If access can be passed on freely, nobody knows who has it.
    options:
      - text: An admin, person by person
        recommended: there is one place to see and withdraw it
        statement: An admin gives and withdraws the access, person by person.
        scenarios:
          - An admin has withdrawn it | The person tries to use it | It is refused
      - text: Nobody; it comes with a role
        statement: The access comes with a role and ends with it.
        scenarios:
          - Someone is given the role | They try to use the access | It works with no further step
      - text: Whoever owns the thing concerned
        statement: The owner of the thing concerned gives and withdraws the access.
        scenarios:
          - Someone is not the owner | They try to give access | It is refused
    fires: [Give auditors access to the ledger]
    quiet: [Give auditors access automatically]

  - id: extent
    answered: [read-only|view-only|edit|write|full]
    unless: [privileges|rights]
    impact: high
    gap: It doesn't say what the access allows.
    subject: What the access allows
    question: Does that access cover only looking, or changing things too?
    why: The right to change needs far more care than the right to look.
    options:
      - text: Only looking and downloading
        recommended: nothing can be damaged
        statement: The access covers looking and downloading, and no changes.
        scenarios:
          - Someone has the access | They try to change something | It is refused
      - text: Changing too, with each change recorded
        statement: The access covers changes, and each is recorded with its author.
        scenarios:
          - Someone has the access | They change something | It is saved and recorded
    fires: [I need access to the archive]
    quiet: [I need read-only access to the archive]
