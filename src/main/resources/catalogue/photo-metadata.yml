topic: Hidden details in pictures
for: feature
in: [brief, app]
when: [exif, metadata|geotag*|gps & photo|picture|image|pic|video & strip|remove|keep|preserve|clean|scrub]
unless: [tensor|docker|decoder|imread]
concerns:
  - id: which
    impact: high
    subject: Which hidden details are removed
    answered: [only|all]
    gap: It doesn't say which hidden details are removed.
    question: Is everything removed, or only the location, keeping the date and camera?
    why: The date keeps a gallery in order; a camera's serial number identifies its owner.
    options:
      - text: Every hidden detail except which way is up
        recommended: nothing can identify the sender
        statement: From a sent picture, the app removes every hidden detail except which way is up.
        scenarios:
          - A photo holds a place and a date | It is sent | Neither is in it
      - text: Only the location
        statement: From a sent picture, the app removes only the location.
        scenarios:
          - A photo holds a place and a date | It is sent | The date is still in it
    fires: [Strip EXIF data from photos]
    quiet: [Strip metadata from the docker image]

  - id: choice
    point: setting-reach
    impact: high
    subject: Whether hidden details can be kept
    answered: [always|option*|setting]
    gap: It doesn't say whether hidden details can be kept.
    question: Does it always happen, or can the sender keep the details for one picture?
    why: Photographers sometimes want them to arrive.
    options:
      - text: Unless the sender sends it as a file
        recommended: the safe case needs no thought
        statement: Hidden details are removed unless the sender sends it as a file.
        scenarios:
          - A sender wants them kept | They attach the picture | They can send it untouched
      - text: Always
        statement: Hidden details are removed always.
        scenarios:
          - A sender wants them kept | They attach the picture | They can't be kept
    fires: [Strip EXIF data from photos]
    quiet: [Strip metadata from the docker image]

  - id: video
    impact: high
    subject: Whether videos lose their hidden details too
    answered: [video]
    gap: It doesn't say whether videos lose their hidden details too.
    question: Does it cover videos too?
    why: They hold the same location, and people will assume so.
    options:
      - text: Pictures and videos
        recommended: there is no false sense of safety
        statement: Hidden details are removed from pictures and videos.
        scenarios:
          - A video holds a location | It is sent | The location is gone
      - text: Pictures only
        statement: Hidden details are removed from pictures only.
        scenarios:
          - A video holds a location | It is sent | The location remains
    fires: [Strip EXIF data from photos]
    quiet: [Strip metadata from the docker image]
