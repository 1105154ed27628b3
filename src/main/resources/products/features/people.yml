# What people do with each other, and for themselves.
following:
  when: ["^ follow|subscribe ... =users|=writers|=authors|=creators|=people|=others|=friends|=artists|=members|=topics|=channels|=photographers|=teams|=players|=bloggers|=cooks|=traders|=developers|=experts|=readers|=accounts"]
  question: What should <who> get from following <object>?
  why: A feed and notifications are separate things to build.
  says: Following brings
  options: a feed of what is new from them / a feed, and a notification of each new post / only a list for quick access
groups:
  when: ["^ create|join|form|start|organize|organise|connect|find ... =groups|=communities|=circles", ^ create|join|start a group]
  unless: [^ find ... =clubs]
  question: Who should be able to join <object>, and what do members do there?
  why: Closed groups need owners, requests and private content.
  says: A group is
  options: open to all, with a shared discussion board / open or closed as its owner chooses, with a board and files / by invitation only, with a group chat
talking with customers:
  when: ["^ chat|talk|communicate|message ... =customers|=clients|=visitors", live chat]
  covers: [interact, contact]
  question: Through which channels should customers be able to write, and what if nobody is on duty?
  why: Each channel is a separate link to build.
  says: Conversations with customers run through
  options: a chat window on the site, a message form out of hours + email, WhatsApp and social networks, automatic answers
audiences:
  when: ["^ engage|interact ... =attendees|audience|=viewers|=participants|=readers|=fans"]
  covers: [interact, does]
  question: How should <object> be able to take part?
  why: Anything that they write needs moderating.
  says: The audience takes part through
  options: comments or questions, replies from the host, likes + polls, live chat, email updates
private messages:
  when: ["^ send|exchange ... =messages", "^ message|chat|communicate|talk with|to|other|each", private|direct message|messaging]
  unless: [sms|bulk|mass|text|anonymous]
  covers: [interact, contact]
  question: How should <who> exchange messages inside the <product>?
  why: Live chat is much more to build than an inbox.
  says: People reach each other through
  options: private one-to-one messages in an inbox / live chat, one-to-one and in groups / public comments only
advice from others:
  when: ["^ exchange|share|swap|ask|give|seek ... advice|=tips|=experiences|=opinions|knowledge"]
  covers: [interact]
  question: Where should <who> exchange <object>?
  why: A forum, comments and questions with answers are different things to build and moderate.
  says: The exchange of <object> takes place in
  options: discussion threads by topic, with replies / questions with answers that others vote on / comments under each post
guidance:
  when: ["^ get|receive|provide|give|offer|read|find|see|view ... advice|=tips|guidance"]
  unless: [from]
  question: Should the advice be the same for everyone, or fitted to each person?
  why: Personal advice needs data on the person, and rules or an expert.
  says: The advice consists of
  options: articles by topic, the same for all / suggestions picked from what each person has entered / answers from an expert
invitations:
  when: [^ invite, ^ send ... invitation|invite, rsvp]
  question: How should people be invited, and how do they reply?
  why: Replies without an account need private links.
  says: Invitations go out as
  options: an email link, answered without an account / a link or code to pass on / a message to existing members only
voting:
  when: [^ vote|upvote, ^ cast ... vote]
  covers: [reviews]
  question: Who should be able to vote, and how often?
  why: Without accounts, one person can vote many times.
  says: Votes are limited to
  options: one for each account, which can be changed / one for each account, final and anonymous / one for each device, with no sign-in
results of votes:
  within: [survey]
  when: [result]
  covers: [figures]
  question: Who should see the results, and in what form?
  why: Early results sway later answers.
  says: Results are shown
  options: to everyone who has answered, as counts and charts / to the creator only, with charts and an export / to everyone, after closing
moderation:
  when: [^ moderate, moderation, ^ report|flag ... content|post|abuse|comment|user]
  question: Should posts be checked before they appear, or only once reported?
  why: Checking first needs someone on duty.
  says: Posts are checked
  options: once reported, by a moderator / before they appear / by an automatic filter, and once reported
