topic: Viewing pictures and a chat's gallery
for: feature
in: [brief, app]
when:
  - photo|picture|image|pic|video|media|attachment|gif viewer|gallery|overview|lightbox|carousel|tab
  - zoom|swipe|fullscreen|full-screen|enlarge & photo|picture|image|pic|video|media|attachment|gif
  - all|shared media|=images|=photos & chat|conversation|convo|profile
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [^ save, video call, avatar|profile-picture|emoji]
concerns:
  - id: reach
    impact: high
    when: [swipe|next|gallery|overview|carousel|viewer|all|between]
    subject: Which media the viewer steps through
    answered: [same post|message]
    gap: It doesn't say which media the viewer steps through.
    question: "When someone swipes on from a picture, what comes next: only that item's pictures, or all in the chat or feed?"
    why: It decides whether the viewer is a close-up or a way to browse.
    options:
      - text: All media of that chat or profile, in date order
        recommended: browsing needs no going back
        statement: The media viewer steps through all media of that chat or profile, in date order.
        scenarios:
          - A picture is open | The person swipes past the last one sent with it | The next picture appears
      - text: Only the pictures sent together
        statement: The media viewer steps through only the pictures sent together.
        scenarios:
          - A picture is open | The person swipes past the last one sent with it | It stops there
    fires: [A media gallery for each conversation]
    quiet: [An image gallery for the hotel]

  - id: kinds
    impact: high
    when: [gallery|overview|tab|all|shared]
    subject: Which kinds of media the gallery holds
    answered: [video|document|link|audio]
    gap: It doesn't say which kinds of media the gallery holds.
    question: Does it cover only pictures, or videos, files and links as well?
    why: Each kind needs its own way of being shown.
    options:
      - text: Pictures and videos together, with files listed apart
        recommended: everything shared is in one place
        statement: The gallery and viewer cover pictures and videos together, with files listed apart.
        scenarios:
          - A chat holds a picture, a video and a file | The gallery is opened | All three can be found
      - text: Pictures only
        statement: The gallery and viewer cover pictures only.
        scenarios:
          - A chat holds a picture, a video and a file | The gallery is opened | Only the picture is there
    fires: [A media gallery for each conversation]
    quiet: [An image gallery for the hotel]

  - id: return
    impact: high
    when: [swipe|gallery|overview|close|viewer]
    subject: Where closing the viewer leads
    answered: [jump|return|go-back]
    gap: It doesn't say where closing the viewer leads.
    question: On closing the viewer, does the person land where they started, or at the item they last looked at?
    why: Either can feel like losing one's place.
    options:
      - text: To where they started, with a separate way to jump to the item
        recommended: their place is kept
        statement: Closing the media viewer returns to where they started, with a separate way to jump to the item.
        scenarios:
          - Someone has swiped back ten pictures | They close the viewer | They are where they were
      - text: To the item last viewed
        statement: Closing the media viewer returns to the item last viewed.
        scenarios:
          - Someone has swiped back ten pictures | They close the viewer | They are at that older item
    fires: [A media gallery for each conversation]
    quiet: [An image gallery for the hotel]
