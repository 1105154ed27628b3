topic: Previewing and marking up files
for: feature
in: [brief]
process: true
when:
  - preview ... document|pdf|attachment|=files
  - document|pdf|file|attachment preview|viewer
  - annotate|mark-up|highlight ... pdf|document|design|drawing
  - pdf|document annotation
unless: [link|chat|print|import]
concerns:
  - id: kinds
    when: [preview|viewer]
    unless: [pdf]
    impact: high
    answered: [word|excel|office]
    gap: It doesn't say which files can be previewed.
    subject: Which files can be previewed
    question: Must Word and Excel files be previewed too, or only PDFs and images?
    why: Office files must be converted, often by an outside service that then sees them.
    options:
      - text: PDFs and images; others are downloaded
        recommended: files go to nobody else
        statement: PDFs and images are previewed, and other files are offered for download.
        scenarios:
          - A Word file is attached | Someone opens it | It is offered for download
      - text: Office files too
        statement: PDFs, images and Office files are previewed.
        scenarios:
          - A Word file is attached | Someone opens it | It is shown
    fires: [Preview documents in the browser without downloading]
    quiet: [Preview an email before sending it]

  - id: download
    when: [preview|viewer]
    impact: high
    answered: [view-only]
    gap: It doesn't say whether previewing can be allowed without downloading.
    subject: Whether previewing can be allowed without downloading
    question: Should some people be able to look at a file without being able to download it?
    why: That makes the preview a protection, which is much harder than a convenience.
    options:
      - text: No, whoever can look can download
        recommended: a screen can be copied anyway
        statement: Whoever can preview a file can download it.
        scenarios:
          - Someone can preview a file | They try to download it | It downloads
      - text: Yes, the owner can turn downloads off
        statement: A file's owner can allow previewing without downloading.
        scenarios:
          - Someone can preview a file | They try to download it | It is refused if the owner turned it off
    fires: [Preview documents in the browser without downloading]
    quiet: [Preview an email before sending it]

  - id: versions
    when: [annotate|annotation|mark-up|highlight]
    impact: high
    answered: [version]
    gap: It doesn't say what happens to annotations on a new version.
    subject: What happens to annotations on a new version
    question: What happens to the annotations when a new version of the file is uploaded?
    why: The passages that they point at may have moved.
    options:
      - text: They stay with the old version; open ones are listed beside the new
        recommended: none points at the wrong place
        statement: Annotations stay with their version, and unresolved ones are listed beside the newest.
        scenarios:
          - A file has annotations | A new version is uploaded | Open ones are listed beside it
      - text: They stay with the old version only
        statement: Annotations stay with their version.
        scenarios:
          - A file has annotations | A new version is uploaded | The new version has none
    fires: [Let reviewers annotate PDFs]
    quiet: [Preview an email before sending it]

  - id: in-file
    when: [annotate|annotation|mark-up|highlight]
    impact: high
    answered: [download|export]
    gap: It doesn't say whether annotations go into the file.
    subject: Whether annotations go into the file
    question: Are annotations part of the file when it is downloaded or sent on?
    why: Internal remarks could reach a client.
    options:
      - text: Only if the person asks for them
        recommended: nothing leaks by accident
        statement: A file is downloaded without its annotations unless they are asked for.
        scenarios:
          - A file has annotations | It is downloaded | The clean file is offered first
      - text: Always
        statement: Annotations are saved into the file.
        scenarios:
          - A file has annotations | It is downloaded | They are in it
    fires: [Let reviewers annotate PDFs]
    quiet: [Preview an email before sending it]
