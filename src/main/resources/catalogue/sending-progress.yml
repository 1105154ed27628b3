topic: While an attachment is being sent
for: feature
in: [brief, app]
when:
  - progress & upload*|download*|sending|attachment|photo|picture|image|pic|video|media|attachment|gif
  - while|during uploading|upload & post|toot|=statuses|tweet|message|sms|msg|=texts|button|send
  - cancel ... upload|download
  - background upload
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|attachment
unless: [csv|import|backup|artifact]
concerns:
  - id: early
    impact: high
    subject: What Send does before an upload has finished
    answered: [disabled|queue]
    gap: It doesn't say what Send does before an upload has finished.
    question: What happens if the person presses Send before the upload has finished?
    why: The text could go out without its picture.
    options:
      - text: It sends everything once the upload ends
        recommended: they needn't wait and watch
        statement: Pressing Send during an upload sends everything once the upload ends.
        scenarios:
          - A picture is half uploaded | Send is pressed | It goes with the picture
      - text: It isn't possible until the upload ends
        statement: Pressing Send during an upload isn't possible until the upload ends.
        scenarios:
          - A picture is half uploaded | Send is pressed | The button is disabled
    fires: [Show progress when uploading attachments]
    quiet: [Show progress when uploading a csv attachment]

  - id: leaving
    impact: high
    subject: Whether a transfer goes on in the background
    answered: [background|notification|notif]
    gap: It doesn't say whether a transfer goes on in the background.
    question: Does it carry on, with progress in a notification, if the person leaves the app?
    why: Large files take longer than anyone will watch.
    options:
      - text: Yes, it carries on, with its progress in a notification
        recommended: nothing needs watching
        statement: When the person leaves the app, a transfer carries on, with its progress in a notification.
        scenarios:
          - A video is uploading | They switch apps | It finishes
      - text: No, it pauses until they return
        statement: When the person leaves the app, a transfer pauses until they return.
        scenarios:
          - A video is uploading | They switch apps | It waits
    fires: [Show progress when uploading attachments]
    quiet: [Show progress when uploading a csv attachment]

  - id: cancel
    impact: high
    subject: Whether a transfer can be cancelled
    answered: [cancel*]
    gap: It doesn't say whether a transfer can be cancelled.
    question: Can it be cancelled part-way, and is the text then kept?
    why: It is the last chance to stop the wrong file.
    options:
      - text: Yes, it can be cancelled, and the text is kept
        recommended: a mistake costs nothing
        statement: A transfer under way can be cancelled, and the text is kept.
        scenarios:
          - A file is uploading | The person wants to stop it | The text is back in the box
      - text: No, it can't be cancelled
        statement: A transfer under way can't be cancelled.
        scenarios:
          - A file is uploading | The person wants to stop it | It runs to the end
    fires: [Show progress when uploading attachments]
    quiet: [Show progress when uploading a csv attachment]
