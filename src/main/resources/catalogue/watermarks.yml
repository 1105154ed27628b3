topic: Watermarks
for: feature
in: [brief]
process: true
when: [watermark]
unless: [remove|kafka|stream]
concerns:
  - id: purpose
    impact: high
    answered: [name|email|logo|draft|confidential]
    gap: It doesn't say what a watermark says.
    subject: What a watermark says
    question: Should the watermark name the person who got the copy, or be the same for everyone?
    why: Only a personal one traces a leak, and it must be made afresh each time.
    options:
      - text: Their name and the date
        recommended: a leak can be traced
        statement: The watermark shows the name of the person who got the copy, and the date.
        scenarios:
          - Two people get the same file | They compare copies | The marks differ
      - text: The same text or logo for everyone
        statement: The watermark is the same text or logo for everyone.
        scenarios:
          - Two people get the same file | They compare copies | The marks are the same
    fires: [Add a watermark to downloaded PDFs]
    quiet: [Remove the watermark from exports]

  - id: original
    impact: high
    answered: [except|original]
    gap: It doesn't say who can get a file without its watermark.
    subject: Who can get a file without its watermark
    question: Can anyone still get the file without the mark?
    why: Owners need their originals, and each exception is a way round.
    options:
      - text: Its owner and admins
        recommended: the original is never lost
        statement: A file's owner and admins can get it without the watermark.
        scenarios:
          - A file is watermarked | Its owner downloads it | They can choose the original
      - text: Nobody
        statement: Every copy carries the watermark.
        scenarios:
          - A file is watermarked | Its owner downloads it | It carries the mark
    fires: [Add a watermark to downloaded PDFs]
    quiet: [Remove the watermark from exports]
