topic: Swapping shifts
for: feature
in: [brief]
process: true
when: [swap|trade|give-away|pick-up|cover ... =shifts|=shift, shift swap]
concerns:
  - id: approval
    point: approver
    impact: high
    answered: [approv*]
    gap: It doesn't say whether a shift swap needs approval.
    subject: Whether a shift swap needs approval
    question: Does a manager have to approve a swap?
    why: Approval is slow for tonight's shift, but someone must answer for cover.
    options:
      - text: Only if it breaks a rule, such as skills, rest or overtime
        recommended: managers see only the risky ones
        statement: A swap takes effect when both agree, unless it breaks a rule on skills, rest or overtime, when a manager decides.
        scenarios:
          - Two people agree a swap | They confirm it | It takes effect unless it breaks a rule
      - text: Always
        statement: Every swap needs a manager's approval.
        scenarios:
          - Two people agree a swap | They confirm it | It waits for a manager
    fires: [Employees can swap shifts]
    quiet: [Shift the chart to the left]

  - id: deadline
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how late a shift can be swapped.
    subject: How late a shift can be swapped
    question: How close to the start can a shift still be swapped?
    why: Late swaps leave managers unsure who is coming.
    options:
      - text: Until it starts; the manager is told
        recommended: illness comes without notice
        statement: A shift can be swapped until it starts, and the manager is told.
        scenarios:
          - A shift starts in three hours | Someone swaps it | It is swapped
      - text: Until 24 hours before
        statement: A shift can be swapped until 24 hours before it starts.
        scenarios:
          - A shift starts in three hours | Someone swaps it | It is refused
    fires: [Employees can swap shifts]
    quiet: [Shift the chart to the left]
