topic: Viewing something
kind: frame
in: [brief]
noun: information
when:
  - ^ =view|=see|=browse|=read|=access|=list|=review|look-at|look-up|browse-by|browse-through|be-shown|show|display|=present|visualize|visualise|=preview|scroll-through|scroll-back-through|=observe|=consult|=open|look-through|go-through|=check-on|=watch|listen-to|be-given|be-presented-with
  - ^ provide|get|obtain a|an|the ... visualization|visualisation|listing|breakdown|insight
  - ^ get|obtain & list|overview|summary of
  - ^ a|an ... =view|=display|timeline|overview|summary|list|visualization|chart|graph|schedule|breakdown|directory|catalog|catalogue|history|table|feed|log|record
  - ^ =information|=statistics|=metrics|=insight|=insights|=visibility|=details
unless:
  - ^ see that|if|whether
concerns:
  - id: live
    impact: high
    when: [how many|much, =remaining|=left]
    answered: [live|real-time|refresh]
    point: freshness
    subject: Whether the number updates on screen
    gap: It doesn't say whether the number updates on screen.
    question: Must <thing> update while the page is open, or is the figure from when it was loaded enough?
    why: Someone may act on a figure that is no longer true.
    options:
      - text: As of loading, and checked again when they act
        recommended: it is simple and still safe
        statement: The figure for <thing> is as of loading the page, and is checked again when people act on it.
        scenarios:
          - The page has been open for ten minutes | The figure changes | The old figure shows until they act or reload
      - text: It updates by itself
        statement: The figure for <thing> updates by itself while the page is open.
        scenarios:
          - The page has been open for ten minutes | The figure changes | The new figure appears
    fires: [See how many places are free]
    quiet: [See the places]

  - id: rows
    impact: high
    when: [^ view|see|list|browse, list of]
    unless: [=details|=metrics|=statistics|=labels|=dates|=settings|=instructions|=directions|=contents|=logs|=totals|=hours|=analytics|=results|=changes|=errors]
    answered: [including|such-as|with-their|name|title]
    point: record-details
    subject: What is shown for each entry
    gap: It doesn't say what is shown for each entry.
    question: What must <a user> see for each of <things> without opening it? Reply with the details if you have a list.
    why: It decides whether this is a simple list or a table that people work in.
    options:
      - text: Its name and one or two key facts; the rest on opening it
        recommended: it fits any screen
        statement: For each of <things>, the list shows its name and one or two key facts.
        scenarios:
          - There are several | Someone looks at the list | The rest is one click away
      - text: All its details, in a table that can be sorted and downloaded
        statement: For each of <things>, a table shows all its details, and can be sorted and downloaded.
        scenarios:
          - There are several | Someone looks at the list | Everything is in the table
    fires: [View the open repairs]
    quiet: [View the repair details]

  - id: finding
    point: result-order
    unless:
      - =details|=metrics|=statistics|=labels|=dates|=settings|=instructions|=directions|=contents|=logs|=totals|=hours
      - ^ access|show|open
    answered: [order|sort|sorted|alphabetical*|newest|latest|group|filter|map]
    impact: high
    gap: It doesn't say how <things> are ordered.
    subject: How <things> are ordered
    question: When there are many, how should <things> be ordered?
    why: People look at the first few, so the order decides what gets seen.
    options:
      - text: Newest first, a page at a time
        recommended: recent ones are usually the ones wanted
        statement: <Things> are listed newest first, a page at a time.
        scenarios:
          - There are more than fit on a page | <A user> opens the list | The newest come first, with a way to the rest
      - text: By name, with a search box
        statement: <Things> are listed by name and can be searched.
        scenarios:
          - There are many | <A user> types part of a name | Only those that match are listed, by name
      - text: In an order that staff set by hand
        statement: <Things> are listed in an order that staff set by hand.
        scenarios:
          - Staff have moved one to the top | <A user> opens the list | That one comes first
    fires: [Visitors can see a list of speakers]
    quiet: [See the speakers in alphabetical order, See the agenda]

  - id: audience
    impact: high
    unless: [=my]
    has: [staff]
    point: who-sees
    answered: [public|anyone|everyone|only|private|permission]
    subject: Who else may see it
    gap: It doesn't say who else may see it.
    question: Besides <users>, may anyone else see <thing>?
    why: Opening it to more people can expose what was meant for staff.
    options:
      - text: No, only <users> and admins
        recommended: it is easier to open up later than to take back
        statement: Only <users> and admins may see <thing>.
        scenarios:
          - Someone in another role is signed in | They try to look | They are refused
      - text: Also the people it is about, each their own part
        statement: Besides <users>, the people concerned may each see their own part of <thing>.
        scenarios:
          - Someone in another role is signed in | They try to look | They see only what concerns them
      - text: Everyone who is signed in
        statement: Besides <users>, everyone who is signed in may see <thing>.
        scenarios:
          - Someone in another role is signed in | They try to look | They see all of it
    fires: ["As a manager, I want to see the rota."]
    quiet: ["As a guest, I want to see the menu."]

  - id: source
    point: content-source
    answered: [from|entered|upload*|import*|calculated]
    when: [details|information|data|price|hours|event|news|schedule|weather|map|location|rate|directory|list]
    unless:
      - ^ view|see|access|read my|their|our
      - log|history|metrics|statistics|error|status|version|feedback|who|prior|previous
      - ^ access
      - price|sample|empty|placeholder
      - rating|breakdown
    impact: high
    gap: It doesn't say where the data for <thing> comes from.
    subject: Where the data for <thing> comes from
    question: Where does the data for <thing> come from?
    why: If the product doesn't hold it yet, a way to enter or fetch it must be built too.
    options:
      - text: The product already holds it
        recommended: only the display has to be built
        statement: The product shows <thing> from data that it already holds.
        scenarios:
          - The data has changed | <A user> opens <thing> | The change is shown
      - text: Staff enter it and keep it up to date
        statement: Staff enter and update <thing> without a developer.
        scenarios:
          - Staff have made a correction | <A user> opens <thing> | The correction is shown
      - text: It is fetched from another system
        statement: The product fetches <thing> from another system and shows when it last did.
        scenarios:
          - The other system is down | <A user> opens <thing> | The last data is shown, with its time
    fires: [View the parking details]
    quiet: [View the opening hours from the council feed]

  - id: period
    when: [=logs|history|metrics|statistics|feedback|prior|previous|=past|=activity|usage|=versions, ^ view|see my|their]
    unless: [details|profile|settings|account|fee]
    answered: [<number> <time-unit>, since|today|current|open|upcoming]
    impact: high
    gap: It doesn't say how far back people can see <thing>.
    subject: How far back people can see <thing>
    question: How far back should <a user> be able to see <thing>?
    why: Old entries have to be kept, and they soon crowd out the recent ones.
    options:
      - text: The last 30 days at first, and older on request
        recommended: the view stays short and nothing is out of reach
        statement: The view of <thing> opens on the last 30 days, and older entries are shown on request.
        scenarios:
          - An entry is a year old | <A user> asks for older entries | It is shown
      - text: Only the last 90 days
        statement: The view of <thing> covers only the last 90 days.
        scenarios:
          - An entry is 91 days old | <A user> looks for it | It is not shown
    fires: [I want to see my payslips]
    quiet: [See the usage for the last 7 days]

  - id: signed-in
    impact: high
    when: [^ view|see|browse|read|access]
    unless: [=my|=our|=their|how|who|when, they|we]
    lacks: [staff]
    answered: [public|anyone|anonymous*|visitor|signed-in|logged-in|authenticated*|employee|member|admin*]
    point: who-sees
    subject: Whether it needs signing in
    gap: It doesn't say whether it needs signing in.
    question: Must people be signed in to see <thing>, or is it open to anyone?
    why: What is open to anyone also ends up in search engines.
    options:
      - text: Only when signed in
        recommended: it is easier to open up later than to take back
        statement: People must be signed in to see <thing>.
        scenarios:
          - Someone is not signed in | They try to look | They are asked to sign in
      - text: Open to anyone
        statement: Anyone can see <thing> without signing in.
        scenarios:
          - Someone is not signed in | They try to look | They see it
    fires: [See the opening hours]
    quiet: [See my bookings]
