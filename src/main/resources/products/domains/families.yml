# Families hold the lists that their domains share, and stand in for things that are not known.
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
  topic: <items>
  data: <items>
item:
  like: thing
  broad: true
  names: listing, item, resource
  hints: directory, catalog, catalogue, aggregator, online service, web service
  find: search by <search?>, browsing by category + filters for <filters>, sorting by newest or most popular
  shows: name, description, pictures, category, key specifications + ratings and reviews, related <items>, documents
  post: a title, description, category, pictures + tags, location, contact details
  does: save it as a favourite, share a link, leave a rating or comment + get alerts about changes, suggest a correction
  compare: key specifications, price, ratings + availability, a chart of the differences
  match: <filters> + past choices, ratings
  alerts: new <items> that match a saved search, changes to saved <items>, new messages + a weekly digest
  usual: find, shows, includes, does, account, includes, backoffice
# An item whose categories are known.
sorted item:
  like: item
  broad: true
  find: search by <search?>, categories such as <kinds> + filters for <filters>, sorting by newest or most popular
  kinds: new, popular, featured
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
  buy: a cart, delivery details, online card payment, an order confirmation + discount codes, PayPal or wallets, order tracking
  does: add to a cart and order, save to a wish list, write a review + compare side by side, ask a question
  stages: placed, paid, shipped, delivered, cancelled + out for delivery, returned, refunded
  account: profile and addresses, order history with status, a wish list + saved payment methods, returns, loyalty points
  history: order date, the <items> bought, amount paid, delivery status + invoices, one-click reordering
  backoffice: <item> listings and prices, stock, orders, customers + promotions, reviews, sales reports
  figures: sales by period, best sellers, stock levels + profit margins, returning customers
  usual: find, shows, buy, account, backoffice, includes
  compare: price, specifications, ratings + availability, delivery time, price history
sorted product:
  like: product
  broad: true
  find: search by <search?>, categories such as <kinds> + filters for <filters>, sorting by price or popularity
  kinds: new, popular, featured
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
  find: search by <search?>, a list grouped by category + filters for <filters>, a short guided questionnaire
  shows: a detailed description, what is included, price guide, photos + past work, customer testimonials, FAQs
  compare: price, what is included, duration + ratings, availability
  book: the service, date and time, name and contact details, notes + a preferred staff member, repeat visits, a deposit
  buy: a choice of package, online card payment, an emailed receipt + deposits, instalments, discount codes
  apply: name and contact details, the service wanted, a description of the need + budget, preferred date, attachments
  does: request a quote, book online, read testimonials + pay online, download a brochure
  stages: requested, confirmed, completed, cancelled + in progress, rescheduled, paid
  account: contact details, upcoming and past bookings, changing or cancelling + invoices, saved payment methods
  alerts: a confirmed booking, a reminder the day before, changes and cancellations + a follow-up afterwards
  backoffice: <item> descriptions and prices, enquiries and bookings, page content + staff schedules, customer records, reports
  usual: shows, contact, about, kinds, includes, find, backoffice
appointment:
  like: service
  broad: true
  names: appointment
  hints: booking, reservation
  shows: description, duration, price, free time slots + who provides it, reviews, cancellation terms
  usual: book, shows, account, kinds, backoffice, contact, alerts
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
  organise: categories, tags, drafts + series or collections, an archive
  manage: write and edit them, set categories, publish or delete them + schedule them, restore earlier versions
  account: a profile with photo and bio, what they have posted, saved <items> + followed topics, reading history, notifications
  backoffice: publishing and editing <items>, categories, comments, user accounts + featured <items>, readership statistics
  figures: views, likes, comments + followers over time, most popular <items>
  download: a PDF copy, a print view, a list of past downloads + other formats, several at once
  usual: find, does, shows, post, account, includes, backoffice
sorted post:
  like: post
  broad: true
  find: search by <search?>, categories such as <kinds> + filters for <filters>, newest and most popular lists
  kinds: new, popular, featured
media file:
  like: sorted post
  broad: true
  who: people
  post: the file, a title, description, category and tags + a cover picture, licence, who may see it
  does: preview, save to favourites, download, share + rate and comment, build collections, upload their own
  download: a preview first, a choice of format or quality, a record of past downloads + several at once, paid premium files
  account: a profile, favourites and collections, viewing and download history + their own uploads, subscriptions
  usual: find, shows, does, account, includes, backoffice
  compare: none
  kinds: new, popular, featured
