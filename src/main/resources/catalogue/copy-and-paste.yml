topic: Copying, pasting and sharing to other apps
for: feature
noun: item
when:
  - clipboard
  - copy button
  - copy-paste|copy-and-paste
  - ability|able|allow|let|support ... paste
  - share ... to|with ... other|another|external app
  - share sheet|menu|intent|extension
  - share ... to|on|via ... whatsapp|facebook|twitter|instagram|social
  - share ... ... to|into the|this|our app
  - share target
  - share & not ... option|listed|offered & android|ios|app|contact|photo
unless: [have-to|has-to|need-to|manually ... copy|paste]
concerns:
  - id: copied
    impact: high
    subject: What is copied
    when: [copy]
    unless: [path|url|link|id|address|hash|name|code|number|key|token|image|paste]
    answered: [plain|format*|markdown|html|rich|raw|json|csv]
    gap: It doesn't say in what form things are copied.
    question: When it is pasted somewhere else, should it keep its formatting?
    why: Formatting helps in a document and gets in the way in a form.
    options:
      - text: Yes where the other app allows it, plain text elsewhere
        recommended: it pastes well in both kinds of place
        statement: Copied content keeps its formatting in apps that accept it, and pastes as plain text elsewhere.
        scenarios:
          - Formatted content was copied | It is pasted in a plain field | Only its text appears
      - text: No, always plain text
        statement: Content is copied as plain text.
        scenarios:
          - Formatted content was copied | It is pasted in a document | It has no formatting
    fires: [Copy a note to the clipboard]
    quiet: [Copy the file path to the clipboard]

  - id: pasted
    impact: high
    subject: What pasting does
    when: [paste ... image|picture|screenshot|file|photo]
    answered: [preview|confirm*|immediately|inline]
    gap: It doesn't say whether pasted pictures or files are used straight away.
    question: Is a pasted picture or file used straight away, or shown first?
    why: People often forget what is on their clipboard.
    options:
      - text: Shown first, so that it can be removed
        recommended: nothing private goes out by accident
        statement: A pasted picture or file is shown, and can be removed, before it is sent or saved.
        scenarios:
          - A picture is on the clipboard | <A user> pastes it | It is shown and nothing is sent yet
      - text: Straight away
        statement: A pasted picture or file is sent or saved at once.
        scenarios:
          - A picture is on the clipboard | <A user> pastes it | It is sent or saved
    fires: [Paste images from the clipboard]
    quiet: [Paste images from the clipboard with a preview]

  - id: shared
    unless: [to|into the|this|our app, share target, not ... option|listed|offered]
    impact: high
    subject: What other apps receive
    when: [share ... to|with|on|via]
    answered: [link|url, as ... text|image|file|pdf]
    gap: It doesn't say what the other app receives.
    question: What does the other app receive, a link or the content itself?
    why: A link stays up to date but may need a sign-in; a copy can never be taken back.
    options:
      - text: A link with its title
        recommended: it stays current, and access stays under control
        statement: Sharing to another app passes a title and a link.
        scenarios:
          - Something is open | <A user> shares it to another app | That app gets its title and a link
      - text: A copy of the content
        statement: Sharing to another app passes a copy of the content.
        scenarios:
          - Something is open | <A user> shares it to another app | The recipient can read it without this product
    fires: [Share recipes to other apps]
    quiet: [Share a link on Facebook]

  - id: received
    impact: high
    when: [share ... ... to|into the|this|our app, share target, share & not ... option|listed|offered]
    answered: [pick|choose|confirm*]
    gap: It doesn't say what happens once something is shared into the app.
    subject: Things shared into the app
    question: When something is shared into the app from another one, what happens next?
    why: Acting at once saves a step, but it may end up in the wrong place.
    options:
      - text: The person picks where it goes and confirms
        recommended: nothing is sent or saved by accident
        statement: Something shared into the app is shown first; the person picks where it goes and confirms.
        scenarios:
          - Something was shared from another app | The person cancels | Nothing is sent or saved
      - text: It goes straight to the place used last
        statement: Something shared into the app goes straight to the place that the person used last.
        scenarios:
          - A place was used before | The person shares something from another app | It arrives there with no further step
    fires: [Share a web page to our app]
    quiet: [Share a recipe to another app]
