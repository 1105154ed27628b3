topic: Managing something
kind: frame
in: [brief]
noun: item
when:
  - ^ manage|=administer|=maintain|=organize|=organise|=curate|=oversee|=coordinate|=moderate|=supervise
concerns:
  - id: actions
    point: whole-product.managing
    type: underspecified
    impact: high
    answered: [add|create & edit|update|delete|remove]
    gap: It doesn't say what managing <items> includes.
    subject: What managing <items> includes
    question: What does managing <items> include?
    why: It can mean anything from reading a list to deleting for good.
    options:
      - text: Add, edit and archive, with no deleting
        recommended: it covers daily work and nothing is lost
        statement: Managing <items> means listing, adding, editing and archiving them, but not deleting them.
        scenarios:
          - <An item> is no longer needed | <A user> archives it | It leaves the list and can be brought back
      - text: Add, edit and delete
        statement: Managing <items> means listing, adding, editing and deleting them.
        scenarios:
          - <An item> is no longer needed | <A user> deletes it | It is gone
      - text: Only view and edit existing ones
        statement: Managing <items> means viewing and editing the existing ones only.
        scenarios:
          - <Items> exist | <A user> opens the list | Each can be edited, and none added or removed
    fires: [Librarians need to manage vendors]
    quiet: ["Manage vendors: add, edit and delete them"]

  - id: whose
    point: who-may
    impact: high
    answered: [my|their|own|all|every|only]
    gap: It doesn't say which <items> a person may manage.
    subject: Which <items> a person may manage
    question: Which <items> may <a user> manage?
    why: If it is too open, people can change what others are responsible for.
    options:
      - text: Those they are responsible for
        recommended: nobody changes another's work by mistake
        statement: <A user> can manage only the <items> they are responsible for.
        scenarios:
          - Someone else is responsible for <an item> | <A user> tries to change it | It is refused
      - text: All of them
        statement: <A user> can manage all <items>, whoever is responsible for them.
        scenarios:
          - Someone else is responsible for <an item> | <A user> changes it | The change is saved
    fires: [Let editors manage collections]
    quiet: [I want to manage my playlists]

  - id: scope
    point: whole-product.managing
    answered: [add|create & edit|update|delete|remove]
    impact: high
    gap: It doesn't say what looking after <thing> includes.
    subject: What looking after <thing> includes
    question: What must <a user> be able to do with <thing>?
    why: "\"Manage\" can mean anything from reading a list to deleting for good."
    options:
      - text: Add, edit and archive, with no deleting
        recommended: it covers daily work and nothing is lost
        statement: <A user> can add to, edit and archive <thing>, but not delete.
        scenarios:
          - An entry is no longer needed | <A user> archives it | It leaves the list and can be brought back
      - text: Add, edit and delete
        statement: <A user> can add to, edit and delete <thing>.
        scenarios:
          - An entry is no longer needed | <A user> deletes it | It is gone
    fires: [Manage the seating]
    quiet: [Manage the seating by letting hosts add and remove chairs]
