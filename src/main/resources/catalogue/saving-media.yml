topic: Saving received media
for: feature
in: [brief, app]
when:
  - save|saving|export|download ... photo|picture|image|pic|video|media|attachment|gif
  - photo|picture|image|pic|video|media|attachment|gif saving
  - photo|picture|image|pic|video|media|attachment|gif & sd-card|camera-roll|external-storage
  - save ... to ... gallery
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|gallery|phone|sd-card
unless:
  - docker|auto-download|draft|bandwidth
  - automatic* download
  - download ... automatic*
  - save data|space
  - archive
concerns:
  - id: place
    impact: high
    subject: Where saved media goes
    answered: [folder|directory|sd-card|location, to ... gallery|camera-roll|sd-card]
    gap: It doesn't say where saved media goes.
    question: "Where do saved files go: the phone's gallery, a folder of the app's own, or a place chosen each time?"
    why: Other apps and cloud backups can read what is in the gallery.
    options:
      - text: An album named after the app, in the phone's gallery
        recommended: it is where people look
        statement: Saved media goes to an album named after the app, in the phone's gallery.
        scenarios:
          - A picture was received | The person saves it | It is in that album
      - text: A folder that the person chooses once
        statement: Saved media goes to a folder that the person chooses once.
        scenarios:
          - A picture was received | The person saves it | It is in their folder
      - text: A place chosen each time
        statement: Saved media goes to a place chosen each time.
        scenarios:
          - A picture was received | The person saves it | They are asked where
    fires: [Save received photos on my phone]
    quiet: [Save the chart as an image]

  - id: again
    point: saving-several.already-saved
    impact: high
    subject: What saving the same file twice does
    answered: [duplicate|already|overwrite]
    gap: It doesn't say what saving the same file twice does.
    question: What happens when someone saves a file that they have saved before?
    why: Silent copies fill the gallery.
    options:
      - text: The app says that it is already saved, and offers to open it
        recommended: it avoids clutter
        statement: Saving a file a second time says that it is already saved, and offers to open it.
        scenarios:
          - A picture is already saved | The person saves it again | No copy is made
      - text: The app makes another copy under a new name
        statement: Saving a file a second time makes another copy under a new name.
        scenarios:
          - A picture is already saved | The person saves it again | There are two copies
    fires: [Save received photos to the gallery]
    quiet: [Save the chart as an image]

  - id: name
    impact: high
    subject: How a saved file is named and dated
    answered: [filename|file-name|timestamp|date]
    gap: It doesn't say how a saved file is named and dated.
    question: What name and date does a saved file get?
    why: It decides where the file sorts in the gallery and what it gives away.
    options:
      - text: Its original name if it has one, and the date it was sent
        recommended: it sits with the event it shows
        statement: A saved file gets its original name if it has one, and the date it was sent.
        scenarios:
          - A picture from last week is saved | The person finds it in the gallery | It sorts under last week
      - text: A new name and the date of saving
        statement: A saved file gets a new name and the date of saving.
        scenarios:
          - A picture from last week is saved | The person finds it in the gallery | It sorts under today
    fires: [Save received photos to the gallery]
    quiet: [Save the chart as an image]

  - id: which
    impact: high
    subject: Which chats save media automatically
    when: [automatic*|auto]
    answered: [per-chat|per-conversation|per-contact|specific]
    gap: It doesn't say which chats save media automatically.
    question: Is media saved automatically for all chats, or only for chosen ones?
    why: One busy group would flood the gallery.
    options:
      - text: Only in chosen chats, and never if it is set to disappear
        recommended: private chats stay private
        statement: Media is saved automatically only in chosen chats, and never if it is set to disappear.
        scenarios:
          - Automatic saving is on | A picture arrives in a chat | It is saved only if that chat was chosen
      - text: In all chats
        statement: Media is saved automatically in all chats.
        scenarios:
          - Automatic saving is on | A picture arrives in a chat | It is saved
    fires: [Automatically save photos to the gallery]
    quiet: [Save the chart as an image]
