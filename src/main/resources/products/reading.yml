# What comes before the name of a wanted product.
opening:
  - ^ i|we ... need|want|like|require|build|create|develop|for a|an
  - ^ build|develop|implement|design a|an
  - ^ please|you ... build|create|develop|implement|design|make a|an
  - ^ build|make me|us a|an
  - ^ can|could|would you ... build|create|develop|design|make me|us a|an
# These show that only a piece of an existing product is wanted.
piece:
  - in|on|to|inside|within the|our ... app|application|site|website|page|screen|panel|menu|settings|editor|portal|system
  - so that
# These show whether a request is written by those who run something, or by those who use it.
operator_kind: [management|admin|administration|back-office|data-entry ... system|tool|app|application|platform|software|portal|website]
operating: [^ manage|handle|administer]
shopping: [^ browse|buy|purchase|shop|order|book|explore|discover|watch|showcase|present|rent|hire]
# These choose among the senses of an object.
looking: [^ view|see|check|read|search|find|look|access|browse]
making: [^ create|generate|design|draw|build|make|compose|produce]
presenting: [^ present|introduce|promote|showcase|advertise, ^ provide|give information about]
cataloguing: [^ sell|listen|watch|play|download|follow|rent|explore|showcase|host|stream|learn]
# The object is the act itself, done to whatever the product is about.
idioms: ["^ make|place|complete|take|accept ... order|purchase|payment|booking|reservation|appointment|call", ^ create|build|complete ... profile|account, customer|patient|user|client|guest|student|member =reviews]
studying: [^ read|compare|learn|watch|review|rate|research|discuss|understand|look]
keeping: [^ manage|track|record|log|keep|handle|submit|create|add|enter|input|store|organize|organise|assign|approve|process|upload|schedule|plan|report|generate|monitor|analyze|analyse|maintain]
tracking: [^ track|monitor]
planning: [^ plan|estimate|calculate|analyze|analyse]
# Those who do this are not the people that the other questions are about.
supplying: [^ post|publish|sell|list|open|showcase|upload|offer|manage|submit|receive|create|review|evaluate|approve|assign|grade]
two_word_products: [job|message|bulletin|discussion board, landing|web|home|promotional page, web|online service]
products: >
  website site webpage app application platform system portal tool toolkit marketplace game blog forum store shop crm erp cms
  lms intranet helpdesk storefront program software dashboard directory tracker planner calculator converter generator
  simulator network community wiki portfolio homepage solution hub assistant chatbot aggregator engine panel editor builder organizer organiser
# Questions call the product by these words, and any other an app or a website.
called: website site app application platform system portal tool marketplace game store shop dashboard directory intranet calculator
after_kind: that which where to with so who whose in allowing letting showing featuring offering including
before_verb: can to could should will must may me us them you i we they that which who people everyone anyone staff help helps let lets
# They only lead to the real verb.
helping: help let allow enable need want
verbs: >
  learn read write watch listen play practise practice prepare study browse search find view see shop order sell rent hire
  reserve pay donate subscribe register sign log stay keep get take make post publish share rate review vote follow join
  interact discuss meet match recommend showcase promote present introduce advertise offer provide show list trade bid
  swap exchange borrow lend plan organise organize coordinate handle monitor track record input visualise visualize understand
  generate report upload save store stream schedule request submit receive reach participate engage leave look manage
  obtain purchase train teach process support use consult earn simulate adopt convert calculate translate shorten summarize summarise select start answer locate sort filter update
  evaluate negotiate raise decorate issue aggregate tell give donate renew redeem claim bet compete battle fight craft unlock
  grade teach attend host enter visit tour dispatch ship return resolve escalate forecast predict scan identify
  personalize personalise invest transfer withdraw exchange swap recruit interview screen compose draft revise annotate
  enjoy try test solve guess challenge cook gather curate moderate verify onboard reconcile seek enquire inquire
  invoice bill switch plant run
  pitch conduct fill protect
  accept top
  react respond like repost tip gift lease return refer print stream scan swipe paint sketch rank tag pin mix
  rewrite rephrase proofread transcribe caption crop resize deploy debug spot diagnose prescribe admit cite coach mentor
  advise guide explain inform visit support apply enroll qualify volunteer sponsor back fund research brainstorm optimize
  file work
  recognize recognise
  assess mine
  scrape
