# Families hold the lists that their domains share, and stand in for things that are not known.
# Where not even a family can be told, only the capabilities that the request names are asked about.
unknown:
  broad: true
  who: people
  staff: administrators
  org: the organisation
  contact: a form with name, email and message; a phone number; an email address + live chat, an address with a map, an FAQ page
  about: its history, mission and values, the team, what it offers + credentials and awards, client testimonials, partners, job openings
  profile: a name and photo, background and experience, skills or interests + documents, links, who may see it
thing:
  broad: true
  who: people
  staff: administrators
  org: the organisation
  tasks: <item> requests
  search: name, keyword
  filters: category, date
  contact: a form with name, email and message; a phone number; an email address + live chat, an address with a map, an FAQ page
  about: its history, mission and values, the team, what it offers + credentials and awards, client testimonials, partners, job openings
  news: a news page with dated articles, headlines on the home page + an email newsletter, news categories with search
  interact: comments and replies, likes, following people or topics + private messages, discussion groups, notifications
  reviews: one to five stars, a written comment, the author and date + photos, helpful votes, a reply from <staff>
  account: a profile, saved <items>, a history of what they have viewed or done + notification settings, personal suggestions
  history: dates, the <items> involved, the outcome of each + search and date filters, totals, export to a spreadsheet
  backoffice: adding and editing <items>, categories, user accounts + featured <items>, usage statistics
  fields: =shows
  topic: <items>
  data: <items>
item:
  like: thing
  broad: true
  names: listing, item, resource
  hints: directory, catalog, catalogue, aggregator, online service, web service
  find: search by <search?>, browsing by category + filters for <filters>, sorting by newest or most popular
  shows: a page of its own with a full description / a full description with pictures, links and related <items> / a short summary in the list, and no page of its own
  does: save it to a personal list, share a link, leave a comment + get alerts about changes, suggest a correction
  source: <staff>, who enter them in an editing area / anyone with an account, after a check by <staff> / an outside source that is imported automatically
  match: the preferences that they enter / their preferences and what they chose before / a selection made by <staff>
  alerts: new <items> that match a saved search, changes to saved <items>, new messages + a weekly digest
  usual: find, shows, includes, source, includes, does
# An item whose categories are known.
sorted item:
  like: item
  broad: true
  find: search by <search?>, <categories> + filters for <filters>, sorting by newest or most popular
  usual: find, shows, includes, does, account, includes, source
product:
  like: item
  broad: true
  names: product
  hints: shop, store, e-commerce, ecommerce, storefront, marketplace, goods, merchandise, retail, shopping, retailer, mall
  who: customers
  staff: store staff
  org: the company
  tasks: orders
  filters: price, brand, rating
  shows: photos, description, specifications, price, availability + customer reviews, related <items>, delivery times
  post: a title, photos, description, price, quantity + variants, condition, delivery options
  fields: name and code, category, price, quantity in stock, supplier + variants, photos
  source: none
  buy: a cart, delivery details where needed, online card payment, an order confirmation + discount codes, PayPal or wallets, order tracking
  does: add to a cart and order, save to a wish list, write a review + compare side by side, ask a question
  stages: placed, paid, shipped, delivered, cancelled + out for delivery, returned, refunded
  account: profile and addresses, order history with status, a wish list + saved payment methods, returns, loyalty points
  history: order date, the <items> bought, amount paid, delivery status + invoices, one-click reordering
  backoffice: <item> listings and prices, stock, orders, customers + promotions, reviews, sales reports
  figures: sales by period, best sellers, stock levels + profit margins, returning customers
  usual: find, shows, buy, account, backoffice, includes
  compare: price, specifications, ratings + availability, delivery time, price history
provider:
  like: item
  broad: true
  names: provider, vendor, =contractors, =shops, =stores, =agencies, =studios, =firms, =centres, =centers, =clinics, =hospitals, =pharmacies, =makers
  search: name, speciality, location
  fields: contact details, what they supply, terms and prices, past dealings + contracts, ratings
  filters: distance, price, rating
  find: search by <search?>, filters for <filters> + a map, sorting by rating
  shows: services offered, location, prices, contact details, customer ratings + photos, availability, credentials
  does: send an enquiry, save it to a shortlist, write a review + book online, compare side by side
  compare: services offered, prices, distance, customer ratings + availability, credentials
  match: the service needed, location, budget + availability, ratings
  book: the service needed, date and time, address, contact details + photos, a deposit
  source: the <items> themselves, after a check by <staff> / <staff>, who enter them in an editing area / an outside directory that is imported
  usual: find, shows, source, does
