# Things that are bought, rented or listed.
garment:
  like: sorted product
  names: garment, shoe, sneaker, dress, t-shirt
  hints: clothing, clothes, fashion, apparel, boutique, footwear
  kinds: women, men, children, accessories
  filters: size, colour, brand, price
  shows: photos, description, sizes with a size guide, colours, material, price + stock by size, reviews, matching items
device:
  like: sorted product
  names: gadget, laptop, smartphone, appliance, camera, computer
  hints: electronics, hardware
  search: name, brand, model
  kinds: phones, computers, audio, home appliances
  shows: photos, description, technical specifications, price, warranty + reviews, manuals, compatible accessories
grocery item:
  like: sorted product
  hints: fresh food, buy food, grocery, supermarket, vegetable, fruit, organic, farm shop, produce market
  kinds: fresh produce, dairy, bakery, pantry
  filters: price, diet, origin
  shows: photo, description, weight, price, origin, allergens + nutrition, stock, best-before date
  buy: a basket, a delivery or pickup slot, online payment, an order confirmation + repeat orders, substitutions
furniture item:
  like: sorted product
  hints: furniture, decor, homeware, sofa
  kinds: living room, bedroom, kitchen, office
  filters: price, material, size
  shows: photos, description, dimensions, materials, price, delivery time + colour options, assembly guides, reviews
jewellery piece:
  like: sorted product
  names: luxury watch, wristwatch
  hints: jewellery, jewelry, watches shop, necklace
  kinds: rings, necklaces, earrings, bracelets
  filters: metal, stone, price
  shows: close-up photos, description, materials, sizes, price + certificates, engraving options, reviews
beauty product:
  like: sorted product
  hints: cosmetics, skincare, makeup, perfume, fragrance
  kinds: skin care, make-up, hair care, fragrance
  filters: skin type, brand, price
  shows: photos, description, ingredients, how to use it, price + shades, reviews, suitable skin types
bouquet:
  like: sorted product
  names: bouquet, gift
  hints: flower, florist
  kinds: birthdays, weddings, sympathy, seasonal
  filters: price, colour, occasion
  shows: photos, description, sizes, price, earliest delivery + add-ons, reviews
  buy: a cart, recipient and delivery date, a card message, online payment + delivery tracking, repeat deliveries
handmade item:
  like: sorted product
  hints: handmade, craft, artisan, pottery, handicraft
  staff: sellers
  kinds: home goods, jewellery, art, gifts
  shows: photos, description, materials, the maker, price + personalisation, reviews, making time
toy:
  like: sorted product
  names: toy
  kinds: building sets, dolls, puzzles, outdoor play
  filters: age, price, brand
  shows: photos, description, age range, safety notes, price + reviews, videos
drink:
  like: sorted product
  names: wine, beer, drink, coffee, tea
  hints: winery, brewery, roastery, beverage
  kinds: house favourites, new arrivals, gift sets
  filters: origin, style, price
  shows: photo, tasting notes, origin, size, price + pairings, reviews, awards
medicine:
  like: sorted product
  names: medicine, drug, supplement
  hints: pharmacy, pharmaceutical
  search: name, active ingredient, condition
  kinds: prescription, over the counter, vitamins
  shows: uses, dosage, side effects, warnings, price + interactions, alternatives, stock
spare part:
  like: sorted product
  names: spare part, auto part, car part, component
  search: name, part number, model
  kinds: engine, brakes, electrical, body
  shows: photos, part number, compatible models, price, stock + datasheets, alternatives
industrial product:
  like: product
  names: machine
  hints: manufacturer, manufacturing, machinery, industrial, factory, wholesale, steel, chemical, packaging
  staff: sales staff
  filters: category, application, capacity
  shows: photos, a detailed description, specifications, applications + datasheets, certifications, customer projects
  does: request a quote, download a datasheet, contact sales + order samples, compare models
  usual: shows, find, about, contact, does
energy product:
  like: industrial product
  hints: solar, renewable, heat pump, battery
  shows: photos, a detailed description, output and specifications, warranty + datasheets, price guide, a savings estimate
second-hand item:
  like: sorted product
  names: classified ad, ad
  hints: second-hand, secondhand, classifieds, used item, used goods, thrift, flea market
  who: buyers
  staff: sellers
  kinds: electronics, furniture, clothing, vehicles
  filters: price, condition, location
  shows: photos, description, condition, price, location, the seller + seller ratings, similar items
  buy: messaging the seller, making an offer, arranging pickup or delivery + online payment, buyer protection
  usual: find, post, shows, buy, account, backoffice
