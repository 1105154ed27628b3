topic: Answering and sorting reviews
for: feature
in: [brief, app]
when:
  - reply|respond ... =reviews|review & seller|owner|business|merchant|host|customer|restaurant|vendor|public*
  - helpful & =reviews|review
  - verified purchase|buyer
  - photo|image|video|picture ... =reviews|review & customer|product|shopper|buyer|add|attach
  - report|flag ... =reviews|review & fake|abusive|inappropriate|seller
  - edit|delete|update their|my =review|=reviews
  - ask|request|invite|remind|email ... =review|=reviews & customer|buyer|guest|purchase|delivery|stay
unless: [code|peer|pull-request|pr|performance|manager|approv*, =review their|the|my|and|its]
concerns:
  - id: thread
    impact: high
    when: [reply|respond]
    gap: It doesn't say whether a reply to a review starts a thread.
    subject: Whether a reply to a review starts a thread
    question: Is it one public reply for each review, or can the two sides go back and forth?
    why: Public arguments put other buyers off.
    options:
      - text: One public reply, and the reviewer is told
        recommended: it stays civil
        statement: A review can have one public reply, and the reviewer is told of it.
        scenarios:
          - A review has a reply | The reviewer wants to answer | They can only update their review
      - text: A public thread
        statement: A review can have a public thread of replies.
        scenarios:
          - A review has a reply | The reviewer wants to answer | They add a reply
    fires: [Let sellers reply to reviews]
    quiet: [Reply to a code review from the owner]

  - id: orphan
    impact: high
    when: [reply|respond|edit|update|delete]
    gap: It doesn't say what happens to a reply when its review changes.
    subject: What happens to a reply when its review changes
    question: What happens to a reply if the review is later edited or removed?
    why: The reply may no longer make sense.
    options:
      - text: It stays and its author is told; it goes if the review goes
        recommended: they can bring it up to date
        statement: A reply stays when its review is edited and its author is told, and it is removed with the review.
        scenarios:
          - A review has a reply | The review is rewritten | The reply stays and its author is told
      - text: It is removed either way
        statement: A reply is removed when its review is edited or removed.
        scenarios:
          - A review has a reply | The review is rewritten | The reply is removed
    fires: [Let sellers reply to reviews]
    quiet: [Reply to a code review from the owner]

  - id: edited
    impact: high
    point: changes-until
    when: [edit|update]
    gap: It doesn't say whether an edited review shows it.
    subject: Whether an edited review shows it
    question: Can a review be changed at any time, and do readers see that it was?
    why: Sellers may pay people to rewrite bad reviews.
    options:
      - text: At any time, marked as edited
        recommended: it can reflect later experience
        statement: A review can be edited at any time, is marked as edited, and the average follows.
        scenarios:
          - A review is six months old | Its author changes the rating | It is marked as edited
      - text: Only for 30 days
        statement: A review can be edited for 30 days.
        scenarios:
          - A review is six months old | Its author changes the rating | It is refused
    fires: [Customers can edit their review]
    quiet: [Reply to a code review from the owner]

  - id: votes
    impact: high
    when: [helpful]
    gap: It doesn't say what helpful votes do.
    subject: What helpful votes do
    question: Do helpful votes change the order of reviews, and who can vote?
    why: Sellers will vote up their best reviews.
    options:
      - text: Most helpful first; one vote for each signed-in customer
        recommended: useful reviews rise
        statement: Reviews are ordered by helpful votes, with one vote for each signed-in customer.
        scenarios:
          - A review has many votes | A shopper opens the reviews | It comes first
      - text: Only a count is shown; anyone can vote
        statement: Helpful votes are shown as a count and don't change the order.
        scenarios:
          - A review has many votes | A shopper opens the reviews | It keeps its place
    fires: [Mark reviews as helpful]
    quiet: [Reply to a code review from the owner]

  - id: verified
    impact: high
    when: [verified]
    gap: It doesn't say what makes a review verified.
    subject: What makes a review verified
    question: Does a review still count as verified if the purchase was refunded, or was free?
    why: Fake reviewers buy and then refund.
    options:
      - text: Yes if it was paid for and delivered, even if returned
        recommended: unhappy buyers count too
        statement: A review is verified when its author paid for and received the item, even if they returned it.
        scenarios:
          - A reviewer's purchase was refunded | The review is shown | It is verified
      - text: Only if it was paid for and kept
        statement: A review is verified only when its author paid for and kept the item.
        scenarios:
          - A reviewer's purchase was refunded | The review is shown | It is not verified
    fires: [Show a verified purchase badge on reviews]
    quiet: [Reply to a code review from the owner]

  - id: media
    impact: high
    point: moderation
    when: [photo|image|video|picture]
    gap: It doesn't say whether pictures in reviews are checked.
    subject: Whether pictures in reviews are checked
    question: Are customers' pictures checked before they appear on the product's page?
    why: An offensive picture sits next to your product.
    options:
      - text: Yes; the text appears first
        recommended: nothing offensive goes live
        statement: Pictures in reviews appear once approved, and the text does not wait for them.
        scenarios:
          - A review has a picture | It is submitted | The picture waits
      - text: No, they are removed if reported
        statement: Pictures in reviews appear at once and can be reported.
        scenarios:
          - A review has a picture | It is submitted | The picture appears
    fires: [Let customers add photos to reviews]
    quiet: [Reply to a code review from the owner]

  - id: reported
    impact: high
    when: [report|flag]
    gap: It doesn't say whether a reported review stays up.
    subject: Whether a reported review stays up
    question: Does a reported review stay visible until someone has looked at it?
    why: Sellers would report every bad review to hide it.
    options:
      - text: "Yes"
        recommended: reporting can't silence critics
        statement: A reported review stays visible and counts until staff remove it.
        scenarios:
          - A review is reported | Nobody has looked yet | It is visible
      - text: No, it is hidden meanwhile
        statement: A reported review is hidden until staff have looked at it.
        scenarios:
          - A review is reported | Nobody has looked yet | It is hidden
    fires: [Let sellers report fake reviews]
    quiet: [Reply to a code review from the owner]

  - id: asked
    impact: high
    when: [ask|request|invite|remind|email]
    answered: [<number> day|hour|week]
    gap: It doesn't say when customers are asked for a review.
    subject: When customers are asked for a review
    question: When is the request for a review sent?
    why: Asking before it has arrived earns one star.
    options:
      - text: A few days after delivery or the visit, once
        recommended: they have something to say
        statement: A review is requested once, three days after delivery or the visit.
        scenarios:
          - An order is delayed | A week passes since it was placed | Nothing is sent yet
      - text: A fixed time after purchase
        statement: A review is requested a week after purchase.
        scenarios:
          - An order is delayed | A week passes since it was placed | The request is sent
    fires: [Email customers asking for a review]
    quiet: [Reply to a code review from the owner]

  - id: everyone
    impact: high
    when: [ask|request|invite|remind|email]
    gap: It doesn't say which customers are asked for a review.
    subject: Which customers are asked for a review
    question: Is everyone asked, including people who complained or got a refund?
    why: Asking only happy customers breaks review sites' rules.
    options:
      - text: Everyone who received it and hasn't opted out
        recommended: ratings stay honest
        statement: Everyone who received their purchase and has not opted out is asked for a review.
        scenarios:
          - A customer has complained | Requests are sent | They are asked
      - text: Not while a complaint is open
        statement: Customers are asked for a review only once any complaint is closed.
        scenarios:
          - A customer has complained | Requests are sent | They are not asked yet
    fires: [Email customers asking for a review]
    quiet: [Reply to a code review from the owner]

  - id: earlier
    impact: high
    point: existing-items
    when: [only & verified]
    gap: It doesn't say what happens to unverified reviews.
    subject: What happens to unverified reviews
    question: What happens to existing reviews from people with no purchase on record?
    why: Removing them changes every average.
    options:
      - text: They stay, without the verified mark
        recommended: no history is lost
        statement: Existing unverified reviews stay, without the verified mark.
        scenarios:
          - An old review is unverified | The rule is introduced | It stays
      - text: They are hidden
        statement: Existing unverified reviews are hidden and left out of averages.
        scenarios:
          - An old review is unverified | The rule is introduced | It is hidden
    fires: [Only verified buyers can leave a review]
    quiet: [Reply to a code review from the owner]
