topic: Automatic downloads and data use
for: feature
in: [brief, app]
when:
  - auto-download|autodownload
  - automatic*|auto|manual* & download|retrieve|load & photo|picture|image|pic|video|media|attachment|gif|mms
  - data saver|saving|usage
  - mobile|cellular|metered data|connection|network & photo|picture|image|pic|video|media|attachment|gif|download|save|only
  - wifi|wi-fi & only & photo|picture|image|pic|video|media|attachment|gif|download
  - low-bandwidth|low-data
unless: [update|docker|dataset|backup, send|upload]
concerns:
  - id: rule
    point: mechanics-automatic.metered
    impact: high
    subject: What decides whether media downloads by itself
    answered: [wifi|wi-fi & type|size|video]
    gap: It doesn't say what decides whether media downloads by itself.
    question: "What decides whether something downloads by itself: the connection, the kind of file, or its size?"
    why: A single video can use up a data allowance.
    options:
      - text: By kind of file, set separately for Wi-Fi, mobile data and roaming
        recommended: people control what costs money
        statement: Automatic download is decided by kind of file, set separately for Wi-Fi, mobile data and roaming.
        scenarios:
          - The phone is on mobile data | A large video arrives | It follows the setting for video on mobile data
      - text: By a size limit
        statement: Automatic download is decided by a size limit.
        scenarios:
          - The phone is on mobile data | A large video arrives | It waits if it is over the limit
      - text: By one on-off switch
        statement: Automatic download is decided by one on-off switch.
        scenarios:
          - The phone is on mobile data | A large video arrives | It follows the switch
    fires: [Don't download pictures automatically]
    quiet: [Automatically download the docker image]

  - id: placeholder
    impact: high
    subject: What is shown for media that isn't downloaded
    answered: [placeholder|thumbnail|blur*]
    gap: It doesn't say what is shown for media that isn't downloaded.
    question: What is shown in place of something that hasn't been downloaded?
    why: People need enough to decide whether it is worth fetching.
    options:
      - text: A blurred preview with its size, fetched on tap
        recommended: they can judge before paying
        statement: Media that is not downloaded is shown as a blurred preview with its size, fetched on tap.
        scenarios:
          - A picture was not downloaded | The person sees it in the list | A tap downloads it
      - text: A plain download button
        statement: Media that is not downloaded is shown as a plain download button.
        scenarios:
          - A picture was not downloaded | The person sees it in the list | No preview is shown
    fires: [Don't download pictures automatically]
    quiet: [Automatically download the docker image]

  - id: later
    impact: high
    subject: What happens to skipped downloads back on Wi-Fi
    answered: [later|queue]
    gap: It doesn't say what happens to skipped downloads back on Wi-Fi.
    question: Once back on Wi-Fi, are the skipped items fetched by themselves?
    why: Files may expire on the server before anyone taps them.
    options:
      - text: By themselves on the next allowed connection
        recommended: nothing expires unseen
        statement: Skipped downloads are fetched by themselves on the next allowed connection.
        scenarios:
          - A download was skipped on mobile data | The phone joins Wi-Fi | It downloads
      - text: Only when tapped
        statement: Skipped downloads are fetched only when tapped.
        scenarios:
          - A download was skipped on mobile data | The phone joins Wi-Fi | It still waits
    fires: [Don't download pictures automatically]
    quiet: [Automatically download the docker image]
