topic: Getting people into the app
for: feature
in: [brief, app]
when: [smart banner|app-banner, install|download|get ... app & banner|prompt|web|visitor, add-to-home-screen]
concerns:
  - id: has-app
    impact: high
    gap: It doesn't say what people who have the app see.
    subject: What people who have the app see
    question: What do people see who already have the app?
    why: Being told to install what you have looks careless.
    options:
      - text: An offer to open the same page in the app
        recommended: they keep their place
        statement: Visitors who have the app are offered the same page in it, where that can be detected.
        scenarios:
          - A visitor has the app | They open the site | They can open it in the app
      - text: Nothing
        statement: Visitors known to have the app are not prompted.
        scenarios:
          - A visitor has the app | They open the site | They see no prompt
    fires: [Show a banner prompting web visitors to install the app]
    quiet: [Install the app on the server]

  - id: dismissed
    impact: high
    gap: It doesn't say how long an app prompt stays away.
    subject: How long an app prompt stays away
    question: Once dismissed, how long does it stay away, and is it kept out of checkout?
    why: It can cost the sale that they came for.
    options:
      - text: 30 days, and never during checkout
        recommended: it doesn't cost sales
        statement: The app prompt stays away for 30 days once dismissed, and is never shown during checkout.
        scenarios:
          - A visitor dismissed it last week | They come back | It is not shown
      - text: Only for that visit
        statement: The app prompt stays away for the rest of the visit once dismissed.
        scenarios:
          - A visitor dismissed it last week | They come back | It is shown
    fires: [Show a banner prompting web visitors to install the app]
    quiet: [Install the app on the server]
