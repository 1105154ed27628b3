# What to ask about a capability. The first angle whose patterns match, and whose list the domain has, is used.
profile:
  once: true
  when: ["^ create|build|set|complete|edit|maintain|share|showcase|make ... profile|skill|resume|cv"]
  answered: [including|such-as]
  subject: what the profiles of <who> hold
  question: What should the profiles of <who> contain?
  why: Searching, matching and trust all rest on what a profile holds.
  statement: The profiles of <who> have places for <list>.
  scenario: Someone has an account | They fill in their profile | It has places for <list>
account:
  once: true
  when:
    - ^ manage|update|edit|view|access|maintain|create|handle ... account|profile
    - ^ manage|view|check my|their membership
    - my|their|personal personal|own information|details|info|area|center|centre|space
    - user|member|personal account|center|centre|dashboard|profile
    - ^ save|bookmark
    - ^ sign|log in|into
    - ^ manage|view|see|check my|their order|booking|reservation|purchase
    - ^ manage my|their trip|itinerary|appointment|ticket
    - login|user-registration
    - =favorites|=favourites|wishlist|wish-list|bookmark
  without: no account pages beyond what the request names
  subject: personal accounts for <who>
  question: What should <who> keep in a personal account, such as <kept>?
  why: It decides what is stored about each person, and which screens they get.
  statement: The personal account area for <who> holds <list>.
  scenario: Someone is signed in | They open their account | They find <list>
contact:
  once: true
  when:
    - ^ contact|reach|enquire|inquire
    - in touch
    - contact form|page|details|information|us|option
    - =inquiry|=inquiries|=enquiry|=enquiries
    - ^ get|request|ask ... quote
    - ^ get|request|access|receive|seek ... support|help|assistance|consultation
  unless: [people|=users|=others|=members|=jobs, help with]
  answered: [by|via|through phone|email|chat|form]
  subject: ways of contacting <org>
  question: How should <who> get in touch with <org>, and what should an enquiry include?
  why: Every route needs someone to answer it, and a form fixes what they get to know.
  statement: The contact routes to <org> are <list>.
  scenario: Someone has a question | They look for a way to contact <org> | They are offered <list>
about:
  once: true
  when:
    - ^ learn|read|understand|introduce|present|showcase|show|view|promote|know|find|display|explore ... the|our|its|about ... =company|=business|organization|organisation|firm|agency|institute|=team|brand|mission|background|association|foundation|=story|history
    - about us
    - ^ learn|read about the|our|its school|college|university|academy|clinic|hospital|church|club|charity|studio|centre|center|museum|farm|restaurant|hotel
    - =company|corporate background|overview|introduction|history
  unless: [my|their, game|order|purchase|booking|transaction|payment|price|search|browsing history, ^ read|view|explore ... =stories]
  answered: [history & mission]
  subject: what is said about <org>
  question: What should the <product> tell <who> about <org>?
  why: Someone has to write each part, and it sets the pages and the menu.
  statement: The introduction to <org> covers <list>.
  scenario: Someone is new to <org> | They open its introduction | They find <list>
news:
  once: true
  without: no news section
  subject: news for <who>
  question: How should <who> keep up with news from <org>?
  why: A page only has to be written; anything sent out needs subscribers and their consent.
  statement: News from <org> reaches <who> through <list>.
  scenario: There is news | It is published | It is offered through <list>
compare:
  family: item
  when: [compare|comparison]
  answered: [by|on ... price|cost|rating]
  subject: what <items> are compared on
  question: What should <who> be able to compare <items> on?
  why: Each point of comparison has to be collected in the same form for all of them.
  statement: A side-by-side comparison of <items> covers <list>.
  scenario: Two <items> are chosen | Someone compares them | They see <list> side by side
