topic: Personal goals
for: feature
in: [brief, app]
when: [set ... daily|weekly|personal|step|water|reading|weight|calorie|study|learning|fitness ... =goal|=goals, daily|weekly =goal|=goals]
unless: [sales|team|okr|revenue|rep]
concerns:
  - id: changed
    impact: high
    point: existing-items
    gap: It doesn't say what changing a goal does to the past.
    subject: What changing a goal does to the past
    question: When someone changes their goal, are past days judged by the old one or the new?
    why: Raising it would turn past successes into failures.
    options:
      - text: The old one
        recommended: history stays true
        statement: Past periods are judged by the goal that applied then.
        scenarios:
          - A goal was met yesterday | It is raised today | Yesterday still counts as met
      - text: The new one
        statement: All periods are judged by the current goal.
        scenarios:
          - A goal was met yesterday | It is raised today | Yesterday may count as missed
    fires: [Let users set a daily water goal]
    quiet: [Set a weekly goal for the sales team]

  - id: behind
    impact: high
    answered: [remind*|notif*]
    gap: It doesn't say whether people are nudged towards a goal.
    subject: Whether people are nudged towards a goal
    question: Are people nudged when they are behind on their goal?
    why: Nudges help some and shame others.
    options:
      - text: Only if they turn reminders on
        recommended: nobody is nagged
        statement: People are nudged about a goal only if they turned reminders on.
        scenarios:
          - Someone is behind | The period is nearly over | They are nudged only if they asked
      - text: Yes, once in each period
        statement: People who are behind on a goal are nudged once in each period.
        scenarios:
          - Someone is behind | The period is nearly over | They are nudged
    fires: [Let users set a daily water goal]
    quiet: [Set a weekly goal for the sales team]
