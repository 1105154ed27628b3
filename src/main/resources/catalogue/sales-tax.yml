topic: Tax on sales
for: feature
in: [brief, app]
when:
  - vat|gst|sales-tax
  - tax id|number|exempt*|rate|calculation
  - calculate|charge|collect|include|show ... tax & checkout|price|order|customer|invoice|cart
unless: [payroll|salary|income-tax|expense|employee, request|download ... invoice|receipt]
concerns:
  - id: number
    impact: high
    when: [id|number]
    gap: It doesn't say whether a tax number is checked.
    subject: Whether a tax number is checked
    question: Is the tax number checked against the official register, and what if that check fails?
    why: With a wrong number, the seller owes the tax.
    options:
      - text: Checked; if unconfirmed, tax is charged as usual
        recommended: the sale goes ahead at no risk
        statement: A tax number is checked against the official register, and tax is charged until it is confirmed.
        scenarios:
          - A business enters a tax number | The register doesn't confirm it | Tax is charged
      - text: Only its format is checked
        statement: Only the format of a tax number is checked.
        scenarios:
          - A business enters a tax number | The register doesn't confirm it | It is accepted
    fires: [Add a VAT number field]
    quiet: [Work out income tax for payroll]

  - id: effect
    impact: high
    when: [id|number]
    answered: [reverse-charge|exempt*]
    gap: It doesn't say what a tax number changes.
    subject: What a tax number changes
    question: Does a valid tax number take the tax off the price, or is it only printed on the invoice?
    why: Business sales across borders are often taxed differently.
    options:
      - text: It removes tax where the law allows
        recommended: business buyers expect it
        statement: A valid tax number removes tax where the law allows, and is printed on future invoices.
        scenarios:
          - A business abroad has a valid tax number | It buys | No tax is charged where the law allows
      - text: It is only printed
        statement: A tax number is printed on future invoices and does not change the price.
        scenarios:
          - A business abroad has a valid tax number | It buys | Tax is charged
    fires: [Add a VAT number field]
    quiet: [Work out income tax for payroll]

  - id: rates
    impact: high
    point: tax
    unless: [id|number|exempt*]
    gap: It doesn't say where tax rates come from.
    subject: Where tax rates come from
    question: Do tax rates come from a tax service by the buyer's address, or from a table that staff keep?
    why: Rates differ by place and product, and change often.
    options:
      - text: From a tax service
        recommended: rates stay current
        statement: Tax rates come from a tax service, by the buyer's address and the kind of product.
        scenarios:
          - A region changes its rate | A customer there buys | The new rate applies
      - text: From a table that staff keep
        statement: Tax rates come from a table that staff keep.
        scenarios:
          - A region changes its rate | A customer there buys | The table's rate applies
    fires: [Calculate sales tax at checkout]
    quiet: [Work out income tax for payroll]

  - id: shown
    impact: high
    unless: [id|number|exempt*]
    answered: [inclusive|exclusive|including|excluding|include]
    gap: It doesn't say whether prices include tax.
    subject: Whether prices include tax
    question: Do the prices people see include tax, or is it added at checkout?
    why: Europe expects it included, and North America added.
    options:
      - text: Whichever is usual in the buyer's country
        recommended: it meets local rules
        statement: Prices include or exclude tax as is usual in the buyer's country.
        scenarios:
          - A shopper views a price | They go on to pay | Tax is shown as their country expects
      - text: Always added at checkout
        statement: Prices exclude tax, which is added at checkout.
        scenarios:
          - A shopper views a price | They go on to pay | The total rises by the tax
    fires: [Calculate sales tax at checkout]
    quiet: [Work out income tax for payroll]

  - id: exempt
    impact: high
    when: [exempt*]
    gap: It doesn't say how a tax exemption is proved.
    subject: How a tax exemption is proved
    question: How does a customer show that they are exempt, and what do they pay until then?
    why: Without proof on file, the seller owes the tax.
    options:
      - text: With a certificate that staff approve; tax is charged until then
        recommended: the business carries no risk
        statement: A tax exemption needs a certificate approved by staff, and tax is charged until then.
        scenarios:
          - A customer claims an exemption | They order the same day | Tax is charged
      - text: With a certificate; it applies at once
        statement: A tax exemption applies as soon as a certificate is uploaded.
        scenarios:
          - A customer claims an exemption | They order the same day | No tax is charged
    fires: [Support tax-exempt customers]
    quiet: [Work out income tax for payroll]

  - id: lapses
    impact: high
    when: [exempt*]
    gap: It doesn't say how far a tax exemption reaches.
    subject: How far a tax exemption reaches
    question: Does an exemption cover all of a customer's orders for good, or only certain places and dates?
    why: Certificates are issued by region and expire.
    options:
      - text: Only the places and dates on the certificate
        recommended: it holds up in an audit
        statement: A tax exemption covers only the places and dates on its certificate.
        scenarios:
          - A certificate has expired | The customer orders | Tax is charged
      - text: Everything, until staff remove it
        statement: A tax exemption covers all orders until staff remove it.
        scenarios:
          - A certificate has expired | The customer orders | No tax is charged
    fires: [Support tax-exempt customers]
    quiet: [Work out income tax for payroll]
