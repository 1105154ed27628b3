# Buying, paying, booking and asking for a service.
quote requests:
  when: ["^ get|request|ask|receive|obtain ... quote|quotation|estimate", quote request|form]
  question: When <who> ask for a quote, should they get a price at once or a reply from <staff>?
  why: An instant price needs pricing rules, while a reply needs only a form.
  says: A request for a quote leads to
  options: a form with the job and contact details, answered by <staff> / an instant estimate from set rates / an instant price that can be accepted online
demos and trials:
  when: ["^ request|book|schedule|start|sign|get ... demo|trial"]
  question: What should happen when <who> ask for a demo or a trial?
  why: A self-service trial needs accounts to be set up automatically.
  says: A request for a demo or trial leads to
  options: a form with name, company and needs, which sales follow up / a time picked in a calendar / instant access to a trial account
online giving:
  when: ["^ donate|give online|money", ^ donate to, "^ make|accept|collect|take|receive|process ... donation", online donation|giving, ^ =donate]
  unless: [food|clothes|blood|items|goods|=books|furniture|toys]
  question: Which ways of giving should donors have?
  why: Regular gifts and tax receipts each add to the payment work.
  says: Donors are offered
  options: one-off gifts by card, suggested or own amounts, an emailed receipt + monthly giving, a choice of fund, anonymous gifts
  least: bank details on a page
tickets and passes:
  when: ["^ buy|purchase|book|order|sell|reserve|get ... =ticket|=tickets|=pass|=passes|admission"]
  unless: [flight|train|bus|air|plane]
  covers: [buy, book]
  question: What should <who> choose when they buy <object>, and what do they get?
  why: Dates, seats and entry checks each have to be built.
  says: The purchase of <object> involves
  options: a date, a type and quantity, online payment, an emailed QR code + seat or time choice, discounts, refunds
  least: a reservation, paid on arrival
gift cards:
  when: ["^ buy|send|purchase|sell|give|order ... gift card|voucher|certificate"]
  covers: [buy, shows, find]
  question: What should the giver of a gift card be able to choose?
  why: Each choice changes the order form and how the card is delivered.
  says: The giver of a gift card chooses
  options: the amount, a design, a personal message, the recipient's email + a delivery date, a printed card by post
paying bills:
  when: ["^ pay ... bill|invoice|rent|fee|fine|dues|tuition|tax|premium"]
  covers: [buy]
  question: Should <who> pay each bill by hand, or also automatically or in parts?
  why: Automatic and part payments need stored details and reminders.
  says: What is owed is paid
  options: one at a time and in full, with a receipt / one at a time or by automatic payment / in full or in instalments
use of a supply:
  when: ["^ view|see|check|track|monitor ... usage|consumption"]
  covers: [figures]
  question: In how much detail should <who> see <object>?
  why: Daily figures need metering that reports that often.
  says: The view of <object> shows
  options: monthly totals, a chart over time, the cost + daily figures, comparison with last year, warnings of unusual use
balances:
  when: ["^ check|view|see|track ... balance"]
  question: What should <who> see when they check a balance?
  why: A list of movements has to be recorded as they happen.
  says: A balance is shown with
  options: the amount left, recent transactions + the full history with filters, expiry dates, low-balance warnings
memberships:
  when: ["^ become ... member", "^ join|buy|purchase|renew|apply|sign ... membership", ^ join the club|association|gym|society]
  question: How should people take out and renew a membership?
  why: Tiers, approval and renewals each need their own screens.
  says: Membership is obtained through
  options: an application form, confirmed by <staff> / a choice of tier, paid online / a choice of tier, paid online and renewed automatically
plans and prices:
  when: ["^ view|see|compare|choose|check|show|browse|select ... =pricing", "^ view|see|compare|choose|browse|select|subscribe ... subscription|price|membership|service =plans|=plan|=packages|=tiers", ^ choose|select|pick a plan]
  covers: [compare]
  question: How should the plans and their prices be presented to <who>?
  why: Signing up online needs billing, while a table needs none.
  says: The plans are presented in
  options: a table of prices and what each includes / a table, with online sign-up and payment / a calculator that prices each customer's needs
mailing list:
  when: ["^ subscribe|sign ... newsletter|updates|mailing|news", newsletter sign-up|signup|subscription]
  covers: [news]
  question: What should subscribers be sent, and can they pick their topics?
  why: Topics and automatic mailings need more than a list of addresses.
  says: Subscribers are sent
  options: one newsletter that <staff> write / newsletters on the topics that they pick / an automatic email for everything new
price negotiation:
  when: [^ negotiate|haggle|bargain, ^ make ... =offer|=offers]
  question: How should the two sides arrive at a price?
  why: Formal offers give a record of the deal, while a chat gives none.
  says: A price is agreed through
  options: offers and counter-offers that one side accepts / private messages / open bids up to a deadline
