topic: Paid content
for: feature
in: [brief, app]
when:
  - paywall|pay-wall
  - members-only|subscriber-only|subscribers-only|premium|gated content|article|video|post|episode|lesson
  - free =articles & month|limit|<number>
concerns:
  - id: taste
    impact: high
    answered: [preview|teaser|metered|<number> free]
    gap: It doesn't say what non-payers see of paid content.
    subject: What non-payers see of paid content
    question: What does someone who hasn't paid get to see?
    why: Too little sells nothing, and too much gives it away.
    options:
      - text: The opening, then an offer to subscribe
        recommended: they can judge what they would buy
        statement: Non-payers see the opening of a paid piece and an offer to subscribe.
        scenarios:
          - A visitor has not paid | They open a paid piece | They see the opening
      - text: A few whole pieces a month
        statement: Non-payers can open a few paid pieces a month.
        scenarios:
          - A visitor has not paid | They open a paid piece | They see it if they have any left
    fires: [Put premium articles behind a paywall]
    quiet: [Write articles]

  - id: which
    impact: high
    point: existing-items
    gap: It doesn't say which content is paid.
    subject: Which content is paid
    question: Who decides which pieces are paid, and does that include what is already published?
    why: Old links that were free would stop working.
    options:
      - text: Editors mark each piece; existing ones stay free
        recommended: nothing is locked by accident
        statement: Editors mark each piece as paid, and existing pieces stay free until marked.
        scenarios:
          - A piece was published last year | The paywall starts | It stays free
      - text: Everything is paid unless marked free
        statement: Every piece is paid unless an editor marks it free.
        scenarios:
          - A piece was published last year | The paywall starts | It becomes paid
    fires: [Put premium articles behind a paywall]
    quiet: [Write articles]

  - id: search
    impact: high
    unless: [video|episode|lesson, free]
    gap: It doesn't say whether search engines see paid content.
    subject: Whether search engines see paid content
    question: May search engines read the full text of paid pieces?
    why: It brings readers, but opens a known way round the wall.
    options:
      - text: Yes, marked as paid content
        recommended: the pieces can still be found
        statement: Verified search engines can read paid pieces, marked as paid.
        scenarios:
          - A piece is paid | A search engine visits | It reads the full text
      - text: No, only what non-payers see
        statement: Search engines see only what non-payers see.
        scenarios:
          - A piece is paid | A search engine visits | It reads the free part
    fires: [Put premium articles behind a paywall]
    quiet: [Write articles]

  - id: meter
    impact: high
    when: [metered|free]
    gap: It doesn't say how free pieces are counted.
    subject: How free pieces are counted
    question: Are free pieces counted for each browser, or must people register to get them?
    why: A private window resets a browser's count.
    options:
      - text: For each browser, accepting that some get round it
        recommended: casual readers meet no sign-up
        statement: Free pieces are counted for each browser.
        scenarios:
          - A visitor has used their free pieces | They open a private window | The count starts again
      - text: They must register
        statement: Free pieces need an account and are counted on it.
        scenarios:
          - A visitor has used their free pieces | They open a private window | They are asked to sign in
    fires: [Allow 3 free articles a month]
    quiet: [Write articles]
