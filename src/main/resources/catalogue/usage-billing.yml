topic: Charging for usage
for: feature
in: [brief, app]
when:
  - usage-based|metered|pay-as-you-go|consumption-based billing|pricing|plan
  - pay-as-you-go|overage
  - charge|bill ... by|for|on usage
  - charge|bill ... per api|call|request|gb|message|minute
concerns:
  - id: counted
    impact: high
    gap: It doesn't say what usage is billable.
    subject: What usage is billable
    question: Does usage that failed or was retried count towards the bill?
    why: Customers check the bill against their own records.
    options:
      - text: No, only what succeeded
        recommended: nobody pays for errors
        statement: Only successful usage is billed.
        scenarios:
          - A request fails through our fault | Usage is counted | It is not counted
      - text: Yes, every attempt
        statement: Every attempt is billed.
        scenarios:
          - A request fails through our fault | Usage is counted | It is counted
    fires: [Add usage-based billing]
    quiet: [Warn on a metered connection]

  - id: cap
    impact: high
    answered: [cap|budget|spending-limit]
    gap: It doesn't say whether customers can cap their bill.
    subject: Whether customers can cap their bill
    question: What protects a customer from a runaway bill?
    why: One mistake can cost them thousands.
    options:
      - text: Warnings, and a cap that they can set
        recommended: they choose between cost and downtime
        statement: Customers are warned as usage nears their budget, and can set a cap that stops it.
        scenarios:
          - A customer's usage shoots up | It passes their budget | They are warned, and stopped if capped
      - text: Warnings only
        statement: Customers are warned as usage nears their budget, and it is never stopped.
        scenarios:
          - A customer's usage shoots up | It passes their budget | They are warned and it carries on
    fires: [Add usage-based billing]
    quiet: [Warn on a metered connection]

  - id: when
    impact: high
    point: charge-time
    answered: [arrears|prepaid|in-advance]
    gap: It doesn't say when usage is paid for.
    subject: When usage is paid for
    question: Is usage billed after the period, or paid for in advance?
    why: Billing afterwards risks never being paid.
    options:
      - text: After each period
        recommended: service is never interrupted
        statement: Usage is billed after each period.
        scenarios:
          - A customer uses the service | The month ends | That month's usage is billed
      - text: In advance, from a balance
        statement: Usage is drawn from a balance paid in advance.
        scenarios:
          - A customer uses the service | The month ends | Nothing more is billed
    fires: [Add usage-based billing]
    quiet: [Warn on a metered connection]
