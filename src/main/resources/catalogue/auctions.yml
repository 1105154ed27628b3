topic: Auctions
process: true
when:
  - auction site|website|platform|app|system
  - online auction
  - place a|their bid
  - place =bids
  - to|can|and|<person>|people =bid on
unless:
  - ad|advert|keyword|spot-instance|tender|contract|project|job
noun: lot
concerns:
  - id: ending
    impact: high
    answered: [extend|extension|snip*|fixed-end]
    gap: It doesn't say what a last-second bid does.
    subject: How an auction ends
    question: What happens when a bid arrives in the last seconds?
    why: With a fixed end, people wait to bid until nobody can answer.
    options:
      - text: The auction runs two more minutes
        recommended: everyone gets a chance to answer
        statement: A bid in the last two minutes moves the end of the auction to two minutes after that bid.
        section: edge_cases
        scenarios:
          - Ten seconds remain | Someone bids | Two minutes remain
      - text: It ends on time regardless
        statement: An auction ends at its stated time, whenever the last bid arrived.
        section: edge_cases
        scenarios:
          - Ten seconds remain | Someone bids | It ends ten seconds later
    fires: [Build an auction site]
    quiet: [Build an online auction that extends on late bids, Contractors can bid on a tender]

  - id: reserve
    impact: high
    answered: [reserve|minimum|starting]
    gap: It doesn't say whether a seller can refuse a low winning bid.
    subject: Lowest acceptable price
    question: Can sellers set a price below which they won't sell?
    why: It protects sellers, but the highest bidder may then get nothing.
    options:
      - text: Only a starting price that everyone sees
        recommended: bidders know that the highest bid wins
        statement: A seller sets a visible starting price, and the highest bid at or above it wins.
        scenarios:
          - One bid equals the starting price | The auction ends | That bid wins
      - text: Also a hidden minimum
        statement: A seller can set a hidden minimum, below which the lot is not sold.
        scenarios:
          - The highest bid is under the minimum | The auction ends | Nobody wins
    fires: [People can place bids]
    quiet: [People can place bids above a reserve price]

  - id: unpaid
    impact: high
    answered: [unpaid|deposit|runner-up|not-pay]
    gap: It doesn't say what happens when the winner doesn't pay.
    subject: When the winner doesn't pay
    question: What happens if the winner doesn't pay?
    why: The seller is left with neither the money nor a buyer.
    options:
      - text: After three days, the seller can offer it to the next bidder
        recommended: the sale can still go through
        statement: If the winner has not paid after three days, the seller can offer the lot to the next highest bidder.
        section: edge_cases
        scenarios:
          - The winner has not paid | Three days pass | The seller can offer it to the next bidder
      - text: Their saved card is charged when the auction ends
        statement: Bidders save a card before bidding, and the winner's is charged when the auction ends.
        scenarios:
          - Someone has the highest bid | The auction ends | Their card is charged
    fires: [Buyers can bid on antiques]
    quiet: [Buyers place bids after paying a deposit]
