# Capabilities of systems that organisations run on.
rights of users:
  when: ["^ assign|manage|set|control|configure|define|grant ... permission|role|access|right"]
  covers: [roles]
  question: Should permissions come from a few fixed roles, or be set freely?
  why: Free roles need a permission editor, and a check on every screen.
  says: Permissions come from
  options: fixed roles such as administrator, editor and viewer / roles that administrators define / roles, with exceptions for single people
logs:
  when: [system|audit|activity|access|error|operation =logs|=log|trail]
  question: What should the logs record, and how are they searched?
  why: What isn't logged at the time can't be traced later.
  says: The logs offer
  options: who did what and when, errors, filters by person and date + export, alerts on unusual activity
settings of the system:
  when: ["^ manage|configure|change|adjust ... =settings|configuration"]
  question: Which settings should <staff> be able to change themselves?
  why: Anything else takes a developer.
  says: The settings that can be changed are
  options: the organisation's details, categories and lists, notification rules + form fields, approval steps
attendance:
  when: ["^ track|record|take|mark|manage|log|monitor ... attendance", ^ clock in]
  question: How should attendance be recorded?
  why: Self check-in needs a guard against checking in for someone else.
  says: Attendance is recorded by
  options: the person in charge, on a list / each person, with a button or QR code / a badge reader or other device
requests for help:
  when: ["^ submit|send|raise|file|make|create|log|open ... it|support|service|help|repair|maintenance =request|=requests|ticket"]
  covers: [apply]
  question: What should <who> enter when they submit <object>, and what do they see afterwards?
  why: It sets the form, and what those who handle it have to go on.
  says: The submission of <object> comes with
  options: a category, a description, urgency, a status to follow + attachments, replies in a thread, a rating afterwards
reported faults:
  when: ["^ report ... leak|outage|fault|damage|problem|issue|pothole|hazard|incident|breakdown|defect"]
  covers: [apply]
  question: What should <who> include when they report <object>, and do they hear back?
  why: It sets the form, and what the crew has to go on.
  says: A report of a fault comes with
  options: the place, a description, a photo, a status to follow + urgency, a pin on a map, messages on progress
time off:
  when: ["^ request|apply|book|submit ... leave|vacation|holiday|time-off"]
  unless: [^ book ... vacation|holiday]
  covers: [apply]
  question: Which kinds of leave should <who> be able to request, and is a balance kept?
  why: Balances need rules for earning and carrying over days.
  says: Leave requests cover
  options: annual leave, sick leave, unpaid leave, a balance of days left + half days, parental leave, a team calendar
notices:
  when: ["^ read|view|see|post|publish|receive|send|share|check|get ... announcement|notice|bulletin"]
  covers: [news]
  question: Should <object> go to everyone, or to chosen groups?
  why: Aiming them needs groups, and proof of reading needs tracking.
  says: Announcements are published
  options: to everyone, in a list by date / to chosen groups, with an email / to chosen groups, with a record of who has read them
reference documents:
  when: ["^ read|view|check|access|download|find|browse|search|look ... =policies|handbook|=forms|=manuals|=brochures|=datasheets|=guidelines|=regulations|=procedures|whitepaper"]
  unless: [insurance]
  covers: [find, shows, download]
  question: How should <who> get at <object>?
  why: Searching inside documents and keeping versions are extra work.
  says: The library of <object> offers
  options: a list by category, search by title, reading online or as PDF + search inside the text, earlier versions
billing:
  when: ["^ manage|handle|process|automate ... billing|invoicing|=payments", ^ =billing|invoice]
  question: How far should billing go in the <product>?
  why: Taking payments and linking to accounts are projects of their own.
  says: Billing covers
  options: producing invoices and marking them as paid / invoices, online payment and reminders / invoices passed to accounting software
