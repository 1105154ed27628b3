# People, and what they do with each other.
member:
  like: item
  names: member profile
  hints: social network, social media, social, networking, alumni, =friends, classmate
  who: members
  staff: moderators
  fields: contact details, role, qualifications, availability + documents, notes
  search: name, interest, location
  find: search by <search?>, suggestions of people to know + filters for <filters>, groups by interest
  filters: location, interests
  shows: photo, name, a short bio, interests, recent posts + mutual friends, groups
  profile: a photo, name, a short bio, interests, location + links, privacy settings
  post: none
  interact: friend requests or following, likes and comments, private messages + groups, events
  match: shared interests, location, mutual friends + activity
  backoffice: member accounts, reported content, groups + announcements, statistics
  usual: profile, interact, includes, find, backoffice
  topic: their interests
  includes:
    kinds of posts: text updates, photos, links + videos, polls, stories that expire
partner:
  like: member
  hints: dating, matchmaking, singles, matrimonial
  filters: age, distance, interests
  profile: photos, age, location, interests, what they are looking for + prompts, verified identity
  match: age, distance, shared interests, relationship goals + a personality quiz, lifestyle
  interact: likes, chat after a mutual match, blocking and reporting + video calls, gifts
  usual: profile, match, interact, find, includes
  includes:
    safety features: blocking, reporting, photo checks + ID checks, hidden profiles
expert:
  like: member
  names: expert, mentor, collaborator
  hints: skill, expertise, mentorship, mentoring, skill exchange
  search: skill, name, location
  find: search by <search?>, filters for <filters> + suggested matches, sorting by rating
  filters: level, location, availability
  profile: a photo and bio, skills with levels, experience, location + work samples, availability, reviews
  shows: =profile
  post: none
  match: skills offered and wanted, level, availability + location, language
  interact: connection requests, private messages, arranging sessions + video calls, groups, endorsements
  book: a topic, date and time, online or in person + goals, payment
  usual: profile, find, interact, includes, match
  topic: their skills
  includes:
    ways of working together: one-to-one sessions, skill swaps, joint projects + group workshops, paid sessions
freelancer:
  like: expert
  names: freelancer, service provider, =professionals
  hints: freelance, freelancing
  who: clients
  staff: administrators
  filters: rate, rating, availability
  profile: none
  shows: a photo and bio, skills, work samples, rates, client reviews + certificates, availability
  post: a title, description, budget, deadline, skills needed + attachments, milestones
  book: a description of the work, budget, deadline + milestones, attachments
  usual: find, shows, includes, reviews, account
  includes:
    hiring steps: posting a job, receiving proposals, messaging, payment on completion + milestones, contracts, disputes
job:
  like: sorted item
  names: job, vacancy, =openings, job opening, job posting, job listing
  hints: career, recruitment, recruiting, hiring, employer, job seeker, employment
  who: job seekers
  staff: employers
  tasks: applications
  search: title, company, location
  kinds: full-time, part-time, remote
  filters: salary, experience, industry
  shows: title, company, location, salary, duties, requirements + benefits, closing date, a company profile
  post: a title, duties, requirements, location, salary + closing date, screening questions
  apply: contact details, a CV, a cover letter + screening questions, a portfolio link
  profile: personal details, education, work experience, skills, a CV + job preferences, certificates
  match: skills, experience, location, salary wishes + education, past applications
  does: apply online, save for later, set up alerts + message the employer, share
  stages: submitted, under review, interview, offer, rejected + assessment, withdrawn
  account: a profile and CV, applications with their status, saved <items> + alerts, messages
  backoffice: their postings, incoming applications, shortlists + interviews, a company page
  interact: messages between both sides, interview invitations, status updates + video calls
  usual: find, shows, apply, backoffice, account, profile
placement:
  like: job
  names: internship, apprenticeship, placement, traineeship
  who: students
  staff: providers
  search: field, organisation, location
  kinds: internships, apprenticeships, courses
  filters: dates, pay, qualifications
  usual: find, shows, apply, profile, backoffice
