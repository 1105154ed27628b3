topic: Links and previews
for: feature
noun: link
when:
  - link|url preview
  - preview ... of|for ... link|url
  - unfurl*
  - clickable ... link|url|address|number
  - link|url ... clickable
  - deep-link|deeplink|permalink
  - open ... =links|=urls
  - direct|shareable link
unless: [symbolic|static|dynamic link, in-app|internal|external|default browser]
concerns:
  - id: fetching
    impact: high
    subject: When a link preview is made
    when: [preview|unfurl*]
    answered: [privacy|proxy|opt-in|option*|setting|sender|disable]
    gap: It doesn't say whether previews are made without asking.
    question: Should every link get a preview, even though making one tells the linked site about it?
    why: A preview visits the site before anyone has chosen to open it.
    options:
      - text: Yes, but the person posting can remove it
        recommended: it is helpful by default and can be dropped
        statement: A link gets a preview that its poster can remove; if none can be made, the plain link is shown.
        scenarios:
          - A link shows a preview | Its poster removes the preview | Others see the plain link
      - text: Only for people who turn previews on
        statement: Link previews are made only for people who have turned them on.
        scenarios:
          - Previews are off | A link is posted | The linked site is not contacted
    fires: [Show link previews in chats]
    quiet: [Add a setting for link previews]

  - id: opening
    impact: high
    unless: [ask|warn|confirm*]
    subject: Where links open
    when: [clickable, open ... link|url]
    answered: [browser|tab|window|in-app|external*, in ... app]
    gap: It doesn't say where a link opens.
    question: Where does a link open?
    why: Leaving the app loses people's place; staying in it loses their saved sign-ins.
    options:
      - text: In their usual browser
        recommended: their sign-ins and protections are there
        statement: A web link opens in the person's usual browser, and the app keeps its place.
        scenarios:
          - A web link is shown | <A user> chooses it | It opens in their browser
      - text: Inside the app
        statement: A web link opens inside the app, with a way back.
        scenarios:
          - A web link is shown | <A user> chooses it | It opens inside the app
    fires: [Make URLs in notes clickable]
    quiet: [Open links in a new tab]

  - id: access
    point: link-access
    impact: high
    subject: Who can open the link
    when: [deep-link|deeplink|permalink, direct|shareable link]
    answered: [anyone|public*|permission|signed-in|logged-in|login|access]
    gap: It doesn't say whether having the link is enough to see what it points to.
    question: Is having the link enough to see what it points to?
    why: Links get forwarded to people they weren't meant for.
    options:
      - text: No, only people who could already see it
        recommended: a forwarded link gives nothing away
        statement: The link shows its target only to people who may already see it.
        scenarios:
          - Someone has no access to the target | They open the link | It is not shown
      - text: Yes, anyone with the link
        statement: Anyone who has the link can see its target.
        scenarios:
          - Someone is not signed in | They open the link | The target is shown
    fires: [Add a permalink to each comment]
    quiet: [A shareable link that anyone can open]
