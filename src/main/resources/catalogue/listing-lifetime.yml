topic: How long listings last
for: feature
in: [brief, app]
when:
  - listing|=ads|advert ... expire|expiry
  - expire|relist|renew|bump ... listing
  - mark ... listing|item ... sold
  - approve|moderate|review ... new listing
  - listing approval|moderation
concerns:
  - id: running
    impact: high
    unless: [approv*|moderat*|review]
    gap: It doesn't say what happens to talks when a listing ends.
    subject: What happens to talks when a listing ends
    question: When a listing ends, what happens to offers, messages and saved links that point to it?
    why: Buyers may be in the middle of a deal.
    options:
      - text: They carry on, with the listing marked as ended
        recommended: no deal is cut off
        statement: An ended listing stays reachable, marked as ended, and its conversations carry on.
        scenarios:
          - A buyer is talking to the seller | The listing ends | They can still talk
      - text: They are closed
        statement: An ended listing's offers and conversations are closed.
        scenarios:
          - A buyer is talking to the seller | The listing ends | The conversation is closed
    fires: [Listings expire after 30 days]
    quiet: [Sessions expire after 30 days]

  - id: relist
    impact: high
    unless: [approv*|moderat*|review]
    gap: It doesn't say whether a relisted item counts as new.
    subject: Whether a relisted item counts as new
    question: Can the seller bring it back, and does it then count as new?
    why: Sellers relist daily to stay on top.
    options:
      - text: Yes, and it counts as new at most once a month
        recommended: the top can't be hogged
        statement: A listing can be brought back, and counts as new at most once a month.
        scenarios:
          - A listing ended | The seller brings it back | It is live again
      - text: Yes, and it keeps its original date
        statement: A listing can be brought back and keeps its original date.
        scenarios:
          - A listing ended | The seller brings it back | It returns to its old place
    fires: [Listings expire after 30 days]
    quiet: [Sessions expire after 30 days]

  - id: edits
    impact: high
    when: [approv*|moderat*|review]
    gap: It doesn't say whether edited listings are checked again.
    subject: Whether edited listings are checked again
    question: Does an approved listing need approving again after it is edited?
    why: Otherwise anything can be swapped in afterwards.
    options:
      - text: Only text and photos, with the old version staying live
        recommended: price and stock stay quick to change
        statement: Changes to a listing's text or photos need approval, and the old version stays live meanwhile.
        scenarios:
          - A listing is approved | Its photos are changed | The old photos show until approval
      - text: "No"
        statement: An approved listing can be edited freely.
        scenarios:
          - A listing is approved | Its photos are changed | The new photos show at once
    fires: [Approve new listings before they go live]
    quiet: [Sessions expire after 30 days]
