topic: Wanting to know something
kind: frame
in: [brief]
noun: information
when:
  - ^ =know|find-out|=learn|=identify|=understand|be-aware-of
  - ^ know|learn|find-out about|of|more-about
unless:
  - ^ know|find-out ... ... ... ... modified|changed|changes|modifications|fails|occurs
  - ^ know|understand that
  - participants
concerns:
  - id: place
    answered: [page|dashboard|report|screen|notif*|alert|<channel>]
    impact: high
    gap: It doesn't say where <a user> looks up <thing>.
    subject: Where <a user> looks up <thing>
    question: Where should <a user> be able to look up <thing>?
    why: A line on an existing page, a list across everything and a message are three different things to build.
    options:
      - text: On the page of whatever it concerns
        recommended: it is there when needed and interrupts nobody
        statement: <A user> finds <thing> on the page of whatever it concerns.
        scenarios:
          - The information exists | <A user> opens that page | It is shown there
      - text: In one list that can be filtered and downloaded
        statement: <A user> finds <thing> in one list that can be filtered and downloaded.
        scenarios:
          - Several entries exist | <A user> filters the list and downloads it | The file holds the entries that match
      - text: In an email, whenever it changes
        statement: <A user> is emailed about <thing> whenever there is a change.
        scenarios:
          - <A user> is not signed in | The information changes | They get an email
    fires: [I want to know which rooms are free]
    quiet: [I want to know by email which rooms are free]

  - id: recorded
    point: content-source
    answered: [from|entered|recorded|calculated]
    impact: high
    unless: [^ learn|find-out, my|i]
    gap: It doesn't say how the product comes to know <thing>.
    subject: How the product comes to know <thing>
    question: Can the product work out <thing> from data it already holds, or must someone record that?
    why: If nobody records it today, that has to be built before anything can be shown.
    options:
      - text: It follows from data already held
        recommended: nobody has extra work, and it can't go stale
        statement: The product works out <thing> from data that it already holds.
        scenarios:
          - The underlying data has changed | <A user> looks | The answer reflects the change
      - text: Someone enters it by hand
        statement: Staff record <thing> by hand, and the product shows when they last did.
        scenarios:
          - Nobody has entered it | <A user> looks | It is marked as not recorded
    fires: [Know the owner of a room]
    quiet: [Know the owner of a room from the lease]