ways of bidding:
  when: [^ bid, ^ place|submit|make ... bid]
  question: Should bidders see each other's bids, and what ends the bidding?
  why: Open and sealed bidding are different products.
  says: Bidding is
  options: open and rising, up to a fixed deadline / open, with the deadline extended by late bids / sealed until the deadline
returns:
  when: ["^ request|handle|process|manage|start|make ... =return|=returns|refund", ^ return ... item|product|goods|purchase]
  question: How should a return be requested and decided?
  why: Automatic approval needs firm rules on time and condition.
  says: A return is handled through
  options: a request with a reason, which <staff> approve / automatic approval within a set period / contacting <staff> outside the <product>
reward points:
  when: ["^ earn|redeem|collect|track|spend ... =points|=rewards", loyalty]
  question: How should <who> earn points, and what can they spend them on?
  why: The rules decide what the scheme costs.
  says: Points are earned and spent as
  options: a fixed rate, exchanged for discounts / a fixed rate, exchanged for rewards from a catalogue / tiers that bring better rates and perks
offers on show:
  when: ["^ see|view|browse|check|show|find|learn ... promotion|=offers|=specials"]
  question: What should <who> see of each offer, and how do they take it up?
  why: Codes and end dates have to be checked somewhere.
  says: Each offer is shown with
  options: a picture, the terms, start and end dates + a code to redeem, a place on the home page, email alerts
menu details:
  when: ["^ view|see|browse|check|show|read|display|explore|present ... menu"]
  covers: [shows]
  question: What should the menu show about each dish or drink?
  why: Someone has to keep every detail current.
  says: The menu shows each item with
  options: its category, a description, the price, a photo + allergen and diet labels, daily specials
  least: a PDF of the printed menu
changes to bookings:
  when: ["^ cancel|reschedule|change|modify ... booking|reservation|appointment"]
  question: Until when should <who> be able to change or cancel a booking themselves?
  why: Late changes leave empty slots.
  says: A booking can be changed or cancelled
  options: up to a cut-off that <staff> set / at any time before it starts / only by asking <staff>
availability:
  when: ["^ check|view|see|show ... availability", "^ check|view|see ... available slot|time|date"]
  question: How should <who> see what is still available?
  why: Live availability needs every booking to pass through the <product>.
  says: Availability is shown as
  options: a calendar of free and taken times / a search by date that lists what is free / a status that <staff> update by hand
places and hours:
  when: ["^ find|locate|view|see|check|get ... =location|=locations|branch|=directions|=stockists|=dealers", "^ find ... nearest|closest"]
  question: How should <who> find the right location and its opening hours?
  why: A search by distance needs a map service.
  says: Locations are shown as
  options: a list with address, hours and a map / a search by postcode or current position / one address on the contact page
help for customers:
  when: ["^ get|access|receive|seek|request|find|provide|offer ... customer|technical|online|product support|service|help", ^ read|view|browse|find ... faq|=faqs]
  covers: [contact]
  question: Which kinds of support should <who> get from <org>?
  why: Every channel needs someone to answer it.
  says: Support is given through
  options: answers to common questions, a request form, phone and email + live chat, tickets with a status
the people on show:
  when: ["^ introduce|present|meet|show|showcase|view|see|learn ... =lawyers|=attorneys|=team|=staff|=consultants|=coaches|=trainers|=instructors|=speakers|=stylists|=faculty|=agents|=therapists|=dentists|=artists|=chefs"]
  unless: [team statistic|performance|progress|schedule|standing|result|workload, staff schedule|attendance|performance]
  question: What should the <product> say about each person when it introduces <object>?
  why: Each person has to supply it and keep it current.
  says: Each person is introduced with
  options: a photo, their role, specialities, qualifications and experience + direct contact details, reviews, a booking link
examples of past work:
  within: [service, offer, product]
  when: ["^ view|see|browse|show|showcase|present|explore|display|read ... =projects|portfolio|=work|=cases|case-study|gallery"]
  question: What should <who> see of each piece of past work?
  why: Every example needs pictures, words and the client's consent.
  says: Each piece of past work is shown with
  options: photos, the client's need, what was done, the result + a client quote, filters by type, video
testimonials:
  when: [testimonial, success story]
  covers: [reviews]
  question: Where should the testimonials come from?
  why: Anything that visitors submit has to be checked.
  says: Testimonials are
  options: quotes that <staff> pick and enter / submitted by customers and approved by <staff> / pulled from a review site
