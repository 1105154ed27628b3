# Further things that are listed, measured or made.
historical event:
  like: sorted item
  names: historical event, historical figure, dynasty
  search: keyword, year, place
  filters: period, region
  usual: find, shows, source
  shows: date and place, what happened, who was involved, pictures, sources + a map, related events
breed:
  like: sorted item
  names: breed
  filters: size, temperament
  compare: =shows
  usual: find, shows, source
  shows: photos, size, temperament, care needs, common health problems + lifespan, similar breeds
breeder:
  like: provider
  names: breeder, =shelters, =kennels
  shows: location, breeds kept, health checks, contact details, reviews + animals available, certificates
advertisement:
  like: marketing campaign
  names: advertisement, =adverts, banner ad
  post: a picture or video, text, a link, the audience, a budget and dates + versions to test
  manage: pause and resume them, change budgets, edit them + approve them, copy them
  figures: views, clicks, conversions, spend + results by audience, return on spend
  usual: post, figures, manage
visa:
  like: public service
  names: visa, passport
  apply: passport details, purpose and dates, a photo, supporting documents + fee payment, an appointment
  tasks: applications
  who: applicants
  usual: apply, stages, shows, account
  shows: who needs it, documents, fees, processing time + appointments, validity
research group:
  like: offer
  hints: research lab, research group, research laboratory, research center, research institute, university department
  org: the group
  topic: <org>
  sections: research areas, people, publications, news + open positions, funders, facilities
  usual: sections, contact
startup:
  like: sorted item
  names: =startups, pitch deck
  search: name, sector
  filters: stage, location
  post: =shows
  does: save it to a shortlist, contact the founders + ask for documents, follow updates
  usual: find, shows, does
  shows: the problem and product, the team, its stage, funding sought + a pitch deck, figures
franchise:
  like: sorted item
  names: franchise, business opportunity, investment opportunity
  filters: sector, amount, location
  does: ask for details, save it + compare, invest online
  shows: description, investment needed, expected return, location, risks + documents, a contact
plot:
  like: property
  names: plot, land listing, commercial property, office space
  shows: location on a map, size, price, permitted use, photos + services, documents
performance:
  like: event
  names: =shows, =performances, musical, =festivals, =conferences, =races, =marathons
activity:
  like: sorted item
  names: outdoor activity, family activity
  search: keyword, place, date
  filters: age, price
  book: a date and time, number of people, contact details, payment + extras
  does: save it, book it, write a review + share it, add it to a calendar
  shows: what it involves, place and times, price, who it suits, photos + reviews, what to bring
prompt:
  like: sorted post
  names: =prompts, AI prompt
  post: the text, its purpose, the model it suits, tags + example output
  does: copy it, save it, rate it + try it out, adapt it
  shows: the full text, what it is for, example output, its author + ratings, versions
AI model:
  like: sorted item
  names: AI model, machine learning model
  filters: task, licence
  compare: =shows
  shows: what it does, accuracy, size, licence, how to use it + a live demo, versions
open source project:
  like: sorted item
  names: open source project, =repositories
  filters: language, topic
  shows: description, language, activity, licence, a link + contributors, open tasks
lyric:
  like: sorted post
  names: song lyric
  search: title, artist, a line of text
  shows: the full text, artist, album, writers + notes on its meaning, translations
review:
  like: sorted post
  names: product review, movie review, game review, book review
  search: product, keyword
  filters: rating, date
  post: what is reviewed, a rating, the text + pros and cons, photos
  reviews: =post
  shows: a rating, the verdict, pros and cons, author and date + photos, comments, where to buy
crime statistic:
  like: indicator
  names: crime rate
  hints: crime data, crime statistics, crime map
  topic: crime
  data: the crime data
  search: address, area
  filters: type, period
  figures: counts by type, rates by area, trends over time + hot spots, comparisons between areas
traffic report:
  like: indicator
  hints: traffic conditions, road conditions, traffic congestion, traffic data
  topic: traffic
  data: the traffic data
  search: road, area
  filters: type, time
  figures: current speeds, incidents, roadworks, travel times + cameras, forecasts
  usual: figures, find, alerts
  alerts: an incident on a saved route, a closure, heavy delays + a morning summary
