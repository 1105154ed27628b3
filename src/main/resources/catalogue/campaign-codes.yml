topic: QR codes and short links
for: feature
in: [brief, app]
when: [create|generate|make ... qr-code|short-link & campaign|marketing|marketer|flyer|poster|track*]
concerns:
  - id: target
    impact: high
    gap: It doesn't say whether a printed code can be redirected.
    subject: Whether a printed code can be redirected
    question: Can a code's destination be changed after it has been printed?
    why: A printed code can't be recalled.
    options:
      - text: Yes, and its scans are counted
        recommended: posters never go dead
        statement: A code leads through an address of ours, so its destination can change and scans are counted.
        scenarios:
          - A code is on posters | Its page moves | The destination is updated
      - text: No, it holds the address itself
        statement: A code holds its destination's address.
        scenarios:
          - A code is on posters | Its page moves | The code is out of date
    fires: [Let marketers create QR codes for campaigns]
    quiet: [Generate a QR code to sign in]

  - id: ended
    impact: high
    gap: It doesn't say where a code leads after its campaign.
    subject: Where a code leads after its campaign
    question: Where does a code lead once its campaign is over?
    why: People scan old posters for years.
    options:
      - text: To a fallback page
        recommended: the visitor isn't lost
        statement: A code whose campaign has ended leads to a fallback page.
        scenarios:
          - A campaign has ended | Its code is scanned | The fallback opens
      - text: To the same page as before
        statement: A code keeps leading to its page.
        scenarios:
          - A campaign has ended | Its code is scanned | The old page opens
    fires: [Let marketers create QR codes for campaigns]
    quiet: [Generate a QR code to sign in]
