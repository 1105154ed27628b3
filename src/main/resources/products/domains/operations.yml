# Further things that businesses keep records of, most often named as one of several.
client:
  like: record
  names: client, =customers
  search: name, phone, company
  filters: type, status
  shows: name, contact details, address, past orders or visits, notes + amounts owed, documents, tags
  figures: new and returning ones, revenue from each, the most active + those who have lapsed
  stages: none
supplier:
  like: record
  names: supplier, subcontractor
  search: name, product
  filters: category, rating
  shows: contact details, what they supply, prices and terms, order history + contracts, ratings, delivery times
  figures: spend with each, late deliveries, open orders + quality problems
  stages: none
club member:
  like: record
  names: =members
  tasks: memberships
  search: name, member number
  filters: membership type, status
  shows: contact details, membership type, joining and renewal dates, dues paid + attendance, family links
  figures: active members, renewals due, dues collected + attendance, lapsed members
  stages: applied, active, lapsed + suspended
sample:
  like: record
  names: sample, specimen
  hints: laboratory, lims
  tasks: <items>
  search: barcode, client
  filters: type, status, date
  shows: a barcode, type, who sent it, date received, tests ordered + storage place, chain of custody
  stages: received, in testing, checked, reported + rejected, disposed of
  figures: numbers received, turnaround time, backlog + results out of range
  roles: reception, technicians, those who sign off results + clients, auditors
  usual: fields, stages, roles, find, figures
part:
  like: stock item
  names: =parts, raw material, ingredient, =supplies
  shows: name and code, quantity in stock, cost, supplier, reorder level + where it is kept, what it is used for
batch:
  like: record
  names: batch, production run, production order
  hints: plan production, production planning, production line, shop floor, quality control
  tasks: <items>
  shows: the product, quantity, materials used, dates, quality checks + machine and operator, waste
  stages: planned, in production, in checking, finished + on hold, scrapped
  figures: output against plan, defect rate, downtime + cost for each unit
  roles: planners, operators, quality staff + managers
  usual: fields, stages, figures, roles
agreement:
  like: record
  names: contract, agreement, licence, license, warranty
  tasks: <items>
  search: party, title
  filters: type, status, end date
  shows: the parties, value, start and end dates, the signed file, its owner + obligations, amendments
  stages: draft, in review, signed, expired + renewed, terminated
  alerts: an approaching end date, a notice deadline, a waiting approval + payments due
  figures: active ones by type, total value, those ending soon + time to signature
  usual: fields, stages, alerts, approval, find
claim:
  like: record
  names: claim, insurance claim
  tasks: <items>
  shows: the claimant, what happened and when, the amount, evidence, the decision + assessor notes, payments
  apply: what happened and when, the amount, photos and receipts + witnesses, bank details
  post: =apply
  stages: submitted, being assessed, approved or declined, paid + more information needed, appealed
  figures: open and settled ones, amounts paid, time to settle + reasons for declining
  usual: apply, stages, approval, figures
driver:
  like: record
  names: driver, technician, courier
  shows: contact details, licences and their expiry, availability, assigned jobs + ratings, hours worked
  figures: jobs completed, on-time rate, hours worked + customer ratings
  stages: none
department:
  like: record
  names: department
  shows: name, its head, its staff, the unit above it + budget, location
  stages: none
transaction:
  like: record
  names: transaction, =payments
  who: people
  tasks: <items>
  filters: date, type, amount
  shows: date, amount, the other party, method, status + fees, a receipt
  history: =shows
  stages: pending, completed, failed + refunded, disputed
  figures: money in and out, totals by period, by category + failed payments
  usual: fields, figures, find, download
budget:
  like: record
  names: =budgets
  who: people
  shows: period, categories, planned amounts, actual spending + who is responsible, carry-over
  figures: planned against actual, what is left, overspent categories + a forecast
  alerts: nearing a limit, passing a limit, the end of a period + unusual spending
  stages: none
  usual: fields, figures, alerts
donor:
  like: record
  names: =donors, sponsor
  shows: contact details, gifts and dates, the causes supported, consent to contact + pledges, notes
  figures: amount raised, new and repeat donors, results by campaign + lapsed donors
  stages: none
resident:
  like: record
  names: =patients, =residents
  shows: personal details, emergency contacts, history, current needs + documents, billing details
  stages: none
class:
  like: sorted item
  names: =classes, training session, seminar, webinar, camp
  who: participants
  staff: organisers
  tasks: sign-ups
  search: name, date, place
  filters: level, day, price
  shows: what it covers, who leads it, time and place, level, price, places left + reviews, what to bring
  fields: subject, who leads it, time and place, capacity, who is enrolled + fees, attendance
  book: a date and time, their level, name and contact details + payment, a waiting list, a weekly place
  apply: =book
  account: contact details, upcoming and past bookings, changing or cancelling + payments, progress
  backoffice: the timetable, places and prices, who has signed up + attendance, messages to participants
  usual: shows, book, find, account, backoffice
