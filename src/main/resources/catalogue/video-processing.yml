topic: Videos that are too large or in the wrong format
for: feature
in: [brief, app]
when:
  - transcod*|re-encode|trim ... video
  - video & transcod*|trim|too-large|too-big|too-long|length-limit|duration
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|upload
unless: [ffmpeg|codec|call|capture]
concerns:
  - id: where
    impact: high
    subject: Where a video is made to fit
    answered: [client*|server*|device]
    gap: It doesn't say where a video is made to fit.
    question: Is the video shrunk on the person's device before sending, or by the server afterwards?
    why: One costs battery and time; the other upload data and server load.
    options:
      - text: On the device, with progress shown
        recommended: less data is sent
        statement: A video is made to fit on the device, with progress shown.
        scenarios:
          - A video is too large | It is attached | A smaller file is uploaded
      - text: By the server, after upload
        statement: A video is made to fit by the server, after upload.
        scenarios:
          - A video is too large | It is attached | The whole file is uploaded
    fires: [Trim a video before sending it in a chat]
    quiet: [Transcode the video with ffmpeg before upload]

  - id: still
    point: uploads.size
    impact: high
    subject: What happens to a video that still doesn't fit
    answered: [reject*|refuse*]
    gap: It doesn't say what happens to a video that still doesn't fit.
    question: What if it is still too large at watchable quality?
    why: Shrinking without limit gives a smear.
    options:
      - text: Opened for the sender to pick a part
        recommended: something can still be sent
        statement: A video that still doesn't fit is opened for the sender to pick a part.
        scenarios:
          - A long video can't be shrunk enough | It is attached | They choose a part
      - text: Refused, with the longest length stated
        statement: A video that still doesn't fit is refused, with the longest length stated.
        scenarios:
          - A long video can't be shrunk enough | It is attached | It isn't sent
    fires: [Trim a video before sending it in a chat]
    quiet: [Transcode the video with ffmpeg before upload]
