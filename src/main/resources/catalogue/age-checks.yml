topic: Age checks
for: feature
in: [brief, app]
when: [age verification|gate|check|restriction, verify ... age, age-restricted, over|under 18|21 & verify|confirm|buy|block|only]
concerns:
  - id: proof
    impact: high
    gap: It doesn't say how age is proved.
    subject: How age is proved
    question: Is someone's word enough for their age, or must it be proved?
    why: The law differs by product and country.
    options:
      - text: They give a date of birth
        recommended: it turns few adults away
        statement: People state their date of birth, and those too young are refused.
        scenarios:
          - Someone says that they are old enough | They carry on | They are let through
      - text: It is proved with an identity check
        statement: People prove their age through an identity check.
        scenarios:
          - Someone says that they are old enough | They carry on | They must pass the check
    fires: [Add age verification for alcohol]
    quiet: [Show the age of a ticket]

  - id: moment
    impact: high
    answered: [checkout|delivery|sign-up|signup]
    gap: It doesn't say when age is checked.
    subject: When age is checked
    question: Is age checked on entering, or only on reaching something restricted?
    why: A gate at the door turns away people who wanted something else.
    options:
      - text: Only for restricted things, and remembered
        recommended: most people are not bothered
        statement: Age is checked on reaching something restricted, and remembered.
        scenarios:
          - A visitor wants nothing restricted | They browse and buy | They are never asked
      - text: On entering
        statement: Age is checked on entering.
        scenarios:
          - A visitor wants nothing restricted | They browse and buy | They are asked first
    fires: [Add age verification for alcohol]
    quiet: [Show the age of a ticket]
