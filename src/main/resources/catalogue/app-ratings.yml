topic: Asking for an app store rating
for: feature
in: [brief, app]
when: [rate the|our|this app, app-store|play-store rating|review, rating|review prompt, in-app review|rating]
concerns:
  - id: moment
    impact: high
    answered: [after|when]
    gap: It doesn't say when people are asked to rate the app.
    subject: When people are asked to rate the app
    question: At what moment are people asked for a rating?
    why: Asking mid-task or after an error earns bad ones.
    options:
      - text: Right after something has gone well, once they are regular users
        recommended: they have a reason to be kind
        statement: People are asked to rate the app just after a success, once they have used it on several days.
        scenarios:
          - Someone has just installed the app | They open it | They are not asked
      - text: On opening, after a set number of visits
        statement: People are asked to rate the app on opening it for the fifth time.
        scenarios:
          - Someone has just installed the app | They open it | They are asked on the fifth visit
    fires: [Prompt users to rate the app]
    quiet: [Rate the driver]

  - id: again
    impact: high
    point: action-prompting.ignored
    gap: It doesn't say whether people are asked to rate again.
    subject: Whether people are asked to rate again
    question: If someone dismisses it, are they asked again?
    why: The stores allow only a few prompts a year, and don't say who rated.
    options:
      - text: After four months at the earliest
        recommended: it stays within the stores' limits
        statement: The rating prompt is shown at most once in four months.
        scenarios:
          - Someone dismissed it last month | They qualify again | They are not asked
      - text: Never
        statement: The rating prompt is shown only once.
        scenarios:
          - Someone dismissed it last month | They qualify again | They are never asked again
    fires: [Prompt users to rate the app]
    quiet: [Rate the driver]
