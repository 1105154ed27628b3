topic: Editing and sending photos
for: feature
noun: photo
when:
  - crop|rotate|annotate|blur|edit|draw-on|retouch ... photo|image|picture|video|screenshot
  - photo|image editor
  - send|share|post|compress a|an|my|their photo|image|picture|video
  - send|share|compress =photos|=images|=pictures|=videos
  - take ... photo|picture
  - in-app|built-in camera
unless:
  - photo|video|image|picture title|name|description|caption|album|link|tag|detail|url
  - docker|container|disk|base|system image
  - video call|chat|conference
  - profile picture|photo
  - timeline|thumbnail|sensitive|nsfw|compression|uncompressed
concerns:
  - id: original
    impact: high
    subject: The original after an edit
    when: [crop|rotate|annotate|blur|edit|draw-on|retouch|editor]
    answered: [original|copy|overwrit*|non-destructive|revert|before-send*]
    gap: It doesn't say whether editing changes the original.
    question: Does editing change the original picture or video?
    why: Once the original is overwritten, the edit can't be taken back.
    options:
      - text: No, the original is kept
        recommended: any edit can be taken back
        statement: Editing a picture or video leaves the original unchanged.
        scenarios:
          - A picture was edited and saved | <A user> opens the original | It is unchanged
      - text: Yes, the edit replaces it
        statement: Saving an edit replaces the original picture or video.
        scenarios:
          - A picture was edited | <A user> saves it | Only the edited one remains
    fires: [Let people crop photos]
    quiet: [Edit the video title, Crop a copy of the photo, Edit the Docker image]

  - id: quality
    impact: high
    unless: [draw|crop|rotate|annotate|blur|edit]
    subject: Quality of pictures and videos
    when: [send|share|post|compress]
    answered: [quality|resolution|uncompressed|lossless|original|full-size|hd, <number> <size-unit>]
    gap: It doesn't say whether pictures and videos keep their full quality.
    question: Do pictures and videos keep their full quality, or are they made smaller?
    why: Full quality is slow and uses up mobile data; shrinking loses detail for good.
    options:
      - text: Smaller, unless the person picks full quality
        recommended: it is quick by default and loses nothing that matters
        statement: Pictures and videos are made smaller unless the person picks full quality.
        scenarios:
          - Full quality is picked | <A user> sends a picture | It arrives at its original size
      - text: Always full quality
        statement: Pictures and videos always keep their original quality.
        scenarios:
          - A picture is very large | <A user> sends it | It arrives at its original size
    fires: [Let people send videos]
    quiet: [Send photos in original quality]

  - id: hidden-details
    impact: medium
    subject: The location stored in a photo
    when: [send|share|post]
    answered: [exif|metadata|location|gps]
    gap: It doesn't say whether the location stored in a photo goes with it.
    question: Should a shared photo still reveal where it was taken?
    why: Photos can give away a home address without the sender knowing.
    options:
      - text: No, that is removed
        recommended: nobody reveals a location by accident
        statement: The location stored in a photo is removed from the copy that others receive.
        scenarios:
          - A photo holds a location | It is shared | The copy holds none
      - text: Yes, it is left in
        statement: A shared photo keeps the location stored in it.
        scenarios:
          - A photo holds a location | It is shared | The copy holds it too
    fires: [Let people share photos]
    quiet: [Share photos without EXIF data]

  - id: camera-roll
    impact: high
    subject: Where new photos are saved
    when: [take ... photo|picture, in-app camera]
    answered: [gallery|camera-roll|library|save|store]
    gap: It doesn't say whether photos taken in the app are also saved to the device.
    question: Do photos taken in the app also appear in the device's photo gallery?
    why: Other apps and cloud backups can see whatever is in the gallery.
    options:
      - text: Only if the person saves them there
        recommended: private photos stay in the app
        statement: A photo taken in the app reaches the device's gallery only if the person saves it there.
        scenarios:
          - A photo was taken in the app | <A user> opens the gallery | It is not there
      - text: Yes, always
        statement: Every photo taken in the app is also saved to the device's gallery.
        scenarios:
          - A photo was taken in the app | <A user> opens the gallery | It is there
    fires: [Take a photo of the receipt]
    quiet: [Take a photo and save it to the gallery]
