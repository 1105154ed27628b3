topic: Approvals
process: true
when:
  - approve|approval|sign-off
  - above|over|exceed <number> & go|route|send to ... cfo|ceo|director|finance|manager|vp
  - above|over 5k|10k|20k|25k|50k|100k & go|route to
unless:
  - pre-approved|=approved
  - app-store
  - if|once ... approve & pr|pull-request
  - bulk|batch|mass approve
  - package|repository|repo
  - delegat*
  - approve ... in-bulk
  - approve ... ... from|in|via ... email|slack|inbox
  - remind|reminder|nudge|escalate & =pending|=waiting|=stuck
object: [approve]
noun: request
concerns:
  - id: amount
    for: feature
    in: [brief]
    when: [over|above|exceed|than|threshold & expense|order|purchase|invoice|spend|claim|payment]
    impact: high
    answered: [total|per-item|line]
    gap: It doesn't say what the approval threshold is measured on.
    subject: What the approval threshold is measured on
    question: Does the threshold apply to each line, or to the whole request?
    why: Measured by line, a large spend can be split up to slip under it.
    options:
      - text: The whole request, with tax
        recommended: splitting it into lines gains nothing
        statement: The approval threshold applies to a request's total, with tax.
        scenarios:
          - Each line is under the threshold and the total is over | It is submitted | It needs approval
      - text: Each line
        statement: The approval threshold applies to each line separately.
        scenarios:
          - Each line is under the threshold and the total is over | It is submitted | It needs no approval
    fires: [Expenses over $500 need manager approval]
    quiet: [Managers approve blog posts]

  - id: own
    for: feature
    in: [brief]
    when: [expense|purchase|invoice|spend|payment|discount|timesheet|refund|quote]
    impact: high
    answered: [own|self-approval]
    gap: It doesn't say who approves an approver's own request.
    subject: Who approves an approver's own request
    question: Who approves when the approver is the one asking?
    why: Otherwise people sign off their own requests.
    options:
      - text: Their own manager, or another approver
        recommended: auditors expect two people
        statement: Nobody can approve their own request; it goes to their manager or another approver.
        scenarios:
          - An approver makes a request | It needs approval | It goes to someone else
      - text: They can approve their own
        statement: An approver can approve their own request, and this is recorded.
        scenarios:
          - An approver makes a request | It needs approval | They can approve it
    fires: [Expenses over $500 need manager approval]
    quiet: [Managers approve blog posts]

  - id: order
    for: feature
    in: [brief]
    when:
      - multi-level|multi-step|multi-stage|two-step|two-level|chain|second|both
      - multiple|several|two approver|approval|level|people
    impact: high
    answered: [sequential*|parallel|in-order|then]
    gap: It doesn't say in what order several approvers act.
    subject: In what order several approvers act
    question: Do the approvers act one after another, or all at the same time?
    why: In turn is slower, but spares senior people what would have been refused anyway.
    options:
      - text: One after another; any refusal ends it
        recommended: each sees what the last decided
        statement: Approvers act in turn, and a refusal by any of them ends the request.
        scenarios:
          - A request needs two approvers | It is submitted | Only the first is asked
      - text: At the same time; all must agree
        statement: All approvers are asked at once, and all must agree.
        scenarios:
          - A request needs two approvers | It is submitted | Both are asked
    fires: [Add multi-level approval for purchase orders]
    quiet: [Managers approve blog posts]

  - id: approver
    impact: high
    type: underspecified
    point: approver
    answered:
      - <role>|hr|finance|lead|director ... ... approve|approval|sign-off
      - approve|approval|sign-off by|from
      - ^ as a|an
      - legal|finance|hr|compliance|procurement|security ... approve|sign-off
    gap: It doesn't say who gives the approval.
    subject: Who approves
    question: Who approves <an item>?
    why: With the wrong person, it either waits too long or gets no real check.
    options:
      - text: Any one of a named group, but never the person who asked
        recommended: one absence doesn't hold things up
        statement: <An item> is approved by any one of a named group of approvers, other than the person who submitted it.
        scenarios:
          - An approver submitted <an item> | They try to approve it | It is refused
      - text: The manager of the person who asked
        statement: <An item> is approved by the manager of the person who submitted it.
        scenarios:
          - <An item> is submitted | Another manager tries to approve it | It is refused
      - text: Several people, one after another
        statement: <An item> is approved only when each approver has agreed in turn.
        scenarios:
          - One of two approvers has agreed | Its status is checked | It is still waiting
    fires: [Expenses need approval]
    quiet: [Managers approve expenses, Display the approval status on each claim]

  - id: rejection
    impact: high
    answered: [resubmit|send-back|sent-back|revise, reject ... reason|comment|final]
    gap: It doesn't say what happens after a rejection.
    subject: After a rejection
    question: What happens when <an item> is turned down?
    why: Without a reason and a way back, people start again or give up.
    options:
      - text: It goes back with a reason, to be fixed and sent again
        recommended: small mistakes are cheap to fix
        statement: A rejected <item> goes back to its submitter with a reason and can be changed and resubmitted.
        scenarios:
          - <An item> was rejected | Its submitter opens it | They see the reason and can resubmit
      - text: It is closed for good
        statement: A rejected <item> is closed and cannot be resubmitted.
        scenarios:
          - <An item> was rejected | Its submitter tries to resubmit it | It is refused
    fires: [Expenses need approval]
    quiet: [Approve expenses or send back with a note]

  - id: silence
    impact: high
    answered: [escalat*|remind*|delegat*|timeout|expire|auto-approve]
    gap: It doesn't say what happens if no approver responds.
    subject: When nobody responds
    question: What if nobody approves or rejects it?
    why: One person's holiday can hold everything up.
    options:
      - text: It keeps waiting, with a reminder after 3 days
        recommended: nothing goes through unchecked
        statement: <An item> waits until someone decides, and its approvers are reminded after 3 days.
        section: edge_cases
        scenarios:
          - <An item> has waited 3 days | Nobody has decided | Its approvers are reminded
      - text: It passes to someone else after 3 days
        statement: <An item> undecided after 3 days passes to a stand-in approver.
        section: edge_cases
        scenarios:
          - <An item> has waited 3 days | Nobody has decided | The stand-in is asked
      - text: It counts as approved after 3 days
        statement: <An item> undecided after 3 days is approved automatically.
        section: edge_cases
        scenarios:
          - <An item> has waited 3 days | Nobody has decided | It is approved
    fires: [Expenses need approval]
    quiet: [Expense approval with escalation]

  - id: changed
    impact: medium
    unless: [user|member|account|registration]
    answered: [re-approv*|reapprov*|lock, after approval]
    gap: It doesn't say what a change after approval does.
    subject: Changes after approval
    question: What if it is changed after it was approved?
    why: The approval would cover something that the approver never saw.
    options:
      - text: It needs approval again
        recommended: an approval always means what it says
        statement: <An item> that is changed after approval needs approval again.
        section: edge_cases
        scenarios:
          - <An item> is approved | It is changed | It is waiting for approval again
      - text: The approval stands
        statement: <An item> stays approved when it is changed.
        section: edge_cases
        scenarios:
          - <An item> is approved | It is changed | It is still approved
    fires: [Expenses need approval]
    quiet: [Lock expenses after approval]
