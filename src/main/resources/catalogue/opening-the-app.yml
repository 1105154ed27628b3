topic: Links that open the app
for: feature
when:
  - url|uri|custom scheme
  - protocol handler
  - universal|app link
  - deep-link|deeplink & app
  - link ... open ... the|our app
unless: [colour|color|naming|pension|bonus scheme]
concerns:
  - id: acting
    impact: high
    answered: [confirm*|prefill*|pre-fill]
    gap: It doesn't say whether a link may act without confirmation.
    subject: What a link may do
    question: Can such a link do something by itself, or only open a screen?
    why: Any website or message can hold such a link, including a malicious one.
    options:
      - text: It only opens and fills in; the person confirms
        recommended: a link can never act in their name
        statement: A link into the app only opens a screen and fills it in; nothing is sent or changed until the person confirms.
        scenarios:
          - A link holds a ready-made action | The person follows it | The action is shown and waits for confirmation
      - text: It acts at once
        statement: A link into the app carries out its action at once.
        scenarios:
          - A link holds a ready-made action | The person follows it | The action is carried out
    fires: [Register a URI scheme for the app]
    quiet: [A URI scheme that asks for confirmation]

  - id: not-installed
    impact: high
    answered: [not installed, fall-back|fallback|app-store|play-store]
    gap: It doesn't say what happens without the app.
    subject: When the app is not installed
    question: What happens when someone without the app follows the link?
    why: A link that only the app understands does nothing at all for them.
    options:
      - text: A web page offers the app
        recommended: the link is never a dead end
        statement: A link into the app has a web form that, without the app, opens a page offering it.
        section: edge_cases
        scenarios:
          - The app is not installed | Someone follows the web form of the link | A page offers the app
      - text: Nothing; the links are only for people who have it
        statement: Links into the app work only where it is installed.
        section: edge_cases
        scenarios:
          - The app is not installed | Someone follows the link | The app offers nothing
    fires: [Register a URI scheme for the app]
    quiet: [Deep links into the app that fall back to the website]
