topic: Searching inside files
for: feature
in: [brief]
process: true
when:
  - search inside|within|in ... attachment|pdf|=files|=documents
  - search ... content|text of ... attachment|pdf|file|document
concerns:
  - id: scans
    impact: high
    answered: [ocr|scan]
    gap: It doesn't say whether scanned files are searchable.
    subject: Whether scanned files are searchable
    question: Must it find words in scans and photos too, or only in files that hold real text?
    why: Reading scans costs money for each page, and makes mistakes.
    options:
      - text: Only files with real text
        recommended: it covers most files at little cost
        statement: Search covers the text of PDF, Office and plain text files, and not scans.
        scenarios:
          - A scanned page holds a word | Someone searches for it | It is not found
      - text: Scans and photos too
        statement: Search also covers printed text in scans and photos.
        scenarios:
          - A scanned page holds a word | Someone searches for it | It is found
    fires: [Search inside attachments]
    quiet: [Search by file name]

  - id: existing
    point: existing-items
    impact: high
    answered: [existing]
    gap: It doesn't say whether existing files become searchable.
    subject: Whether existing files become searchable
    question: Must files that are already there become searchable too?
    why: Reading them all can take days, during which results are incomplete.
    options:
      - text: Yes, newest first
        recommended: people expect to find everything
        statement: Existing files are made searchable, newest first.
        scenarios:
          - A file was uploaded last year | Someone searches for a word in it | It is found once it has been read
      - text: Only new ones
        statement: Only files uploaded from now on are searchable.
        scenarios:
          - A file was uploaded last year | Someone searches for a word in it | It is not found
    fires: [Search inside attachments]
    quiet: [Search by file name]
