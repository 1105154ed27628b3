topic: Scanning codes
for: feature
in: [brief, app]
when:
  - scan ... barcode|bar-code & product|find|search|shopper|food|price|item
  - barcode scanner|scanning|search
  - qr ... menu|table & order|pay|menu
  - order ... table & qr|phone
unless: [warehouse|stocktake|asset|inventory]
concerns:
  - id: unknown
    impact: high
    when: [barcode|bar-code]
    gap: It doesn't say what happens to an unknown barcode.
    subject: What happens to an unknown barcode
    question: What happens when the code can't be read or matches nothing?
    why: Crumpled labels and unlisted products are common.
    options:
      - text: They are told, and can type it or search by name
        recommended: there is always a way on
        statement: When a barcode is unreadable or unknown, the person can type it or search by name.
        scenarios:
          - A barcode matches nothing | It is scanned | They are offered a search
      - text: They can report or add the missing product
        statement: When a barcode is unknown, the person can submit the missing product.
        scenarios:
          - A barcode matches nothing | It is scanned | They are offered a form
    fires: [Scan a barcode to find a product]
    quiet: [Scan barcodes on items in the warehouse]

  - id: found
    impact: high
    when: [barcode|bar-code]
    answered: [add|cart|basket]
    gap: It doesn't say what a successful scan does.
    subject: What a successful scan does
    question: After a scan, does the product's page open, or is it added straight away so that they can scan the next?
    why: Looking one thing up and scanning a basket are different jobs.
    options:
      - text: Its page opens
        recommended: they can check it is the right one
        statement: Scanning a barcode opens the product.
        scenarios:
          - A barcode is known | It is scanned | The product opens
      - text: It is added and the scanner stays open
        statement: Scanning a barcode adds the product and keeps the scanner open.
        scenarios:
          - A barcode is known | It is scanned | It is added
    fires: [Scan a barcode to find a product]
    quiet: [Scan barcodes on items in the warehouse]

  - id: table
    impact: high
    point: charge-time
    when: [qr|table]
    gap: It doesn't say when table orders are paid.
    subject: When table orders are paid
    question: Do guests pay for each order as they place it, or once for the table at the end?
    why: An open tab lets anyone with a photo of the code order to it.
    options:
      - text: As they place it
        recommended: nobody walks out or orders as a prank
        statement: Each table order is paid as it is placed.
        scenarios:
          - A guest has scanned the table's code | They order | They pay first
      - text: Once at the end
        statement: Table orders are collected on a tab that is paid at the end.
        scenarios:
          - A guest has scanned the table's code | They order | It goes on the tab
    fires: [Order from the table by QR code]
    quiet: [Scan barcodes on items in the warehouse]
