topic: Sharing to social networks
for: feature
in: [brief]
when:
  - share ... on|to|via social|facebook|twitter|linkedin|instagram|whatsapp|pinterest
  - social share|sharing
  - share button & product|article|blog|social
concerns:
  - id: what
    impact: high
    gap: It doesn't say what is shared to a social network.
    subject: What is shared to a social network
    question: "What gets posted: a link with a preview, or a picture made for the purpose?"
    why: Some networks take only pictures.
    options:
      - text: A link with a title and picture preview
        recommended: it leads people back
        statement: Sharing posts a link whose preview has a title and picture.
        scenarios:
          - Someone shares | The post is made | A link with a preview is posted
      - text: A picture made for sharing
        statement: Sharing posts a generated picture.
        scenarios:
          - Someone shares | The post is made | A picture is posted
    fires: [Let people share a product on social media]
    quiet: [Share a folder with a colleague]

  - id: visitor
    impact: high
    unless: [product|article|blog|listing]
    gap: It doesn't say what someone sees who follows a shared link.
    subject: What someone sees who follows a shared link
    question: What does someone without an account see when they follow it?
    why: A sign-in wall wastes the share, and a public page may reveal too much.
    options:
      - text: A public page with only what was shared
        recommended: sharing brings visitors
        statement: A shared link opens a public page with only what was shared.
        scenarios:
          - A stranger sees the post | They follow it | They see the shared item
      - text: A sign-in page
        statement: A shared link needs signing in.
        scenarios:
          - A stranger sees the post | They follow it | They are asked to sign in
    fires: [Share achievements on Facebook]
    quiet: [Share a folder with a colleague]
