topic: Payslips and payroll
for: feature
in: [brief]
process: true
when:
  - payslip|pay-slip|paystub|pay-stub
  - payroll data|export|file|report|run
  - export|send ... payroll
  - calculate|track|pay ... overtime
concerns:
  - id: source
    when: [payslip|pay-slip|paystub|pay-stub]
    impact: high
    answered: [provider|upload|adp|gusto]
    gap: It doesn't say where payslips come from.
    subject: Where payslips come from
    question: Are payslips worked out here, or made by a payroll provider and only shown here?
    why: Working them out means keeping up with tax law.
    options:
      - text: Made by the provider, shown here
        recommended: the legal document has one source
        statement: Payslips are made by the payroll provider and shown here unchanged.
        scenarios:
          - A pay run is complete | Payslips are published | The provider's documents are shown
      - text: Worked out here
        statement: Payslips are calculated by this product.
        scenarios:
          - A pay run is complete | Payslips are published | They are calculated here
    fires: [Employees should be able to see their payslips]
    quiet: [Let customers pay by card]

  - id: leavers
    when: [payslip|pay-slip|paystub|pay-stub]
    impact: high
    answered: [former|leaver]
    gap: It doesn't say whether leavers can still get payslips.
    subject: Whether leavers can still get payslips
    question: Can people still get their payslips after they leave?
    why: They need them for tax, after their work account is closed.
    options:
      - text: Yes, for a year, through a personal address
        recommended: HR is spared the requests
        statement: Leavers can fetch their payslips for a year through a personal email address.
        scenarios:
          - Someone left last month | They want a payslip | They fetch it themselves
      - text: No, they ask HR
        statement: Access to payslips ends with employment.
        scenarios:
          - Someone left last month | They want a payslip | They must ask HR
    fires: [Employees should be able to see their payslips]
    quiet: [Let customers pay by card]

  - id: late
    unless: [payslip|pay-slip|paystub|pay-stub]
    impact: high
    answered: [adjustment]
    gap: It doesn't say how changes after a pay run are handled.
    subject: How changes after a pay run are handled
    question: What happens when hours or pay are corrected after that period has gone to payroll?
    why: Sending the period again could pay people twice.
    options:
      - text: The difference goes into the next period
        recommended: nothing is paid twice
        statement: A correction to a period that has gone to payroll appears as an adjustment in the next.
        scenarios:
          - A period has gone to payroll | An entry in it is corrected | The next period holds the difference
      - text: The period is sent again in full
        statement: A corrected period is sent again in full, marked as a replacement.
        scenarios:
          - A period has gone to payroll | An entry in it is corrected | The period is marked to be sent again
    fires: [Export payroll data]
    quiet: [Let customers pay by card]

  - id: layout
    point: export.format
    when: [export|send|file]
    impact: high
    answered: [adp|gusto|sage|xero]
    gap: It doesn't say what layout payroll data must have.
    subject: What layout payroll data must have
    question: Must the file fit a particular payroll system, or will a person read it? Reply with the system if there is one.
    why: Payroll systems refuse files that aren't in their own layout.
    options:
      - text: "A person reads it: one row for each employee"
        recommended: any accountant can use it
        statement: Payroll data is exported as a spreadsheet with one row for each employee.
        scenarios:
          - A period is complete | It is exported | A spreadsheet is produced
      - text: It must load into our payroll system
        statement: Payroll data is exported in the import layout of the company's payroll system.
        scenarios:
          - A period is complete | It is exported | The file loads there unchanged
    fires: [Export payroll data]
    quiet: [Let customers pay by card]

  - id: overtime
    when: [overtime]
    impact: high
    answered: [<number>]
    gap: It doesn't say when overtime starts.
    subject: When overtime starts
    question: Does overtime start after so many hours in a day, or in a week?
    why: The same hours give different pay, and the law differs by place.
    options:
      - text: After their contracted hours for the week
        recommended: it suits flexible days
        statement: Overtime is time beyond a person's contracted weekly hours.
        scenarios:
          - Someone works four days of 10 hours | Pay is worked out | On a 40-hour contract there is none
      - text: After 8 hours in a day
        statement: Overtime is time beyond 8 hours in a day.
        scenarios:
          - Someone works four days of 10 hours | Pay is worked out | There are 8 hours of overtime
    fires: [Calculate overtime automatically]
    quiet: [Let customers pay by card]
