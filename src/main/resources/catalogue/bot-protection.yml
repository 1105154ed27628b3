topic: Keeping bots out
for: feature
in: [brief]
process: true
when:
  - captcha|recaptcha|hcaptcha|turnstile
  - stop|prevent|block|reduce ... bot|spam|fake sign-up|signup|registration|submission|account
  - bot protection
concerns:
  - id: whom
    impact: high
    answered: [invisible|suspicious|after]
    gap: It doesn't say who has to prove they are human.
    subject: Who has to prove they are human
    question: Does everyone get a challenge, or only visitors who look suspicious?
    why: Each challenge loses some real people, above all those with disabilities.
    options:
      - text: Only those who look suspicious
        recommended: most people never notice it
        statement: Only visitors who look automated get a challenge, which has an accessible alternative.
        scenarios:
          - An ordinary visitor fills in the form | They send it | No challenge is shown
      - text: Everyone
        statement: Every visitor gets a challenge, which has an accessible alternative.
        scenarios:
          - An ordinary visitor fills in the form | They send it | A challenge is shown
    fires: [Add a captcha to the signup form]
    quiet: [Add a chat bot to the help page]

  - id: down
    point: outage
    impact: high
    answered: [unavailable|outage]
    gap: It doesn't say what happens when the bot check can't run.
    subject: What happens when the bot check can't run
    question: If the check can't load or its provider is down, are people let through?
    why: Otherwise someone else's outage, or an ad blocker, closes your form.
    options:
      - text: Yes, and those entries are marked for review
        recommended: real people aren't lost
        statement: When the bot check is unavailable, entries are accepted and marked for review.
        scenarios:
          - The check is unavailable | Someone sends the form | It is accepted and marked
      - text: No, they must try later
        statement: When the bot check is unavailable, entries are refused.
        scenarios:
          - The check is unavailable | Someone sends the form | They are asked to try later
    fires: [Add a captcha to the signup form]
    quiet: [Add a chat bot to the help page]