lot:
  like: sorted product
  names: auction
  hints: bidding, antique, collectible
  who: bidders
  staff: sellers
  kinds: art, collectibles, electronics, vehicles
  filters: price, closing time
  shows: photos, description, current bid, closing time, bid history + seller rating, condition report
  usual: includes, find, shows, post, account, backoffice
  post: a title, photos, description, a starting price, a closing time + a reserve price, delivery options
  includes:
    ways of bidding: rising bids with a deadline, a reserve price, outbid alerts + automatic bidding, buy it now
digital product:
  like: sorted product
  names: plugin, theme pack, e-book, ebook, digital product
  hints: digital goods, digital art, app store
  staff: creators
  kinds: templates, graphics, software, guides
  shows: previews, description, version, licence, price + reviews, change history
  buy: online payment, an instant download, a receipt with licence + free updates, bundles
deal:
  like: sorted product
  names: deal, coupon, voucher, discount
  hints: cashback, price comparison
  search: shop, product
  kinds: fashion, electronics, travel, food
  filters: discount size, expiry
  shows: the shop, the saving, terms, expiry date, a code or link + success rate, price history
  does: copy its code, go to the shop, save it + vote on it, submit deals, set price alerts
  source: <staff>, who enter them by hand / the shops themselves, after a check / feeds from affiliate networks
  usual: find, shows, source, does
dish:
  like: sorted product
  names: dish, menu item
  hints: menu, takeaway, takeout, food delivery, food ordering, pizza, pizzeria, bakery, cake, catering, canteen, food truck, order food, order meal
  staff: restaurant staff
  org: the business
  kinds: starters, mains, desserts, drinks
  filters: diet, price
  shows: photo, description, price, ingredients and allergens + portion sizes and extras, nutrition, reviews
  buy: a basket, delivery or pickup, online payment, an order confirmation + order tracking, scheduled orders, tips
  book: date and time, party size, name and phone number, special requests + seating area, a deposit
  stages: received, being prepared, on its way, delivered + ready for pickup, cancelled
  backoffice: the menu and prices, incoming orders, opening hours + promotions, drivers, sales reports
  usual: shows, buy, find, account, backoffice, contact
table:
  like: appointment
  hints: =restaurant, =cafe, bar, bistro, pub, diner, coffee shop, dining
  who: guests
  org: the venue
  shows: none
  find: none
  book: date and time, party size, name and phone number, special requests + seating area, the occasion, a deposit
  buy: none
  about: its story, the team, photos, opening hours and location + reviews, press, private hire
  backoffice: the menu and prices, reservations, events and offers + table plans, guest records
  usual: includes, book, about, contact, backoffice
  includes:
    menu details: dishes and drinks by category, descriptions, prices, photos + allergen labels, daily specials
restaurant:
  like: sorted item
  names: eatery
  hints: at restaurants, =restaurants, =cafes
  who: diners
  staff: restaurant owners
  search: name, cuisine, area
  kinds: casual, fine dining, takeaway
  filters: price, rating, distance
  shows: photos, menu, prices, opening hours, address and map, reviews + dietary options, offers
  book: date and time, party size, contact details + seating wishes, a deposit
  does: write a review, save favourites, get directions + book a table, order online
vehicle:
  like: sorted product
  names: vehicle, car, motorcycle, truck
  hints: dealership, automotive, automobile, dealer
  who: buyers
  staff: dealers
  search: make, model
  kinds: new, used, electric
  filters: price, year, mileage, fuel
  shows: photos, make and model, year, mileage, specifications, price + service history, finance estimate, seller details
  fields: registration, make and model, year, mileage, status + service dates, its driver or owner
  post: make and model, year, mileage, photos, price + service history, features
  does: contact the seller, book a test drive, save favourites + compare models, apply for finance
  book: date and time, location, contact details, driving licence + extras, a deposit
  buy: an enquiry to the dealer, a reservation deposit, finance options + trade-in valuation, home delivery
  account: a profile, saved <items> and searches, their enquiries + their own listings, price alerts
  usual: find, shows, does, backoffice, account
  compare: price, year and mileage, engine and fuel use, equipment + safety ratings, running costs
