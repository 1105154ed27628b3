# How two wordings are compared.

# Words that say nothing about the subject.
ignored: >-
  a an the this that these those it its they them their theirs we us our you your i he she his her there here
  is are was were be been being am do does did has have had will would shall should can could may might must
  of to in on at by for from as into and so then than also just very really please let lets get gets got
  ones what which who whom how when where why whether if with about some thing things way ways happen happens
  ok okay yes s t d ll re ve m em too but

# Words that someone may add to an option without changing it.
light: >-
  give make use go goes put able first out simply simple plain option want need like fine enough always allow again ever

# Words that fit into any answer without changing it, when the rest of it names an option.
plain: >-
  give make use go goes put able simply simple plain option want need fine enough allow ever only turn bring take set do
  whole entire actual usual normal standard regular basically literally exactly totally completely fully still straight
  person people user someone somebody folks customer stuff whatever whichever whoever max maximum most tops up within limit
  valid good plenty best better right way route approach prefer rather say stick choose enter send tell show receive come
  wins stick pop chuck shove bump move copy leave per restrict enable support hold carry remain sit land handle process treat mean
  count function instead default straightforward directly onto via through using within permit system app automatically require keep work period window time worth back own single sure definitely clearly

# Words that are about deciding things, and about no feature.
deciding: >-
  honestly frankly truly genuinely seriously personally totally completely entirely absolutely definitely probably basically
  decide decision choose question answer call matter issue problem topic detail bit part piece item stuff whole business
  think feel say reckon see look seem sound figure sort work worry deal handle tackle settle nail pin cross bridge come go
  leave keep put push move kick bump save make take pick back out down up over off aside until till after now moment time
  later today yet right still anyway fine happy good best sensible sense easy easiest simple simplest whatever whichever
  either all need want like prefer trust bot mate sorry afraid launch release version phase project feature ticket story scope open

negations: >-
  not no never none nothing nobody neither nor without cannot cant dont doesnt didnt wont isnt arent shouldnt
  mustnt except havent hasnt wouldnt neednt

# Several words that are read as one.
idioms:
  no one: nobody
  apart from: except
  other than: except
  anything but: everything except
  right away: immediately
  straight away: immediately
  for ever: forever
  for good: forever
  sign off: approve
  signs off: approve
  time limit: limit
  unlimited: no limit
  uncapped: no limit
  limitless: no limit
  as many as they like: no limit
  as many as they want: no limit
  optional: not required
  nonrefundable: not refund
  non-refundable: not refund
  havent used: unused
  not used: unused
  not been used: unused
  hasnt been used: unused
  havent spent: unused
  roll back: rollback
  rolled back: rollback
  roll it back: rollback
  rolling back: rollback
  logged in: authenticated
  logged-in: authenticated
  signed in: authenticated
  signed-in: authenticated
  sign-off: approve
  signoff: approve
  send it again: resubmit
  sent again: resubmit
  submit again: resubmit
  submit it again: resubmit
  fix it: edit
  fix and: edit and
  fix them: edit
  be fixed: be edited
  at the latest: max
  sign it off: approve
  sign these off: approve
  sign them off: approve
  signed off: approve
  signed up: opened account
  day one: since opened
  all time: since opened
  all or nothing: reject whole
  first come first served: fastest
  stop working: expire
  stops working: expire
  signs it off: approve
  picks it up: takes
  latest data: live data
  ask why: reason
  dont touch: keep unchanged
  do not touch: keep unchanged
  dont change: keep unchanged
  first in line: first person
  next in line: first person
  non refundable: not refund
  signup: opened account
  sign up: opened account
  the beginning: opened
  must say why: require reason
  to say why: require reason
  must give: require
  have to give: require
  has to give: require
  joined: opened account
  account creation: account opened
  expiry date: expiry
  custom amount: any amount
  custom amounts: any amount
  try again: resubmit retry
  re-submit: resubmit
  start over: start new
  start again: start new
  from scratch: new
  text message: sms
  real time: live
  real-time: live
  up to date: live
  point in time: snapshot
  left over: leftover
  whats left: leftover
  whatevers left: leftover
  run out: expire
  runs out: expire
  more than: over
  less than: under
  at most: max
  no more than: max
  as is: unchanged
  as it is: unchanged
  as well: too
  by hand: manually
  at once: immediately
  on the spot: immediately
  every time: always
  each time: always
  all the time: always
  full history: since opened
  fortnight: 14 days
  half an hour: 30 minutes
  quarter of an hour: 15 minutes
  a couple: 2
  that one: that
  this one: this
  fastest finger: fastest
  call off: cancel
  at all: ever
  dont show: hide
  do not show: hide
  push them: put
  push it: put
  get rid of: remove
  for life: forever
  as long as they like: forever
  as long as they want: forever
  no matter what: always
  in all cases: always
  in every case: always
  on their own: automatically
  by itself: automatically
  half a year: 6 months
  a couple of: 2
  a dozen: 12
  twenty four: 24
  twenty five: 25
  forty eight: 48
  a hundred: 100
  five hundred: 500

