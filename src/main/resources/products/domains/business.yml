# What organisations keep records of.
employee:
  like: record
  names: employee, staff member, worker
  hints: hr, human resources, personnel, workforce, onboarding
  who: HR staff
  tasks: staff requests
  search: name, staff number
  filters: department, role, status
  shows: personal details, department and role, start date, contract, manager + salary, documents, reviews
  figures: headcount, turnover, absence + pay costs, training completed
  roles: HR staff, managers, employees + payroll staff, executives
  usual: includes, fields, roles, figures, find
  includes:
    HR areas: staff records, leave, attendance, departments + payroll, performance reviews, recruitment
leave request:
  like: record
  names: leave request, absence
  hints: time off, leave management, annual leave, vacation request
  who: employees
  tasks: <items>
  shows: leave type, dates, reason, days left + a stand-in, attachments
  apply: =shows
  kinds: annual, sick, unpaid + parental, time in lieu
  stages: submitted, approved, rejected, cancelled + sent back for changes
  figures: days taken and left, absence by team, a team calendar + trends, a payroll export
  usual: apply, approval, kinds, figures, alerts
time entry:
  like: record
  names: timesheet, time entry
  hints: attendance, time tracking, working hours, work hours, billable hours
  tasks: timesheets
  shows: person, date, start and end time, project or activity + breaks, location, notes
  figures: hours by person, hours by project, overtime, lateness and absence + billable amounts, a payroll export
  usual: includes, fields, figures, approval, roles
  includes:
    ways of clocking time: a start and stop button, typing it in + a QR code or badge, location checks
shift:
  like: record
  names: shift
  hints: rota, roster, staff scheduling
  who: managers
  tasks: shift swaps
  shows: date and hours, role, location, who works it + breaks, notes
  manage: build a weekly plan, assign staff, see gaps and clashes, publish + allow swaps, fill it automatically
  figures: hours per person, unfilled shifts, overtime + wage costs
  usual: manage, fields, alerts, approval, figures
  alerts: a published schedule, changed shifts, swap requests + unfilled shifts, an upcoming start
payslip:
  like: record
  names: payslip, salary
  hints: payroll, wage
  tasks: pay runs
  shows: base pay, overtime, allowances, tax and deductions, net pay + bonuses, year-to-date totals
  figures: pay costs by month, by department, tax withheld + bank payment files
  roles: payroll staff, managers, employees + auditors
  usual: fields, figures, approval, roles, download
customer:
  like: record
  names: lead, prospect, customer record, sales opportunity
  hints: crm, customer relationship, sales pipeline, customer information, customer management, client management
  who: sales staff
  tasks: deals
  search: name, company, phone
  filters: stage, owner, value
  shows: contact details, company, source, deal value and stage, notes of calls + documents, follow-up tasks
  stages: new, contacted, proposal sent, won, lost + qualified, negotiating
  figures: pipeline value, conversion rate, sales by person + forecasts, lead sources
  roles: sales staff, sales managers, administrators + marketing, support
  alerts: follow-ups due, new leads, stalled deals + customer birthdays
  usual: fields, stages, figures, manage, roles
sale:
  like: record
  names: =sales
  hints: point of sale, pos, cash register, revenue
  tasks: orders
  filters: period, product, region
  shows: date, items and quantities, price, customer, payment method + discounts, salesperson
  figures: revenue over time, best-selling products, regional totals, progress against target + profit margins, forecasts
  usual: figures, fields, find, roles, download
stock item:
  like: record
  names: stock item
  hints: inventory, warehouse, stock level, stock control, stock management, supply chain, stockroom
  tasks: stock orders
  search: name, code, barcode
  filters: category, location, supplier
  shows: name and code, category, quantity, location, cost, supplier + reorder level, batch and expiry
  manage: book goods in and out, adjust counts, move them between locations + scan barcodes, raise purchase orders
  figures: stock on hand, low stock, movements, stock value + slow movers, forecasts
  alerts: low stock, approaching expiry, late deliveries + count differences
  roles: warehouse staff, buyers, managers + sales staff, auditors
  usual: fields, manage, figures, alerts, roles