# One side of a product that brings two sides together.
counterpart:
  like: provider
  broad: true
  profile: who they are, location, what they offer or need, availability + photos, ratings, verified identity
  match: what each offers and needs, location, availability + price, ratings
  shows: none
  source: none
  usual: profile, match, find, reviews
sorted product:
  like: product
  broad: true
  find: search by <search?>, <categories> + filters for <filters>, sorting by price or popularity
service:
  like: thing
  broad: true
  names: service
  hints: =company, =business, =firm, =agency, corporate, startup, studio, corporation, enterprise, organization, organisation
  who: customers
  staff: staff
  org: the company
  tasks: bookings
  filters: price, location, availability
  fields: none
  find: a list grouped by category, search by <search?> + filters for <filters>, a short guided questionnaire
  shows: a detailed description, what is included, price guide, photos + past work, customer testimonials, FAQs
  compare: price, what is included, duration + ratings, availability
  book: a date and time, name and contact details, what it is for + a preferred staff member, repeat visits, a deposit
  buy: a choice of package, online card payment, an emailed receipt + deposits, instalments, discount codes
  apply: name and contact details, the service wanted, a description of the need + budget, preferred date, attachments
  does: request a quote, book online, read testimonials + pay online, download a brochure
  stages: requested, confirmed, completed, cancelled + in progress, rescheduled, paid
  account: contact details, upcoming and past bookings, changing or cancelling + invoices, saved payment methods
  alerts: a confirmed booking, a reminder the day before, changes and cancellations + a follow-up afterwards
  backoffice: <item> descriptions and prices, enquiries and bookings, page content + staff schedules, customer records, reports
  usual: shows, contact, kinds, includes, about
appointment:
  like: service
  broad: true
  names: appointment
  hints: booking, reservation
  shows: description, duration, price, free time slots + who provides it, reviews, cancellation terms
  fields: the customer, the service, date and time, the staff member, status + notes, payment
  usual: book, shows, kinds, account, backoffice, alerts
post:
  like: item
  broad: true
  names: post
  hints: content
  who: readers
  staff: editors
  search: title, keyword, author
  filters: tag, author, date
  shows: title, full text, author, date, category and tags + pictures or video, comments, related <items>
  post: a title, formatted text, pictures, category and tags + drafts, attachments, who may see it
  does: comment, like, save for later, share + follow authors or topics, publish their own, report abuse
  compare: none
  fields: none
  organise: categories, tags, drafts + series or collections, an archive
  manage: write and edit them, set categories, publish or delete them + schedule them, restore earlier versions
  account: a profile with photo and bio, saved <items>, what they have posted + followed topics, reading history, notifications
  backoffice: publishing and editing <items>, categories, comments, user accounts + featured <items>, readership statistics
  figures: views, likes, comments + followers over time, most popular <items>
  download: a PDF copy, a print view, plain text + other formats, several at once
  source: <staff> alone / anyone with an account, published at once / anyone with an account, after a check by <staff>
  usual: find, does, includes, source, account, shows, interact
# Whatever unknown thing people post.
contribution:
  like: item
  broad: true
  post: a title and a free description / a title and description, with photos or files / a detailed form with fixed fields that others can filter on
  shows: none
  source: none
  usual: find, account
sorted post:
  like: post
  broad: true
  find: search by <search?>, <categories> + filters for <filters>, newest and most popular lists
media file:
  like: sorted post
  broad: true
  who: people
  post: the file, a title, description, category and tags + a cover picture, licence, who may see it
  does: preview, save to favourites, download, share + rate and comment, build collections, upload their own
  download: a preview first, a choice of format or quality, free use without an account + several at once, paid premium files
  account: a profile, favourites and collections, viewing and download history + their own uploads, subscriptions
  usual: find, does, shows, includes, account, source
  compare: none
