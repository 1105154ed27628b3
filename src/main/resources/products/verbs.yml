# Questions that rest on the verb alone, in the request's own words. Their options must suit any object.
# The keys are those of features/. <object> may be singular or plural, so no verb may agree with it;
# <things> is always a countable plural.
ways of searching <object>:
  when: [^ search|find|browse|explore|discover|locate|look|filter]
  answered: [by|near]
  covers: [find]
  question: How should <who> find <object>, by searching or by browsing?
  why: It decides the first screen, and how everything has to be labelled.
  says: For finding <object> there is
  options: a keyword search, and categories to browse / a keyword search with filters and sorting / one list to scroll through
sharing of <things>:
  when: [^ share|post|publish|contribute]
  unless: [^ =shares|=publishes|=posts]
  question: When <who> share <things>, who should be able to see what they share?
  why: Anything public needs moderating, and anything private needs permissions.
  says: What is shared of <things> is visible to
  options: everyone who has an account / anyone, even without an account / only the people or groups that the author picks
handing in of <object>:
  when: [^ submit|upload|file]
  question: What should happen after <who> submit <object>?
  why: A review needs someone to do it, and a status to show.
  says: The submission of <object> leads to
  options: a review by <staff>, with a status to follow / an email to <staff>, and a confirmation / acceptance at once, with no review
requests for <object>:
  when: [^ request, ^ apply|ask for]
  question: How should <who> put in a request for <object>, and how do they hear back?
  why: A status to follow needs accounts and a staff screen.
  says: A request for <object> is made through
  options: a short form, answered by email or phone / a form with documents, and a status to follow / a short form and a booked call
ways of recording <object>:
  when: [^ track|log|record|enter|input|capture|collect|store, ^ keep track]
  unless: [screen|audio|video|voice]
  question: Should <object> be recorded by hand, or captured automatically?
  why: Typing costs people's time, while automatic capture needs a source to connect to.
  says: The tracking of <object> rests on
  options: entries that <who> make by hand, kept as a dated history / entries by hand and imported files / automatic capture, with no typing
monitoring of <object>:
  when: [^ monitor|measure|detect]
  covers: [figures, alerts]
  question: What should <who> see when they monitor <object>?
  why: Live values, history and warnings are three separate things to build.
  says: The monitoring of <object> shows
  options: the current state, a history over time + warnings at set limits, comparisons between periods, exported reports
analysis of <object>:
  when: [^ analyze|analyse, "^ understand ... data|pattern|trend|behavior|behaviour|performance"]
  covers: [figures]
  question: What should an analysis of <object> tell <who>?
  why: Each kind of result needs its own data and its own screen.
  says: The analysis of <object> gives
  options: a summary with key figures, charts of trends and patterns + comparisons, suggested next steps, a report to download
charts of <object>:
  when: [^ visualize|visualise|chart|plot|graph]
  covers: [figures]
  question: Which kinds of charts should <who> get for <object>?
  why: Each chart needs the data in a particular shape.
  says: The charts of <object> include
  options: line charts over time, bar charts, pie charts + maps, filters and drill-down, export as a picture
comparison of <object>:
  when: [^ compare]
  covers: [compare]
  question: How should <who> compare <object>?
  why: Whatever is compared has to be collected in one form.
  says: The comparison of <object> is made in
  options: a side-by-side table of a few that they pick / a side-by-side table and charts / one ranked list of all
source of <object>:
  when: [^ view|see|check|show|display|provide|offer|access|read|aggregate|=lists|tell|give, ^ keep up]
  unless: [my|their|our|its]
  covers: [source]
  question: Where should the <product> get <object> from?
  why: It decides whether there is an editing area or a data feed, and how fresh things are.
  says: The supply of <object> rests with
  options: <staff>, who keep it up to date by hand / an outside service, refreshed automatically / contributions from <who>, checked by <staff>
entries in <object>:
  when: [history]
  unless: [history of]
  question: What should each entry in <object> show, and how far back should it go?
  why: What isn't recorded at the time can't be shown later.
  says: Each entry in <object> comes with
  options: its date, details and outcome, kept for good / its date, details and outcome, with search and export / its date and outcome, for the past year only
material on <object>:
  when: [^ learn|study|teach|practise|practice|prepare|master]
  unless: [^ learn about, ^ practise|practice with, ^ prepare my|their|a|an|the, ^ study|learn|practise|practice at|on|in|from|through|by|anywhere]
  question: How should <who> build up their skill in <object>?
  why: Each kind of material has to be written or filmed by someone.
  says: The material on <object> consists of
  options: short lessons by level, exercises with feedback + videos, tests with scores, a personal plan
presentation of <object>:
  when: [^ learn|present|showcase|introduce|promote|describe|explain]
  unless: [company|business|firm|agency|studio|lab|laboratory|school|centre|center|hotel|resort|restaurant|organization|organisation]
  covers: [shows]
  question: How should the <product> present <object>?
  why: Someone has to supply the words and pictures.
  says: The presentation of <object> takes the form of
  options: a page with a detailed description and pictures / a detailed page with video, testimonials and FAQs / a short section on the home page
handling of <things>:
  when: [^ manage|handle|administer|maintain|process|coordinate|organize|organise|oversee]
  question: How far should managing <things> go in the first version?
  why: Managing can mean a plain list or a whole workflow.
  says: The management of <things> means
  options: records to add, edit, search and delete / records with statuses, owners and approval steps / records, a workflow and summary reports