openings:
  within: [service, offer, product]
  when: [career|vacancy, job opening|opportunity, ^ apply ... job|position]
  question: How should people apply for the jobs that <org> lists?
  why: Applications hold personal data, and someone has to sort them.
  says: Job applications are made through
  options: a form with a CV upload, sent to <staff> / a form, and an area to track applicants / an email address in each listing
app downloads:
  within: [offer]
  when: [^ download|install]
  question: Where should the download button take visitors?
  why: Hosting files means keeping versions, while store links need nothing.
  says: The download button leads to
  options: the app stores / the right store for their device, with a QR code on desktops / an installer hosted on the <product>
made-to-order products:
  within: [product]
  when: [^ customize|customise|personalize|personalise|design|configure]
  question: What should <who> be able to change on <object> before ordering?
  why: Own artwork needs uploads, a preview and a check before production.
  says: Before ordering there is a choice of
  options: size and colour, their own text or picture, its position + a live preview, saved designs
selling on the site:
  when: [^ =sell, "^ list my|their|own", ^ open|run ... shop|store]
  covers: [post, source]
  question: What should sellers be able to manage for themselves?
  why: The seller's side is half of a marketplace.
  says: Sellers are able to manage
  options: listings with photos and prices, incoming orders, messages from buyers + stock, payouts, sales figures
switching:
  when: ["^ switch|change|upgrade ... plan|provider|supplier|tariff"]
  question: Should <who> complete a switch inside the <product>?
  why: Switching inside needs an agreement and a link with each provider.
  says: A switch is made
  options: on the provider's own site, through a link / by a form that <staff> pass on / fully inside the <product>
renting:
  when: [^ rent]
  unless: [car|apartment|flat|house|room|bike|property]
  covers: [book]
  question: What should a rental of <object> involve, from the request to the return?
  why: Deposits and checks for damage are what make renting hard.
  says: A rental involves
  options: start and end dates, a daily price, pickup and return details + a deposit, insurance, condition photos
  least: a request, with the rest arranged by message
collecting dues:
  when: ["^ collect|charge|receive ... rent|=fees|dues|=payments"]
  question: Should the <product> take <object> online, or only record what has been paid?
  why: Taking money needs a payment provider, and brings legal duties.
  says: The collection of <object> means
  options: recording payments made elsewhere, and showing who is behind / online payment, with receipts / automatic payment, with reminders and late fees
pre-orders:
  when: [pre-order|preorder|waitlist|waiting-list|early-access]
  question: Should an early sign-up take money, or only contact details?
  why: Money taken early has to be refundable.
  says: An early sign-up takes
  options: a name and email address / contact details and a refundable deposit / the full price
consultations:
  when: [^ consult, ^ get advice from, "^ ask|talk|speak ... =expert|=experts|=doctors|=advisers|=advisors|=professionals"]
  question: How should <who> put a question to an expert, and how soon is it answered?
  why: Live sessions need schedules and usually payment.
  says: A consultation is held
  options: as a written question, answered later / as a live chat at a booked time / as a paid call at a booked time
supporting a cause:
  within: [cause, offer]
  when: [^ support us, ^ get involved]
  question: In which ways should people be able to support <org>?
  why: Each way needs its own form, and someone to follow it up.
  says: Supporters are able to
  options: donate, sign up to volunteer, join a mailing list + become members, raise funds themselves
top-ups:
  when: [^ top up, ^ recharge]
  question: How should <who> choose the amount of a top-up?
  why: Bundles have to be kept in step with each operator.
  says: A top-up is chosen from
  options: fixed amounts for the number entered / fixed amounts, or any amount / the operator's current bundles, with automatic repeats
choice of seats:
  when: ["^ choose|select|pick|reserve ... seat"]
  question: How should <who> choose their seats, and are those held while they pay?
  why: A seat map has to be drawn for each room, and guard against double sales.
  says: Seats are chosen
  options: on a seat map, and held for a few minutes / by area only, with the best seats assigned / on a seat map, and taken by whoever pays first
custom orders:
  when: [custom|bespoke ... order]
  question: What should someone specify in a custom order, and how is it priced?
  why: An instant price needs rules for every choice.
  says: A custom order is
  options: a form with wishes, a picture and a date, priced by <staff> / built from set choices, with an instant price / discussed by phone after a short enquiry
moving money:
  when: ["^ send|transfer|receive ... money|=funds"]
  question: How should a sender name the recipient, and how fast must the money arrive?
  why: Transfers to banks need a licensed partner.
  says: Money is sent
  options: to another user by phone or email, at once / to users at once, and to bank accounts within days / to users and banks, in several currencies
raising funds:
  when: ["^ raise ... =funds|money", "^ start|create|launch ... fundraiser|fundraising|crowdfunding"]
  question: Should a campaign get its money only if it reaches its goal?
  why: All-or-nothing needs pledges to be held and refunded.
  says: A campaign receives
  options: whatever is given, as it comes in / the money only if the goal is reached in time / either, as its owner chooses
