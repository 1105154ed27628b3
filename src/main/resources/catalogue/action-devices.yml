topic: Working on other devices
kind: frame
in: [brief]
noun: device
when:
  - on|from my|a|their|any phone|mobile|tablet|smartphone|ipad
  - mobile-friendly|=responsive
unless:
  - camera|gallery|storage
concerns:
  - id: how
    answered: [browser|native|app-store|ios|android]
    impact: high
    gap: It doesn't say how it reaches small screens.
    subject: How it reaches small screens
    question: Is a site that fits a small screen enough, or is an installed app wanted?
    why: An installed app is a second product, with its own releases and store reviews.
    options:
      - text: A site that fits the screen
        recommended: there is one product to build
        statement: The product works in a phone's browser with no sideways scrolling.
        scenarios:
          - The screen is 360 pixels wide | A page is opened | Everything can be read and used
      - text: An installed app
        statement: The product is available as an app for iOS and Android.
        scenarios:
          - Someone has installed the app | They sign in | They find the same data as on the site
    fires: [The rota must work on my phone]
    quiet: [The rota must work on my phone in the browser]