saved things:
  when: [^ save|bookmark|favorite|favourite, ^ manage|build my ... collection, "^ keep|manage|track|create|build|add|maintain ... =favorites|=favourites|wishlist|wish-list|watchlist|shortlist|=bookmarks", "^ keep track ... ... interested|like|love"]
  unless: [money|time|energy|progress|work|for|where|place|position]
  covers: [account, does]
  question: Where should <who> find what they have saved, and can they sort it into collections?
  why: Keeping it across devices needs accounts.
  says: Saved things are kept in
  options: one list in a personal account / named collections in a personal account, beside a history of activity / one list in the browser, with no account
meetings:
  when: ["^ schedule|arrange|organize|organise|plan|set ... =meetings|=meeting|=meetups|=interviews|=calls"]
  covers: [book]
  question: How should a time be agreed for <object>?
  why: Finding a free time needs everyone's availability.
  says: The time for <object> is set by
  options: the organiser, who invites the others / a vote on proposed times / picking a free slot in a calendar
video sessions:
  when: [video call|consultation|meeting|session|chat|conference, "^ attend|join|host|hold|consult ... live|virtual|remote class|session|lesson|consultation|webinar"]
  question: Should live sessions run inside the <product> or in an outside video service?
  why: Built-in video is a large job with running costs.
  says: Live sessions run
  options: in an outside service, through a link / inside the <product>, with chat / inside the <product>, with chat and recordings
personal goals:
  when: ["^ set|define|track|reach ... goal|target"]
  question: What should a goal consist of, and how do <who> see how close they are?
  why: Progress can only be shown for goals that can be measured.
  says: A goal comes with
  options: a target value, a deadline, a progress bar + milestones, reminders, suggested goals
progress in learning:
  when: ["^ track|see|view|monitor|check|record|log|review ... practice|=learning|study"]
  covers: [figures]
  question: What should <who> see of how their learning is going?
  why: Each measure has to be recorded from the first session.
  says: The record of practice shows
  options: time spent, what has been mastered, a history by day + streaks, weak points, goals
tests and scores:
  when: ["^ take|complete|do|attempt|answer ... quiz|test|exam|assessment"]
  unless: [personality|career|psychological]
  question: What should <who> get back after taking <object>?
  why: Explanations have to be written for every question.
  says: After a test there is
  options: a score, the right answers with explanations, a history of attempts + weak topics, a ranking, a certificate
certificates:
  when: ["^ earn|get|receive|issue|obtain ... certificate|certification"]
  question: What should it take to earn a certificate?
  why: A certificate that others trust needs a test and a way to verify it.
  says: A certificate is given for
  options: finishing every lesson / passing a final test / passing a test, with a public link to verify it
handing in work:
  when: ["^ submit|upload|hand|turn ... assignment|homework|coursework"]
  covers: [post, apply]
  question: How should <who> hand in work, and what happens after the deadline?
  why: Late work needs a rule that teachers can stand behind.
  says: Work is handed in as
  options: a file or text, marked as late after the deadline / a file or text, refused after the deadline / a file or text that can be replaced until it is marked
marking:
  when: [^ grade|mark ... assignment|homework|work|exam|test|submission|essay]
  question: How should <object> be marked?
  why: Automatic marking suits only closed questions.
  says: The marking of <object> is done
  options: by the teacher, with a score and comments / by the teacher, against a rubric / automatically where possible
peer review:
  when: ["^ evaluate|review|assess|judge|score ... manuscript|submission|proposal|=entries|abstract|application"]
  question: How should reviewers give their verdict on <object>?
  why: It sets the review form, and who may know whose work it is.
  says: A reviewer's verdict consists of
  options: a score, written comments, a recommendation + scores by criterion, hidden names, rounds of revision
deadlines:
  when: ["^ track|keep|see|view|manage|remember ... deadline|due-date|renewal|expiry"]
  covers: [alerts]
  question: How should <who> be kept aware of <object>?
  why: Reminders need accounts and a mail service.
  says: The tracking of <object> offers
  options: a list by date, an email reminder beforehand + a calendar view, their own reminder times, calendar export
timetables:
  when: ["^ view|see|check|show|browse|display|access|find ... =schedule|=schedules|timetable|calendar|agenda|programme|lineup|line-up"]
  question: How should <who> see <object>?
  why: A personal view needs accounts, while a shared one needs none.
  says: The display of <object> is
  options: a list by day, with times, places and details / a calendar with filters / a personal calendar that can be exported
