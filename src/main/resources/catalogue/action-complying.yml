topic: Meeting a standard
kind: frame
in: [brief, app]
noun: standard
when:
  - compliant|comply|conform|adhere with|to
  - ^ meet|follow ... standard|guideline|regulation
concerns:
  - id: proof
    answered: [audit*|certif*|validator]
    impact: high
    gap: It doesn't say how compliance is shown.
    subject: How compliance is shown
    question: What counts as proof of compliance?
    why: An automatic check takes hours to set up; an outside audit takes weeks and a budget.
    options:
      - text: An automatic check passes on every release
        recommended: it keeps holding after launch
        statement: Compliance is shown by an automatic check on every release.
        scenarios:
          - A change breaks the standard | The check runs | The release is stopped
      - text: An outside audit
        statement: Compliance is shown by an outside audit before release.
        scenarios:
          - The audit has open findings | A release is proposed | It waits for them
    fires: [The feed must conform to the Atom standard]
    quiet: ["The feed must conform to Atom, checked by a validator"]
