topic: Aids to choosing a product
for: feature
in: [brief, app]
when: [recently-viewed, compare ... =products|=items|=listings|=models, product comparison, size guide|chart, quick-view]
concerns:
  - id: unlike
    impact: high
    when: [compare|comparison]
    gap: It doesn't say whether unlike products can be compared.
    subject: Whether unlike products can be compared
    question: Can any products be compared, or only those of one category?
    why: Unlike products share few details, leaving a table of blanks.
    options:
      - text: Up to four from one category
        recommended: the rows line up
        statement: Up to four products of one category can be compared.
        scenarios:
          - A shopper has picked a laptop | They add a kettle | It is refused
      - text: Any four, with blanks where a detail doesn't apply
        statement: Any four products can be compared, with blanks for missing details.
        scenarios:
          - A shopper has picked a laptop | They add a kettle | It is added
    fires: [Let shoppers compare products]
    quiet: [Compare two versions of a document]

  - id: rows
    impact: high
    when: [compare|comparison]
    gap: It doesn't say which details are compared.
    subject: Which details are compared
    question: Which details are compared?
    why: Free-text descriptions can't be lined up.
    options:
      - text: Price, rating and a list that staff set for the category
        recommended: only what matters is shown
        statement: A comparison shows price, rating and the details that staff set for the category.
        scenarios:
          - Two products are compared | The table is shown | Those details are shown
      - text: Every detail on record
        statement: A comparison shows every recorded detail.
        scenarios:
          - Two products are compared | The table is shown | All details are shown
    fires: [Let shoppers compare products]
    quiet: [Compare two versions of a document]

  - id: devices
    impact: high
    when: [recently-viewed]
    gap: It doesn't say whether viewing history follows the person.
    subject: Whether viewing history follows the person
    question: Does the list of viewed items follow the person between devices, or stay in one browser?
    why: Following them means keeping browsing history on their account.
    options:
      - text: It stays in that browser, and can be cleared
        recommended: it works without signing in
        statement: Recently viewed items are kept in the browser and can be cleared.
        scenarios:
          - Someone viewed an item on their phone | They open the site on a laptop | The item is not listed
      - text: It follows their account, and can be cleared
        statement: Recently viewed items are kept with the account and can be cleared.
        scenarios:
          - Someone viewed an item on their phone | They open the site on a laptop | The item is listed
    fires: [Show recently viewed products]
    quiet: [Compare two versions of a document]

  - id: charts
    impact: high
    when: [size]
    gap: It doesn't say which size chart a product shows.
    subject: Which size chart a product shows
    question: Is there one size chart for everything, or one for each brand and kind of product?
    why: A wrong chart causes the returns it was meant to prevent.
    options:
      - text: One for each brand and kind, hidden where there is none
        recommended: the measurements are right
        statement: Staff assign size charts by brand and kind of product, and products without one show no guide.
        scenarios:
          - Two brands are cut differently | A shopper opens each size guide | Each shows its own chart
      - text: One for everything
        statement: One size chart serves all products.
        scenarios:
          - Two brands are cut differently | A shopper opens each size guide | Both show the same chart
    fires: [Add a size guide]
    quiet: [Compare two versions of a document]

  - id: units
    impact: high
    when: [size]
    gap: It doesn't say which units a size guide uses.
    subject: Which units a size guide uses
    question: Must the guide convert between centimetres and inches, and between countries' sizes?
    why: A size 8 differs from country to country.
    options:
      - text: Yes, shoppers can switch
        recommended: nobody has to convert
        statement: A size guide can be switched between units and countries' sizes.
        scenarios:
          - A shopper lives abroad | They open the size guide | They switch to their own sizes
      - text: No, it is shown as entered
        statement: A size guide is shown as it was entered.
        scenarios:
          - A shopper lives abroad | They open the size guide | They see the entered sizes
    fires: [Add a size guide]
    quiet: [Compare two versions of a document]
