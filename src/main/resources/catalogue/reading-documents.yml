topic: Reading details from documents
for: feature
in: [brief]
process: true
when:
  - ocr
  - extract|read|parse|pull ... ... from ... receipt|invoice|pdf|resume|cv|scan|contract
  - scan|parse ... =receipts|=invoices|=resumes|=cvs|business-card
  - receipt|invoice scanning
  - resume|cv parsing
concerns:
  - id: checking
    impact: high
    answered: [review|confirm*|verify]
    gap: It doesn't say whether extracted details are checked.
    subject: Whether extracted details are checked
    question: Does someone confirm the details that were read, before they are saved?
    why: A misread figure looks just like a right one.
    options:
      - text: Yes, always, with doubtful ones highlighted
        recommended: mistakes are caught while the document is at hand
        statement: Extracted details are saved only after someone confirms them, and doubtful ones are highlighted.
        scenarios:
          - A document was read | The details are ready | They wait for confirmation
      - text: Only when the reading is doubtful
        statement: Extracted details are saved at once unless the reading is doubtful.
        scenarios:
          - A document was read | The details are ready | They are saved unless doubtful
    fires: [Extract the totals from uploaded invoices]
    quiet: [Download invoices as PDF]

  - id: inputs
    impact: high
    answered: [photo|handwrit*|scanned]
    gap: It doesn't say which documents must be readable.
    subject: Which documents must be readable
    question: Must it cope with phone photos and handwriting, or only with clean digital files?
    why: It changes the accuracy you can promise, and the cost.
    options:
      - text: Photos and scans of print; anything unreadable is typed in
        recommended: that is what people really have
        statement: Digital files, scans and photos of print are read, and anything unreadable is entered by hand.
        scenarios:
          - A crooked photo of a printed page is at hand | It is uploaded | It is read
      - text: Only digital files
        statement: Only digital files with text in them are read.
        scenarios:
          - A crooked photo of a printed page is at hand | It is uploaded | The details must be typed in
    fires: [Extract the totals from uploaded invoices]
    quiet: [Download invoices as PDF]