# In a domain's own question, these don't say what it is about.
sorts: ways kinds types options tools modes methods
# An own question whose label ends so offers features, and is answered modestly unless the request raises it.
adding: features aids tools options benefits highlights actions controls resources
nobody: users others people visitors everyone friends ones
# Listed among nouns, these are nouns too.
nouns_too: order store search chat contact review report price book schedule comment message
# Skipped before the noun phrase of an object.
fillers: >
  for about of track through up out local nearby to in into with on at from part online upcoming suitable appropriate detailed
  popular favourite favorite interesting useful basic key important daily best good personalized personalised
  me us
  free live
  informed updated fellow
  reputable reliable trusted quality affordable cheap great right latest own
  related
# These end a noun phrase.
trailing: >
  based using related available near including made written posted created shared offered sent needed submitted uploaded
  live anonymously worldwide today
# In "flight information" the first word is what counts.
light_nouns: >
  information info data content details options things stuff types kinds list lists variety range overview topics tools
  features functions activities operations processes needs matters offerings selection collection catalog catalogue
  management materials
  reservations bookings treatments
  series
  tickets seats
  goods
  solutions
# In "a record of trips" what follows is what counts.
holders: record records log directory database library gallery status maps map
# A feature named by a noun, and its verb.
nominal: >
  management:manage tracking:track scheduling:schedule booking:book registration:register search:search analysis:analyze
  comparison:compare sharing:share monitoring:monitor upload:upload uploads:upload generation:generate planning:plan
  ordering:order browsing:browse creation:create editing:edit submission:submit processing:process calculation:calculate drafting:draft communication:communicate coordination:coordinate collaboration:collaborate publishing:publish
# These end in s but lead to another noun.
leading_plurals: sports sales arts savings operations gas esports electronics logistics mathematics physics
# What one piece of it is called.
pieces: content:post materials:resource
# Too vague to quote in a question.
vague: activities functions tools features operations things needs matters comparisons results details options expertise pace types kinds lists topics offerings solutions points
# Sides of whatever the product is about.
aspects: >
  status statuses history statistics stats analytics progress performance reports report reporting insights trends
  summaries summary metrics reviews ratings feedback updates notifications alerts reminders recommendations suggestions
  account profile favorites favourites charts graphs comparison comparisons analysis dashboards results comments
  prices rates quotes
# Plural in form, but not counted one by one.
uncounted: >
  conditions settings preferences credentials sales savings earnings finances logistics basics others hours times prices rates
  fees costs levels meanings contents belongings clothes goods supplies lyrics directions instructions requirements numbers
  scores standings rankings odds benefits interests thoughts
  gas electronics esports sports arts
  admissions dates
# Before a known word, these change its sense.
unreal: model virtual toy fantasy miniature
# One organisation, which a site can belong to.
owners: >
  company business firm agency studio startup corporation enterprise organization organisation institute institution
  foundation association society club charity nonprofit church school college university academy clinic hospital practice
  salon spa gym restaurant cafe bar pub bakery brewery winery hotel resort museum gallery theatre theater zoo park farm
  factory manufacturer supplier distributor dealership consultancy brand centre center laboratory lab utility council
  garage team band venue cooperative union shop store provider
  library marina warehouse
  department
  camp
# Between a trade and the product word, these change nothing: "hotel booking site".
plain_kinds: >
  management booking reservation review reviews sharing tracking listing listings search comparison rental sales ordering
  service services information web online mobile analysis analytics monitoring planning learning streaming discovery
  recommendation exchange admin administration browser finder preparation practice registration data
