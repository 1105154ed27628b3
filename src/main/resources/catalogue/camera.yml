topic: Taking pictures from a chat or post
for: feature
in: [brief, app]
when:
  - camera & in-app|built-in|system|external|app|button|front|flash|switch|quick|directly|open|use
  - take|capture|record ... photo|picture|image|pic|video & directly|within|from|in-app
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|app
unless: [call|qr|scan|camera-roll|security|surveillance|calibrat*]
concerns:
  - id: which
    impact: high
    when: [in-app|built-in|system|external|directly|within|button|take|capture]
    subject: Which camera is used
    answered: [in-app|built-in|system|external|native]
    gap: It doesn't say which camera is used.
    question: Are pictures taken with a camera inside the app, or with the phone's own camera app?
    why: The phone's takes better pictures, but may keep a copy.
    options:
      - text: The app's own camera
        recommended: it is quick and leaves no copy
        statement: Pictures are taken with the app's own camera.
        scenarios:
          - The person taps the camera button | The camera opens | They stay in the app
      - text: The phone's camera app
        statement: Pictures are taken with the phone's camera app.
        scenarios:
          - The person taps the camera button | The camera opens | That app opens
    fires: [Take a photo directly from the chat]
    quiet: [Switch the camera during a call]

  - id: copy
    point: photos.camera-roll
    impact: high
    subject: Whether pictures taken in the app reach the gallery
    answered: [gallery|save]
    gap: It doesn't say whether pictures taken in the app reach the gallery.
    question: Is a picture taken this way also saved to the phone's gallery?
    why: The gallery is often backed up and seen by others.
    options:
      - text: No, it is kept out of the gallery unless saved by hand
        recommended: it stays private
        statement: A picture taken from the app is kept out of the gallery unless saved by hand.
        scenarios:
          - A picture is taken and sent | The gallery is opened | It isn't there
      - text: Yes, it is also saved to the gallery
        statement: A picture taken from the app is also saved to the gallery.
        scenarios:
          - A picture is taken and sent | The gallery is opened | It is there
    fires: [Take a photo directly from the chat]
    quiet: [Switch the camera during a call]

  - id: review
    impact: high
    subject: Whether a picture is checked before it goes
    answered: [preview|review|confirm*]
    gap: It doesn't say whether a picture is checked before it goes.
    question: Is the picture shown for a retake or caption before it is sent?
    why: One tap less also sends the blurred ones.
    options:
      - text: Shown first, to retake or caption
        recommended: mistakes are caught
        statement: A picture just taken is shown first, to retake or caption.
        scenarios:
          - The shutter is pressed | The picture is ready | Nothing is sent yet
      - text: Sent at once
        statement: A picture just taken is sent at once.
        scenarios:
          - The shutter is pressed | The picture is ready | It is sent
    fires: [Take a photo directly from the chat]
    quiet: [Switch the camera during a call]
