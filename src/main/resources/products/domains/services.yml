# Businesses, professions and causes that present themselves or take bookings.
cleaning service:
  like: appointment
  names: cleaning service
  hints: cleaning, cleaner, housekeeping, maid
  kinds: regular cleaning, deep cleaning, end of tenancy + offices, carpets and windows
  shows: a detailed description, tasks included, duration, price + photos, customer reviews
  book: the service, home size, address, date and time, contact details + extras, repeat visits, a preferred cleaner
laundry service:
  like: appointment
  hints: laundry, dry cleaning
  kinds: wash and fold, dry cleaning, ironing + alterations, express service
  book: the items, address, pickup and return times, contact details + care notes, weekly pickups
  stages: booked, collected, being cleaned, delivered + ready, out for delivery
salon treatment:
  like: appointment
  names: haircut, massage
  hints: salon, barber, barbershop, spa, hairdresser, nail, beauty, tattoo
  who: clients
  org: the salon
  kinds: cuts and styling, colouring, skin and nail care + massage, packages
  book: the treatment, a staff member, date and time, contact details + several treatments at once, a deposit
repair service:
  like: appointment
  names: repair service
  shows: a detailed description, a price guide, the area served + photos of past jobs, guarantees
  hints: repair, plumber, plumbing, electrician, handyman, roofing, hvac, locksmith, pest control, home service
  kinds: emergency call-outs, repairs, installations + inspections, maintenance plans
  book: the problem, address, date and time, contact details + photos, urgency
  stages: requested, quoted, scheduled, completed + waiting for parts, paid
car service:
  like: appointment
  hints: garage, mechanic, vehicle repair, car repair, auto repair, car wash, detailing, tyre
  kinds: servicing, repairs, inspections + tyres, cleaning
  book: vehicle make and model, the work needed, date and time, contact details + pickup, a courtesy car
pet service:
  like: appointment
  hints: animal hospital, animal clinic, grooming, vet, veterinary, dog walking, pet sitting, pet care, dog walker, kennel
  who: pet owners
  kinds: check-ups, grooming, walking and sitting + boarding, training
  book: the pet and its breed, the service, date and time, contact details + health notes, repeat visits
  account: their pets, upcoming and past visits, changing or cancelling + vaccination records, invoices
moving service:
  like: service
  hints: movers, removals, moving company, relocation, self storage
  kinds: home moves, office moves, packing + storage, international moves
  apply: both addresses, moving date, size of the home, contact details + an item list, photos
building service:
  like: service
  hints: construction, builder, contractor, renovation, architect, architecture, interior design, landscaping, engineering
  kinds: new builds, renovations, design and planning + commercial work, maintenance
  usual: shows, includes, about, contact, kinds
  includes:
    examples of past work: photos, a description of the work, location and year + before-and-after views, client comments
legal service:
  like: service
  names: legal service, practice area
  hints: law, legal, lawyer, attorney, solicitor, notary, immigration
  who: clients
  org: the firm
  kinds: family law, property, business, employment + criminal defence, immigration
  shows: a detailed description, typical cases, the lawyers responsible, fees + past results, FAQs
  about: its history, lawyers and their credentials, values, notable cases + client testimonials, awards
  book: the legal matter, a lawyer, date and time, contact details + documents, a video meeting
consulting service:
  like: service
  names: consulting service
  hints: consulting, consultancy, consultant, advisory
  who: clients
  org: the firm
  kinds: strategy, operations, technology + training, one-to-one advice
  shows: a detailed description, who it is for, the approach, case studies + prices, client testimonials
financial service:
  like: service
  names: financial service
  hints: credit union, accountant, accounting firm, tax, bookkeeping, financial advisor, wealth management, financial planning, credit repair
  who: clients
  org: the firm
  kinds: personal advice, business services, a free first consultation + ongoing plans, guides and calculators
  shows: a detailed description, how the process works, fees, who qualifies + client results, FAQs
agency service:
  like: service
  hints: marketing, advertising, design agency, digital agency, branding, seo, web design, creative agency, public relations
  who: clients
  org: the agency
  kinds: branding, websites, online marketing + content and video, advertising
  shows: a detailed description, the process, examples of past work, packages + results, client testimonials
technology service:
  like: service
  hints: for a software, software company, tech company, technology company, saas, hosting, cybersecurity, cloud, telecom, broadband, it company
  shows: a description of its features, benefits, screenshots, pricing plans + case studies, documentation, FAQs
  does: request a demo, start a free trial, contact sales + subscribe online, compare plans
  usual: shows, does, about, contact, account