purchase order:
  like: record
  names: purchase order, purchase request
  hints: procurement, purchasing, supplier management, vendor management
  tasks: <items>
  shows: supplier, items and quantities, prices, delivery date, requester + quotes, budget code
  apply: =shows
  stages: requested, approved, ordered, received, paid + quoted, partly received
  figures: spend by supplier, by department, open orders + delivery performance
  usual: fields, approval, stages, figures, roles
asset:
  like: record
  names: asset, instrument
  hints: =equipment, hospital equipment, medical equipment, asset management
  search: name, tag number
  filters: type, location, status
  shows: name and tag, type, location, who holds it, purchase date and cost + warranty, service history
  manage: register them, check them out and in, log maintenance, retire them + scan labels, run audits
  figures: count and value by type, items on loan, maintenance due + depreciation
fleet vehicle:
  like: asset
  hints: fleet
  shows: registration, make and model, driver, mileage, service and insurance dates + fuel use, live location
  manage: assign drivers, log trips, schedule servicing + track them on a map, record fines
  figures: mileage, fuel costs, downtime + driver behaviour
work order:
  like: record
  names: work order, maintenance request, repair request, inspection
  hints: maintenance, field service
  tasks: <items>
  shows: description, location or machine, priority, who is assigned, due date + photos, parts and time used
  apply: the problem, location, urgency, photos + access times
  roles: requesters, technicians, supervisors + contractors
  usual: fields, stages, roles, figures, alerts
task:
  like: record
  names: task, to-do, todo, chore
  hints: kanban, productivity, checklist
  who: people
  tasks: <items>
  filters: status, priority, due date
  shows: title, description, due date, priority, status + assignee, subtasks, attachments
  manage: add and edit them, mark them done, set priorities and deadlines, filter them + assign them, repeat them
  organise: lists or projects, priorities, tags + subtasks, drag-and-drop order
  stages: to do, in progress, done + blocked, in review
  figures: completed and open tasks, overdue tasks, progress by project + workload by person, time spent
  usual: fields, includes, manage, alerts, figures
  includes:
    task views: a list, a board by status, a calendar + a timeline, a view of today
project:
  like: task
  names: =projects
  hints: project management, sprint
  who: team members
  shows: name, goal, owner and team, dates, tasks and milestones, status + budget, files, risks
  manage: break them into tasks, assign people, set deadlines, follow progress + log time, link dependent tasks
  roles: project managers, team members, administrators + clients with read-only access
  usual: fields, includes, figures, roles, interact
ticket:
  like: record
  names: support ticket, =tickets, complaint, bug, incident, support request
  hints: helpdesk, help desk, service desk, issue tracker, issue tracking, customer service
  who: requesters
  staff: agents
  tasks: <items>
  filters: status, priority, assignee
  shows: subject, description, category, priority, assignee, status + attachments, deadline, internal notes
  apply: a subject, description, category, urgency + screenshots, location
  post: =apply
  manage: assign them, reply, change priority, close them + merge duplicates, escalate
  stages: open, in progress, resolved, closed + waiting for a reply, escalated
  figures: open and closed counts, response time, time to resolve + satisfaction, workload by agent
  roles: requesters, agents, supervisors + outside specialists
  usual: apply, stages, figures, roles, alerts
document:
  like: record
  names: document
  hints: upload file, share file, manage file, cloud storage, file sharing, document management, archive, file storage
  who: people
  tasks: <items>
  search: name, text inside
  filters: type, owner, date
  shows: title, type, owner, date, version + tags, expiry date, comments
  post: the file, a title, folder, tags + who may see it, an expiry date
  manage: upload and download, preview, rename and move, share + restore versions, sign electronically
  organise: folders, tags, search + favourites, version history
  data: <items>
  download: the original file / the original file or a PDF / several at once, as one archive
  figures: none
  usual: manage, organise, includes, find, fields
  includes:
    sharing options: named people, view or edit rights, a link + expiring links, passwords
