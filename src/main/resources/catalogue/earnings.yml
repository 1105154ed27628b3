topic: What sellers have earned
for: feature
in: [brief, app]
when: [=earnings & seller|driver|host|creator|instructor|vendor|courier|freelancer]
unless: [payout|pay-out|withdraw]
concerns:
  - id: pending
    impact: high
    gap: It doesn't say which money counts as earned.
    subject: Which money counts as earned
    question: Do earnings include sales that could still be refunded or haven't been paid out?
    why: People compare the figure with their bank account.
    options:
      - text: Shown apart as pending, available and paid
        recommended: each figure can be checked
        statement: Earnings are shown apart as pending, available and paid out.
        scenarios:
          - A sale was made today | The seller looks | It is pending
      - text: One total of all sales
        statement: Earnings are one total of all sales.
        scenarios:
          - A sale was made today | The seller looks | It is in the total
    fires: [Sellers should see their earnings per order]
    quiet: [Show quarterly earnings to investors]

  - id: deductions
    impact: high
    gap: It doesn't say how deductions from earnings appear.
    subject: How deductions from earnings appear
    question: Are fees, tax and later refunds itemised for each sale?
    why: Sellers need them for their own tax returns.
    options:
      - text: Yes, from the gross price down to what they get
        recommended: it heads off queries
        statement: Each sale shows its gross price, every deduction and the net amount.
        scenarios:
          - A sale had a fee and a part refund | The seller opens it | They see each deduction
      - text: No, only what they get
        statement: Each sale shows only its net amount.
        scenarios:
          - A sale had a fee and a part refund | The seller opens it | They see one figure
    fires: [Sellers should see their earnings per order]
    quiet: [Show quarterly earnings to investors]