photo session:
  like: appointment
  hints: photographer, photography studio, videographer
  who: clients
  org: the photographer
  about: a biography, their style, experience + awards, client testimonials
  kinds: weddings, portraits, events + products, family sessions
  shows: sample photos, what is included, duration, price + client reviews, print options
  usual: includes, shows, book, about, contact
  includes:
    galleries: a portfolio by category, a full-screen viewer, featured shoots + private client galleries, print orders
care service:
  like: service
  hints: daycare, childcare, nursery, kindergarten, babysitter, nanny, elderly care, home care, caregiver, nursing home
  who: families
  org: the provider
  kinds: full-time care, part-time care, occasional care + overnight care, special needs
  shows: a detailed description, carers and their checks, hours, fees + daily routine, family reviews
  book: who needs care, dates and hours, special needs, contact details + a preferred carer, repeat visits
medical appointment:
  like: appointment
  hints: clinic, dentist, dental, hospital, telemedicine, telehealth, medical, healthcare, physiotherapy, optician
  who: patients
  staff: clinic staff
  org: the clinic
  kinds: general consultations, specialist visits, check-ups + video consultations, tests and vaccinations
  shows: what it is for, the doctor and specialty, duration, fee, free time slots + how to prepare, insurance accepted
  book: department or doctor, date and time, reason for the visit, contact details + insurance, a video visit
  account: personal details, upcoming and past visits, prescriptions and test results + messages to the doctor, bills
  backoffice: doctors and their schedules, appointments, patient records + billing, reports
  names: medical appointment, medical consultation, health consultation
doctor:
  like: medical appointment
  names: doctor, physician, therapist, counsellor, counselor, specialist
  hints: therapy, counselling, counseling
  kinds: none
  find: search by name or specialty or location, filters for availability and rating + filters for insurance and language, a map
  shows: photo, specialty, qualifications, location, fees, free time slots + patient reviews, languages
  usual: find, shows, book, account, backoffice
  book: a date and time, in person or by video, the reason, contact details + insurance, repeat sessions
fitness class:
  like: appointment
  names: fitness class, yoga class, dance class
  hints: gym, yoga, pilates, fitness studio, personal trainer, martial arts, dance, swimming
  who: members
  org: the studio
  kinds: group classes, personal training, beginner courses + online classes, classes for children
  shows: description, instructor, timetable, level, places left + price, what to bring
  book: the class, date and time, a membership or single payment + a waiting list, a weekly place
  account: their membership, booked and past classes, cancelling + payments, progress
delivery:
  like: record
  names: delivery, shipment, parcel
  hints: my package, track package, logistics, courier, shipping, freight, cargo
  who: customers
  org: the carrier
  tasks: <items>
  search: tracking number, recipient
  shows: tracking number, sender and recipient, current status and location, expected arrival + route history, proof of delivery
  stages: booked, collected, in transit, out for delivery, delivered + held at customs, failed attempt, returned
  book: pickup and delivery addresses, size and weight, speed, payment + insurance, a time window
  roles: customers, dispatchers, drivers + warehouse staff, administrators
  figures: on-time rate, volumes, delays + cost per route, driver performance
  usual: fields, stages, find, roles, book, alerts
cause:
  like: sorted item
  names: cause, fundraising campaign, crowdfunding project
  hints: raise funds, raise money, charity, nonprofit, non-profit, ngo, crowdfunding, donation, donor, fundraising
  who: supporters
  staff: organisers
  kinds: health, education, environment, emergencies
  filters: place, urgency
  shows: its story, photos, the goal and amount raised, the organiser + updates, how money is spent, supporter messages
  post: a title, story, goal amount, deadline, photos + rewards, a video
  does: donate, share, sign up to volunteer + follow updates, start their own
  account: a profile, giving history, receipts + regular gifts, followed causes
  about: its mission, history, the team, the impact so far + annual accounts, partners
  backoffice: campaigns, donations and donors, volunteers + updates to supporters, reports
  usual: includes, shows, does, about, account, backoffice
  includes:
    donation options: one-off gifts, suggested or own amounts, an emailed receipt + monthly giving, anonymous gifts
donated item:
  like: item
  names: food donation, donated item
  hints: food bank, surplus food, food waste, food sharing, giveaway, mutual aid
  staff: coordinators
  tasks: requests for help
  search: type, location
  filters: distance, pickup time
  shows: what it is, quantity, use-by date, pickup place and time, the donor + photos, distribution status
  post: =shows
  manage: offer them, request them, schedule pickup and delivery + assign volunteers, confirm receipt
  match: distance, type and quantity needed, urgency + dietary needs, transport
  apply: household size, what is needed, address, contact details + dietary needs, proof of need
  account: a profile with their role, their offers and requests, past activity + volunteer shifts, messages
  roles: donors, recipients, volunteers, coordinators + partner charities, drivers
  usual: shows, apply, roles, find, account
