topic: Quality of sent pictures and videos
for: feature
in: [brief, app]
when:
  - photo|picture|image|pic|video|media|attachment|gif & compress*|uncompress*|quality|resolution|resize|downscal*|original-size|full-size|lossless
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|send|upload
unless: [docker|call|codec|tensor|thumbnail|avatar]
concerns:
  - id: choice
    point: setting-reach
    impact: high
    subject: When the quality of sent media is chosen
    answered: [each-time|per-image|per-message|global*]
    gap: It doesn't say when the quality of sent media is chosen.
    question: Is the quality chosen once in the settings, or each time something is sent?
    why: Full quality matters for a few pictures and wastes data on the rest.
    options:
      - text: In the settings, and can be changed for one send
        recommended: the usual case needs no tap
        statement: The quality of sent media is chosen in the settings, and can be changed for one send.
        scenarios:
          - A person attaches a picture | They are about to send it | They can switch this one to full quality
      - text: In the settings only
        statement: The quality of sent media is chosen in the settings only.
        scenarios:
          - A person attaches a picture | They are about to send it | The setting applies
      - text: Each time
        statement: The quality of sent media is chosen each time.
        scenarios:
          - A person attaches a picture | They are about to send it | They are asked
    fires: [Send photos without compression]
    quiet: [Compress the docker image before upload]

  - id: ceiling
    impact: high
    subject: What happens when full quality is too large
    answered: [limit|too-large|too-big]
    gap: It doesn't say what happens when full quality is too large.
    question: What if the full-quality file is larger than the service or carrier allows?
    why: Shrinking it silently defeats the choice.
    options:
      - text: Shrunk just enough, after telling the sender
        recommended: it still arrives
        statement: Media too large to send at full quality is shrunk just enough, after telling the sender.
        scenarios:
          - A video is over the limit | It is sent at full quality | They are told and it is shrunk
      - text: Refused, with the limit stated
        statement: Media too large to send at full quality is refused, with the limit stated.
        scenarios:
          - A video is over the limit | It is sent at full quality | It is not sent
    fires: [Send photos without compression]
    quiet: [Compress the docker image before upload]

  - id: metadata
    point: photos.hidden-details
    impact: high
    subject: Whether full-quality media keeps its hidden details
    answered: [exif|metadata]
    gap: It doesn't say whether full-quality media keeps its hidden details.
    question: Does a full-quality picture keep hidden details such as where it was taken?
    why: An untouched file can reveal someone's home.
    options:
      - text: No, it has its location and camera details removed
        recommended: nothing is revealed by accident
        statement: A picture sent at full quality has its location and camera details removed.
        scenarios:
          - A photo holds its location | It is sent at full quality | The recipient finds no location
      - text: Yes, it is sent exactly as it is
        statement: A picture sent at full quality is sent exactly as it is.
        scenarios:
          - A photo holds its location | It is sent at full quality | The location is still in it
    fires: [Send photos without compression]
    quiet: [Compress the docker image before upload]
