topic: Listings and marketplaces
when:
  - marketplace|classifieds|classified-ad|real-estate
  - property|rental|car|vehicle|business|home|house|apartment|service listing|directory
  - post|create|publish|browse|add ... =listing|=listings
  - property|house|apartment|home|car|flat|vehicle for sale|rent
  - buy and|or sell
  - browse|search|find|list|rent|buy ... =properties & agent|rent|buy|sale|landlord
  - freelancer|tradespeople|contractor|professional & hire|offer-services
  - browse|search|find|list|rent|buy ... apartment|=houses|=homes|used-car|contractor|tradespeople|freelancer
  - rent|buy|sell ... property
unless:
  - job|plugin|extension|vscode|aws|azure|github|directory-listing|file-listing|code-listing|screen-real-estate|stock|crypto*
noun: listing
concerns:
  - id: finding
    for: product
    point: finding-things
    impact: high
    answered: [search|filter|sort|browse ... by, based-on]
    gap: It doesn't say what people can narrow listings by.
    subject: How people find listings
    question: What should people be able to narrow the listings by?
    why: Whatever they narrow by has to be filled in on every listing.
    options:
      - text: Location, price and type
        recommended: these rule out most listings quickly
        statement: People can search listings by keyword and narrow them by location, price and type.
        scenarios:
          - Listings exist in several towns | Someone picks a town and a top price | Only matching listings are shown
      - text: Those, plus detailed features and a map
        statement: People can narrow listings by location, price, type and detailed features, and see the results on a map.
        scenarios:
          - Someone narrowed the listings | They open the map | Each match is marked on it
    fires: [I need a real estate website]
    quiet: [I need a real estate site with search by price, Publish the plugin to the marketplace]

  - id: contact
    for: product
    point: getting-in-touch
    impact: high
    answered: [checkout|cart|order|pay|payment|chat|message|bid|book|enquiry-form|contact-form]
    gap: It doesn't say what someone does once they like a listing.
    subject: How a deal is made
    question: When someone likes a listing, what do they do next?
    why: Passing on an enquiry is a far smaller product than handling the deal and the money.
    options:
      - text: Send an enquiry; the deal is made elsewhere
        recommended: it connects people without you handling their money
        statement: People send an enquiry from a listing to whoever posted it, and the two settle the deal between themselves.
        scenarios:
          - A listing is live | Someone sends an enquiry | Its poster gets it, with the listing named
      - text: Agree and pay on the site
        statement: People agree the deal and pay for it on the site.
        scenarios:
          - A listing is live | Someone accepts it and pays | Both sides get a confirmation
      - text: Call or email, using details on the listing
        statement: Each listing shows its poster's phone number or email address.
        scenarios:
          - A listing is live | Someone opens it | The poster's contact details are shown
    fires: [Build a marketplace for used bikes]
    quiet: [Build a marketplace where buyers pay online]

  - id: details
    for: product
    point: record-details
    impact: high
    answered: [with|include|show ... photo|image|picture|description]
    gap: It doesn't say what each listing must show.
    subject: What a listing shows
    question: What must each listing show?
    why: Too little and people can't compare; too much and fewer listings get posted.
    options:
      - text: Photos, price, description, area and who posted it
        recommended: people can compare, and posting stays quick
        statement: Each listing has at least one photo, a price, a description, an area and the name of its poster.
        section: inputs
        scenarios:
          - A draft listing has no price | Its poster submits it | They are asked for the price
      - text: Those, plus a full set of facts for its type
        statement: Each listing has photos, price, description, area, poster and a required set of facts for its type.
        section: inputs
        scenarios:
          - A draft lacks a fact that its type requires | Its poster submits it | They are asked for it
    fires: [I want a site with apartments for rent]
    quiet: [I want a marketplace site with photos and prices]

  - id: posting
    point: content-source
    unless: [commission|fee]
    impact: high
    when: [post|create|publish|add|sell|site|website|platform|app|marketplace]
    answered: [approv*|moderat*|verified, only ... can|may]
    gap: It doesn't say who posts listings and whether they are checked.
    subject: Who posts listings
    question: Who can post a listing, and is it checked first?
    why: Open posting grows faster, but lets scams and duplicates in.
    options:
      - text: Anyone with an account, after a check by staff
        recommended: scams are stopped before anyone sees them
        statement: Anyone with an account can submit a listing, and it appears once staff approve it.
        scenarios:
          - A listing was submitted | Nobody has approved it | Only its poster and staff can see it
      - text: Anyone with an account, live at once
        statement: Anyone with an account can post a listing, and it appears at once.
        scenarios:
          - Someone is signed in | They post a listing | Everyone can see it
      - text: Only our own staff
        statement: Only staff can post listings.
        scenarios:
          - A visitor is signed in | They try to post a listing | It is refused
    fires: [Sellers can post a listing]
    quiet: [Sellers post a listing and an admin approves it]

  - id: ending
    impact: medium
    unless: [commission|fee]
    answered: [expire|expiry|sold|renew]
    gap: It doesn't say when a listing stops being shown.
    subject: When a listing ends
    question: When does a listing stop being shown?
    why: Stale listings waste people's enquiries.
    options:
      - text: When its poster marks it as gone
        recommended: nothing vanishes unexpectedly
        statement: A listing stops appearing in results once its poster marks it as no longer available.
        scenarios:
          - A listing is live | Its poster marks it as gone | It leaves the results
      - text: After 30 days, unless renewed
        statement: A listing ends after 30 days unless its poster renews it.
        scenarios:
          - A listing is 30 days old | It is not renewed | It leaves the results
    fires: [Build a classifieds site]
    quiet: [Post a listing that expires in a month]
