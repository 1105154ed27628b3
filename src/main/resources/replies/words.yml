# How two wordings are compared.

# Words that say nothing about the subject.
ignored: >-
  a an the this that these those it its they them their theirs we us our you your i he she his her there here
  is are was were be been being am do does did has have had will would shall should can could may might must
  of to in on at by for from as into and so then than also just very really please let lets get gets got
  ones what which who whom how when where why whether if with about some thing things way happen happens
  ok okay yes s t d ll re ve m too but

# Words that someone may add to an option without changing it.
light: >-
  give make use go goes put able first out simply simple plain option want need like fine enough always allow again ever

negations: >-
  not no never none nothing nobody neither nor without cannot cant dont doesnt didnt wont isnt arent shouldnt
  mustnt except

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

# Each line is read as its first word.
synonyms:
  - admin administrator administrators
  - everyone everybody anyone anybody
  - delete remove erase purge wipe wiped removed erased purged
  - show display displayed shown
  - hide hidden
  - keep kept retain retained stay stays remain remains
  - choose chooses pick picks decide decides select selects choice
  - attempt attempts try tries
  - apply applies applied effect
  - update updates updated edit edits edited modify modified
  - recent recently latest newest
  - anonymous anonymise anonymize anonymised anonymized anonymously
  - automatically automatic auto
  - manually manual
  - require required mandatory compulsory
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
  - limit deadline cap
  - enter reenter retype type types typed typing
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
  - 50 fifty
  - 60 sixty
  - 90 ninety

# Units that measure the same thing: an amount in one can answer a question put in another.
units:
  - second minute hour day week month year
  - kb mb gb tb