volunteering:
  when: [^ volunteer, "^ sign|register|apply ... volunteer", ^ recruit|coordinate|manage ... volunteer]
  question: How should volunteers be signed up and given their tasks?
  why: Shifts and assignments need a coordinator's screen.
  says: Volunteers take part through
  options: a form with skills and availability, followed up by <staff> / picking from a list of open shifts / accounts with assigned tasks and logged hours
two sides meeting:
  when: [^ =connects]
  unless: [opportunity|job|internship|course|service|resource|event|program|project, ^ =connects with|to]
  covers: [interact]
  question: How should <who> and <object> find each other and make contact?
  why: Automatic matching needs detailed profiles from both sides.
  says: The two sides meet through
  options: searching profiles or listings, then messaging in the <product> / matches suggested by needs and location, then messaging / introductions made by <staff>
shopping lists:
  when: [shopping|grocery list]
  question: Should the shopping list be typed by hand or built automatically?
  why: An automatic list needs amounts that can be added up.
  says: The shopping list is
  options: built from what was chosen, and can be edited / typed by hand / built automatically and shared with the household
trip plans:
  when: ["^ plan|create|build|organize|organise ... trip|itinerary|route|journey|vacation|holiday|travel"]
  covers: [manage]
  question: What should a travel plan hold?
  why: Routes need a map service, and booking needs outside providers.
  says: A travel plan holds
  options: stops by day, a map of the route, notes + booking of stays and sights, a budget, sharing with companions
meal plans:
  when: ["^ plan|create|generate|build ... meal|diet"]
  covers: [manage]
  question: Should <who> fill in their meal plan themselves, or have one proposed?
  why: A proposed plan needs nutrition data and each person's goals.
  says: A meal plan is
  options: a weekly calendar that they fill in / a weekly calendar with a shopping list / proposed from their goals and diet
eligibility:
  when: [eligible|eligibility|qualify]
  question: How should <who> find out whether they qualify?
  why: A questionnaire needs the rules of every case in a form that can be checked.
  says: Eligibility is checked with
  options: the criteria listed in plain words / a short questionnaire that gives a likely answer / a saved profile, matched automatically
checks of knowledge:
  when: ["^ test|check|assess ... knowledge|understanding|myself|themselves|=skills"]
  question: How should <who> be tested, and what do they get back?
  why: Questions and explanations have to be written for every topic.
  says: Knowledge is tested with
  options: multiple-choice quizzes by topic, a score, explanations of mistakes + timed exams, a history of results, badges
suggested improvements:
  when: ["^ suggest|recommend|get|receive|give|offer ... improvement|fix|correction|optimization"]
  question: How should suggested improvements be presented to <who>?
  why: Applying a fix is much harder than describing it.
  says: Improvements are presented as
  options: a list ranked by impact, each with an explanation / a checklist that tracks what has been fixed / changes that can be applied with a click
commissions:
  when: ["^ receive|accept|take|request|get ... commission|custom-order"]
  question: How should a commission be requested and agreed?
  why: Deposits and approvals turn a form into a workflow.
  says: A commission is arranged through
  options: a request form, and then messages / a request, a quote and a deposit online / fixed packages that are ordered directly
lists of what is done:
  when: ["^ keep|track|mark|log|record|remember ... ... ... watched|visited|played|tried|seen|finished|completed", "^ keep|track ... ... have read"]
  covers: [account, history]
  question: What should <who> note about each entry in their personal record of <object>?
  why: It sets their personal list, and what can be counted from it.
  says: The personal list holds, for each entry,
  options: a status, the date, their own rating + notes and photos, totals, sharing with friends
badges:
  when: ["^ earn|unlock|collect|win ... badge|achievement|trophy"]
  question: What should <who> earn badges for, and who sees them?
  why: Each badge needs a rule and artwork.
  says: Badges are given for
  options: finished milestones, shown on their own profile / milestones and streaks, with a public leaderboard / whatever <staff> define
feedback on work:
  when: ["^ get|receive ... feedback|critique"]
  question: Who should give <who> their feedback?
  why: Automatic feedback needs rules or a model, and human feedback needs people.
  says: Feedback comes from
  options: other people on the <product>, as comments / the <product>, at once and with a score / an expert, within a few days
