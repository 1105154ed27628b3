topic: Selling downloads
for: feature
in: [brief, app]
when:
  - sell|buy|purchase ... digital|downloadable|ebook|e-book
  - digital product|download|goods
  - download link & purchase|buy|pay|order
  - licence|license key & purchase|buy|sell|customer
concerns:
  - id: access
    impact: high
    gap: It doesn't say how long a bought file can be downloaded.
    subject: How long a bought file can be downloaded
    question: How long, and how often, can a buyer download what they bought?
    why: An open link gets passed around.
    options:
      - text: Any time, from their account
        recommended: a lost file needs no support
        statement: A buyer can download a purchase from their account at any time.
        scenarios:
          - A file was bought a year ago | The buyer wants it again | They sign in and download it
      - text: 5 times within 30 days, by link
        statement: A purchase can be downloaded 5 times within 30 days.
        scenarios:
          - A file was bought a year ago | The buyer wants it again | The link has expired
    fires: [Sell digital downloads]
    quiet: [Download the report]

  - id: refund
    impact: high
    gap: It doesn't say whether a download can be refunded.
    subject: Whether a download can be refunded
    question: Can a buyer get a refund after downloading?
    why: A file can't be given back.
    options:
      - text: No, and they agree to that when buying
        recommended: it prevents free copies
        statement: A downloaded purchase is not refunded, and the buyer agrees to that when buying.
        scenarios:
          - A buyer has downloaded a file | They ask for a refund | It is refused
      - text: Yes, within 14 days
        statement: A digital purchase can be refunded within 14 days, which ends access.
        scenarios:
          - A buyer has downloaded a file | They ask for a refund | It is refunded
    fires: [Sell digital downloads]
    quiet: [Download the report]