# Each line is read as its first word.
synonyms:
  - admin administrator administrators
  - everyone everybody anyone anybody
  - delete remove erase purge wipe deletion removal
  - show display displayed shown
  - hide hidden
  - grey gray dim dimmed
  - colour color
  - organiser organizer
  - give given gave
  - take taken took
  - choose chosen
  - keep kept retain retained stay stays remain remains
  - choose chooses pick picks decide decides select selects choice
  - attempt attempts try tries
  - apply applies applied effect
  - update updates updated edit edits edited modify modified
  - recent recently latest newest
  - anonymous anonymise anonymize anonymised anonymized anonymously
  - automatically automatic auto
  - manually manual
  - require required mandatory compulsory obligatory force forced
  - purchase purchased buy bought
  - shipping postage
  - image images picture pictures photo photos
  - notify notified notification notifications alert alerts
  - allow allowed permit permitted
  - manager managers boss supervisor
  - send sent
  - tell told
  - fail failure failures bad invalid broken
  - skip ignore ignored
  - reject refuse refused
  - immediately instantly
  - click press tap clicks presses taps
  - email mail
  - empty blank clear
  - everything anything
  - confirm confirmation
  - approve approval
  - department departments dept depts
  - limit deadline cap cutoff
  - enter reenter retype type types typed typing
  - expire expiry expiration lapse
  - refund refundable reimburse
  - cancel cancellation
  - invite invitation invitee
  - company org organisation organization firm
  - week wk wks
  - month mo mos mth mths
  - $ dollar bucks usd
  - € euro eur
  - £ quid gbp
  - mb meg megs megabyte megabytes
  - gb gig gigs gigabyte gigabytes
  - forever indefinitely
  - minute min mins
  - second sec secs
  - hour hr hrs h
  - year yr yrs
  - 1 one
  - 2 two
  - 3 three
  - 4 four
  - 5 five
  - 6 six
  - 7 seven
  - 8 eight
  - 9 nine
  - 10 ten
  - 12 twelve
  - 14 fourteen
  - 15 fifteen
  - 20 twenty
  - 30 thirty
  - 40 forty
  - 50 fifty
  - 60 sixty
  - 90 ninety

# Terms that are not the same, but near enough to point at the same option.
kin:
  - all public every each always everything everyone any
  - update change correct amend revise tweak adjust
  - overwrite replace override clobber
  - merge combine blend
  - unchanged untouched alone intact
  - existing current old original already
  - new fresh
  - valid good
  - duplicate dupe dup
  - rollback undo revert reverse reversible undone undoable
  - restore recover undelete
  - permanent final irreversible
  - leftover remainder remaining unspent balance rest
  - forfeit lose lost gone void
  - reject deny decline abort bounce
  - block prevent forbid ban
  - close shut
  - cancel kill scrap axe ditch
  - bottom end
  - badge label tag
  - deliver delivery
  - resubmit resend refile
  - sms text txt
  - link url
  - notify inform ping warn blast broadcast
  - live realtime dynamic
  - snapshot frozen static freeze
  - authenticated login
  - over above exceed beyond
  - under below
  - fixed preset predefined
  - amount value sum price denomination
  - book enrol enroll reserve
  - first next top
  - fastest quickest
  - claim accept grab
  - start begin
  - spot slot seat place
  - row line record entry
  - file spreadsheet sheet csv
  - list report flag
  - employee staff worker colleague
  - buyer purchaser shopper
  - instructor teacher trainer coach
  - finance accounting
  - lead leader
  - grade band rank level
  - reason why explanation justification explain
  - swap trade exchange switch
  - cause create trigger result
  - open view access see
  - print printable printout
  - pay paid payment
  - match fit relevant
  - escalate bump
  - free complimentary
  - limit max maximum
  - data numbers figures

# Words that only restate the subject of a question that has the first word.
topics:
  need: ask require provide
  expire: forever kill die dead last lifetime life shelf validity disable deactivate ttl
  exist: new duplicate match conflict clash
  long: length size big cap
  large: size big cap
  many: number count cap
  late: notice advance ahead cutoff prior beforehand
  far: history past
  approve: review check authorise authorize sign
  notify: message hear reach channel
  refund: money return
  waitlist: list queue
  queue: list wait
  invalid: error wrong problem faulty
  import: upload load
  export: download
  download: export
  require: attach provide ask force
  reason: provide ask force comment
  recipient: deliver delivery
  lock: block lockout
  delete: gone

# Units that measure the same thing: an amount in one can answer a question put in another.
units:
  - second minute hour day week month year
  - kb mb gb tb
