topic: Profile pictures
for: feature
when: [upload|set|add|choose|change|support|have ... avatar|profile-picture|profile-photo|profile-image]
unless: [game|3d|size|shape|border, avatar|picture|photo to|in|on the ... list|notification|header|comment, animated]
concerns:
  - id: shape
    impact: high
    answered: [crop]
    gap: It doesn't say what happens to a picture that does not fit the frame.
    subject: Fitting the picture
    question: What happens to a picture that doesn't fit the frame?
    why: An automatic crop can cut off the face.
    options:
      - text: The person chooses the crop
        recommended: they see the result before others do
        statement: People position and crop their profile picture before it is saved.
        scenarios:
          - A wide photo was picked | The person adjusts the crop and saves | That part is shown
      - text: It is cropped to the centre
        statement: A profile picture is cropped to its centre automatically.
        scenarios:
          - A wide photo was picked | It is saved | Its centre is shown
    fires: [Let members set an avatar]
    quiet: [Let members upload and crop an avatar]

  - id: audience
    impact: high
    answered: [visible|public|private, only ... see]
    gap: It doesn't say who can see the picture.
    subject: Who sees a profile picture
    question: Who can see someone's profile picture?
    why: A face identifies a person to strangers.
    options:
      - text: Anyone who can see their name
        recommended: it needs no extra setting
        statement: A profile picture is visible to everyone who can see the name of its owner.
        scenarios:
          - Someone can see a name | They look at it | The picture is beside it
      - text: Each person chooses
        statement: Each person chooses who can see their profile picture; others see a placeholder.
        scenarios:
          - A picture is limited to contacts | A stranger looks | They see a placeholder
    fires: [Let members set an avatar]
    quiet: [Let members set an avatar visible to their team]

  - id: none
    impact: medium
    answered: [initials|placeholder|default]
    gap: It doesn't say what is shown for someone with no picture.
    subject: People with no picture
    question: What is shown for someone with no picture?
    why: Many people never add one.
    options:
      - text: Their initials
        recommended: people can still be told apart
        statement: Someone with no profile picture is shown by their initials.
        section: edge_cases
        scenarios:
          - Someone removed their picture | Their name is shown | Their initials stand beside it
      - text: The same outline for everyone
        statement: Everyone with no profile picture is shown by the same outline.
        section: edge_cases
        scenarios:
          - Someone removed their picture | Their name is shown | The outline stands beside it
    fires: [Let members set an avatar]
    quiet: [Let members set an avatar in place of their initials]
