topic: Travel
when:
  - travel site|website|app|platform|agency|planner|planning|guide|package|destination
  - plan ... trip|vacation|holiday|=travel
  - itinerary
  - tourism|tourist site|website|portal|platform|app
  - search|compare|find|book|browse ... =flights|=flight|=hotels|=tours|holiday-package
  - trip planner
unless: [in-flight|time-travel]
noun: trip
concerns:
  - id: booking
    for: product
    point: getting-in-touch
    impact: high
    answered: [book|reserve|reservation|pay]
    gap: It doesn't say where travellers make their bookings.
    subject: Where travel is booked
    question: Do travellers book here, or somewhere else?
    why: Taking bookings makes you responsible for payments, changes and cancellations.
    options:
      - text: They follow a link to the provider
        recommended: you can launch without handling money
        statement: Travellers book with the provider through a link.
        scenarios:
          - A traveller found an offer | They choose to book | The provider's page for it opens
      - text: They send us an enquiry
        statement: Travellers send an enquiry with their dates and party size, and staff arrange the booking.
        scenarios:
          - A traveller found an offer | They send an enquiry | Staff get the dates and party size
      - text: They book and pay here
        statement: Travellers book and pay without leaving the product.
        scenarios:
          - A traveller found an offer | They pay | They get a confirmation
    fires: [I need a travel website]
    quiet: [I need a travel site to book tours]

  - id: finding
    point: finding-things
    impact: high
    when: [search|compare|find|browse|site|website|platform]
    answered: [by destination|date|price|budget|location|interest, based-on]
    gap: It doesn't say what travellers start their search from.
    subject: How travellers search
    question: What do travellers start from when they search?
    why: Someone who knows where and when needs a different search from someone looking for ideas.
    options:
      - text: A destination and dates
        recommended: it is how most trips are looked for
        statement: Travellers search by destination and dates, and can order the results by price.
        scenarios:
          - Offers exist for several places | A traveller gives a place and dates | Only matching offers are listed
      - text: Their interests and budget
        statement: Travellers give their interests and budget and are shown matching destinations.
        scenarios:
          - Destinations are listed | A traveller picks beaches and a budget | Matching destinations are shown
    fires: [Let people search flights]
    quiet: [Search flights by date]

  - id: planning
    impact: high
    when: [plan|planner|itinerary]
    unless: [export|print|share|download]
    answered: [generate|suggest|automatic*|drag|manual*|ai]
    gap: It doesn't say who puts the itinerary together.
    subject: Who builds the itinerary
    question: Do travellers put the day-by-day plan together, or is it suggested for them?
    why: Suggesting a plan needs opening times and travel times for every place.
    options:
      - text: They add places to each day themselves
        recommended: they stay in control, and little data is needed
        statement: Travellers build an itinerary by adding places to each day and reordering them.
        scenarios:
          - A trip has three days | The traveller adds a place to day two | It is listed under day two
      - text: A plan is suggested, which they can change
        statement: Travellers get a suggested day-by-day itinerary that they can change.
        scenarios:
          - A traveller gave a place and dates | They ask for a plan | Each day has suggestions
    fires: [Help people plan a trip]
    quiet: [Generate an itinerary automatically]

  - id: source
    for: product
    point: content-source
    impact: high
    answered: [api|supplier|partner|our-own|staff|admin|our-tours]
    gap: It doesn't say where the places, offers and prices come from.
    subject: Where travel offers come from
    question: Where do the places, offers and prices come from?
    why: Live prices need agreements with suppliers; your own entries need keeping up to date.
    options:
      - text: Our own team enters them
        recommended: you depend on no supplier to launch
        statement: The owner's team enters and updates places, offers and prices.
        scenarios:
          - A price is out of date | A team member changes it | Travellers see the new price
      - text: Live from airlines, hotels or a booking service
        statement: Offers and prices come live from outside suppliers.
        scenarios:
          - A supplier changed a price | A traveller searches | The new price is shown
    fires: [Build a tourism website]
    quiet: [Build a travel site with partner offers]