candidate:
  like: record
  names: candidate, applicant
  hints: talent, applicant tracking
  who: recruiters
  tasks: applications
  search: name, skill
  filters: qualifications, experience, location
  shows: contact details, CV, skills and qualifications, the role applied for, stage + interview notes, scores
  stages: applied, screened, interviewed, offered, hired + tested, rejected
  figures: applicants per role, time to hire, drop-off by stage + sources, offer acceptance
  roles: recruiters, hiring managers, administrators + interviewers, agencies
  usual: fields, stages, find, roles, figures
question:
  like: sorted post
  names: =questions
  hints: q&a, question and answer, ask question, post question
  who: members
  staff: moderators
  search: keyword, tag
  kinds: newest, most voted, unanswered
  find: search by keyword, topic tags, lists of newest and unanswered + most voted, similar questions while typing
  shows: the full text, tags, author and date, answers by rating + an accepted answer, comments
  post: a title, details, topic tags + pictures, code blocks, posting anonymously
  does: write answers, vote, comment + accept an answer, follow, report
  reviews: up and down votes, a best answer chosen by the asker + comments, reputation points
  account: a profile, their questions and answers, reply notifications + reputation, saved questions
  usual: does, find, post, account, shows
discussion:
  like: sorted post
  names: discussion, thread
  hints: forum, message board, bulletin board
  who: members
  staff: moderators
  kinds: announcements, general talk, help
  shows: the opening post, replies, authors, dates + votes, view counts, pinned replies
  does: reply and quote, like, follow, report + send private messages, run polls
  backoffice: boards and categories, reported posts, member accounts and bans + pinned threads, statistics
  usual: find, post, does, account, backoffice
conversation:
  like: result
  hints: chat app, chat application, messaging app, messenger, instant messaging, chat room, chat platform, video call, online meeting, video conferencing
  interact: none
  account: a name and photo, contacts, blocked people + status, privacy settings
  includes:
    kinds of conversation: one-to-one chats, group chats + public channels, voice and video calls
    message types: text, emoji, pictures, files + voice notes, reactions, replies in threads
    chat features: a contact list, searchable history, online status, notifications + read receipts, editing and deleting
email:
  like: result
  names: =emails
  hints: email platform, email client, webmail, mailbox, email marketing, email system, mailing list, inbox
  download: none
  organise: inbox and sent and draft folders, labels, search + rules, archiving
  manage: read and reply, forward, search, archive or delete + set up rules, snooze
  figures: sent, delivered, opened, clicked + bounces, unsubscribes
  account: a signature, contacts, templates + several addresses, automatic replies
  usual: includes, manage, includes, organise, figures
  includes:
    writing tools: formatted text, attachments, drafts, signatures + scheduled sending, templates
    kinds of mailbox: an existing mailbox that each person connects / new addresses that the <product> hosts / sending only, with no inbox
survey:
  like: result
  names: survey, =forms, poll, questionnaire
  hints: form builder
  figures: number of responses, a chart for each question, individual answers + filters by group, export to a spreadsheet
  account: their drafts, open and closed <items>, results + templates, shared editing
  usual: includes, figures, includes, account
  includes:
    question types: single choice, multiple choice, free text, rating scales + file upload, branching
    ways of collecting answers: a public link, email invitations, one response each + anonymous responses, a closing date
idea:
  like: sorted post
  names: idea, proposal
  who: members
  kinds: new, popular, under review
  tasks: <items>
  shows: title, description, author, votes, status + comments, an official response
  does: vote, comment, follow + share, submit their own
  stages: submitted, under review, accepted, declined + planned, done
lost item:
  like: sorted item
  names: lost item
  hints: lost and found
  kinds: electronics, keys, documents
  filters: date, place
  shows: photo, description, where and when, how to claim it + a map, a reward
  post: lost or found, description, place and date, contact details + a photo, a proof question
  usual: post, find, shows, alerts
family member:
  like: record
  names: ancestor, relative
  hints: genealogy, family tree
  who: relatives
  shows: name, dates and places, relationships, photo + life story, documents
  roles: none
  figures: none
  includes:
    tree views: ancestors, descendants, a page for each person + a timeline, a printable chart
answer:
  like: question
  names: =answers
  shows: the text, its author and date, its votes + comments, a mark if accepted