record:
  like: thing
  broad: true
  names: record
  hints: management, admin system, back office, internal
  who: staff
  filters: status, owner, date
  shows: a fixed form with its main details, status and who is responsible / a fixed form, attached files and a history of changes / fields that administrators define themselves
  compare: =figures
  find: search by <search?>, filters for <filters> + sortable columns, saved views
  manage: add and edit them, search and filter, update their status, archive them + import and export, assign an owner
  organise: categories, status, tags + folders, saved views
  figures: totals by status, trends over time, overdue items + breakdowns by person or team, export to Excel or PDF
  roles: all staff alike, with administrators for the settings / staff for their own <items>, and managers for all of them / managers to edit, and other staff only to view
  stages: new, in progress, completed, cancelled + awaiting approval, on hold
  approval: the line manager alone / the line manager and then the department head / a chain of approvers set for each type
  alerts: approaching deadlines, status changes, new entries that concern them + overdue ones, a daily summary
  download: an Excel file, a PDF, a choice of date range + a choice of columns, scheduled emails
  interact: comments on each record, mentions of colleagues, notifications + direct messages, shared files
  account: profile and password, <items> assigned to them, their recent activity + notification settings
  backoffice: none
  tasks: <items>
  usual: fields, includes, figures, manage, includes, find, roles
  data: data on <items>
  about: none
# Laid over an item or a service when the request comes from those who run it.
run item:
  like: record
  broad: true
  who: staff
  fields: =shows
  manage: add and edit them, search and filter, update their status, archive them + import and export, keep a history of changes
  figures: totals by category, activity over time, the most popular + export to Excel or PDF
  roles: all staff alike, with administrators for the settings / front-line staff for daily work, and managers for prices and reports / managers to edit, and other staff only to view
  usual: backoffice, fields, figures, roles, find, manage
run service:
  like: service
  broad: true
  roles: the owner, front-desk staff, those who do the work + customers, an accountant
  usual: backoffice, book, stages, roles, alerts
# Something that people note down about themselves.
log entry:
  like: record
  broad: true
  who: people
  roles: none
  approval: none
  stages: none
  backoffice: none
  shows: the date, a value or short description, and notes / the same details with photos and tags / fields that each person sets up
  interact: sharing progress with friends, comments, likes + group challenges, leaderboards
  manage: none
  alerts: a daily reminder, a goal reached, a missed day + a weekly summary
  account: a profile, personal goals, their full history + reminders, data export
  usual: fields, figures, includes, includes, manage, alerts, account
data set:
  like: thing
  broad: true
  names: CSV file, spreadsheet
  hints: dashboard, analytics, data, visualization, visualisation, statistics, metric, kpi
  filters: date range, category
  figures: headline totals, trends over time, breakdowns by category + comparisons between periods, forecasts
  compare: =figures
  find: search by <search?>, filters for <filters> + drill-down from charts, saved views
  download: a CSV or Excel file, a PDF report, chart images + scheduled emails
  alerts: a value crossing a set limit, a sudden change, missing data + a weekly summary
  topic: the data
  data: the data
  about: none
  includes:
    charts and views: interactive line and bar charts, sortable tables, filters by period + maps, saved views
    ways of bringing in data: spreadsheet upload, typing it in + a live database connection, scheduled imports
  usual: includes, includes, figures, download
# Figures on a known subject.
indicator:
  like: data set
  topic: <items>
  data: data on <items>
  includes:
    charts and views: interactive charts, sortable tables, filters for <filters> + maps, saved views
  usual: figures, find, includes, download, includes, alerts
result:
  like: thing
  broad: true
  account: a history of recent work, saved <items>, default settings + templates, sharing with others
  organise: folders, tags, search + favourites, version history
  backoffice: none
  usual: includes, includes, includes, generate, download
  about: none
# Whatever an unknown tool makes.
output:
  like: result
  broad: true
  hints: generator
  download: a file to keep or print / a file, and a link to share / a choice of file formats, and a link to share
  usual: download, account
game:
  like: thing
  broad: true
  hints: game
  who: players
  topic: the game
  figures: games played, wins and losses, best scores + streaks, a leaderboard, achievements
  history: date, opponent or level, result, score + a replay, filters by period
  interact: in-game chat, friend lists, invitations to play + teams or clubs, spectating
  account: a name and avatar, saved progress, game history and scores + achievements, friends
  backoffice: player accounts, game settings, reported players + events, usage statistics
  about: none
  includes:
    ways of playing: alone, against the computer, online against others + private rooms for friends, tournaments
    ways of keeping progress: saving in the browser, with no sign-in / an account that works on any device / none, so that each game starts afresh
  usual: includes, includes, figures, includes, includes
offer:
  like: thing
  broad: true
  hints: landing page, one-page, single-page, promotional, promotion, campaign, homepage
  who: visitors
  topic: the offer
  sections: an introduction, key benefits, details and prices, testimonials + who is behind it, a gallery, FAQs
  includes:
    calls to action: a sign-up form, a contact button, links for sharing + online payment, a newsletter subscription
  usual: sections, includes, about, contact
