topic: Forms before a visit
for: feature
in: [brief, app]
when:
  - intake|pre-visit|pre-appointment|medical-history|consent form|questionnaire
  - sign ... waiver
  - questionnaire|form before ... appointment|visit
  - fill|complete ... medical-history
unless: [cookie|project]
concerns:
  - id: missing
    impact: high
    gap: It doesn't say what happens when a form isn't done before a visit.
    subject: What happens when a form isn't done before a visit
    question: What happens if the form isn't completed before the visit?
    why: Blocking the visit loses it, and ignoring it defeats the form.
    options:
      - text: They are reminded, and can fill it in on arrival
        recommended: the visit goes ahead
        statement: People are reminded of an unfinished form and can complete it on arrival.
        scenarios:
          - The form is not done | The person arrives | They fill it in there
      - text: The booking isn't confirmed until it is
        statement: A booking is confirmed only once its form is complete.
        scenarios:
          - The form is not done | The person arrives | They have no confirmed booking
    fires: [Send patients an intake form before their appointment]
    quiet: [Add a contact form]

  - id: again
    impact: high
    gap: It doesn't say whether returning people fill in the form again.
    subject: Whether returning people fill in the form again
    question: Do returning people fill it in again every time?
    why: Old answers go stale, and retyping annoys.
    options:
      - text: They confirm or update their last answers
        recommended: it is quick and current
        statement: Returning people confirm or update their last answers.
        scenarios:
          - Someone filled it in last month | They book again | They see their last answers
      - text: No, only the first time
        statement: The form is filled in only before the first visit.
        scenarios:
          - Someone filled it in last month | They book again | No form is sent
    fires: [Send patients an intake form before their appointment]
    quiet: [Add a contact form]
