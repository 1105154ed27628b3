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
shopping: [^ browse|buy|purchase|shop|order|book|explore|discover|watch]
two_word_products: [job|message|bulletin|discussion board, landing|web|home|promotional page, web|online service]
products: >
  website site webpage app application platform system portal tool toolkit marketplace game blog forum store shop crm erp cms
  lms intranet helpdesk storefront program software dashboard directory tracker planner calculator converter generator
  simulator network community wiki portfolio homepage solution hub assistant chatbot aggregator engine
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
# In a domain's own question, these don't say what it is about.
sorts: ways kinds types options tools modes methods
empty_nouns: users others people visitors members functions features tools activities things needs results updates issues opportunities
