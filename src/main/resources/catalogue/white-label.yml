topic: A customer's own brand
for: feature
in: [brief]
process: true
when: [white-label|whitelabel, custom|own domain|subdomain|branding, own logo, upload ... company logo]
unless: [toot|instance|email-domain]
concerns:
  - id: reach
    impact: high
    answered: [email|pdf]
    gap: It doesn't say where a customer's brand appears.
    subject: Where a customer's brand appears
    question: "Where must their brand appear: only on screen, or also in emails and documents?"
    why: Sending email in their name needs changes to their domain's settings.
    options:
      - text: On screen, and in emails and documents sent from our address
        recommended: it looks like theirs with no setup
        statement: A customer's brand appears on screen and in emails and documents, which come from our address.
        scenarios:
          - A customer has set their brand | The product emails their user | It has their logo and our address
      - text: Everywhere, with emails from their own address
        statement: A customer's brand appears everywhere, and emails come from their verified domain.
        scenarios:
          - A customer has set their brand | The product emails their user | It comes from their address
      - text: Only on screen
        statement: A customer's brand appears only on screen.
        scenarios:
          - A customer has set their brand | The product emails their user | It has our brand
    fires: [Let customers use their own domain and logo]
    quiet: [Make our logo bigger]

  - id: ours
    impact: high
    answered: [powered-by]
    gap: It doesn't say whether our name stays visible.
    subject: Whether our name stays visible
    question: Must our own name disappear completely?
    why: It also sits in help pages, legal texts and error messages.
    options:
      - text: No, a small "powered by" stays
        recommended: shared help and legal pages still make sense
        statement: A small line names us on branded pages.
        scenarios:
          - A customer has set their brand | Their user looks at the footer | It names us
      - text: "Yes"
        statement: Our name appears nowhere on branded pages.
        scenarios:
          - A customer has set their brand | Their user looks at the footer | It doesn't name us
    fires: [Let customers use their own domain and logo]
    quiet: [Make our logo bigger]

  - id: old
    when: [domain|subdomain]
    impact: high
    answered: [redirect]
    gap: It doesn't say what happens to the old address.
    subject: What happens to the old address
    question: Once they have their own domain, do links to the old address still work?
    why: They are in bookmarks and old emails.
    options:
      - text: Yes, they lead to the new one
        recommended: nothing breaks
        statement: Links to the old address redirect to the customer's domain.
        scenarios:
          - A custom domain is live | An old link is opened | It leads to the new domain
      - text: Both addresses work side by side
        statement: The old address and the customer's domain both work.
        scenarios:
          - A custom domain is live | An old link is opened | It opens at the old address
    fires: [Let customers use their own domain and logo]
    quiet: [Make our logo bigger]