report:
  point: figures
  list: figures
  when: ["^ generate|create|produce|export|run|get|view|see|download|support|provide ... ... =report|=reports|=reporting", ^ =reports|=reporting]
  answered: [including|such-as]
  subject: what reports on <items> contain
  question: What should the reports on <topic> contain?
  why: A report can only show what has been collected from the start.
  statement: The reports on <items> have sections for <list>.
  scenario: There is data on <items> | Someone opens a report | It has <list>
figures:
  without: no statistics in the first version
  when:
    - statistic|stats|analytics|dashboard|insight|trend|metric|performance|progress|summary|chart
    - best time|score
    - ^ track|keep ... =score|=scores|=times
    - ^ see|track|know|check how many|much|well|often|they
    - ^ analyze|analyse|visualize|visualise|monitor|measure
    - ^ understand ... performance|trend|data|doing|behavior|behaviour|spending|habit
    - ^ understand how ... ... doing|going|performing
  answered: [including|such-as]
  subject: figures shown about <items>
  question: Which figures on <topic> should <who> be shown?
  why: Each figure needs its data collected from the first day.
  statement: "The overview of <items> presents these figures: <list>."
  scenario: There is data on <items> | Someone opens the overview | It shows <list>
history:
  when: ["^ view|see|check|review|keep|track|access|look ... ... history|past|previous"]
  subject: history kept for <who>
  question: What should <who> see when they look back at their own <item> history?
  why: What isn't recorded at the time can't be shown later.
  statement: The <item> history keeps a record of <list>.
  scenario: Someone has used the <product> before | They open their history | It shows <list>
  once: true
stages:
  family: record
  when: [status, order|delivery|shipment =tracking, "^ track|follow|check ... order|application|request|delivery|booking|shipment|claim|case|ticket|complaint|repair|parcel|package"]
  least: open and finished
  subject: stages shown for <items>
  question: Which stages should <tasks> go through, as <who> follow them?
  why: Each stage needs someone, or something, to set it.
  statement: The stages shown for <tasks> are <list>.
  scenario: One of the <tasks> is under way | Someone checks on it | It is at one of the stages <list>
approval:
  once: true
  when: [approve|approval]
  subject: the approval route
  question: Who should have to approve <tasks>?
  why: It fixes the roles, and how long each one waits.
  statement: The approval of <tasks> is given by <list>.
  scenario: One of the <tasks> is waiting | It is sent for approval | It is decided by <list>
book:
  family: service
  once: true
  when: [^ book|reserve|rent|hire|schedule, "^ make|request|arrange ... reservation|booking|appointment", online booking|reservation, ^ =booking|=bookings|reservation]
  least: contact details and a preferred date, which <staff> then confirm
  subject: what a booking asks for
  question: What should <who> choose and enter when they book <an item>?
  why: It sets the booking form, and what <staff> know beforehand.
  statement: The booking form for <items> asks for <list>.
  scenario: Someone has chosen <an item> | They start a booking | They are asked for <list>
apply:
  once: true
  when: [^ apply|enrol|enroll, "^ register|sign ... for", "^ submit|send|file|make ... application|request|claim|complaint", ^ request]
  subject: what <who> submit
  question: What should the form for <tasks> ask of <who>?
  why: It sets the form, and what <staff> have to decide on.
  statement: The form for <tasks> has fields for <list>.
  scenario: Someone is ready to submit | They open the form | It asks for <list>
buy:
  family: product
  once: true
  when: [^ buy|purchase|order|shop, "^ make|place|complete ... purchase|order|payment", checkout|cart]
  least: an order form, with payment arranged outside the <product>
  subject: how <items> are bought
  question: How should buying <items> work, from choosing to paying?
  why: Taking money online is a large part of the work, and brings legal duties.
  statement: The purchase of <items> comes with <list>.
  scenario: Someone has chosen <an item> | They go to buy it | They are offered <list>
