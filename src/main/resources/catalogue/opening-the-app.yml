topic: Links that open the app
for: feature
in: [brief, app]
when:
  - url|uri|custom scheme
  - custom url|uri & link|open|support
  - protocol|url|uri|intent handler
  - universal|app link
  - deep-link|deeplink & app
  - link|url ... open ... the|our app
  - open ... link|url ... in ... the|our app
unless: [colour|color|naming|pension|bonus scheme, in-app browser]
concerns:
  - id: actions
    impact: high
    subject: What a link into the app can start
    answered: [only open]
    gap: It doesn't say what a link into the app can start.
    question: "What can such a link start: only opening a screen, or also a new message, a follow or joining a group?"
    why: Each action becomes a promise to other sites and apps.
    options:
      - text: Open a screen, or prepare an action with its details filled in
        recommended: it covers share buttons and invitations
        statement: A link into the app can open a screen, or prepare an action with its details filled in.
        scenarios:
          - A page links to the app with a text | The link is followed | The text is ready to send
      - text: Only open a screen
        statement: A link into the app can only open a screen.
        scenarios:
          - A page links to the app with a text | The link is followed | The text is ignored
    fires: [Support a custom URL scheme]
    quiet: [Add a new colour scheme]

  - id: acting
    impact: high
    subject: Whether a link into the app is confirmed
    answered: [confirm*|prompt]
    gap: It doesn't say whether a link into the app is confirmed.
    question: Does the person see and confirm what the link does before it happens?
    why: Any web page can hold such a link.
    options:
      - text: Only after the person confirms it on the usual screen
        recommended: a hostile page can do no harm
        statement: What a link asks the app to do happens only after the person confirms it on the usual screen.
        scenarios:
          - A link asks to send something | It is followed | Nothing is sent yet
      - text: At once
        statement: What a link asks the app to do happens at once.
        scenarios:
          - A link asks to send something | It is followed | It is sent
    fires: [Support a custom URL scheme]
    quiet: [Add a new colour scheme]

  - id: not-installed
    impact: high
    subject: What a link does without the app
    answered: [install*|fallback|store]
    gap: It doesn't say what a link does without the app.
    question: What happens when someone without the app follows the link?
    why: A link that does nothing looks broken.
    options:
      - text: It opens a web page that offers the app
        recommended: there is a next step
        statement: Without the app, the link opens a web page that offers the app.
        scenarios:
          - The app isn't installed | The link is followed | The page opens
      - text: It does nothing
        statement: Without the app, the link does nothing.
        scenarios:
          - The app isn't installed | The link is followed | Nothing opens
    fires: [Support a custom URL scheme]
    quiet: [Add a new colour scheme]