tournament:
  like: record
  names: tournament, =competitions, =leagues
  who: organisers
  tasks: <items>
  shows: dates and venue, format, entrants, pairings, results + entry fees, prizes
  figures: standings, results by round, player records + rankings across seasons
  usual: includes, fields, figures, roles
  roles: organisers, referees, players + spectators
  includes:
    tournament formats: knockout, round robin + groups and then knockout, Swiss
application:
  like: record
  names: =applications
  shows: the applicant, what is applied for, documents, date, the decision + reviewer notes, fees
  apply: personal details, what is applied for, supporting documents + references, a fee
  post: =apply
  stages: submitted, under review, approved, refused + more information needed, withdrawn
  usual: apply, stages, approval, alerts
dining table:
  like: record
  names: =tables
  shows: number, seats, area, whether it is free or taken + its place on a floor plan, its waiter
  stages: none
  figures: covers served, table turnover, takings + busiest hours
  usual: fields, figures
business record:
  like: record
  hints: erp, enterprise resource
  topic: the business
  shows: none
  manage: none
  find: none
  figures: sales, purchases, stock value, cash + profit by product, budget against actual
  roles: purchasing, warehouse, sales and finance staff, each in their own area + managers, auditors
  usual: includes, roles, figures
  includes:
    links between departments: orders that update stock and accounts by themselves / separate areas, joined only in reports / automatic updates, after a manager approves
blood donor:
  like: record
  names: blood donor
  search: name, blood group
  filters: location, eligibility
  shows: contact details, blood group, donation dates, eligibility + health screening, consent to contact
  figures: stock by blood group, donations by month, units near expiry + requests met
farm animal:
  like: record
  names: cow, herd
  hints: livestock, cattle, poultry
  who: farmers
  search: tag, group
  figures: numbers by group, births and losses, treatments due + feed costs, yield
  stages: none
  shows: tag number, breed, birth date, health and treatments, weight + parents, yield
release:
  like: record
  names: =releases, deployment
  stages: planned, in development, in testing, released + rolled back
  shows: version, planned date, what it holds, status + release notes, its owner
test case:
  like: record
  names: test case, test plan
  figures: passed and failed, coverage, trends by run + results by tester
  shows: steps, expected result, priority, last outcome + linked bugs, attachments
objective:
  like: record
  names: objective, OKR, KPI
  figures: progress against target, by team, those at risk + trends by quarter
  shows: its owner, target, current value, due date + linked tasks, check-in notes
consignment:
  like: delivery
  names: consignment, container, waybill
route:
  like: record
  names: delivery route
  figures: distance, on-time stops, cost + planned against actual
  shows: stops in order, driver and vehicle, times, distance + load, live position
return:
  like: record
  names: =returns, =refunds
  stages: requested, approved, received, refunded + refused, exchanged
  shows: the order, items, reason, amount, status + photos, a return label
promotion:
  like: record
  names: =promotions, promo code
  figures: times used, revenue, discount given + new customers
  shows: its discount, who and what it applies to, dates, a limit on uses + a code, results
commission:
  like: record
  names: =commissions
  figures: earned and paid, by person, by period + forecasts
  shows: the sale, who earned it, rate and amount, whether it is paid + adjustments
fee:
  like: record
  names: =dues, =fines, tuition fee
  figures: collected, outstanding, overdue + totals by group
  shows: who owes it, amount, due date, what has been paid + discounts, receipts
safety incident:
  like: ticket
  names: safety incident, accident, near miss
  shows: what happened, place and time, severity, cause, corrective actions + costs, photos
  apply: what happened, where and when, who was involved, severity, photos + witnesses, first actions
  who: staff
  roles: those who report, safety officers, managers + auditors
appraisal:
  like: record
  names: performance review, appraisal
  who: managers
  roles: employees, managers, HR staff + peers
  shows: the period, goals and results, ratings, comments + peer feedback, a development plan
meeting record:
  like: record
  names: meeting note, action item
  stages: none
  shows: date, who attended, decisions, actions with owners + the agenda, attachments
official letter:
  like: document
  names: official document, memo, =letters
  stages: drafted, approved, sent, filed + returned
  shows: reference number, sender and recipient, subject, date, the file + urgency, who has handled it
bed:
  like: record
  names: =beds, ward
  figures: occupancy, admissions and discharges, length of stay + forecasts
  stages: none
  shows: its ward, type, whether it is free, who is in it + cleaning status, expected discharge
volunteer:
  like: record
  names: =volunteers
  who: coordinators
  manage: sign them up, assign them to shifts, log their hours + send messages, issue certificates
  figures: active ones, hours given, unfilled shifts + retention
  stages: none
  usual: fields, manage, figures
  shows: contact details, skills, availability, assigned tasks, hours given + checks, training
attendee:
  like: record
  names: =attendees, =participants, =guests
  figures: registered, paid, checked in + totals by type
  stages: none
  shows: name and contact details, what they registered for, payment, whether they came + dietary needs, notes
achievement:
  like: log entry
  names: achievement, milestone
  shows: what it is for, the date reached, progress towards the next + points, a badge
cycle log:
  like: log entry
  hints: period tracker, menstrual cycle, ovulation
  figures: the next expected dates, cycle length over time, symptom patterns + a summary for the doctor
  shows: dates, symptoms, mood, notes + temperature, medication