rental:
  like: sorted product
  names: rental car, bike, bicycle, scooter, boat
  hints: rent a car, hire a car, car rental, car hire, equipment rental, rent car, rental
  search: pickup place, dates
  kinds: economy, family, premium
  filters: price, size, features
  shows: photos, specifications, daily price, availability, rental terms + insurance options, reviews
  book: pickup and return dates, location, contact and ID details, payment + insurance, extras
  account: a profile, current and past rentals, changing or cancelling + invoices, saved documents
  backoffice: the fleet, prices and availability, bookings, returns + maintenance, reports
  usual: find, book, shows, account, backoffice
property:
  like: sorted item
  names: property, house, apartment, =homes, flat
  hints: real estate, realty, realtor, housing, estate agent
  who: home seekers
  staff: agents
  org: the agency
  search: location, keyword
  kinds: for sale, to rent, new builds
  filters: price, bedrooms, size, type
  shows: photos, price, size and rooms, description, location on a map, agent contact + floor plan, virtual tour, nearby schools
  post: address, price, size and rooms, photos, description + floor plan, viewing times
  does: contact the agent, book a viewing, save favourites + compare, estimate a mortgage, get alerts
  book: a viewing date and time, contact details, a message + a video viewing, financing status
  backoffice: listings and photos, enquiries, viewings + featured listings, performance reports
  compare: price, size and rooms, location, price per square metre + running costs, nearby schools and transport
hotel:
  like: sorted item
  names: hotel, hostel, villa, holiday home, vacation rental
  hints: accommodation, lodging, homestay, guesthouse, bed and breakfast
  who: guests
  staff: hosts
  org: the host
  tasks: bookings
  search: destination, dates, guests
  kinds: budget, mid-range, luxury
  filters: price, rating, amenities
  shows: photos, room types, amenities, price per night, location, guest reviews + house rules, nearby sights
  book: dates, number of guests, room type, contact details, payment + extras, special requests
  account: a profile, upcoming and past stays, changing or cancelling + saved places, invoices
  backoffice: rooms and photos, prices and availability, bookings + guest messages, occupancy reports
  usual: find, shows, book, account, backoffice
  compare: price per night, location, amenities, guest ratings + cancellation terms
room:
  like: hotel
  names: hotel room, guest room, =rooms, =suites
  hints: hotel website, for a hotel, for our hotel, for my hotel
  find: search by dates and number of guests, a list by room type + filters for price and amenities
  shows: photos, size and beds, amenities, price per night, availability + reviews, cancellation terms
flight:
  like: item
  names: flight
  hints: airline, airfare, air ticket
  who: travellers
  tasks: bookings
  search: origin, destination, dates
  find: search by route and dates, one-way or return, filters for price and stops and airline + flexible dates, multi-city trips
  shows: airline, times, duration, stops, fare, baggage allowance + seat map, change rules
  book: passenger details, cabin class, baggage, payment + seat choice, meals, insurance
  account: traveller details, upcoming and past bookings, changing or cancelling + check-in, price alerts
  usual: find, shows, book, account, backoffice
  compare: fare, duration, stops, baggage + change rules, emissions
journey:
  like: flight
  names: =trains, bus, ferry, train ticket, bus ticket
  hints: railway, transit, public transport
  find: search by origin and destination and date, timetables by line + filters for price and changes, nearby stops
  shows: departure and arrival times, stops, duration, fare, seats left + live delays, a route map
  book: the departure, passengers, ticket type, payment + seat choice, a return trip
destination:
  like: sorted item
  names: destination, attraction, sight, landmark, museum, park, beach
  hints: travel, tourism, tourist, camping, trip, itinerary, vacation, holiday, sightseeing, city guide
  who: travellers
  search: name, region
  kinds: nature, culture, places to stay
  filters: country, price, rating
  shows: photos, description, location on a map, prices, opening times + traveller reviews, facilities, nearby places
  does: save it to a trip, read and write reviews, get directions + book it online, share photos
  book: dates, number of people, contact details, payment + extras, special requests
  manage: add them to a day-by-day plan, see the route on a map, add notes + set a budget, share the plan
  account: a profile, planned trips, saved places + bookings, photos and notes
  history: places visited, dates, notes and photos + a personal map, ratings
tour:
  like: destination
  names: tour, cruise, travel package, tour package, excursion
  hints: travel agency, safari
  org: the operator
  kinds: city breaks, adventure, family, cultural
  filters: dates, duration, price
  shows: photos, day-by-day itinerary, what is included, dates, price + reviews, the guide, a route map
  usual: find, shows, book, account, contact