plans for <object>:
  when: [^ plan|schedule|arrange]
  question: What should <who> work with when they plan <object>?
  why: A checklist, a calendar and an automatic planner are very different jobs.
  says: The planning of <object> is done with
  options: a list of steps with dates, which they fill in / a calendar with reminders / a plan that the <product> proposes and they adjust
creation of <things>:
  when: [^ create|build|design|make|draw|compose|write|draft|develop]
  unless: [vocabulary|habit|skill|confidence|call|audience|brand|relationship|money|friend|decision|sure|account|connection|order|payment|purchase|booking|reservation|appointment]
  question: What should <who> start from when they create <things>?
  why: Templates have to be designed, and a free editor is the largest part to build.
  says: The creation of <things> begins with
  options: an empty draft, saved so that it can be edited later / ready-made templates that they adapt / a guided form that produces a first draft
generation of <object>:
  when: [^ generate|produce]
  covers: [generate]
  question: What should <who> be able to choose before the <product> generates <object>?
  why: Each setting is more to build, and without any there is one fixed result.
  says: Before the generation of <object> there is a choice of
  options: what it is based on, a template or style, the output format + length or amount, saved presets
calculation of <object>:
  when: [^ calculate|estimate|compute, ^ work out]
  question: What should <who> get back when they work out <object>?
  why: A breakdown or a comparison needs more inputs than one figure does.
  says: The result for <object> is
  options: the figure, with a breakdown of how it was reached / the figure and breakdown, with scenarios to compare and save / one figure only
customising of <object>:
  when: [^ customize|customise|personalize|personalise|configure]
  question: How freely should <who> be able to customise <object>?
  why: Fixed choices are a form, while free design needs an editor.
  says: The customising of <object> allows
  options: picking from ready-made choices, with a preview / ready-made choices and their own text and pictures / free design in an editor
editing of <things>:
  when: [^ edit|modify|revise|annotate]
  question: What should happen to the earlier version when <who> edit <things>?
  why: Version history has to be stored from the start.
  says: After the editing of <things> there remains
  options: the latest version, with undo while editing / every version, any of which can be restored / the original and an edited copy
assignment of <object>:
  when: [^ assign|allocate|dispatch|distribute|route]
  question: Who should decide how to assign <object>?
  why: Automatic assignment needs rules, and data on who is free.
  says: The assignment of <object> is decided by
  options: the person in charge, by hand / the <product>, by workload and skills / whoever picks the work from a shared queue
sending of <object>:
  when: [^ send|deliver|issue|forward]
  question: How should <object> reach the recipient?
  why: Each channel is a service to set up and pay for.
  says: The sending of <object> is done
  options: by email, with a record of what was sent / by email or text message, as the sender chooses / inside the <product> only
files of <object>:
  when: [^ download|export|print]
  answered: [<file-format>]
  covers: [download]
  question: In what form should <who> be able to download <object>?
  why: Each format has to be produced and tested.
  says: The download of <object> comes as
  options: one standard file format / a choice of file formats / a choice of formats, and a link to share
joining of <things>:
  when: [^ join|attend|participate, ^ take part, "^ sign|register ... for", ^ enrol|enroll]
  question: What should it take for <who> to join <things>?
  why: Limits and approvals need someone to run them.
  says: The joining of <things> takes
  options: a short form, confirmed at once while there is room / a request that the organiser approves / a form and an online payment
reports of <object>:
  when: [^ report|flag]
  question: What should <who> include when they report <object>?
  why: It sets the form, and what those who follow up have to go on.
  says: A report of <object> holds
  options: the kind of problem, a description, when it happened + photos or files, contact details, a status to follow
verdicts on <things>:
  when: [^ evaluate|assess|review|grade|score|judge|rate]
  question: How should <who> give their verdict on <things>?
  why: Scores can be ranked and totalled, but free text can't.
  says: A verdict on <things> consists of
  options: one overall score and written comments / scores on set criteria, with comments / a plain accept or reject
control of <object>:
  when: [^ control|automate|adjust|operate]
  unless: [budget|cost|spending|expense|access|quality|stock|inventory]
  question: Should the <product> control <object> by itself, or only when told to?
  why: Automatic control needs rules and a safe fallback.
  says: The control of <object> works
  options: by hand, from the <product> / on a schedule, with a manual override / automatically from set limits, with a manual override
selling of <object>:
  when: [^ sell|buy|purchase|order]
  covers: [buy]
  question: Should payment for <object> be taken through the <product>?
  why: Taking money online is a large part of the work, and brings legal duties.
  says: The payment for <object> is made
  options: online by card, with an emailed receipt / online by card or wallet, with a history of purchases / outside the <product>, after an order form
trading of <things>:
  when: [^ trade|swap|exchange|lend|borrow]
  question: How should two people agree to exchange <things>?
  why: Offers and confirmations have to be built, while a chat leaves it to them.
  says: An exchange of <things> is agreed through
  options: a request that the other side accepts or declines / offers and counter-offers, with ratings afterwards / messages only
conversion of <object>:
  when: [^ convert|transform|extract|merge|compress|clean]
  unless: [currency|unit|time]
  question: How should <who> hand over <object> for processing?
  why: Batches and large files need a queue.
  says: The processing of <object> takes
  options: one at a time, with a preview of the result / several at once, downloaded together / several at once, with saved settings and a history
choice of <things>:
  when: [^ choose|select|pick]
  question: What should <who> choose from when they pick <things>?
  why: Every choice on offer has to be made and kept working.
  says: The choice of <things> is made from
  options: a small fixed set, named now / a set that <staff> can extend / a fixed set, and ones that <who> make themselves
