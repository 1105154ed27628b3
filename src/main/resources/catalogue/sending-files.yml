topic: Sending files and several attachments
for: feature
in: [brief, app]
when:
  - send|attach|share|upload|support|allow ... pdf|=files|document|zip|arbitrary|any-file|audio-file|mp3|webm|webp
  - send|attach|select|share|upload|post ... multiple|several|more-than ... photo|picture|image|pic|video|media|attachment|gif|file
  - file transfer|attachment|sharing
  - attachment|upload|file|video size|limit
  - larger|bigger|large file|attachment|video
  - multiple|more =attachments|=images|=photos|=pictures & send|post|toot|=statuses|tweet|attach|per
  - audio|video|gif =uploads|=attachments
  - send ... =videos|audio
  - more-than <number> photo|picture|image|pic|video|media|attachment|gif
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|clip
unless: [^ save|download|export|import, backup|email, log|key file, progress]
concerns:
  - id: types
    impact: high
    subject: Which kinds of file can be attached
    unless: [multiple|several|more-than|size|limit|larger|bigger]
    answered: [arbitrary, any|all ... type|kind|file|format]
    gap: It doesn't say which kinds of file can be attached.
    question: Can any kind of file be sent, or only listed kinds?
    why: Programs sent as files are a common way to attack people.
    options:
      - text: Any kind of file, with a warning before a program is opened
        recommended: nobody is blocked by a list
        statement: People can attach any kind of file, with a warning before a program is opened.
        scenarios:
          - Someone picks an installer file | They try to send it | It is sent, and the recipient is warned
      - text: Only listed kinds of file
        statement: People can attach only listed kinds of file.
        scenarios:
          - Someone picks an installer file | They try to send it | It is refused with the reason
    fires: [Send PDF files in a chat]
    quiet: [Upload PDF files to the invoice]

  - id: too-big
    point: uploads.size
    impact: high
    subject: What happens to an attachment over the size limit
    answered: [compress*|resize|too-large|too-big|reject*]
    gap: It doesn't say what happens to an attachment over the size limit.
    question: What happens when a file is over the size limit?
    why: Failing after a long upload wastes time and data.
    options:
      - text: Shrunk if it is a picture or video, and otherwise refused before upload
        recommended: most things still get through
        statement: An attachment over the size limit is shrunk if it is a picture or video, and otherwise refused before upload.
        scenarios:
          - A video is over the limit | The person attaches it | A smaller version is offered
      - text: Refused before upload, with the limit stated
        statement: An attachment over the size limit is refused before upload, with the limit stated.
        scenarios:
          - A video is over the limit | The person attaches it | It is refused at once
    fires: [Send PDF files in a chat]
    quiet: [Upload PDF files to the invoice]

  - id: opening
    impact: high
    subject: How a recipient opens a file
    unless: [multiple|several|more-than|size|limit|larger|bigger]
    answered: [viewer|inline|external|player]
    gap: It doesn't say how a recipient opens a file.
    question: Does the recipient view the file inside the app, or in another app?
    why: Handing it over puts a copy outside the app's protection.
    options:
      - text: In the app if it is media, and otherwise in another app
        recommended: no viewer has to be built for each kind
        statement: A received file opens in the app if it is media, and otherwise in another app.
        scenarios:
          - A document has arrived | The recipient taps it | Another app is offered
      - text: In the app for documents too
        statement: A received file opens in the app for documents too.
        scenarios:
          - A document has arrived | The recipient taps it | It opens in the app
    fires: [Send PDF files in a chat]
    quiet: [Upload PDF files to the invoice]

  - id: album
    impact: high
    subject: How several attachments arrive
    when: [multiple|several|more]
    answered: [album|grid|separate*|single-message|one-message]
    gap: It doesn't say how several attachments arrive.
    question: Do several pictures arrive as one album, or each on its own?
    why: Twenty separate items mean twenty alerts.
    options:
      - text: As one album, in the order picked
        recommended: it keeps the conversation readable
        statement: Several pictures sent together arrive as one album, in the order picked.
        scenarios:
          - Six pictures are selected | They are sent | There is one item and one alert
      - text: Each on its own
        statement: Several pictures sent together arrive each on its own.
        scenarios:
          - Six pictures are selected | They are sent | There are six items
    fires: [Send multiple photos in a chat]
    quiet: [Upload PDF files to the invoice]

  - id: most
    impact: high
    subject: How many attachments go at once
    when: [multiple|several|more]
    answered: [up-to|maximum <number>]
    gap: It doesn't say how many attachments go at once.
    question: How many can be attached at once?
    why: The layout and the upload time depend on it.
    options:
      - text: Up to 30 attachments
        recommended: it covers an outing's photos
        statement: One send holds up to 30 attachments.
        scenarios:
          - Twelve pictures are selected | The person sends them | All twelve go
      - text: Up to 10 attachments
        statement: One send holds up to 10 attachments.
        scenarios:
          - Twelve pictures are selected | The person sends them | They are told of the limit
    fires: [Send multiple photos in a chat]
    quiet: [Upload PDF files to the invoice]
