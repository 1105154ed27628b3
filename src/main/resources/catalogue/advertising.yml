topic: Showing adverts
for: feature
in: [brief]
when:
  - show|display|serve|run|add|insert|remove|hide ... =ads|=adverts|=advertisements
  - ad-free|ad-supported
  - banner|video|pre-roll|rewarded|interstitial =ads
concerns:
  - id: source
    impact: high
    unless: [remove|hide|ad-free]
    gap: It doesn't say where adverts come from.
    subject: Where adverts come from
    question: Do the adverts come from an ad network, or are they sold directly?
    why: A network needs tracking consent, and you don't choose what appears.
    options:
      - text: From an ad network, personalised only with consent
        recommended: it needs no sales team
        statement: Adverts come from an ad network, and are personalised only with consent.
        scenarios:
          - An advert slot is on a page | It is filled | The network fills it
      - text: Sold directly and uploaded by staff
        statement: Adverts are sold directly and uploaded by staff.
        scenarios:
          - An advert slot is on a page | It is filled | A booked advert fills it
    fires: [Show ads to free users only]
    quiet: [Add an address]

  - id: places
    impact: high
    unless: [remove|hide|ad-free|banner|pre-roll|interstitial|rewarded]
    gap: It doesn't say where adverts may appear.
    subject: Where adverts may appear
    question: May adverts interrupt what someone is doing, or only sit beside it?
    why: Interruptions earn more and lose more people.
    options:
      - text: Only beside it, and never while paying
        recommended: the product stays pleasant
        statement: Adverts sit beside the content and never appear while someone is paying.
        scenarios:
          - Someone is in the middle of something | An advert is due | They are not interrupted
      - text: They may interrupt at natural breaks
        statement: Adverts may interrupt at natural breaks.
        scenarios:
          - Someone is in the middle of something | An advert is due | It plays at the next break
    fires: [Show ads to free users only]
    quiet: [Add an address]

  - id: free
    impact: high
    when: [remove|hide|ad-free|free|premium|paid]
    gap: It doesn't say what ad-free covers.
    subject: What ad-free covers
    question: For those who pay, does no adverts also mean no sponsored content or promotions of our own?
    why: Payers complain about anything that looks like one.
    options:
      - text: No outside adverts; labelled sponsored content stays
        recommended: it can really be delivered
        statement: Paying people see no outside adverts, and sponsored content stays, labelled.
        scenarios:
          - Someone pays | They reach sponsored content | They see it, labelled
      - text: Nothing promotional at all
        statement: Paying people see no adverts, sponsored content or promotions.
        scenarios:
          - Someone pays | They reach sponsored content | It is hidden
    fires: [Show ads to free users only]
    quiet: [Add an address]
