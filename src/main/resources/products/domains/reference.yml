# Things that people look up.
club:
  like: provider
  names: =clubs, =gyms, =churches, =associations, =charities, =organizations, =organisations
  shows: what it does, where and when it meets, who it is for, fees, contact details + photos, reviews
  search: name, activity, location
  filters: distance, day, age group
  does: ask to join, send a message, save it to a shortlist + book a trial visit, write a review
place of study:
  like: provider
  names: =schools, =universities, =colleges
  hints: choose a university, choose a college, choose a school, study abroad
  who: students
  search: name, subject, location
  filters: fees, ranking, entry requirements
  shows: programmes, entry requirements, fees, location, results + student reviews, scholarships
  compare: programmes, fees, entry requirements, rankings + graduate outcomes, living costs
  match: grades, subject, budget, location + career plans
  book: none
given name:
  like: item
  names: baby name, pet name
  find: search by name or meaning, an A to Z list, filters for gender and origin + popularity lists, a random pick
  shows: meaning, origin, pronunciation, popularity + variants, famous bearers
phone number:
  like: item
  names: phone number, ip address, postcode, zip code
  hints: reverse lookup
  find: typing it in full / typing part of it, with suggestions / uploading a list to check at once
  shows: its region, its operator or owner, reports from others + a risk rating, a map
  does: none
  source: an outside data service / reports from people who use the <product> / both an outside service and reports
domain name:
  like: product
  names: domain name
  find: an availability check, suggested alternatives, filters by ending + checking many at once
  shows: whether it is free, the first-year price, the renewal price + who owns it, its expiry date
  buy: a registration period, owner details, online payment + automatic renewal, privacy protection
  usual: find, shows, buy, account
condition:
  like: sorted item
  names: disease, illness, medical condition
  hints: diabetes, cancer, asthma, dementia, autism, allergy
  who: readers
  staff: medical editors
  search: name, symptom
  shows: symptoms, causes, treatment, when to see a doctor, sources + prevention, patient stories
  source: <staff>, with a clinician's review / a licensed outside source / <staff>, without a formal review
  usual: shows, source, find
law:
  like: sorted item
  names: =laws, regulation, court decision, statute
  search: keyword, number
  filters: subject, jurisdiction, date
  shows: the full text, a plain summary, date in force, amendments + related cases, a PDF copy
  usual: find, shows, source
person:
  like: sorted item
  names: celebrity, politician, actor, =authors, =artists, =athletes, =players
  shows: a photo, biography, key facts, their work or record + news, related people
  compare: key facts, their record, figures over time + ratings
  usual: find, shows, source, does
chord:
  like: sorted item
  names: chord, guitar tab, music score
  hints: guitar, piano, ukulele, sheet music
  who: learners
  search: name, song
  filters: difficulty, key
  shows: a diagram or notation, fingering, a sound sample + a video, songs that use it
  does: hear it played, mark it as learned, add it to a practice list + transpose it, slow it down
pattern:
  like: media file
  names: =patterns, =templates, printable, worksheet, 3d model
  filters: difficulty, format
  shows: a preview, description, what is needed to use it, file format + licence, ratings
talk:
  like: media file
  names: sermon, lecture, =talks
  search: title, speaker, topic
  shows: a player, title, speaker, date, a summary + a transcript, its series
open data set:
  like: sorted item
  names: =datasets
  hints: open data, data portal
  filters: topic, format, date
  shows: description, publisher, last update, a preview, licence + column notes, charts
  download: CSV, Excel, a preview first + JSON, an API
  usual: find, shows, download, source
election result:
  like: indicator
  names: election result
  hints: voter turnout, election data
  search: area, candidate
  filters: year, party
  figures: votes and shares by candidate, turnout, the winner in each area + swings since last time, voter groups
  shows: =figures
  usual: figures, includes, find, download
draw:
  like: indicator
  names: lottery result, lottery draw
  hints: lottery, lotto
  search: date, game
  filters: game, period
  shows: winning numbers, date, prize tiers, the next jackpot + a ticket checker, numbers of winners
  figures: how often each number came up, the longest gaps, common pairs + odd and even splits, jackpot history
  usual: shows, figures, find
footprint:
  like: calculation
  hints: carbon footprint, ecological footprint
  includes:
    sources of emissions: home energy, travel, food + shopping, waste
    ways of showing the result: a yearly total, a breakdown by source, the national average + progress over time