work schedules:
  when: ["^ manage|plan|create|build|set|organize|organise|coordinate ... =schedule|=schedules|scheduling|timetable|tee-time|time-slot"]
  question: How should <object> be drawn up?
  why: Automatic planning needs every constraint written down.
  says: The planning of <object> is done
  options: by hand on a calendar, with a warning of clashes / from repeating patterns that can be adjusted / automatically, from capacity and priorities
stock levels:
  when: ["^ track|monitor|update ... inventory|stock-level"]
  question: How should stock counts be kept right?
  why: Automatic counts need every sale and delivery to pass through the <product>.
  says: Stock counts are updated
  options: by entering goods in and out, with a low-stock warning / by scanning barcodes / automatically from orders and deliveries
live positions:
  when: ["^ track|see|view|monitor|follow ... =location|=locations|position|=vehicles|=drivers|=buses|=trucks|=couriers & live|real-time|track|monitor"]
  question: How should the <product> learn where <object> are at any moment?
  why: A live map needs a device that reports its position.
  says: Positions come from
  options: a phone app, shown on a live map / fitted GPS trackers, with route history / check-ins at each stop
signatures:
  when: [^ sign ... document|contract|agreement|form|lease, e-signature, electronic|digital signature]
  question: What kind of signature should documents get?
  why: A legally qualified signature needs an outside provider.
  says: Documents are signed with
  options: a typed or drawn name, with a time stamp / an outside e-signature service / an uploaded scan of the signed paper
files handed in:
  when: ["^ upload|submit|attach ... =documents|=files|=receipts|prescription|=records|=forms|proof"]
  unless: [csv|excel|spreadsheet|data]
  covers: [post]
  question: What should happen to <object> once uploaded?
  why: Checking or reading them is more work than storing them.
  says: After their upload, <object> are
  options: stored with a name and date, to preview and download / stored, then accepted or rejected by <staff> / read automatically, to fill in their details
test results:
  when: ["^ issue|view|see|access|release|publish|record|enter|get|receive|check ... test|lab|laboratory|exam|medical =results", ^ issue|release =results]
  question: Should results be checked by someone before they are released, and in what form?
  why: A release step needs its own role and queue.
  says: Results are released
  options: after sign-off, as a report to view and download / as soon as they are entered / after sign-off, with a notification and earlier results
appraisals:
  when: [performance review|evaluation|appraisal, "^ evaluate|assess|review ... employee|staff", ^ evaluate|appraise performance]
  question: Who should have a say in someone's performance review?
  why: Each voice is another form and another rule on who sees it.
  says: A performance review is made up of
  options: the manager's rating against goals / a self-assessment and the manager's rating / ratings from the manager, peers and the person
working together:
  when: [^ collaborate, "^ edit|work|write|draw ... together|collaboratively"]
  covers: [interact]
  question: Should people work on the same thing at the same moment, or take turns?
  why: Live editing is one of the hardest things to build.
  says: People work together by
  options: sharing and commenting, one editor at a time / editing at the same moment / suggesting changes that the owner accepts
booking rules:
  when: ["^ manage|handle|coordinate|administer ... =reservations|=bookings|=appointments"]
  unless: [my|their]
  question: Should <object> be confirmed at once when the time is free, or need approval?
  why: Instant confirmation needs an accurate calendar, and approval needs someone on duty.
  says: A requested time is
  options: confirmed at once if it is free, and refused if it clashes / held until <staff> approve it / confirmed at once, with a waiting list for taken times
planned maintenance:
  when: ["^ schedule|plan|track ... maintenance|servicing|=inspections"]
  question: What should make maintenance fall due?
  why: Going by use needs regular readings.
  says: Maintenance falls due
  options: at set intervals, with a reminder / by mileage or hours of use / whenever someone books it
goods in and out:
  within: [stock item]
  when: [incoming|outgoing|inbound|outbound|movement]
  covers: [manage]
  question: What should be noted when goods come in or go out?
  why: Stock can only be traced as far as its movements are recorded.
  says: Each movement of goods is noted with
  options: the item, quantity, date, supplier or recipient + a scanned barcode, batch and expiry, an approval
