topic: Paying bills automatically
for: feature
in: [brief, app]
when: [autopay|auto-pay, automatic* pay|charge ... bill|invoice|rent|card, charge ... card automatically, automatic payment]
concerns:
  - id: when
    impact: high
    point: charge-time
    gap: It doesn't say when an automatic payment is taken.
    subject: When an automatic payment is taken
    question: Is the money taken on the due date, and are people told beforehand?
    why: They need time to query the bill or fund the account.
    options:
      - text: On the due date, with notice 3 days before
        recommended: there is time to object
        statement: An automatic payment is taken on the due date, with notice 3 days before.
        scenarios:
          - A bill is issued | Its due date nears | They get notice first
      - text: As soon as the bill is issued
        statement: An automatic payment is taken when the bill is issued.
        scenarios:
          - A bill is issued | Its due date nears | It has already been taken
    fires: [Let customers set up autopay]
    quiet: [Pay a bill by hand]

  - id: ceiling
    impact: high
    gap: It doesn't say whether automatic payments have a ceiling.
    subject: Whether automatic payments have a ceiling
    question: Is an unusually large bill taken automatically too?
    why: A billing mistake could empty someone's account.
    options:
      - text: Not above a ceiling that the customer can set
        recommended: they stay in control
        statement: A bill above the customer's ceiling is not paid automatically, and they are told.
        scenarios:
          - A bill is ten times the usual | It falls due | It waits if above their ceiling
      - text: Yes, any amount
        statement: Every bill is paid automatically, whatever its amount.
        scenarios:
          - A bill is ten times the usual | It falls due | It is taken
    fires: [Let customers set up autopay]
    quiet: [Pay a bill by hand]

  - id: arrears
    impact: high
    point: existing-items
    gap: It doesn't say whether automatic payment takes old bills.
    subject: Whether automatic payment takes old bills
    question: When it is turned on, does it also take bills that are already open?
    why: People may assume that those are covered, or be shocked that they are.
    options:
      - text: Only if they agree, after seeing the amount
        recommended: there is no surprise either way
        statement: Open bills are taken on turning on automatic payment only if the customer agrees.
        scenarios:
          - A bill is overdue | Automatic payment is turned on | They are asked
      - text: No, only new bills
        statement: Automatic payment covers only bills issued afterwards.
        scenarios:
          - A bill is overdue | Automatic payment is turned on | It stays unpaid
    fires: [Let customers set up autopay]
    quiet: [Pay a bill by hand]