match:
  once: true
  family: counterpart
  when: [^ match|recommend|suggest, recommendation|=matching|suitable|personalized|personalised, ^ =connects]
  answered: [based on ... location|price|budget|skill|history|rating|ingredient]
  subject: what suggestions of <items> rest on
  question: What should decide which <items> are suggested to <who>?
  why: Whatever it goes by has to be asked of both sides.
  statement: Suggested <items> are chosen by comparing <list>.
  scenario: Someone has given their preferences | They open their suggestions | The <items> fit on <list>
reviews:
  when: [^ rate|vote, ^ review ... book|movie|film|product|restaurant|game|hotel|course, "^ leave|write|read|post|give|share|submit|provide ... review|rating|feedback", ^ =reviews|=ratings]
  subject: what a review of <an item> holds
  question: What should a rating or review of <an item> consist of?
  why: It decides how <items> can be ranked, and what needs moderating.
  statement: A review of <an item> is made up of <list>.
  scenario: Someone knows <an item> | They review it | The review has <list>
interact:
  once: true
  covers: [does]
  when: [^ interact|communicate|discuss|chat|engage|network|collaborate|comment|message|meet|talk|socialize, ^ connect with, ^ leave|post|write|add ... comment, ^ build|join|create|have ... community, community forum|feature, =interaction|=messaging|=discussion|=discussions]
  without: no interaction beyond what the request names
  subject: interaction among <who>
  question: How should <who> interact with each other around <topic>?
  why: Each one is a feature of its own, and needs moderating.
  statement: Among themselves, <who> interact through <list>.
  scenario: Two people have accounts | One wants to respond to the other | They are offered <list>
alerts:
  once: true
  when: [remind|reminder|alert|notify|notification]
  answered: [when|before|if]
  without: no alerts in the first version
  subject: alerts for <who>
  question: When should <who> get an alert about <items>?
  why: Too few alerts and things are missed; too many and they are switched off.
  statement: Alerts about <items> go out for <list>.
  scenario: Someone has alerts on | They look at what they will be told | It lists <list>
download:
  without: no downloads in the first version
  when: [^ download|export|print]
  answered: [<file-format>]
  subject: downloads of <data>
  question: In what form should <who> be able to download <data>?
  why: Each format has to be produced, stored and tested.
  statement: Downloads of <data> come with <list>.
  scenario: Someone has chosen <an item> | They download it | They are offered <list>
post:
  family: contribution
  unless: [^ =shares|=publishes|=posts]
  when: [^ post|publish|share|upload|submit|write|contribute|pitch|=sell|=list|ask|create|add, ^ show|showcase|display their]
  subject: <items> added by <who>
  question: What should people fill in when they add <an item>?
  why: It sets the form, and what others can later search by.
  statement: The form for a new <item> has fields for <list>.
  scenario: Someone is signed in | They add <an item> | They can enter <list>
generate:
  when: [^ generate|produce]
  subject: settings for making <items>
  question: What should <who> be able to choose before the <product> produces <an item>?
  why: Each setting is more to build, and without any there is one fixed result.
  statement: Before <an item> is produced, there is a choice of <list>.
  scenario: Someone wants <an item> | They open the settings | They can choose <list>
organise:
  when: [^ organize|organise|categorize|categorise|sort|arrange]
  unless: [activity|event|trip|meeting|volunteer|tournament|competition|party]
  answered: [by|into]
  subject: ways of organising <items>
  question: How should <who> keep their <items> in order?
  why: It shapes the main screen, and is hard to change once there is a lot in it.
  statement: To keep <items> in order there are <list>.
  scenario: There are many <items> | Someone tidies them | They can use <list>
fields:
  family: record
  unless: [^ manage a|an|my|our|the ... =business|=company|=shop|=store|=clinic|=practice|=hotel|=restaurant|=school]
  point: shows
  when: [^ record|log|track|enter|input|store|add|create|manage|register|maintain|handle|capture|issue, ^ keep ... track|record|log|list]
  answered: [including|such-as]
  subject: what is recorded about each <item>
  question: What should be recorded about each <item>?
  why: It sets the forms, and everything that can later be searched or reported.
  statement: The record of each <item> has fields for <list>.
  scenario: There is a new <item> | Someone records it | They can enter <list>