time worked:
  when: ["^ track|log|record|enter =time|=hours", "^ track|log|record|enter ... working|work|billable|my|their =time|=hours"]
  question: How should <who> record their time?
  why: A timer and a weekly sheet are different screens and habits.
  says: Time is recorded with
  options: a start and stop timer, with manual corrections / a weekly timesheet / a weekly timesheet that a manager approves
things lent:
  when: [^ lend|loan|borrow, ^ renew ... loan|book, ^ check out ... book|equipment|tool]
  question: What should be tracked while something is on loan, and can the loan be extended?
  why: Reminders and fines need due dates.
  says: A loan is tracked with
  options: who has it, when it is due, when it came back + reminders, renewals, reservations
qualifications held:
  when: ["^ track|monitor|manage|record ... training|certification|qualification|compliance"]
  question: What should be tracked for each person's training and certificates?
  why: Expiry warnings need dates, and gaps need a list of what each role requires.
  says: Each person's training record holds
  options: courses required and completed, dates, when certificates expire + uploaded proof, reminders, reports by team
enrolling learners:
  when: ["^ enrol|enroll|admit ... =students|=learners|=pupils|=participants"]
  question: Should learners enrol themselves, or be enrolled by someone?
  why: Open enrolment needs public pages and perhaps payment.
  says: Learners are enrolled
  options: by themselves, from the course page / by an instructor, singly or from a list / by applying, and being accepted
follow-ups:
  when: [^ follow up, follow-up]
  question: How should <who> plan and record a follow-up?
  why: Sending from the <product> needs a link to email or phones.
  says: A follow-up consists of
  options: a dated task with a reminder, a note of the outcome + emails sent from the <product>, automatic sequences
workflows:
  when: [workflow, internal|business|administrative process]
  question: Should the steps of <object> be fixed, or should administrators design them?
  why: A workflow designer is a product of its own.
  says: The steps of the workflow are
  options: fixed, each with a status and someone responsible / chosen from a few templates / designed freely by administrators
bulk messages:
  when: ["^ send ... sms|text-message|bulk|mass"]
  question: How should senders choose the recipients and write the message?
  why: Lists need consent, and a way to opt out.
  says: A sending is prepared with
  options: saved contact groups, an imported list, message templates + personal fields, scheduling, opt-out handling
filling in forms:
  when: [^ fill]
  question: How should <who> fill in <object>, and what do they get at the end?
  why: A guided form has to be built for every document.
  says: Filling in is done through
  options: a guided form that produces a PDF / editing the text directly, then downloading it / a guided form, with saved drafts and signatures
CVs handed in:
  when: ["^ upload|submit|send|attach ... resume|cv"]
  covers: [profile]
  question: What should happen to a CV once it is uploaded?
  why: Reading CVs automatically is hard, and showing them needs consent.
  says: An uploaded CV is
  options: kept in the profile and attached to applications / read automatically to fill in the profile / kept, and open for employers to search
pay calculation:
  when: ["^ calculate|process|run|manage ... payroll|salary|wage"]
  question: What should go into the calculation of pay?
  why: Tax rules differ by country and change every year.
  says: The calculation of pay takes in
  options: base pay, overtime, allowances, deductions + tax by local rules, bonuses, a payslip for each person
judging:
  when: [^ =judging|judge]
  question: How should entries be judged?
  why: Several judges need a way to combine their scores.
  says: Entries are judged by
  options: a panel that scores set criteria / a public vote / a panel and a public vote together
sign-ups:
  when: ["^ register ... =team|=teams|participant|attendee|guest|runner|child|kid", "^ accept|take|collect|handle|manage ... =registrations|=sign-ups"]
  question: What should a registration involve?
  why: Fees, limits and approval each add steps.
  says: A registration involves
  options: a form with names and contact details, a confirmation by email + a fee, a limit with a waiting list, approval
