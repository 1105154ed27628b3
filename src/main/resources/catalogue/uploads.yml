topic: Uploads and attachments
process: true
when:
  - =upload|=uploads|=uploading
  - be =uploaded
  - attach ... file|photo|image|document|picture|screenshot|pdf|receipt|video
  - add|allow|support|file ... attachment
unless:
  - upload ... csv|spreadsheet|excel|xlsx|artifact|package|coverage|speed|progress
  - upload ... gpu|pypi|npm
  - bulk upload ... user|contact|product|record|customer
  - download|delete|remove|search|preview|sort|see ... =uploaded|attachment
  - when|while|after|before|during|who ... upload
  - upload ... faster|slow|quicker
  - speed-up ... upload
  - upload & import
  - new version
  - profile picture|photo|image
  - avatar
  - upload limit
  - too large|big
  - virus|malware|antivirus
noun: file
concerns:
  - id: kinds
    impact: high
    type: underspecified
    when: [file|document|attachment|anything]
    unless: [photo|image|picture|avatar|logo|screenshot|video|audio]
    answered: [<file-format>, file type|format, any file|type|format|kind, heic|webp|tiff|avif|svg|odt|epub|flac|webm]
    gap: It doesn't say which kinds of file are accepted.
    subject: Kinds of file accepted
    question: Which kinds of file can people upload?
    why: Each kind needs its own handling, and some can carry viruses.
    options:
      - text: Pictures, PDFs and office documents
        recommended: it covers everyday needs and keeps programs out
        statement: Uploads accept JPEG, PNG, PDF, Word, Excel and PowerPoint files; any other kind is refused with a list of what is accepted.
        section: inputs
        scenarios:
          - <A user> has a program file | They upload it | It is refused with a list of accepted kinds
      - text: Any kind
        statement: Files of any kind can be uploaded.
        section: inputs
        scenarios:
          - <A user> has a ZIP file | They upload it | It is accepted
      - text: PDFs only
        statement: Only PDF files can be uploaded.
        section: inputs
        scenarios:
          - <A user> has a Word file | They upload it | It is refused with the reason
    fires: [Let people attach files to a ticket]
    quiet:
      - Let people upload a PDF
      - Attach a debugger to the process
      - Show who uploaded a file
      - Correct the uploaded documents
      - Accept uploads of WebP files

  - id: size
    impact: high
    unless: [video|recording|footage, heic|webp|tiff|avif|svg|odt|epub|flac|webm]
    answered: [<size-unit>, size limit, max*|any size]
    gap: It doesn't say how large an upload may be.
    subject: Largest upload
    question: How large may one uploaded file be?
    why: A low limit turns away real files, and a high one costs storage and waiting time.
    options:
      - text: Up to 25 MB
        recommended: it fits phone photos and most documents
        statement: An uploaded file may be up to 25 MB; a larger one is refused with a message that states the limit.
        section: inputs
        scenarios:
          - A file is 26 MB | <A user> uploads it | It is refused and the limit is stated
      - text: Up to 2 GB
        statement: An uploaded file may be up to 2 GB; a larger one is refused with a message that states the limit.
        section: inputs
        scenarios:
          - A file is 1 GB | <A user> uploads it | It is accepted
    fires: [Customers can upload photos, Bulk upload photos]
    quiet: [Customers can upload photos of up to 5 MB, Make the upload icon larger]

  - id: video-size
    impact: high
    when: [video|footage]
    answered: [<size-unit>, size limit, <number> <time-unit>]
    gap: It doesn't say how long or large an uploaded video may be.
    subject: Largest video
    question: How long are the videos that people will upload?
    why: Long videos cost far more to store and take much longer to send.
    options:
      - text: Short clips, up to 10 minutes
        recommended: it keeps cost and waiting low
        statement: An uploaded video may last up to 10 minutes; a longer one is refused with a message that states the limit.
        section: inputs
        scenarios:
          - A video lasts 11 minutes | <A user> uploads it | It is refused and the limit is stated
      - text: Full recordings, up to 3 hours
        statement: An uploaded video may last up to 3 hours.
        section: inputs
        scenarios:
          - A video lasts 2 hours | <A user> uploads it | It is accepted
    fires: [Coaches can upload videos]
    quiet: [Upload videos of up to 2 minutes]

  - id: audience
    impact: high
    unless: [avatar|logo|profile, heic|webp|tiff|avif|svg|odt|epub|flac|webm]
    answered: [public*|private*|visible|publish|share, only ... see|view|open]
    gap: It doesn't say who can see an uploaded file.
    subject: Who can open uploads
    question: Who can open a file once it is uploaded?
    why: Files often hold more private detail than the page they are added to.
    options:
      - text: Whoever can see the place it was added to
        recommended: there is no second set of rules to keep
        statement: An uploaded file can be opened only by people who can see the place it was added to.
        scenarios:
          - Someone cannot see the place a file was added to | They follow a link to the file | It is refused
      - text: Only the uploader and admins
        statement: An uploaded file can be opened only by its uploader and by admins.
        scenarios:
          - Someone else uploaded a file | A person who is not an admin opens it | It is refused
      - text: Anyone who has its link
        statement: Anyone with the link to an uploaded file can open it.
        scenarios:
          - Someone is not signed in | They follow a link to the file | It opens
    fires: [Let people upload documents]
    quiet: [Let people upload private documents]

  - id: interrupted
    unless: [heic|webp|tiff|avif|svg|odt|epub|flac|webm]
    impact: medium
    answered: [resum*|retry|interrupt*]
    gap: It doesn't say what happens when an upload breaks off.
    subject: Interrupted uploads
    question: What happens when an upload breaks off halfway?
    why: A half-saved file looks fine until someone opens it.
    options:
      - text: They are told and can try again
        recommended: it is simple and leaves nothing broken
        statement: When an upload breaks off, no partial file is shown, and the person is told and can try again.
        section: error_cases
        scenarios:
          - An upload is half done | The connection drops | No file is added and a retry is offered
      - text: It carries on where it stopped
        statement: An interrupted upload resumes where it stopped.
        section: error_cases
        scenarios:
          - An upload broke off halfway | The connection returns | Only the rest is sent
    fires: [Let people upload documents]
    quiet: [Resumable uploads]
