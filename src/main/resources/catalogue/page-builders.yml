topic: Pages that staff build
for: feature
in: [brief, app]
when:
  - landing-page|page|site|website|storefront|email builder
  - create|build|edit ... landing-page|homepage|home-page & marketing|marketer|without|themselves
  - customise|customize ... storefront|shop-page|booking-page
concerns:
  - id: freedom
    impact: high
    answered: [template|drag-and-drop]
    gap: It doesn't say how freely pages can be laid out.
    subject: How freely pages can be laid out
    question: Do people fill in ready-made sections, or lay pages out freely?
    why: Free layout is far more work, and breaks on phones.
    options:
      - text: Ready-made sections, in any order
        recommended: pages stay on brand and work on phones
        statement: Pages are built from ready-made sections in any order.
        scenarios:
          - Someone wants an unusual layout | They build the page | They use the nearest section
      - text: Free layout, including their own code
        statement: Pages can be laid out freely, with custom code.
        scenarios:
          - Someone wants an unusual layout | They build the page | They lay it out
    fires: [Add a landing page builder for marketing]
    quiet: [Fix the landing page]

  - id: live
    impact: high
    gap: It doesn't say when page edits go live.
    subject: When page edits go live
    question: Do edits go live as they are saved, or only when published?
    why: Visitors could see half-finished pages.
    options:
      - text: When published, after a preview
        recommended: mistakes are caught
        statement: Page edits are drafts that can be previewed, and go live when published.
        scenarios:
          - A page is live | Someone edits it | Visitors see the old page
      - text: As they are saved
        statement: Page edits go live when saved.
        scenarios:
          - A page is live | Someone edits it | Visitors see the edit
    fires: [Add a landing page builder for marketing]
    quiet: [Fix the landing page]