written reviews:
  when: ["^ share|write|post ... dining|travel|shopping|own|my =experiences"]
  covers: [reviews]
  question: What should people include when they share <object>?
  why: Ratings can be averaged, and photos need storing and checking.
  says: A shared experience holds
  options: a rating, a written account, photos + the date, tags, comments from others
paying off debt:
  when: ["^ pay|reduce|manage|track|clear ... debt"]
  question: How should the <product> help with paying off debt?
  why: A plan needs each debt's balance, rate and minimum payment.
  says: The help with debt consists of
  options: a list of debts, a repayment plan, progress over time + strategies to compare, reminders
credit standing:
  when: ["^ improve|repair|build|raise|boost|check|monitor ... credit"]
  question: Should the <product> fetch people's credit data, or work from what they enter?
  why: Fetching it needs a contract with a credit bureau, and consent.
  says: Credit guidance rests on
  options: what people enter, with general advice / their report from a credit bureau / a consultation with an adviser
reaching the other side:
  when: ["^ message|contact|reach ... =sellers|=seller|=owners|=hosts|=landlords|=buyers|=tutors|=teachers|=doctors|=providers|=employers|=candidates|=agents|=vendors|=suppliers|=organizers|=authors|people", ^ message|contact my doctor|teacher|landlord|coach|adviser]
  covers: [interact, contact, does]
  question: How should <who> contact <object>, and do their details stay private?
  why: Messaging has to be built, while shown details invite spam.
  says: Contact with <object> is made through
  options: an enquiry form that is passed on by email / private messages inside the <product> / a phone number and email address shown openly
reactions:
  when: [^ react|like|upvote]
  covers: [interact, does]
  question: How should <who> be able to react to <object>?
  why: Anything written needs moderating, while a like doesn't.
  says: People react with
  options: likes, comments + a choice of emoji, replies to comments, reporting abuse
anonymity:
  when: [anonymous|anonymously]
  question: Should anonymous authors be unknown to the moderators too?
  why: If nobody knows them, nobody can ban them.
  says: Anonymous authors are
  options: hidden from readers, but known to moderators / unknown to everyone, with no account / shown under a lasting nickname
reminders:
  when: ["^ set|create|schedule|get|receive ... reminder"]
  covers: [alerts]
  question: How should a reminder reach <who> when the <product> is closed?
  why: Each channel is a service to set up.
  says: Reminders arrive
  options: by email, at a time that they choose / by email or push notification, and can repeat / only inside the <product>
peer support:
  when: [peer support]
  covers: [interact]
  question: How should peers support each other, and who watches over it?
  why: People in distress need moderators and a route to real help.
  says: Peer support takes place in
  options: a moderated forum with nicknames / small groups with a trained leader / one-to-one chats
inspiration:
  when: ["^ get|find|browse|discover|explore ... =ideas|inspiration"]
  unless: [startup|business]
  within: [product, service, unknown]
  question: In what form should <who> get ideas and inspiration?
  why: Someone has to produce it, and keep it fresh.
  says: Inspiration is offered as
  options: photo galleries by theme, picked by <staff> / articles and guides / pictures that customers share
study plans:
  when: [study|learning|revision plan|path|schedule]
  question: Should <who> draw up their own study plan, or have one proposed?
  why: A proposed plan needs to know their level and goal.
  says: A study plan is
  options: a list that they put together and tick off / a ready-made path by level / proposed from a test and their goal date
help with a problem:
  when: [^ get|ask|find|receive help with]
  question: How should <who> get help, and how quickly?
  why: Live help needs people on call.
  says: Help is given through
  options: a posted question that others answer / a booked one-to-one session / live chat with whoever is free
self-assessment:
  when: [^ assess|evaluate|check my|their ... health|well-being|wellbeing|mood|risk|symptom|level|fitness|stress, self-assessment]
  question: What should a self-assessment consist of, and what follows a worrying result?
  why: People act on the result, so it needs a sound basis.
  says: A self-assessment consists of
  options: a recognised questionnaire, a score with an explanation, pointers to help + a history of results, a referral
marks:
  when: ["^ view|see|check|track|access ... =grades|=marks|transcript"]
  question: How much should <who> see of the grades, and when?
  why: Grades shown as they are entered can't be corrected quietly.
  says: Grades are shown
  options: by subject and term, once the teacher releases them / for every piece of work, with comments and averages / for every piece of work, with a transcript to download
