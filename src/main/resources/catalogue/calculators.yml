topic: Calculators and estimates
for: product
when:
  - calculator
  - calculate|estimate ... mortgage|loan|tax|cost|price|payment|repayment|saving|bmi|footprint|interest|salary
noun: calculation
concerns:
  - id: result
    impact: high
    answered: [breakdown|step-by-step|chart|schedule]
    gap: It doesn't say how much of the calculation is shown.
    subject: What the result shows
    question: Should people see only the answer, or also how it was reached?
    why: People trust a figure more when they can check it, but every step has to be explained.
    options:
      - text: The answer, with a breakdown
        recommended: people can check it and spot a typing slip
        statement: A calculation shows its result with the figures that led to it.
        section: outputs
        scenarios:
          - Someone entered their figures | They calculate | The result and its breakdown are shown
      - text: Only the answer
        statement: A calculation shows only its result.
        section: outputs
        scenarios:
          - Someone entered their figures | They calculate | One result is shown
    fires: [Build a tool to calculate a mortgage]
    quiet: [Build a tool to calculate a loan with a breakdown]

  - id: rates
    impact: high
    when: [mortgage|loan|tax|interest|currency|cost|price|salary|footprint]
    answered: [api|enter-the-rate|fixed-rate|live]
    gap: It doesn't say where the rates in the calculation come from.
    subject: Where rates come from
    question: Where do the rates used in the calculation come from?
    why: Out-of-date rates give wrong answers that look right.
    options:
      - text: Our team keeps them up to date
        recommended: people needn't know the rates themselves
        statement: Staff maintain the rates used in calculations, and each result shows their date.
        scenarios:
          - Staff changed a rate | Someone calculates | The new rate is used and its date is shown
      - text: People type in their own
        statement: People enter the rates for their own calculation.
        section: inputs
        scenarios:
          - No rate is entered | Someone calculates | They are asked for it
    fires: [I need a site with a tax calculator]
    quiet: [I need a site with a tax calculator using live rates]

  - id: keeping
    impact: high
    answered: [save|history|download|export|print]
    gap: It doesn't say whether results are kept.
    subject: Keeping results
    question: Can people come back to an earlier result?
    why: Keeping results means storing the figures that people typed.
    options:
      - text: No, nothing is stored
        recommended: there is no personal data to protect
        statement: The figures entered for a calculation are not stored.
        scenarios:
          - Someone calculated yesterday | They return | The form is empty
      - text: Yes, they can save and compare results
        statement: People can save calculations and compare them later.
        scenarios:
          - Someone saved two results | They return | Both are listed
    fires: [Build an app to estimate moving costs]
    quiet: [Build an app to estimate costs and save them]
