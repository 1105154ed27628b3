topic: Sellers' own promotions
for: feature
in: [brief, app]
when: [seller|vendor|host|instructor|creator ... create|run|offer|set ... discount|coupon|promo-code|promotion|voucher]
concerns:
  - id: funded
    impact: high
    gap: It doesn't say who pays for a seller's discount.
    subject: Who pays for a seller's discount
    question: Does the seller bear the whole discount, and is our commission taken before or after it?
    why: It decides what each side earns.
    options:
      - text: The seller bears it; commission is on the reduced price
        recommended: commission follows what was paid
        statement: A seller bears their own discount, and commission is taken on the reduced price.
        scenarios:
          - A seller gives 20% off | A sale is made | Commission is on the reduced price
      - text: The seller bears it; commission is on the full price
        statement: A seller bears their own discount, and commission is taken on the full price.
        scenarios:
          - A seller gives 20% off | A sale is made | Commission is on the full price
    fires: [Let sellers create their own discount codes]
    quiet: [Let shoppers enter a discount code]
