topic: Autoplay and animation
for: feature
in: [brief, app]
when:
  - autoplay|auto-play
  - automatic* play
  - play ... automatic*
  - animated|animation ... gif|avatar|emoji|photo|picture|image|pic|video|media|attachment|gif
  - gif & loop|animate|pause|play
  - reduce motion
  - loop ... video
  - disable|turn-off|stop|reduce ... animation & toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|option|setting
unless: [game|css|chart|playlist|next-episode]
concerns:
  - id: kinds
    impact: high
    subject: Which moving media the playing rule covers
    answered: [avatar & gif|emoji]
    gap: It doesn't say which moving media the playing rule covers.
    question: "What does it cover: GIFs only, or also videos, animated avatars and emoji?"
    why: One moving thing left is enough to bother some people.
    options:
      - text: Everything that moves
        recommended: one switch is enough
        statement: The rule for playing covers everything that moves.
        scenarios:
          - Autoplay is off | An animated avatar is shown | It is still
      - text: GIFs and videos only
        statement: The rule for playing covers GIFs and videos only.
        scenarios:
          - Autoplay is off | An animated avatar is shown | It moves
    fires: [Stop GIFs from autoplaying]
    quiet: [Autoplay the next song in the playlist]

  - id: start
    impact: high
    subject: How still media is started
    answered: [hover|tap|click]
    gap: It doesn't say how still media is started.
    question: When it doesn't play by itself, what starts it?
    why: Hovering doesn't exist on a phone.
    options:
      - text: In place, on a tap or hover
        recommended: they stay in the list
        statement: Media that doesn't play by itself starts in place, on a tap or hover.
        scenarios:
          - A GIF is still | The person taps it | It plays where it is
      - text: In the full-screen viewer
        statement: Media that doesn't play by itself starts in the full-screen viewer.
        scenarios:
          - A GIF is still | The person taps it | The viewer opens
    fires: [Stop GIFs from autoplaying]
    quiet: [Autoplay the next song in the playlist]

  - id: default
    point: setting-default
    impact: high
    subject: When media plays by itself
    answered: [default|wifi|wi-fi]
    gap: It doesn't say when media plays by itself.
    question: Until someone chooses, does it play by itself, and also on mobile data?
    why: Motion costs data and makes some people ill.
    options:
      - text: Silently, unless the device asks for less motion or less data
        recommended: it respects what people already set
        statement: Until the person chooses, moving media plays silently, unless the device asks for less motion or less data.
        scenarios:
          - The setting was never touched | A GIF comes into view | It follows the device
      - text: Only when started
        statement: Until the person chooses, moving media plays only when started.
        scenarios:
          - The setting was never touched | A GIF comes into view | It is still
    fires: [Stop GIFs from autoplaying]
    quiet: [Autoplay the next song in the playlist]
