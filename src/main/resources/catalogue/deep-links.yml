topic: Links that open the app
for: feature
in: [brief]
when:
  - deep-link|deeplink|universal-link
  - link ... open ... in|into ... app & email|mobile|product|share
  - open ... link ... in ... app & installed|product|email
concerns:
  - id: missing
    impact: high
    gap: It doesn't say what a link does without the app.
    subject: What a link does without the app
    question: What happens when the app isn't installed?
    why: Most people who get a shared link don't have it.
    options:
      - text: The same page opens on the web
        recommended: the link always works
        statement: Without the app, a link opens the same page on the web.
        scenarios:
          - The app is not installed | Someone opens the link | The web page opens
      - text: The app store opens, and the app then goes to that page
        statement: Without the app, a link opens the store, and the app goes to that page once installed.
        scenarios:
          - The app is not installed | Someone opens the link | The store opens
    fires: [Add deep links to product pages]
    quiet: [Add links to the footer]

  - id: signed-out
    impact: high
    gap: It doesn't say what a link does when signed out.
    subject: What a link does when signed out
    question: If the person has to sign in first, do they still end up on the linked page?
    why: Landing on the home screen wastes the link.
    options:
      - text: "Yes"
        recommended: the link keeps its promise
        statement: After signing in, a person lands on the page that the link named.
        scenarios:
          - Someone is signed out | They open a link and sign in | The linked page opens
      - text: No, on the home screen
        statement: After signing in, a person lands on the home screen.
        scenarios:
          - Someone is signed out | They open a link and sign in | The home screen opens
    fires: [Add deep links to product pages]
    quiet: [Add links to the footer]
