topic: Emoji, stickers and GIFs
for: feature
in: [brief, app]
when:
  - emoji|emojis|emoticon|smiley|sticker|emojo
  - gif search|keyboard|picker|button
  - search|insert|pick ... =gifs
unless: [reaction|react|label|print*|commit, skin]
concerns:
  - id: style
    impact: high
    subject: Whose emoji pictures are used
    when: [emoji|emojis|emoticon|smiley]
    unless: [custom|picker|search|recent*|shortcode|autocomplete|large*|big*|size|convert|skin]
    answered: [system|native|built-in|custom]
    gap: It doesn't say whose emoji pictures are used.
    question: Are emoji drawn with the app's own set, or with the device's?
    why: Devices lack newer emoji and draw them differently.
    options:
      - text: The app's own set, with a setting for the device's
        recommended: everyone sees the same thing
        statement: Emoji are drawn with the app's own set, with a setting for the device's.
        scenarios:
          - The device lacks a new emoji | It is received | It is shown properly
      - text: The device's set
        statement: Emoji are drawn with the device's set.
        scenarios:
          - The device lacks a new emoji | It is received | A placeholder is shown
    fires: [Support the newest emoji]
    quiet: [Print a sticker label for each parcel]

  - id: finding
    impact: high
    subject: How people find an emoji or sticker
    when: [picker|keyboard|selector|panel|drawer|sticker|custom|insert|recent*]
    answered: [search|autocomplete|shortcode|categor*]
    gap: It doesn't say how people find an emoji or sticker.
    question: "How do people find the one they want: by browsing, by searching, or by typing its name in the text?"
    why: Browsing stops working beyond a few dozen.
    options:
      - text: In a picker with search and recently used ones first
        recommended: it works for any number
        statement: People find an emoji or sticker in a picker with search and recently used ones first.
        scenarios:
          - The picker is available | Someone wants a cat | Searching "cat" finds it
      - text: In the picker, or by typing a colon and its name
        statement: People find an emoji or sticker in the picker, or by typing a colon and its name.
        scenarios:
          - The picker is available | Someone wants a cat | Typing ":cat" suggests it
      - text: By browsing categories only
        statement: People find an emoji or sticker by browsing categories only.
        scenarios:
          - The picker is available | Someone wants a cat | They scroll to it
    fires: [Add an emoji picker]
    quiet: [Print a sticker label for each parcel]

  - id: names
    impact: high
    subject: Which words find an emoji
    when: [search|autocomplete|shortcode|suggest*|picker]
    answered: [language|keyword|english]
    gap: It doesn't say which words find an emoji.
    question: "Which words find an emoji: its English short name only, or keywords in the person's language too?"
    why: Few people know the official names.
    options:
      - text: Its short name, or keywords in the person's language
        recommended: people use their own words
        statement: An emoji is found by its short name, or keywords in the person's language.
        scenarios:
          - The app is set to French | Someone types "chat" | The cat emoji is offered
      - text: Its English short name only
        statement: An emoji is found by its English short name only.
        scenarios:
          - The app is set to French | Someone types "chat" | The cat emoji is not offered
    fires: [Add an emoji picker]
    quiet: [Print a sticker label for each parcel]

  - id: source
    impact: high
    subject: Who supplies stickers and custom emoji
    when: [sticker|custom]
    answered: [admin|upload|own|user-made]
    gap: It doesn't say who supplies stickers and custom emoji.
    question: Who can add new stickers or custom emoji?
    why: Uploads need size limits and someone to answer for them.
    options:
      - text: Anyone, for their own use and to share
        recommended: the collection grows by itself
        statement: Stickers and custom emoji are added by anyone, for their own use and to share.
        scenarios:
          - A member has a picture | They try to add it | It joins their collection
      - text: Admins only
        statement: Stickers and custom emoji are added by admins only.
        scenarios:
          - A member has a picture | They try to add it | They can't add it
    fires: [Add stickers]
    quiet: [Print a sticker label for each parcel]

  - id: missing
    impact: high
    subject: What someone without the sticker or emoji sees
    when: [sticker|custom]
    answered: [fallback|fall-back]
    gap: It doesn't say what someone without the sticker or emoji sees.
    question: What does a recipient see if they don't have that sticker or custom emoji?
    why: Otherwise the message arrives with a hole in it.
    options:
      - text: The picture, which travels with the message
        recommended: it always reads as meant
        statement: A recipient who lacks a sticker or custom emoji sees the picture, which travels with the message.
        scenarios:
          - The recipient doesn't have it | It arrives | The picture is shown
      - text: Its name as text
        statement: A recipient who lacks a sticker or custom emoji sees its name as text.
        scenarios:
          - The recipient doesn't have it | It arrives | The name is shown
    fires: [Add stickers]
    quiet: [Print a sticker label for each parcel]

  - id: large
    impact: high
    subject: When emoji are shown large
    when: [large*|big*|size|jumbo*|small|enlarge|zoom]
    answered: [only|alone|single]
    gap: It doesn't say when emoji are shown large.
    question: "When are emoji shown larger: only in a message of nothing but a few emoji, or everywhere?"
    why: Large emoji inside text break the lines apart.
    options:
      - text: Only in a message of up to five emoji and no text
        recommended: text stays readable
        statement: Emoji are shown larger only in a message of up to five emoji and no text.
        scenarios:
          - A message mixes words and an emoji | It is shown | The emoji is of normal size
      - text: Wherever they appear
        statement: Emoji are shown larger wherever they appear.
        scenarios:
          - A message mixes words and an emoji | It is shown | The emoji is larger
    fires: [Show bigger emoji]
    quiet: [Print a sticker label for each parcel]

  - id: converting
    impact: high
    subject: Whether typed smileys become emoji
    when: [convert|replace|ascii|emoticon|smiley]
    gap: It doesn't say whether typed smileys become emoji.
    question: Are typed smileys such as :) replaced in what is sent, or only drawn as emoji for the reader?
    why: Replacing them can corrupt code and links.
    options:
      - text: Replaced while typing, which backspace undoes
        recommended: the writer sees what goes out
        statement: Typed smileys are replaced while typing, which backspace undoes.
        scenarios:
          - Someone types :) | They send it | The emoji is sent
      - text: Sent as typed and drawn as emoji
        statement: Typed smileys are sent as typed and drawn as emoji.
        scenarios:
          - Someone types :) | They send it | The text is unchanged underneath
    fires: [Convert smileys to emoji]
    quiet: [Print a sticker label for each parcel]

  - id: provider
    impact: high
    subject: What a GIF provider learns
    when: [gif]
    answered: [proxy|privacy]
    gap: It doesn't say what a GIF provider learns.
    question: May GIF searches go straight to an outside provider?
    why: The provider would learn what people search for and from where.
    options:
      - text: Through our server, which hides who is asking
        recommended: searches stay private
        statement: GIF searches go through our server, which hides who is asking.
        scenarios:
          - A person searches for a GIF | The search is sent | The provider sees no personal address
      - text: Straight to the provider, after a notice
        statement: GIF searches go straight to the provider, after a notice.
        scenarios:
          - A person searches for a GIF | The search is sent | The provider sees the device's address
    fires: [Add a GIF search]
    quiet: [Print a sticker label for each parcel]