trail:
  like: destination
  names: trail, hike, cycling route, running route
  hints: hiking, trekking
  who: walkers
  kinds: day walks, multi-day routes, family trails
  filters: length, difficulty, region
  shows: a route map, length, climb, difficulty, photos + reviews, weather, a GPS file
  does: save favourites, log them as done, write a review + download for offline use, add their own
event:
  like: sorted item
  names: event, concert, =workshops, group ride, meetup, exhibition
  hints: ticketing, gig
  who: attendees
  staff: organisers
  org: the organiser
  tasks: registrations
  search: name, city, date
  kinds: music, sport, business, community
  filters: date, place, price
  shows: description, date and time, venue and map, programme, price + speakers or performers, places left
  post: a title, description, date and venue, capacity, ticket prices + programme, pictures
  book: ticket type, number of places, name and email, payment + seat choice, dietary needs
  apply: name and email, ticket type, number of places + dietary needs, session choices
  buy: a choice of ticket type, online payment, an e-ticket with a QR code + seat choice, discount codes, refunds
  does: register or buy tickets, add to a calendar, share + save favourites, review afterwards
  manage: create and edit them, see who registered, message attendees + check people in, see sales
  account: a profile, upcoming tickets, past events + saved events, reminders
  backoffice: event details, registrations, ticket sales + check-in, attendance reports
  usual: find, shows, book, backoffice, account
venue:
  like: sorted item
  names: venue, meeting room, desk, court, workspace, conference room, pitch
  hints: coworking, co-working
  tasks: bookings
  search: name, location, date
  kinds: small rooms, large spaces, outdoor spaces
  filters: capacity, equipment, price
  shows: photos, capacity, equipment, location, free time slots + price, house rules, reviews
  book: date, start and end time, number of people, purpose + repeat bookings, equipment, catering
  account: a profile, upcoming and past bookings, changing or cancelling + favourites, invoices
  backoffice: spaces and opening hours, bookings, booking limits + approvals, usage reports
  usual: book, find, shows, account, backoffice
parking space:
  like: venue
  names: parking space, parking spot, charging station
  hints: parking, parking lot, car park
  who: drivers
  kinds: street, garage, electric charging
  filters: price, distance
  shows: location on a map, live availability, price, opening hours + height limits, photos
  book: arrival and leaving time, number plate, payment + extending the stay, monthly passes
ride:
  like: appointment
  names: ride, taxi
  hints: carpool, carpooling, ride-sharing, rideshare, chauffeur
  who: passengers
  staff: drivers
  search: pickup place, destination, time
  shows: driver and rating, vehicle, pickup time, fare, free seats + live location, luggage space
  book: pickup and destination, time, number of passengers, payment + vehicle class, extra stops
  backoffice: their availability, ride requests, earnings + vehicle documents, ratings
local business:
  like: sorted item
  names: local business, =businesses
  hints: business directory, yellow pages
  staff: business owners
  search: name, service, location
  kinds: food, health, trades, shopping
  filters: distance, rating, open now
  shows: description, address and map, opening hours, contact details, reviews + photos, offers
  post: name, category, address, opening hours, contact details + photos, offers
pet:
  like: sorted item
  names: pet, dog, cat, animal
  hints: adoption, animal shelter, pet adoption, rescue
  staff: shelter staff
  org: the shelter
  tasks: adoption applications
  search: breed, location
  kinds: dogs, cats, small animals
  filters: age, size, sex
  shows: photos, breed, age, temperament, health and vaccinations + its story, suitability with children
  post: photos, breed, age, temperament, health + location, special needs
  apply: contact details, home and household, experience with animals + references, a visit date
  does: apply to adopt, ask a question, save favourites + book a visit, donate or sponsor
  backoffice: animal profiles, applications, visits + volunteers, donations
pet product:
  like: sorted product
  hints: pet supplies, pet food, pet store, pet shop
  kinds: food, toys, bedding, health care
  filters: animal, brand, price
campsite:
  like: destination
  names: campsite, campground
  kinds: tent pitches, caravan sites, cabins
  filters: price, facilities, rating
  shows: photos, pitch types, facilities, location on a map, prices + reviews, season dates, nearby sights
company profile:
  like: item
  names: company profile, =companies
  hints: look up company, company directory, about companies, search companies, find companies
  search: company name, industry
  filters: location, size
  shows: description, industry, address, key people, contact details + financial figures, news