record:
  like: thing
  broad: true
  names: record
  hints: management, admin system, back office, internal
  who: staff
  filters: status, owner, date
  shows: name, reference number, owner, dates, status, notes + attachments, a history of changes
  fields: =shows
  compare: =figures
  find: search by <search?>, filters for <filters> + sortable columns, saved views
  manage: add and edit them, search and filter, update their status, archive them + import and export, assign an owner
  organise: categories, status, tags + folders, saved views
  figures: totals by status, trends over time, overdue items + breakdowns by person or team, export to Excel or PDF
  roles: administrators, managers, ordinary staff + read-only viewers, outside partners
  stages: new, in progress, completed, cancelled + awaiting approval, on hold
  apply: the type of request, a description, dates, attachments + urgency, cost
  approval: the line manager alone / the line manager and then the department head / a chain of approvers set for each type
  alerts: approaching deadlines, status changes, new entries that concern them + overdue ones, a daily summary
  download: an Excel file, a PDF, a choice of date range + a choice of columns, scheduled emails
  interact: comments on each record, mentions of colleagues, notifications + direct messages, shared files
  account: profile and password, <items> assigned to them, their recent activity + notification settings
  backoffice: user accounts, roles and permissions, categories + an activity log, data import and backup
  usual: fields, includes, manage, figures, roles, includes, find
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
  roles: administrators, managers, ordinary staff + read-only viewers, customers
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
  interact: sharing progress with friends, comments, likes + group challenges, leaderboards
  manage: add and edit them, sort them into categories, search past ones + repeat them automatically, import and export
  alerts: a daily reminder, a goal reached, a missed day + a weekly summary
  account: a profile, personal goals, their full history + reminders, data export
  usual: fields, figures, includes, includes, manage, alerts, account
data set:
  like: thing
  broad: true
  names: dataset
  hints: dashboard, analytics, data, visualization, visualisation, statistics, metric, kpi
  filters: date range, category
  figures: headline totals, trends over time, breakdowns by category + comparisons between periods, forecasts
  compare: =figures
  find: search by <search?>, filters for <filters> + drill-down from charts, saved views
  download: a CSV or Excel file, a PDF report, chart images + scheduled emails
  alerts: a value crossing a set limit, a sudden change, missing data + a weekly summary
  data: data on <items>
  about: none
  includes:
    charts and views: interactive line and bar charts, sortable tables, filters by period + maps, a layout that each person arranges
    ways of bringing in data: spreadsheet upload, typing it in + a live database connection, scheduled imports
  usual: figures, includes, find, includes, download, shows
# Figures on a known subject.
indicator:
  like: data set
  includes:
    charts and views: interactive charts, sortable tables, filters for <filters> + maps, a layout that each person arranges
  usual: figures, find, includes, download, includes, alerts
result:
  like: thing
  broad: true
  account: saved <items>, a history of recent work, default settings + templates, sharing with others
  download: a preview first, a downloadable file, copying to the clipboard + a shareable link, several at once
  organise: folders, tags, search + favourites, version history
  backoffice: none
  usual: includes, includes, includes, generate, download, account, organise
  about: none
# Whatever an unknown tool makes.
output:
  like: result
  broad: true
  hints: generator
  generate: a template or style, what it contains, the output format + saved presets, how many are made
game:
  like: thing
  broad: true
  hints: game
  who: players
  figures: games played, wins and losses, best scores + streaks, a leaderboard, achievements
  history: date, opponent or level, result, score + a replay, filters by period
  interact: in-game chat, friend lists, invitations to play + teams or clubs, spectating
  account: a name and avatar, saved progress, game history and scores + achievements, friends
  backoffice: player accounts, game settings, reported players + events, usage statistics
  about: none
  includes:
    ways of playing: alone, against the computer, online against others + private rooms for friends, tournaments
    difficulty levels: easy, medium, hard + a level that adapts to the player, custom settings
    game controls: a tutorial, pause and resume, restart, sound settings + hints, visual themes
  usual: includes, includes, figures, includes, includes, account, interact
offer:
  like: thing
  broad: true
  hints: landing page, one-page, single-page, promotional, promotion, campaign, homepage, website, site, webpage
  who: visitors
  sections: an introduction, key benefits, offers with details, who is behind it, testimonials + a picture carousel, FAQs, news
  includes:
    calls to action: a sign-up form, a contact button, links for sharing + online payment, a newsletter subscription
  usual: sections, includes, about, contact
