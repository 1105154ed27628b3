topic: Searching by picture
for: feature
in: [brief]
when: [visual|reverse-image search, search by|with|using ... photo|image|picture]
concerns:
  - id: match
    impact: high
    point: search.matching
    gap: It doesn't say what a picture search finds.
    subject: What a picture search finds
    question: Should it find that exact item, or things that look like it?
    why: Most photos will show something that you don't have.
    options:
      - text: Look-alikes, closest first
        recommended: there is nearly always a result
        statement: A picture search shows similar items, closest first.
        scenarios:
          - The pictured item isn't on offer | Someone searches with it | Similar items are shown
      - text: Only the exact item
        statement: A picture search shows only exact matches.
        scenarios:
          - The pictured item isn't on offer | Someone searches with it | Nothing is found
    fires: [Shoppers want to search by uploading a photo]
    quiet: [Search the photos by date]

  - id: kept
    impact: high
    point: uploads.audience
    gap: It doesn't say whether search pictures are kept.
    subject: Whether search pictures are kept
    question: Is the photo kept after the search?
    why: It may show people or their homes.
    options:
      - text: No, it is discarded
        recommended: there is nothing to protect
        statement: A photo used for searching is discarded afterwards.
        scenarios:
          - Someone searched with a photo | The search ends | It is gone
      - text: Yes, privately in their search history
        statement: A photo used for searching is kept privately in the person's history.
        scenarios:
          - Someone searched with a photo | The search ends | They can search with it again
    fires: [Shoppers want to search by uploading a photo]
    quiet: [Search the photos by date]
