topic: Goals and targets at work
for: feature
in: [brief]
process: true
when: [okr|=okrs|key-result, quarterly|team|company|sales|annual goal|target|objective|quota]
unless: [fitness|saving|reading|football]
concerns:
  - id: progress
    impact: high
    answered: [automatic*|manual*]
    gap: It doesn't say how progress towards a goal is measured.
    subject: How progress towards a goal is measured
    question: Is progress worked out from data in the product, or do owners update it by hand?
    why: By hand works for any goal, and goes stale.
    options:
      - text: From data where there is some, otherwise by hand
        recommended: figures stay current where they can
        statement: Progress comes from linked data where there is some, and is otherwise entered by the goal's owner.
        scenarios:
          - Work towards a goal is done | The goal is opened | Linked progress is up to date
      - text: Always by hand
        statement: Progress is entered by the goal's owner.
        scenarios:
          - Work towards a goal is done | The goal is opened | It shows the last entry
    fires: [Set quarterly goals and track progress against them]
    quiet: [Set a daily step goal]

  - id: changing
    impact: high
    answered: [lock]
    gap: It doesn't say whether a target can change mid-period.
    subject: Whether a target can change mid-period
    question: Can a target be changed once the period has started?
    why: Lowering it quietly turns a miss into a success.
    options:
      - text: Yes, and the original stays visible
        recommended: plans can change honestly
        statement: A target can be changed during its period, and the original stays visible.
        scenarios:
          - A period is half over | Someone lowers the target | Both figures are shown
      - text: "No"
        statement: A target is fixed once its period starts.
        scenarios:
          - A period is half over | Someone lowers the target | It is refused
    fires: [Set quarterly goals and track progress against them]
    quiet: [Set a daily step goal]

  - id: visible
    point: who-sees
    impact: high
    answered: [private|public|visible]
    gap: It doesn't say who sees a person's goals.
    subject: Who sees a person's goals
    question: Can everyone see each other's goals and progress?
    why: Openness aligns teams, and also ranks people in public.
    options:
      - text: Team goals are open; personal ones only to the manager
        recommended: nobody is shamed
        statement: Team goals are visible to all, and personal goals to their owner and manager.
        scenarios:
          - Someone is behind | A colleague looks | They see only the team's goals
      - text: Everything is open
        statement: All goals and progress are visible to everyone.
        scenarios:
          - Someone is behind | A colleague looks | They see it
    fires: [Set quarterly goals and track progress against them]
    quiet: [Set a daily step goal]