delivery times:
  within: [product]
  when: ["^ schedule|choose|arrange|book|pick ... delivery|pickup"]
  question: How precisely should <who> choose when an order arrives?
  why: Time slots need limits on how many orders each can take.
  says: A delivery is arranged for
  options: a day and time slot that they pick / a day only / a slot, once or repeating each week
orders on a market:
  within: [stock, cryptocurrency]
  when: [^ trade|invest]
  covers: [buy]
  question: Which kinds of orders should <who> be able to place?
  why: Orders that wait for a price need live data and a matching process.
  says: The kinds of orders are
  options: buying and selling at the current price, limit orders + stop orders, recurring purchases, short selling
valuations:
  when: ["^ estimate|calculate|check|get|see|request ... value|valuation|worth"]
  question: What should a valuation be based on?
  why: An automatic figure needs data on recent sales.
  says: A valuation is
  options: a range worked out from similar recent sales / a figure from a formula on the details entered / given by an expert, on request
mortgage sums:
  when: ["^ calculate|estimate ... mortgage|repayment|loan", mortgage|loan calculator]
  question: Which costs should the repayment calculation take in?
  why: Taxes and insurance differ from place to place.
  says: The repayment calculation takes in
  options: price, deposit, interest rate, term + taxes and insurance, extra payments, a year-by-year table
carts:
  when: ["^ add|manage ... cart|basket", shopping cart|basket]
  question: Should <who> need an account to fill a cart and check out?
  why: Guest orders sell more, but leave no history to come back to.
  says: The cart and checkout work
  options: for guests too, with an optional account / only after signing in / for guests too, with the cart kept across devices once signed in
shops of their own:
  when: ["^ create|build|launch|set ... =stores|=store|=shops|=storefronts"]
  question: How much of their shop should each merchant control?
  why: Own designs and addresses turn a marketplace into a site builder.
  says: Each merchant controls
  options: products and prices, orders, a logo and theme + their own web address, discounts, staff accounts
paid plans:
  when: ["^ subscribe|pay|upgrade ... plan|premium|subscription", ^ =subscribe to ... box|service]
  question: What should a paid plan give, and is anything free?
  why: Tiers and trials each add rules on who may see what.
  says: Paid access consists of
  options: one plan for everything, with a free preview / several tiers, with a free trial / a free level, and a paid one without limits
leads:
  when: ["^ collect|capture|generate|get|attract|gather ... =leads|=clients|=customers|=sign-ups"]
  unless: [feedback|data|review]
  covers: [contact]
  question: What should turn a visitor into a lead?
  why: It is the one action that every page has to lead to.
  says: Leads are gathered through
  options: a short enquiry form / a free first call, booked in a calendar / a free download in return for an email address
feedback from customers:
  within: [service]
  when: ["^ leave|give|send|submit|share ... feedback"]
  covers: [reviews]
  question: Should feedback from <who> be published, or go only to <org>?
  why: Published feedback needs moderating.
  says: Feedback is given as
  options: a rating and comment that only <staff> see / a rating and comment, published once <staff> approve it / a public review at once
food orders:
  within: [table]
  when: [^ order]
  question: Should online orders be for pickup, delivery or the table?
  why: Delivery needs addresses, zones and drivers.
  says: Online orders are for
  options: pickup at a chosen time / pickup or delivery / pickup, delivery or service at the table
area served:
  when: ["^ check ... coverage|serviceability", service area]
  unless: [insurance]
  question: How should <who> find out whether their address is served?
  why: An address check needs data that someone keeps current.
  says: The area served is checked with
  options: a postcode check / a map of the area / a list of towns
deposits and withdrawals:
  when: ["^ deposit|withdraw"]
  question: How should money get into and out of an account, and is a withdrawal checked first?
  why: Each route needs a payment partner, and withdrawals attract fraud.
  says: Money moves in and out
  options: by bank transfer, with withdrawals approved by <staff> / by card or transfer, at once up to a daily limit / as play money only
admissions:
  when: [=admissions, admission requirement|process|application]
  question: Should applicants only read about admission, or also apply through the <product>?
  why: Online applications hold personal data, and need a staff side.
  says: Admission is handled with
  options: a page of requirements, fees and deadlines / that page and an online form / an online application, with documents and a status to follow
information for investors:
  within: [service, product]
  when: [investor]
  question: What should investors find on the <product>?
  why: Published figures are regulated, and have to be kept current.
  says: Investors are given
  options: annual and quarterly reports, announcements, a contact + the live share price, a calendar, email alerts
