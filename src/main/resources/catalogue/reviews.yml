topic: Ratings and reviews
process: true
when:
  - leave|write|post|submit|give ... =reviews|=rating|=ratings
  - leave|write|post a review
  - rate and review
  - "=reviews and =ratings"
  - "=ratings and =reviews"
  - a|add|support|with star rating
  - add|show|allow|support|collect|with|view|see|and product|customer|restaurant|movie|book|hotel|user =reviews|=ratings
  - to|can|and|<person>|people|reader =rate a|an|the|their|my|product|movie|book|recipe|seller|driver|course|restaurant|them
  - review site|website
  - "=rate them|it"
  - give ... =stars to
unless:
  - sort|filter|export|hide ... =reviews|=ratings
  - code|peer|pull-request|pr|performance-review|manuscript|credit-rating|rate-limit
  - rate the|our|this app
  - app-store|play-store
  - ask|request|remind|invite|email ... ... =review
  - rate ... support|conversation|experience & after
  - satisfaction
  - reply|respond|helpful|verified
  - photo|picture|image ... =reviews|=review
  - =points|reward|credit|voucher for ... review
noun: review
concerns:
  - id: who
    impact: high
    answered:
      - verified|purchased|bought|attended|anonymous*|signed-in|logged-in|registered|anyone
      - after ... purchase|stay|ride|visit|order|delivery
    gap: It doesn't say who may leave a rating or review.
    subject: Who can leave a rating
    question: Who can leave a rating or review?
    why: The more open it is, the more ratings you get and the easier they are to fake.
    options:
      - text: Anyone signed in, once for each thing rated
        recommended: it brings enough ratings, and nobody counts twice
        statement: A signed-in person can rate each thing once; rating it again replaces their earlier rating.
        scenarios:
          - Someone gave three stars | They rate it again with five | Only the five counts
      - text: Only people known to have bought or used it
        statement: Only people on record as having bought or used something can rate it, once each.
        scenarios:
          - Someone has not bought or used it | They try to rate it | It is refused
    fires: [Customers can leave reviews]
    quiet:
      - Verified buyers can leave reviews
      - Write a review on a pull request
      - Sort the product reviews by date

  - id: form
    impact: high
    answered: [star|thumb|scale|out-of, <number> to <number>]
    gap: It doesn't say what a rating consists of.
    subject: What a rating consists of
    question: What does someone give when they rate something?
    why: The scale can't be changed later without losing the ratings already given.
    options:
      - text: One to five stars, with optional text
        recommended: it is familiar and quick
        statement: A rating is one to five stars with optional text. The average is shown with the number of ratings.
        section: inputs
        scenarios:
          - Ratings of four and five exist | Someone looks | They see 4.5 from two ratings
      - text: Thumbs up or down
        statement: A rating is a thumbs up or down, and the share of thumbs up is shown.
        section: inputs
        scenarios:
          - Three of four ratings are up | Someone looks | They see 75%
      - text: Separate scores for several aspects
        statement: A rating scores several aspects separately, and each aspect shows its own average.
        section: inputs
        scenarios:
          - Ratings exist | Someone looks | Each aspect has an average
    fires: [Let people rate a recipe]
    quiet: [Add a star rating, Show the exchange rate]

  - id: checking
    point: moderation
    impact: high
    when: [review]
    answered: [moderat*|approv*|flag|immediately]
    gap: It doesn't say whether reviews are checked before they appear.
    subject: Checking reviews
    question: Are written reviews checked before they appear?
    why: Unchecked reviews can be abusive or fake; checked ones wait on someone.
    options:
      - text: No, but they can be reported and removed
        recommended: nobody waits, and criticism can't be quietly hidden
        statement: Reviews appear at once. Anyone can report one, and only a moderator or its writer can remove it.
        scenarios:
          - A review is unfavourable | The party reviewed tries to remove it | They can only report it
      - text: Yes, a moderator approves each one
        statement: A review appears only after a moderator approves it.
        scenarios:
          - A review awaits approval | Someone else looks | It is neither shown nor counted
    fires: [Show product reviews]
    quiet: [Show product reviews once approved]
