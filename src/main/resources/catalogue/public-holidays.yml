topic: Public holidays and working days
for: feature
in: [brief]
process: true
when: [public|bank|national|company|regional holiday, working|business day calendar]
unless: [delivery|booking|opening|price]
concerns:
  - id: source
    impact: high
    answered: [import|manual*|automatic*]
    gap: It doesn't say where public holidays come from.
    subject: Where public holidays come from
    question: Are the holidays filled in automatically, or entered by an admin each year?
    why: They differ by region and move every year.
    options:
      - text: Filled in by country and region; admins can adjust them
        recommended: nobody has to remember
        statement: Public holidays are filled in for each country and region, and admins can adjust them.
        scenarios:
          - A new year approaches | An admin opens the holidays | Next year's are there
      - text: Entered by an admin
        statement: Admins enter each year's public holidays.
        scenarios:
          - A new year approaches | An admin opens the holidays | The list is empty
    fires: [Add public holidays per country]
    quiet: [Book a holiday cottage]

  - id: booked
    impact: high
    answered: [recalculat*]
    gap: It doesn't say what a new holiday does to existing plans.
    subject: What a new holiday does to existing plans
    question: If a holiday is added or moved, are leave and due dates that already cover it worked out again?
    why: People would otherwise lose a day's leave.
    options:
      - text: Yes, for future dates, and people are told
        recommended: balances stay right
        statement: Future leave and due dates are recalculated when a holiday changes, and those affected are told.
        scenarios:
          - Leave is booked over a day | That day becomes a holiday | The day is given back
      - text: No, only new ones use it
        statement: A changed holiday applies only to leave and due dates set afterwards.
        scenarios:
          - Leave is booked over a day | That day becomes a holiday | Nothing changes
    fires: [Add public holidays per country]
    quiet: [Book a holiday cottage]
