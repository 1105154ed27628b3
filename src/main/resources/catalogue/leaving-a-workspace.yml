topic: Leaving a workspace
for: feature
in: [brief]
process: true
when: [leave a|the|their|my workspace|organisation|organization|project|team]
unless: [chat|when|who]
concerns:
  - id: last
    impact: high
    answered: [last|only admin|owner]
    gap: It doesn't say what happens when the last admin leaves.
    subject: What happens when the last admin leaves
    question: What if the person leaving is its only owner or admin?
    why: Nobody would be left to run it, or to stop the bill.
    options:
      - text: They must hand over first
        recommended: it never ends up ownerless
        statement: The only admin must hand over, or delete it, before leaving.
        scenarios:
          - Someone is the only admin | They try to leave | They are asked to hand over
      - text: The longest-standing member takes over
        statement: When the only admin leaves, the longest-standing member becomes admin.
        scenarios:
          - Someone is the only admin | They try to leave | Another member becomes admin
    fires: [Users should be able to leave a workspace]
    quiet: [Leave a comment on a project]

  - id: work
    point: deactivating-users.work
    impact: high
    answered: [reassign|transfer]
    gap: It doesn't say what happens to the work of someone who leaves.
    subject: What happens to the work of someone who leaves
    question: What happens to what they made or were assigned there?
    why: Others may depend on it.
    options:
      - text: It stays; open work becomes unassigned and an admin is told
        recommended: the team loses nothing
        statement: A leaver's contributions stay, their open work becomes unassigned and an admin is told.
        scenarios:
          - Someone has open work | They leave | It is unassigned and an admin is told
      - text: They must hand it over first
        statement: People must hand over their open work before leaving.
        scenarios:
          - Someone has open work | They leave | They are asked who takes it
    fires: [Users should be able to leave a workspace]
    quiet: [Leave a comment on a project]
