topic: Short codes and service numbers
for: feature
in: [brief, app]
when: [shortcode|short-code|short-number|service-number|premium-number, alphanumeric sender|number]
needs: [sms|send|number|digit]
unless: [emoji|wordpress|url|link]
concerns:
  - id: rule
    impact: high
    subject: Which numbers count as short codes
    answered: [length|fewer-than]
    gap: It doesn't say which numbers count as short codes.
    question: Which numbers are sent exactly as typed, with no country code added?
    why: What counts as a short code differs by country.
    options:
      - text: It is a short code by the rules of the SIM's country
        recommended: it is right in each country
        statement: A number is sent as typed if it is a short code by the rules of the SIM's country.
        scenarios:
          - A five-digit number is entered | A message is sent | No country code is added
      - text: It has fewer than seven digits
        statement: A number is sent as typed if it has fewer than seven digits.
        scenarios:
          - A five-digit number is entered | A message is sent | It is sent as typed in any country
    fires: [Send SMS to short codes]
    quiet: [Send emoji by short codes]

  - id: cost
    impact: high
    subject: Whether premium numbers bring a warning
    answered: [warn*]
    gap: It doesn't say whether premium numbers bring a warning.
    question: Is the person warned before writing to a number that may charge extra?
    why: Some short codes cost a lot.
    options:
      - text: Yes, it brings a warning the first time
        recommended: it prevents a surprise bill
        statement: Writing to a premium number brings a warning the first time.
        scenarios:
          - A number charges extra | The person sends to it | They are warned
      - text: No, it brings no warning from the app
        statement: Writing to a premium number brings no warning from the app.
        scenarios:
          - A number charges extra | The person sends to it | It is sent
    fires: [Send SMS to short codes]
    quiet: [Send emoji by short codes]
