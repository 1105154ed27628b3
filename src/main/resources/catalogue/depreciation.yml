topic: Depreciation
for: feature
in: [brief]
process: true
when: [depreciation|depreciate & asset|equipment|calculate|schedule]
concerns:
  - id: method
    impact: high
    answered: [straight-line|declining|reducing]
    gap: It doesn't say how assets are depreciated.
    subject: How assets are depreciated
    question: Is the same amount written off each month, or do you need other methods too?
    why: Tax rules often call for a different method from the accounts.
    options:
      - text: The same amount each month
        recommended: it is what most accounts use
        statement: Assets are depreciated in equal monthly amounts over their useful life.
        scenarios:
          - An asset has a useful life | A month ends | An equal share is written off
      - text: A method chosen for each kind of asset
        statement: Each kind of asset is depreciated by the straight-line or the reducing-balance method.
        scenarios:
          - An asset has a useful life | A month ends | Its kind's method is applied
    fires: [Calculate depreciation for fixed assets]
    quiet: [Deprecate the old API]

  - id: revised
    impact: high
    answered: [prospective*]
    gap: It doesn't say what a revised asset value does to past months.
    subject: What a revised asset value does to past months
    question: If an asset's cost or life is corrected, are past months worked out again?
    why: Those months may already have been reported.
    options:
      - text: No, only the months ahead
        recommended: closed books stay closed
        statement: A change to an asset's cost or life affects only future months.
        scenarios:
          - An asset is a year old | Its life is changed | Past months are unchanged
      - text: Yes, with one catch-up entry
        statement: A change to an asset's cost or life adds one catch-up entry in the current month.
        scenarios:
          - An asset is a year old | Its life is changed | A catch-up entry is made
    fires: [Calculate depreciation for fixed assets]
    quiet: [Deprecate the old API]