greenhouse:
  like: reading
  names: greenhouse
  hints: irrigation, soil moisture
  who: growers
  figures: temperature, humidity, soil moisture, water used + light, comparisons between zones
hobby project:
  like: sorted post
  names: =creations, =builds, =layouts, =outfits
  hints: hobby, hobbyist, enthusiast
  who: members
  post: photos, a title, how it was made, tags + video, a list of materials, progress updates
  shows: =post
sight to visit:
  like: offer
  hints: for a museum, for our museum, zoo, aquarium, theme park, resort, botanical garden
  org: the venue
  topic: a visit
  sections: what there is to see and do, opening hours, prices, how to get there + events, photos, accessibility
  usual: sections, contact, about
podcast:
  like: media file
  names: podcast
  who: listeners
  search: title, host, topic
  kinds: news, comedy, business
  shows: cover art, description, hosts, a list of episodes + ratings, similar shows
  source: public feeds, imported automatically / their creators, who upload them / <staff> alone
patent:
  like: item
  names: patent, trademark
  search: keyword, number, owner
  filters: class, date, status
  shows: title, summary, owner, filing date, legal status + drawings, the full text, citations
  source: the official register, imported regularly / a paid data service / <staff>, who enter them by hand
  does: save it to a list, download the document + watch it for changes, add notes
public record:
  like: item
  names: public record, court record, court case, background check
  hints: people search, people finder
  search: name, place
  filters: type, date
  shows: who it concerns, its type, date, the issuing body + a copy of the original, linked records
  source: official registers, imported regularly / a licensed data provider / <staff>, on request
  does: save it, download a report + ask for a correction, watch for changes
study:
  like: item
  names: clinical trial, research study
  search: condition, location
  filters: phase, status
  shows: its purpose, who can take part, locations, duration, a contact + risks, payment, results
  source: a public registry, imported regularly / the research teams themselves / <staff>, who enter them by hand
  does: contact the team, save it + apply online, get alerts on similar ones
support programme:
  like: item
  names: =benefits, subsidy, assistance program, support service, charity program
  search: need, location
  filters: who it is for, type of help
  shows: what it offers, who qualifies, how to apply, contact details + deadlines, forms
  does: follow a link to apply, save it, print it + check eligibility, apply on the <product>
tariff:
  like: item
  names: tariff, phone plan, mobile plan, data plan, energy plan, electricity provider, energy provider, internet provider
  who: customers
  search: postcode, usage
  filters: price, contract length
  shows: monthly cost, what is included, contract length, fees + customer ratings, offers
  compare: =shows
  source: <staff>, who enter them by hand / the providers themselves / a data feed
  does: none
concept:
  like: sorted post
  names: concept, threat, technique, =facts, myth, =tips
  search: keyword
  filters: level
  shows: a plain explanation, real examples, illustrations + a video, a short quiz, further reading
  usual: shows, find, source
research report:
  like: sorted post
  names: market report, industry report, research report, annual report, white paper
  filters: industry, region, year
  shows: title, summary, contents, date, publisher + sample pages, price
  does: read it online, download the PDF, save it + buy it, get alerts on new ones
palette:
  like: result
  names: color palette, colour palette, color scheme, gradient
  generate: a base colour, a harmony rule, the number of colours + a photo to pick from, locked colours
  download: hex codes to copy, CSS, a picture + design tool formats
  usual: generate, download, account
newsletter:
  like: result
  names: newsletter, email campaign
  who: senders
  figures: emails delivered, opens, clicks, unsubscribes + results by link, comparisons between sends
  download: none
  usual: includes, includes, figures
  includes:
    ways of building the mailing list: importing a file, a sign-up form, an unsubscribe link + segments, sync with other systems
    writing tools: templates, formatted text and pictures, a test send + scheduling, personal fields
fantasy league:
  like: game
  hints: fantasy football, fantasy league, fantasy sports, fantasy basketball, fantasy baseball, fantasy cricket
  figures: the league table, weekly points, player scores + head-to-head records, season history
  usual: includes, includes, figures, interact
  includes:
    ways of picking teams: a draft in turns / a shared budget cap / an auction
    ways of scoring: fixed rules with a live data feed / rules that each league sets / points that the organiser enters
party game:
  like: game
  hints: party game, guessing game, charades, pictionary, bingo
  includes:
    round rules: a time limit, turns in order, points for quick answers + teams, hints
    sources of words or prompts: a built-in list / a built-in list by theme and difficulty / lists that the host writes
  usual: includes, includes, interact
