topic: Prices in other currencies
for: feature
in: [brief, app]
when:
  - local|own|multiple|different|other|foreign|preferred|home|several currency
  - multi-currency|multicurrency
  - currency switcher|selector|picker|conversion
  - price|pay|charge|bill|invoice ... in euro|eur|gbp|usd|pound|dollar
  - regional|localized|localised =pricing|=prices
unless: [expense|report|reimburs*|payroll]
concerns:
  - id: charged
    impact: high
    unless: [pay|charge|bill|invoice]
    gap: It doesn't say which currency people are charged in.
    subject: Which currency people are charged in
    question: Are customers charged in their own currency, or only shown an approximate price in it?
    why: Charging in it affects refunds, invoices and the books.
    options:
      - text: Charged exactly what they were shown
        recommended: there is no surprise on the statement
        statement: Customers are charged in the currency and amount that they were shown.
        scenarios:
          - A customer sees a price in their currency | They pay | Their statement shows that amount
      - text: Shown an estimate, and charged in ours
        statement: Other currencies are shown as estimates, and customers are charged in the business's currency.
        scenarios:
          - A customer sees a price in their currency | They pay | They are charged in the business's currency
    fires: [Show prices in the local currency]
    quiet: [Report expenses in other currencies]

  - id: rates
    impact: high
    answered: [exchange-rate|fixed]
    gap: It doesn't say how prices in other currencies are set.
    subject: How prices in other currencies are set
    question: Are prices converted at the day's rate, or set by hand for each currency?
    why: Converted prices change daily and look odd.
    options:
      - text: Converted daily and rounded
        recommended: nobody has to keep price lists
        statement: Prices are converted at a daily rate and rounded.
        scenarios:
          - The exchange rate moves | A customer views a price | The price follows the rate
      - text: Set by hand for each currency
        statement: Staff set each price in each currency.
        scenarios:
          - The exchange rate moves | A customer views a price | The price is unchanged
    fires: [Show prices in the local currency]
    quiet: [Report expenses in other currencies]

  - id: choice
    impact: high
    unless: [switcher|selector|picker|choose|select]
    gap: It doesn't say how a customer's currency is chosen.
    subject: How a customer's currency is chosen
    question: What decides which currency someone gets, and can they change it?
    why: People travel, and some shop around for the cheapest country.
    options:
      - text: Guessed from their location, and they can change it
        recommended: a wrong guess is easy to fix
        statement: The currency is guessed from the customer's location, and they can change it.
        scenarios:
          - A customer is abroad | They view prices | They can switch currency
      - text: Their billing country decides
        statement: The customer's billing country decides the currency.
        scenarios:
          - A customer is abroad | They view prices | They see their billing country's currency
    fires: [Show prices in the local currency]
    quiet: [Report expenses in other currencies]