administrative request:
  like: record
  names: administrative request
  hints: e-government, government, administrative, office automation, oa, workflow, internal process, administration
  tasks: internal requests
  shows: type, applicant and department, details, attachments, current step, outcome + deadlines, approver comments
  apply: the type of request, a description, dates, attachments + urgency, cost
  manage: fill in a form, approve or return them, see what is waiting + delegate, archive
  stages: drafted, submitted, under review, approved or rejected, carried out + returned for changes, archived
  figures: requests by type and status, processing time, backlog by department + outcomes, overdue steps
  roles: ordinary staff, department heads, senior leaders, administrators + auditors
  usual: includes, manage, approval, stages, roles, figures
  includes:
    areas of work: correspondence, staff matters, purchasing, expenses + assets, meetings, projects
legal case:
  like: record
  names: legal case, lawsuit
  hints: case management, litigation
  who: lawyers
  tasks: <items>
  search: client, case number
  shows: client, parties, case type, court dates, documents, status + time and fees, notes
  stages: opened, in preparation, in court, closed + settled, on appeal
  roles: lawyers, assistants, administrators + clients
  alerts: hearings, filing deadlines, new documents + unpaid bills
  usual: fields, stages, roles, alerts, find
patient:
  like: record
  names: patient record, medical record
  hints: hospital system, clinic system, ehr, emr, hospital management, clinic management, patient management, =manage patients, patient information
  who: clinical staff
  tasks: visits
  search: name, date of birth, patient number
  filters: doctor, ward, date
  shows: personal details, medical history, allergies, diagnoses, prescriptions + test results, insurance, visit notes
  roles: doctors, nurses, receptionists, administrators + patients, pharmacists
  figures: visits, waiting times, diagnoses + bed use, revenue
  stages: booked, checked in, with the doctor, finished + admitted, discharged
  usual: fields, includes, roles, find, figures
  includes:
    clinical areas: registration, appointments, medical records, prescriptions + billing, laboratory, wards
student:
  like: record
  names: student record, =students
  hints: school management, student management, student information, gradebook, =grades, =manage students, campus
  who: teachers
  search: name, student number
  filters: class, year
  shows: personal details, class, courses, grades, attendance + guardian contacts, fees
  roles: administrators, teachers, students + parents
  figures: grades by student and class, attendance rates, pass rates + trends by term, report cards
  usual: includes, fields, roles, figures, find
  topic: school work
  interact: messages between teachers and parents, class announcements, absence notices + group chats, meeting bookings
  includes:
    school areas: enrolment, classes and timetables, grades, attendance + fees, messages to parents
tenancy:
  like: record
  names: tenant, lease, rental property
  hints: landlord, property management, dormitory
  who: landlords
  tasks: repair requests
  shows: property and unit, tenant contacts, lease dates, rent, deposit + documents, payment history
  figures: rent collected, arrears, occupancy + repair costs, yield
  roles: landlords, property managers, tenants + contractors
  alerts: rent due, leases ending, new repair requests + inspections due
  includes:
    tenant features: paying rent, reporting repairs, viewing the lease + messages, notices
membership:
  like: record
  names: membership
  hints: member management, loyalty, reward
  shows: contact details, tier, start and renewal dates, payments + points earned, visits
  figures: active members, renewals, income + lapsed members, activity
  includes:
    member benefits: a digital card, discounts, online renewal + points and rewards, referrals
visit:
  like: record
  hints: visitor management, visitor registration, front desk
  tasks: visits
  shows: visitor name, company, host, time in and out + photo, ID check, signed terms
  figures: visitors on site, visits by day, by host + an evacuation list
crop:
  like: record
  names: crop
  hints: agriculture, farming, harvest, farm management
  who: farmers
  shows: field, variety, planting date, treatments, yield + costs, weather, photos
  figures: yield by field, costs, income + season comparisons
  roles: owners, farm workers + advisers, buyers
risk:
  like: record
  names: risk, audit
  hints: compliance
  shows: description, owner, likelihood and impact, controls, review date + evidence, linked rules
  figures: a heat map, open actions, overdue reviews + trends, an auditor's export
