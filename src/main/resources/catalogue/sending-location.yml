topic: Sending a location
for: feature
in: [brief, app]
when: [send|share|attach|add ... location|gps|coordinates, location sharing|message|sms|msg|=texts, geotag*]
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|friend|map
unless: [file|folder|storage|download|save|backup location, driver|delivery]
concerns:
  - id: kind
    impact: high
    subject: Whether a shared location is live
    answered: [live|real-time|static|one-off]
    gap: It doesn't say whether a shared location is live.
    question: Is it a one-off position, or does it keep updating for a while?
    why: Live sharing needs background tracking and a way to stop.
    options:
      - text: A one-off position, which they can adjust before sending
        recommended: nothing tracks them
        statement: A shared location is a one-off position, which they can adjust before sending.
        scenarios:
          - A person shares where they are | They move on | The recipient sees the old spot
      - text: Live, for a period that they pick
        statement: A shared location is live, for a period that they pick.
        scenarios:
          - A person shares where they are | They move on | The recipient sees them move
    fires: [Send my location in a chat]
    quiet: [Add a backup location for chats]

  - id: map
    impact: high
    subject: Whether a map provider sees a shared location
    answered: [link|provider|thumbnail]
    gap: It doesn't say whether a map provider sees a shared location.
    question: Does it arrive as a map picture, or as a link that opens the recipient's own map app?
    why: Drawing a map tells its provider where the person is.
    options:
      - text: A map picture made by the sender, which opens their own map app
        recommended: the recipient contacts nobody
        statement: A shared location arrives as a map picture made by the sender, which opens their own map app.
        scenarios:
          - A location is sent | The recipient sees it | A map is shown
      - text: A plain link with the coordinates
        statement: A shared location arrives as a plain link with the coordinates.
        scenarios:
          - A location is sent | The recipient sees it | No map is shown
    fires: [Send my location in a chat]
    quiet: [Add a backup location for chats]

  - id: refused
    point: location.refused
    impact: high
    subject: What happens without a position fix
    answered: [permission|manual*]
    gap: It doesn't say what happens without a position fix.
    question: What if location access is refused, or there is no fix?
    why: Indoors a position can be far off.
    options:
      - text: They can pick a spot on the map
        recommended: it still works
        statement: Without a position, they can pick a spot on the map.
        scenarios:
          - Access is refused | The person shares a location | A map opens
      - text: Nothing can be sent, and the reason is given
        statement: Without a position, nothing can be sent, and the reason is given.
        scenarios:
          - Access is refused | The person shares a location | A notice explains why
    fires: [Send my location in a chat]
    quiet: [Add a backup location for chats]