outing:
  like: log entry
  names: fishing trip, catch, dive, =climbs, sighting
  shows: date, place, conditions, what was seen or achieved, photos + equipment used, a map
  figures: totals by month, personal bests, best places + trends by conditions
baby log:
  like: log entry
  hints: baby, newborn, feeding, diaper
  who: parents
  shows: feeds, sleep, nappies, weight and height + milestones, medicines
  figures: daily totals, sleep patterns, growth against standard curves + a summary for the doctor
job application:
  like: log entry
  names: job application
  tasks: <items>
  shows: company, role, date applied, status, next step + contacts, the CV sent, notes
  stages: saved, applied, interviewing, offer, rejected + withdrawn
  figures: applications sent, response rate, interviews + results by source
  usual: fields, stages, alerts, figures
  alerts: follow-ups due, coming interviews, closing dates + a weekly summary
news item:
  like: news story
  names: press release
  usual: find, shows, source
obituary:
  like: sorted post
  names: obituary, memorial, tribute
  who: visitors
  search: name, place, date
  shows: a photo, life story, dates, service details + condolences, a donation link
  post: =shows
  does: leave a condolence, share it + add photos, send flowers
exercise guide:
  like: sorted item
  names: workout plan, workout program, yoga pose, fitness program
  search: name, muscle group
  filters: level, duration, equipment
  shows: instructions, a video or pictures, level, duration, equipment needed + calories, easier versions
  does: follow it with a timer, mark it as done, save it + build a plan, rate it
food:
  like: item
  names: =foods
  hints: nutrition facts, nutritional information
  search: name, brand
  filters: diet, nutrient
  shows: calories, protein and fat and carbohydrates, serving size, allergens + vitamins, healthier swaps
  compare: =shows
  source: a public nutrition database / <staff>, who enter them by hand / people who use the <product>, after a check
sky object:
  like: sorted item
  names: planet, constellation, satellite, galaxy
  hints: astronomy
  shows: pictures, key facts, position in the sky, when it can be seen + a 3D view, missions
  filters: type, visibility
disaster:
  like: indicator
  names: earthquake, wildfire, flood, outbreak
  search: place, date
  filters: severity, period
  shows: place on a map, time, severity, official advice + affected areas, updates
  figures: counts by area, severity, trends over time + comparisons between regions
  alerts: a new one nearby, a change in severity, the all-clear + a daily summary
  usual: shows, find, alerts, figures
travel hub:
  like: item
  names: airport, =stations
  search: name, code, city
  shows: location, departures and arrivals, terminals, facilities + transport links, weather
  source: an outside data service / <staff>, who enter them by hand
  does: none
companion:
  like: member
  names: =partners, buddy, companion, teammate, pen pal, roommate, flatmate, co-founder, cofounder
  search: interest, level, location
  filters: availability, age
  find: search by <search?>, filters for <filters> + suggested matches, a map
  profile: a photo, a short bio, level or experience, what they are looking for, availability + reviews, verified identity
  shows: none
  match: level or experience, location, availability, what they are looking for + age, language
  usual: profile, find, interact, match
  includes:
    safety features: blocking, reporting + verified identity, reviews after meeting
helper:
  like: provider
  names: trainer, =coaches, sitter, tour guide, =advisers, =advisors, tradesperson, =agents, =brokers, =translators
  fields: contact details, specialities, qualifications, availability + pay rates, ratings
  shows: a photo, specialities, experience, rates, client reviews + availability, certificates
lost pet:
  like: lost item
  names: lost pet, missing pet, missing person
  kinds: none
  search: place, description
  apply: =post
  usual: post, find, alerts, does
  post: photos, a description, where and when last seen, contact details + a reward, a poster to print
  does: report a sighting, contact the poster, share it + mark it as found, print a poster
load:
  like: item
  names: =loads, freight load
  who: carriers
  search: origin, destination, date
  filters: weight, vehicle type
  find: search by route and date, filters for <filters> + a map, alerts for saved routes
  shows: pickup and delivery places, dates, weight and size, vehicle needed, price + the shipper's rating
  post: =shows
  source: none
  does: none
affiliate link:
  like: record
  names: affiliate link, referral link
  hints: affiliate, referral program
  who: affiliates
  shows: the product, a unique link, the commission rate + banners, an expiry date
  figures: clicks, sales, commission earned, payouts + results by link, by channel
  usual: figures, includes, fields
  includes:
    ways of paying commission: monthly, above a minimum / on request / by hand, outside the <product>
