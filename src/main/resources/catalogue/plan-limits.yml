topic: What each plan includes
for: feature
in: [brief, app]
when:
  - free plan|tier|version|user & limit*|only|cap|restrict|up-to|introduce|add|offer|launch
  - freemium
  - only ... pro|premium|paid|enterprise plan|user|tier|customer|subscriber
  - gate|lock|restrict|limit|move ... ... pro|premium|paid|enterprise plan|tier|user
  - plan limit
  - downgrade ... plan|subscription|free|account
  - upgrade prompt|nudge|banner
  - free plan|tier & sign-up|without|new
unless: [=ads|=adverts]
concerns:
  - id: over
    impact: high
    point: existing-items
    unless: [prompt|nudge|banner, sign-up|without]
    gap: It doesn't say what happens to what exceeds a plan.
    subject: What happens to what exceeds a plan
    question: What happens to what people already have, when it is more than their plan allows?
    why: Existing users and downgraders will be over the line.
    options:
      - text: It is kept and readable, but they can't add more
        recommended: nobody loses work
        statement: Whatever exceeds a plan is kept and readable, and nothing more can be added.
        scenarios:
          - An account has more than its plan allows | The plan applies | Nothing is lost and adding is blocked
      - text: They must choose what to give up
        statement: An account over its plan must choose what to give up before carrying on.
        scenarios:
          - An account has more than its plan allows | The plan applies | They are asked to choose
    fires: [Limit the free plan to 3 projects]
    quiet: [Plan the free time of staff]

  - id: locked
    impact: high
    unless: [downgrade|prompt|nudge|banner]
    gap: It doesn't say how features outside a plan appear.
    subject: How features outside a plan appear
    question: Do people see what their plan lacks, with an offer to upgrade, or is it hidden?
    why: Hidden features sell nothing, but locks can annoy.
    options:
      - text: Shown locked, with a way to upgrade
        recommended: people learn what they could have
        statement: What a plan lacks is shown locked, with a way to upgrade.
        scenarios:
          - Something is outside a person's plan | They reach it | They are offered an upgrade
      - text: Hidden
        statement: What a plan lacks is hidden.
        scenarios:
          - Something is outside a person's plan | They reach it | They see no sign of it
    fires: [Limit the free plan to 3 projects]
    quiet: [Plan the free time of staff]

  - id: non-payer
    impact: high
    when: [prompt|nudge|banner|team|workspace]
    gap: It doesn't say what people who can't pay are offered.
    subject: What people who can't pay are offered
    question: What does someone see who needs the upgrade but isn't the one who pays?
    why: Most members of a team can't change its plan.
    options:
      - text: A way to ask whoever pays
        recommended: the wish reaches someone who can act
        statement: A member without billing rights can send the payer a request to upgrade.
        scenarios:
          - A member has no billing rights | They are offered an upgrade | They can ask the payer
      - text: Only a note that the plan doesn't allow it
        statement: A member without billing rights is told that the plan doesn't allow it.
        scenarios:
          - A member has no billing rights | They are offered an upgrade | They see a note
    fires: [Show an upgrade prompt at the plan limit]
    quiet: [Plan the free time of staff]