manage:
  when: [^ manage|handle|administer|coordinate|process|edit|update|plan|organize|organise]
  subject: what managing <items> includes
  question: Which day-to-day actions on <items> do <who> need?
  why: Managing can mean a plain list or a whole workflow.
  statement: When managing <items>, <who> are able to <list>.
  scenario: There are <items> | Someone goes to manage them | They can <list>
find:
  family: item
  when: [^ search|find|browse|explore|discover|locate|filter|look|choose, =search]
  answered: ["by|near ... category|name|keyword|location|date|price|type|topic|genre|ingredient|city|me|title"]
  subject: ways of finding <items>
  question: How should <who> search for and browse <items>?
  why: It decides the first screen, and how every <item> has to be labelled.
  statement: To find <items>, <who> are offered <list>.
  scenario: There are many <items> | Someone looks for one | They can use <list>
shows:
  family: item
  when: [^ view|see|read|learn|show|showcase|display|present|check|access|promote|introduce|watch|provide|offer|understand|review|tell|give|explain|describe|=shares|=publishes|=lists|aggregate|feature]
  unless: [^ introduce|promote|present our|my|us|me, ^ give online|feedback]
  answered: [including|such-as]
  subject: what is shown about each <item>
  question: What should <who> see about each <item>?
  why: Whatever is shown has to be collected and kept current for every one.
  statement: The detail view of each <item> shows <list>.
  scenario: There is <an item> | Someone opens it | They see <list>
does:
  when: [^ listen|watch]
  without: nothing beyond what the request names
  subject: further actions on <items>
  question: Once <who> have found <an item>, what should they be able to do with it?
  why: Each action is a feature to build, and most need an account.
  statement: From the page of <an item>, <who> are able to <list>.
  scenario: Someone has opened <an item> | They look at what they can do | They can <list>
kinds:
  subject: kinds of <items> covered
  question: Which kinds of <items> should the <product> cover?
  why: It sets the categories, and how much content is needed at launch.
  statement: The range of <items> covered takes in <list>.
  scenario: The <product> is live | Someone looks through the <items> | They find <list>
backoffice:
  once: true
  when: [admin|administrator|back-office|backend, ^ manage|administer]
  unless: [my|their]
  subject: what <staff> manage
  question: What should <staff> be able to manage about <items> in their admin area?
  why: Their side is often half of the work, and is rarely mentioned.
  statement: The management area for <staff> covers <list>.
  scenario: One of the <staff> is signed in | They open the management area | They can manage <list>
roles:
  once: true
  when: [role|permission]
  subject: who works with <items>
  question: Who works with <items>, and so needs their own level of access?
  why: Every role needs its own screens and limits.
  statement: Separate access to <item> information is set up for <list>.
  scenario: An account is being set up | Its role is chosen | The choice is among <list>
sections:
  once: true
  when: [^ promote|advertise|present|introduce|showcase]
  subject: sections of the <product>
  question: Which sections should the <product> have to present <topic>?
  why: Someone has to supply the words and pictures for each.
  statement: The <product> is laid out in sections for <list>.
  scenario: The <product> is live | Someone looks through it | They find <list>
source:
  point: post
  subject: where <items> come from
  question: Who adds <items> to the <product> and keeps their details up to date?
  why: It decides whether the <product> needs an editing area, moderation or a data feed.
  statement: The supply of <items> is in the hands of <list>.
  scenario: There is a new <item> | It has to appear in the <product> | It is supplied by <list>
# A domain's own questions.
includes:
  subject: <label> included
  question: Which <label> should the <product> include?
  why: Each one has to be designed, built and tested, so the list sets the size of the job.
  statement: "The <product> includes these <label>: <list>."
  scenario: The <product> is live | Someone looks at its <label> | They find <list>