election:
  like: result
  names: election, ballot
  hints: voting system, online voting
  who: voters
  figures: turnout, votes for each candidate, the winner + results by group, an audit trail
  usual: includes, includes, includes, figures
  includes:
    ways of checking voters: a one-time code sent to each person on a list / the organisation's own sign-in / registration approved by an official
    kinds of ballot: one choice for each office, a blank vote + ranked choices, yes or no questions
    candidate details: name, photo, a statement + a video, endorsements
API request:
  like: result
  names: API, API request
  who: developers
  includes:
    request options: method and address, headers, a body, sign-in tokens + variables, scripted checks
    response details: status, headers, a formatted body, time taken + a history, comparison of runs
scheduled post:
  like: marketing campaign
  names: social media post
  figures: reach, likes, comments, shares + follower growth, best times to post
  usual: figures, includes
  includes:
    planning views: a calendar, a queue, drafts + approval steps, previews for each network
health statistic:
  like: indicator
  hints: covid, pandemic, epidemic, vaccination rate, public health
  topic: public health
  data: the data
  search: country, region
  filters: period, age group
  figures: new and total cases, deaths, vaccinations, rates for each head of population + tests, hospital use
  usual: figures, includes, download
economic indicator:
  like: indicator
  names: economic indicator, interest rate
  hints: gdp, inflation, economic data, unemployment
  search: country, name
  filters: period, region
  figures: the latest value, change on the year, a long-run chart + comparisons between countries, forecasts
scripture:
  like: sorted post
  names: devotional, prayer, bible verse
  hints: bible, quran, scripture
  search: passage, keyword
  shows: the passage, a reflection, related readings + audio, other translations
  does: bookmark it, add private notes, share it + follow a reading plan, discuss it
interview:
  like: test
  names: job interview, mock interview, interview question
  who: candidates
  figures: a score for each answer, strengths and weak points, progress over time + model answers
  includes:
    ways of answering: typing / speaking, with a recording / a live session with another person
    question topics: general and behavioural questions, questions by role + technical tasks, questions by company
  usual: includes, includes, figures
contest:
  like: record
  names: =hackathons, =contests, =challenges
  who: organisers
  shows: theme and rules, dates, team size, prizes + sponsors, judging criteria
  stages: registration, submissions, judging, results + a public vote
  roles: organisers, participants, judges + mentors, sponsors
  usual: fields, roles, stages
pool vehicle:
  like: rental
  names: company car, pool car, company vehicle
  who: staff
  shows: model, seats, where it is parked, free times + fuel or charge, known damage
  book: dates and times, destination, purpose + passengers, a manager's approval
  usual: book, shows, backoffice
hosting plan:
  like: product
  names: hosting plan, vps, cloud server
  shows: storage, traffic, performance, support, monthly price + backups, locations
  compare: =shows
  buy: a choice of term, online payment, automatic set-up + add-ons, automatic renewal
  account: profile and billing details, active services with renewal dates, invoices + support tickets, usage
  usual: shows, buy, account
credit rating:
  like: company profile
  names: credit rating
  shows: the current rating, its history, the reasons for it, who issued it + peer comparison, a full report
radio station:
  like: item
  names: radio station, TV channel
  who: listeners
  search: name, country, genre
  filters: language, popularity
  shows: name and logo, country, genre, what is on now + a schedule, similar ones
  source: a public directory of streams / <staff>, who enter them by hand / the stations themselves, after a check
  does: save favourites, see what they played recently, share a link + set a sleep timer, rate it
tender:
  like: item
  names: tender, procurement notice
  who: suppliers
  search: keyword, buyer
  filters: sector, value, deadline
  find: search by <search?>, filters for <filters> + saved searches, email alerts
  shows: the buyer, scope, budget, deadline, documents to download + questions and answers, the award
  source: the buyers themselves / official portals, imported daily / <staff>, who enter them by hand
  does: none
service point:
  like: place
  names: gas station, petrol station, ATM, recycling center, recycling centre, public toilet, playground
  find: a map around their position, search by town or postcode + filters for services and opening hours, results along a route
  source: an outside data service / reports from people who use the <product> / <staff>, who enter them by hand
programme:
  like: item
  names: =programs, =programmes, =initiatives
  search: keyword, subject
  filters: audience, location
  shows: its aims, who it is for, what happens and when, how to take part + results so far, stories, photos
  does: ask about it, sign up, share a link + get updates
  usual: shows, find, does
