topic: A copy of one's own data
for: feature
in: [brief]
process: true
when:
  - download|export|request ... all|copy ... their|my data
  - download|export their|my own|personal data
  - data portability|takeout
  - subject access request
  - dsar
concerns:
  - id: contents
    impact: high
    answered: [including|include]
    gap: It doesn't say what the copy of a person's data holds.
    subject: What the copy of a person's data holds
    question: Does the copy hold only what the person entered, or also what you recorded about them, such as activity and staff notes?
    why: A legal access request covers both; a convenience download usually doesn't.
    options:
      - text: Everything about them, without other people's details
        recommended: it also answers a legal request
        statement: A person's copy holds everything recorded about them, with other people's details removed.
        scenarios:
          - Staff wrote a note about someone | That person gets their copy | The note is in it
      - text: Only what they entered or uploaded
        statement: A person's copy holds only what they entered or uploaded.
        scenarios:
          - Staff wrote a note about someone | That person gets their copy | The note is not in it
    fires: [Let users download all their data]
    quiet: [Download the sales data as CSV]

  - id: delivery
    impact: high
    answered: [link|email]
    gap: It doesn't say how the copy reaches the person.
    subject: How the copy reaches the person
    question: How does the file reach them?
    why: It is everything about one person in one file, so whoever gets it gets it all.
    options:
      - text: By an emailed link that needs sign-in and lasts 7 days
        recommended: a forwarded email gives nothing away
        statement: The copy is fetched through an emailed link that needs sign-in and lasts 7 days.
        scenarios:
          - A copy has been asked for | It is ready | A link that needs sign-in is emailed
      - text: Staff check the request and send it
        statement: Staff check each request for a copy and send it within 30 days.
        scenarios:
          - A copy has been asked for | It is ready | Staff are asked to check and send it
    fires: [Let users download all their data]
    quiet: [Download the sales data as CSV]

  - id: form
    point: export.format
    impact: high
    answered: [<file-format>]
    gap: It doesn't say what form the copy takes.
    subject: What form the copy takes
    question: Is the copy meant for reading, or for loading into another service?
    why: One needs readable pages, the other structured files.
    options:
      - text: "For loading elsewhere: structured files, plus their uploads"
        recommended: it meets the right to take data elsewhere
        statement: The copy is an archive of JSON files and the person's original uploads.
        scenarios:
          - A copy is ready | It is opened | It holds JSON files and uploads
      - text: "For reading: a document, plus their uploads"
        statement: The copy is an archive of a readable document and the person's original uploads.
        scenarios:
          - A copy is ready | It is opened | It holds a document and uploads
    fires: [Let users download all their data]
    quiet: [Download the sales data as CSV]