patient intake:
  when: ["^ register|admit ... patient"]
  question: Who should register a new patient, and with which details?
  why: Duplicates and missing history are costly to repair later.
  says: A patient is registered
  options: at reception, with identity, contact and insurance details / online by the patient, with their medical history / either way, with a check for duplicates
phone calls:
  when: ["^ make|place|receive|take ... call"]
  question: Should calls be made from the <product> itself?
  why: Calling in the browser needs a telephone provider, paid by the minute.
  says: Calls are made
  options: on the person's own phone, and logged in the <product> / in the browser, with a call history / in the browser, with recording and transfers
guests arriving:
  when: [guest|visitor|hotel check-in|check-ins]
  question: Who should check guests in, and what is recorded?
  why: Self check-in needs identity checks and keys without staff.
  says: Guests are checked in
  options: at the desk, with identity, room and payment / at the desk, or online beforehand / by themselves, at a kiosk
reservations of books:
  within: [book, library loan]
  when: [^ reserve|hold]
  question: What should happen when a reader reserves a book that is out on loan?
  why: A queue needs notices and a time limit for collection.
  says: A reservation of a book on loan
  options: joins a queue, with a notice when it is ready / is refused, as only books on the shelf can be reserved / joins a queue, and blocks renewals
recruiting:
  when: ["^ recruit|screen|shortlist|interview|hire ... candidate|applicant|staff|employee|talent", ^ manage ... recruitment|hiring]
  question: Which steps of hiring should the <product> cover?
  why: Each step has its own people and screens.
  says: Hiring is covered from
  options: posting vacancies, collecting applications, tracking stages + interview scheduling, scorecards, offer letters
onboarding:
  when: [^ onboard, =onboarding]
  question: What should a newcomer's onboarding consist of?
  why: Checklists are simple, while signed documents and training are not.
  says: Onboarding consists of
  options: a checklist with owners and dates, collecting their documents + signing forms, training, setting up accounts
resolving cases:
  when: ["^ resolve|answer|respond|handle|reply ... ticket|complaint|inquiry|enquiry|request"]
  within: [ticket]
  covers: [manage]
  question: How should <object> reach the right person, and who closes them?
  why: Automatic routing and deadlines need rules.
  says: Incoming cases are
  options: taken from a shared queue, and closed by the agent / routed by category, with response deadlines / assigned by a supervisor, and closed by the requester
printed badges and labels:
  when: ["^ print ... badge|label|receipt|barcode"]
  question: How should <object> be printed, and what is on them?
  why: Special printers need their own layouts and drivers.
  says: Printing is done
  options: from a PDF with a name and code, on any printer / one at a time, on a label printer / from a layout that staff design
anomalies:
  when: [anomaly|anomalies|outlier|fraud]
  covers: [alerts]
  question: What should count as unusual, and who is told?
  why: Fixed limits are simple, while learned patterns need history.
  says: Something is flagged as unusual
  options: when it passes a limit that staff set / when it departs from its usual pattern / in either case, with an email alert
entry and exit:
  when: ["vehicle|visitor|car entry|exit|access"]
  question: How should each entry and exit be registered?
  why: Gates and cameras are hardware to connect to.
  says: Entries and exits are registered
  options: by an attendant, with the time / by a ticket or QR code at a gate / by camera or badge reader
budgets:
  when: ["^ set|create|plan|control|manage ... budget"]
  question: How should a budget be set, and what happens when it is passed?
  why: Blocking spending needs approvals, while a warning needs none.
  says: A budget is
  options: a limit for each category and period, with a warning / one overall limit, with a warning / a limit that needs approval to pass
imports:
  when: [^ import|migrate|sync|synchronize|integrate]
  question: Should <object> be brought in once, or kept in step all the time?
  why: A live link is far more work than a file.
  says: The transfer of <object> is made
  options: from a file, whenever someone uploads one / automatically each day / both ways, as changes happen