customer metric:
  like: indicator
  hints: churn, retention, user behavior, user behaviour, customer analytics, user engagement
  topic: customers
  data: the data
  filters: period, segment
  figures: new and lost customers, retention by cohort, revenue for each customer + customers at risk, reasons for leaving
  usual: figures, includes, download
transit route:
  like: item
  names: bus route, bus stop, train route, metro line, train schedule, bus schedule
  who: passengers
  find: search by number or stop, a map, stops near them + a journey planner, saved favourites
  shows: its stops, a map, the timetable, next arrivals + fares, disruptions, accessibility
  source: the operator's live feed / the operator's published timetable / <staff>, who enter them by hand
  does: none
reference:
  like: record
  names: =references, citation
  who: researchers
  shows: authors, title, source, year, a link or DOI + the PDF, notes, tags
  figures: none
  roles: none
  includes:
    citation styles: APA, MLA, BibTeX + Chicago, custom styles
NFT:
  like: sorted product
  names: NFT
  who: collectors
  staff: creators
  filters: collection, price
  shows: the artwork, its creator, the owner, price, sale history + traits, offers
  buy: connecting a wallet, a fixed price, a confirmation + auctions, offers, royalties
  account: a linked wallet, what they own, what they have listed + activity, favourites
  usual: find, shows, buy, account
QR code:
  like: result
  names: QR code, barcode
  download: PNG, SVG, a choice of size + PDF, many at once
  usual: includes, includes, download
  includes:
    kinds of content: links, plain text, contact cards + Wi-Fi details, links that can be changed later
    design options: colours, a logo, size + shapes, a frame with a caption
self-help exercise:
  like: sorted post
  names: self-help exercise, breathing exercise, guided meditation
  hints: anxiety, depression, stress, self-help, wellbeing
  who: people
  shows: what it helps with, step-by-step text, audio, its length + a video, a reflection afterwards
  source: <staff>, with a clinician's review / a licensed outside programme / <staff>, without a formal review
  does: mark it as done, note how they feel, save it + set a reminder, follow a programme
  usual: shows, does, source, find
event space:
  like: service
  names: =spaces
  hints: wedding venue, event venue, banquet hall, conference center, conference centre
  shows: photos, capacity, layouts, what is included, a price guide + floor plans, a virtual tour
  book: type of event, date, number of guests, contact details + catering, a viewing
  usual: shows, book, contact, about
taught course:
  like: course
  hints: driving school, language school, music school, cooking school, dance school, training center, training centre
  staff: staff
  usual: shows, apply, contact, about
download:
  like: software tool
  hints: download software, download app, download driver
  shows: description, version, file size, system requirements, screenshots + earlier versions, reviews
  download: a direct link for each system / a direct link, with a checksum and earlier versions / a link to the maker's own site
market:
  like: indicator
  names: =markets
  hints: market trend, market data, house price, housing market, market analysis
  topic: the market
  data: the market data
  search: area, segment
  filters: period, type
  figures: average prices, change over time, volumes, comparisons between areas + forecasts, supply and demand
  usual: figures, includes, find
site visit:
  like: indicator
  hints: web traffic, website traffic, web analytics, visitor behavior, visitor behaviour
  topic: site traffic
  data: the traffic data
  filters: period, source, page
  figures: visitors, page views, traffic sources, time on site + conversions, devices and countries
  usual: figures, includes, download
coaching programme:
  like: appointment
  hints: coach, coaching, life coach
  who: clients
  org: the coach
  shows: who it is for, what is included, length, price + client results, a sample session
  about: a biography, qualifications, their method + client stories, press
  usual: shows, about, book, contact
coworking space:
  like: venue
  names: coworking space
tax calculation:
  like: calculation
  hints: income tax, tax calculator, take-home pay, salary calculator
  includes:
    tax rules: one country, for the current year / one country, with past years and regions / several countries
    kinds of income and deductions: salary, standard allowances, pension payments + self-employment, investments, dependants
member resource:
  like: post
  hints: membership website, membership site, members area
  who: members
  usual: includes, account, find
  includes:
    ways of becoming a member: registering for free / registering, and being approved / paying a subscription
learning resource:
  like: sorted post
  names: learning resource, study resource, educational resource, teaching resource, lesson plan, study guide, past paper
  who: learners
  search: subject, keyword
  filters: level, type
  shows: subject, level, a summary, a preview, the author + ratings, related ones
  post: the file, subject, level, a description + tags, who may see it
  does: download it, save it, rate and comment + mark it as studied, suggest a correction