volunteer role:
  like: sorted item
  names: volunteer opportunity
  hints: volunteer, volunteering
  who: volunteers
  staff: organisers
  tasks: applications
  search: cause, location
  kinds: community, environment, education
  filters: date, skills, time needed
  shows: tasks, the organisation, place, dates, skills needed + places left, training given
  apply: contact details, availability, skills + references, background checks
  account: a profile with skills, upcoming shifts, hours given + certificates, messages
  usual: find, shows, apply, account, backoffice
special event:
  like: offer
  hints: charity run, fun run, fundraiser, festival, conference, gala, hackathon, summit, marathon, anniversary, open day, expo, competition, contest
  org: the organiser
  topic: the event
  sections: what it is for, date and venue, programme, who runs it + sponsors, photos of past years, FAQs
  usual: sections, includes, about, contact
  includes:
    ways to take part: registering by form, buying a ticket or donating, sharing the page + volunteering, sponsoring
wedding:
  like: offer
  hints: wedding
  who: guests
  org: the couple
  topic: the wedding
  sections: the couple's story, date and venue, schedule, travel and lodging + a photo gallery, a gift list, FAQs
  usual: sections, includes, contact
  includes:
    RSVP details: name, whether they attend, number of guests + meal choice, song requests
work sample:
  like: item
  names: artwork, painting, illustration, case study
  hints: portfolio, personal website, artist, designer, gallery, art
  who: visitors
  org: the creator
  shows: pictures, title, description, date, tools or medium + the process behind it, client comments, a link or price
  find: a gallery by category, featured work on the home page + keyword search, filters for year and medium
  about: a biography, skills, experience and education + awards, testimonials, a downloadable CV
  does: view them full screen, share a link, send an enquiry + buy or commission, leave a comment
  usual: shows, about, contact, find, does
community group:
  like: offer
  hints: church, mosque, temple, parish, club, association, society
  org: the group
  topic: <org>
  sections: who they are, a calendar of meetings, news, how to join + photo galleries, recordings, donations
  usual: sections, includes, about, contact, news
  includes:
    member features: joining online, signing up for events, a members-only area + paying dues, a member directory
school:
  like: offer
  hints: =school, school website, admission, campus life, university website, college website, high school, primary school
  org: the school
  topic: <org>
  sections: programmes, admissions, teachers, news and calendar + campus life, results, a parents' area
  usual: sections, includes, about, contact, news
  includes:
    admission steps: requirements and fees, an online application, booking a visit + document upload, status tracking
public service:
  like: sorted item
  names: public service, permit, government service
  hints: city government, local government, municipal, council, citizen, city hall, government website
  who: residents
  staff: officials
  org: the authority
  tasks: applications
  kinds: permits, taxes, benefits, waste
  filters: department, life event
  shows: who qualifies, documents needed, fees, processing time + forms, office hours
  apply: identity details, the service, supporting documents + fee payment, an appointment
  stages: submitted, under review, approved, refused + more information needed, ready to collect
  account: personal details, applications and their status, issued documents + payments, messages
  usual: find, shows, apply, stages, account
language service:
  like: service
  names: translation service
  hints: translation agency, interpreting
  who: clients
  kinds: documents, websites, certified translations + interpreting, subtitles
  apply: the document, source and target language, deadline, contact details + subject area, certification
print service:
  like: service
  names: printing service
  hints: print shop, printing
  kinds: business cards, flyers, posters + clothing, packaging
  buy: uploading artwork, choosing size and quantity, a proof, online payment + an online designer, reordering
security service:
  like: service
  names: security service
  hints: security company, security guard, surveillance
  kinds: guarding, alarms and cameras, risk assessments + event security, remote monitoring
staffing service:
  like: service
  hints: staffing, recruitment agency, recruitment firm, headhunting
  who: clients
  org: the agency
  kinds: permanent hires, temporary staff, executive search + payroll services
  does: send a hiring request, upload a CV, see open roles + book a call
event service:
  like: service
  hints: event planning, event planner, party planning, dj, entertainment company
  who: clients
  kinds: weddings, company events, private parties + festivals, virtual events
  book: type of event, date and place, number of guests, budget, contact details + themes, extras