calendar entry:
  like: log entry
  names: meeting
  hints: calendar, agenda, timetable, scheduler
  shows: title, date and time, place, participants, reminder + repetition, notes, attachments
  book: a free time slot, name and email, a topic + a video link, more participants
  figures: none
  manage: create and move them, invite people, see clashes + repeat them, sync with other calendars
  alerts: an upcoming start, invitations, changes + a daily agenda
  usual: fields, includes, manage, alerts
  includes:
    calendar views: day, week, month + an agenda list, shared team calendars
order:
  like: record
  names: customer order, sales order, =orders
  hints: order management, =manage orders, process orders
  tasks: orders
  search: order number, customer
  shows: customer, items and quantities, total, payment status, delivery details + notes, discounts
  stages: new, confirmed, shipped, completed, cancelled + on hold, returned
  figures: orders and revenue by period, best sellers, open orders + returns, top customers
  usual: fields, stages, manage, figures, roles
user account:
  like: record
  names: user account
  hints: user management, =manage users, access control
  who: administrators
  search: name, email
  filters: role, status
  shows: name, email, role, status, last sign-in + department, activity history
  manage: create and edit them, assign roles, reset passwords, deactivate them + import a list, review their activity
  figures: active users, new sign-ups, sign-in history + failed sign-ins
  usual: manage, roles, fields, find, figures
call:
  like: record
  names: call record, phone call
  hints: call center, call centre, voicemail, telemarketing
  who: agents
  search: number, contact
  shows: caller and recipient, time, duration, outcome + a recording, notes
  figures: call volume, missed calls, average length + results by agent
contact:
  like: record
  names: =contacts
  hints: address book, phone book
  who: people
  search: name, company, phone
  filters: group, tag
  shows: name, phone numbers, email, company, notes + photo, birthday
  manage: add and edit them, group them, import and export + merge duplicates, share them
  roles: none
  figures: none
problem report:
  like: ticket
  hints: pothole, graffiti, report problem, report issue, report crime, whistleblowing, hazard
  who: residents
  staff: officials
  tasks: <items>
  apply: the kind of problem, its place on a map, a description, photos + contact details, reporting anonymously
  roles: residents, field crews, supervisors + contractors
  alerts: receipt of their report, each change of status, the fix + new reports nearby
staff notice:
  like: sorted post
  hints: internal portal, intranet, employee portal, staff portal, company intranet
  who: employees
  kinds: company news, policies, events
  account: contact details, bank and emergency details, their own requests + documents, a photo
  usual: includes, find, shows, backoffice, account
  includes:
    staff resources: announcements, a staff directory, forms and policies + a shared calendar, links to other systems
library loan:
  like: record
  hints: library management, library system, librarian, lending library, borrow book
  who: librarians
  tasks: loans
  search: title, author, borrower
  shows: the title and copy, the borrower, dates lent and due, date returned + renewals, fines
  manage: lend and take back copies, renew them, reserve titles, chase overdue ones + charge fines, scan barcodes
  figures: loans per month, popular titles, overdue copies + active members
  roles: librarians, members, administrators + volunteers
  usual: manage, includes, find, roles, figures
  includes:
    catalogue details: title, author, ISBN, category, copies available + cover, shelf location
guest list:
  like: log entry
  hints: wedding planner, wedding planning, plan wedding, plan my wedding, =manage guests
  who: hosts
  shows: names, contact details, replies, meal choices + table, gifts
  figures: guests invited and confirmed, budget against spending, tasks left + payments due
  usual: includes, fields, figures, alerts
  alerts: tasks due, payments due, new replies + a countdown
  includes:
    planning tools: a checklist, a budget, a guest list, supplier contacts + a seating plan, online invitations
price quote:
  like: record
  hints: prepare quote, create quote, quoting, quote builder
  shows: customer, line items, discounts, total, valid-until date + terms, optional extras
  manage: draft them from a price list, send them as PDF, revise them + turn them into orders, collect signatures
  stages: draft, sent, accepted, declined + expired
  figures: value quoted, acceptance rate, open quotes + results by salesperson
  tasks: quotes