player statistic:
  like: indicator
  names: player statistic
  hints: player performance, player stats, team statistics, team performance, sports analytics, sports statistics
  who: analysts
  topic: players and teams
  data: the statistics
  search: player, team
  filters: season, position
  figures: totals and averages, form over time, rankings, head-to-head records + advanced metrics, forecasts
exchange rate:
  like: indicator
  names: exchange rate, commodity price, gold price
  search: name, code
  filters: period, market
  figures: the current rate, daily change, a history chart + highs and lows, a converter
  alerts: a target rate, a large move, a daily summary + news
keyword:
  like: indicator
  names: =keywords, backlink
  who: marketers
  search: phrase, site
  filters: country, difficulty
  figures: search volume, difficulty, current ranking, trends + competitors, suggestions
competitor:
  like: indicator
  names: competitor
  filters: period, market
  figures: prices, products, market share, recent changes + reviews, web traffic
insurance quote:
  like: insurance policy
  names: insurance quote
  usual: apply, compare, shows
  tasks: quotes
  apply: who and what is insured, the cover wanted, past claims + start date, add-ons
savings account:
  like: loan
  names: savings account, deposit account
  who: savers
  does: estimate the interest, apply online + compare offers, get rate alerts
  usual: shows, find, does
  shows: interest rate, minimum deposit, access rules, fees + protection, reviews
gift idea:
  like: sorted item
  names: gift idea
  search: occasion, recipient
  filters: budget, interest
  match: who it is for, the occasion, budget, their interests + past gifts
  shows: a picture, why it suits, price, where to buy + reviews, similar ideas
wish list:
  like: result
  names: wish list, wishlist, gift registry
  account: none
  usual: includes, includes
  includes:
    details of a wish: a name, a link, a picture, price + priority, notes
    ways of avoiding double gifts: reserving a wish, hidden from its owner / reserving a wish openly / none, as the list is only read
invitation:
  like: design
  names: invitation, e-card, postcard, flyer, banner, infographic, thumbnail
database design:
  like: result
  names: database schema, ER diagram, data model, SQL query
  who: developers
  download: SQL, a picture of the diagram, a link to share + migration scripts
  includes:
    databases: PostgreSQL, MySQL, SQLite + SQL Server, Oracle
    design tools: tables and columns, keys and relationships, a diagram view + importing an existing database, checks for mistakes
formatted data:
  like: result
  hints: json, xml, regex, regular expression, base64, formatter
  who: developers
  includes:
    operations: formatting, checking with marked errors, converting between formats + comparing two, a tree view
    ways of supplying input: pasting, uploading a file + a web address
random pick:
  like: result
  hints: random number, name picker, raffle, lucky draw, spin wheel
  includes:
    ways of entering candidates: typing or pasting a list, a range of numbers + a file, a sign-up link
    draw rules: one or several winners, no repeats + weights, a saved record of draws
timer:
  like: result
  hints: countdown, stopwatch, alarm clock
  includes:
    timer settings: own lengths, pause and reset, a sound at the end + saved presets, several at once
web form:
  like: survey
  names: online form, web form
generated name:
  like: result
  names: business name, username, slogan
  generate: keywords, style, length, how many + language, words to avoid
  usual: generate, includes
  includes:
    follow-up actions: saving favourites, asking for more like one + checking the web address, checking trademarks
site draft:
  like: web page
  names: =websites, =landing pages
environmental reading:
  like: indicator
  hints: environmental data, water quality, pollution
  topic: the environment
  data: the readings
  search: place, station
  filters: period, pollutant
  figures: current levels, a rating against safe limits, trends over time + comparisons between places, forecasts
petition:
  like: idea
  names: petition
  hints: collect signatures
  who: supporters
  shows: the demand, who it is addressed to, signatures against the goal + updates, supporters' comments
  post: a title, the demand, who it is addressed to, a goal + a picture, a closing date
  usual: includes, shows, post, find
  includes:
    ways of checking signatures: a confirmed email address / an account / none, beyond a name
performer:
  like: offer
  hints: band, singer, comedian, podcaster
  who: fans
  org: the artist
  topic: <org>
  about: a biography, the members, photos + press quotes, a press kit
  sections: music or clips to play, coming dates with ticket links, news, photos + a shop, a mailing list
  usual: sections, about, contact
