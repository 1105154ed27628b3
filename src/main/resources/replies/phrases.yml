# What people say in replies, by what it means. Each entry is a regular expression over lower-case
# text with single spaces. An apostrophe is optional, and a lone @ stands for a mentioned person.

# Around an answer, adding nothing to it.
filler:
  - ok(ay)?|kk?|so|well|right|alright|hm+|u[hm]+|oh|ah|and|also|then|lol|haha+|hi( all)?|hey|hello|morning|cool|great
  - thanks|thank you|thx|please|pls|sorry( for the (delay|wait))?|oops|wait|actually|act[au]{1,2}l+y|honestly|personally|tbh|btw|fwiw|imh?o
  - def(in[ai]t[el]{1,2}y)?|obviously|clearly|absolutely|for sure|for me|from me|in that case|as i said|again|still
  - '(my |our |final )?(answers?|vote|choice|pick|picks)( is| are|:)|here (you go|goes)|correction:?|update:|edit:'
  - on second thoughts?|(i |i've )?changed my mind|scratch that|no,? wait|i meant?
  - eh|er+m?|ooh|meh(?=,)|yeah so|ok so|fyi(?= \d)|realistically|ideally|frankly
  - defo|deffo|defs|obvs|100%(?= [a-c]\b)|gotta be|easy(?=[,:])
  - meant|(that )?should (be|have been|read|say)(?= q?\d[a-c]\b)|typo
choosing:
  - (i |we |i'd |we'd |i'll |we'll |i would |we will |let's |lets just |let's just |we should |just )?(go (with|w/|for)|pick|choose|take|prefer|vote( for)?|stick with|settle on|opt for|use|do|go)
  - (i'm |we're |i am |we are )?(going|sticking|happy|fine|ok|good) with
  - (i |we )(want|like|chose|picked|decided on|agreed on|went with|say)|(i'd|i would|let's) say|\+1 (to|for|on)
  - (it )?(is|has to be|must be|should be|will be)|are( both| all)?|it's|make (it|that)|(change|switch)( it| that| my answer)? to|lock in|to
  - (i'd|i would|we'd) (rather|prefer to|opt for|suggest|recommend)( have)?|put me down for|my (money|vote)('s| is)? (on|for)|let's (have|keep|say|make it)|(gotta|got to) be
  - (both|all)(?= [a-c]$)|it's a(?= yes| no)|that's a(?= yes| no)
pleasantry:
  - please|pl[sz]|(thanks?( you)?|thx|ty|cheers)( a lot| all| bot| everyone| team)?|lol|haha+|obviously|of course|for sure|def(in[ai]t[el]{1,2}y)?|imh?o|tbh
  - (for|from|to|by) (me|us)|all the way|it is|final( answer)?|no (doubt|question|brainer)|hands down|100%|as recommended|sorry|instead|after all
  - (is |are |looks? |sounds? |seems? |would be |will be |feels? )(just )?(fine|good|great|best|better|right|correct|ok(ay)?|perfect|enough|safe(r|st)|simple(r|st)|the (one|way|way to go|best|best one|best option|right one)|my (pick|choice|vote))
  - works( best| fine)?|wins|will do|makes (the most |more |most )?sense|i'm sure|then
  - no exceptions?|period$|full stop|end of( story)?$|that's (it|all)$|nothing (else|more|fancy)|for (sure|certain)|without (a )?doubt|easy$|easily$|clearly$|surely$|every time$|duh|ofc|obvs?|keep it simple|(is |are )?plenty|(should|will) (do|suffice)( it| the job| the trick)?$|does the (job|trick)|gets my vote
  - ship it|(and )?done$|that's all|let's go$|good to go|go ahead$|sorted$|defo|deffo|(and )?see how it goes
# After an option's own words.
endorsement:
  - ((is|are|feels?|seems?|sounds?|would be|should be) (fine|enough|plenty|right|good|best|fair|reasonable|sensible|about right|ok(ay)?)( by me| with me)?|works for (me|us)|obviously|of course|for sure|definitely|it is)$
correction:
  - no,? wait|wait,? no|scratch that|strike that|on second thoughts?|(sorry|oops|no),? i meant?|actually,? no|never ?mind|nvm|jk|just kidding
  - (hm+,? )?no,? make (that|it)(?= \d?[a-c]\b)|hm+,? no(?=,)
  - but no(?=,)|ignore (that|my last)|disregard that|make that(?= [a-c]\b)
  - (no|nope),? (sorry|oops|actually)(?=,? q?\d?[a-c]\b|$)|(sorry|oops),? no(?=,? q?\d?[a-c]\b|$)
  - (no|nope|nah)(?=[,.] ?[a-c]\W*$)
weak_correction:
  - actually|sorry|oops|wait|i meant?|make that|or rather|correction|changed? my (mind|answers?)|change|switch|instead
  - edit:|update:|meant|typo|should (have been|read)|my bad|whoops

# Whole answers that pick nothing.
delegate:
  - (you|u) (can )?(decide|deicde|decied|choose|pick)( for (me|us))?|(it's |that's )?(your call|up to (you|u|the bot))|surprise me|dealer's choice
  - (i |we )?(really )?(don't|do not) (really )?(care|mind)( which| either way)?|idc|(it )?(doesn't|does not) (really )?matter|no (strong )?(preference|opinion|feelings?)
  - whatever( you (think|want|like|recommend|prefer)( is best| best)?| works|'s easiest| is (easiest|easier|simplest|best))?|whichever( is (easiest|easier|simplest))?
  - (either|any)( one| way| of them)?( is fine| works| will do)|either( way)?|use your (best )?judge?ment|(just )?assume( something)?|not fussed
  - skip( it| this| this one| that| that one| this question)?|pass
  - (i )?(don't|do not) have (an? |any )(strong )?(opinion|preference|view)
  - (i'm |i am |we're )?(easy|indifferent|neutral|agnostic|ambivalent|flexible|not (bothered|picky|fussy))|(it's )?all the same( to (me|us))?|same difference|(bot's|your) (choice|decision|shout)|flip a coin|coin (flip|toss)|toss a coin|meh,? whatever
  - (any|either|whichever)( of (them|these|those|the (two|three|options)))?( one| option)?( is| are| would be)? (fine|ok(ay)?|good|works?|will do)( (by|with|for) (me|us))?|(just )?pick (one|something|whatever|any)|as you (like|wish|see fit)|(i )?trust (you|your judge?ment)
defer:
  - (let's |we'll |we can |i'll |can we )?(decide|revisit|discuss|do|figure out|come back to)( on)?( it| this| that)?( out)? later( on)?
  - later( on)?|l8r|not (right )?now|not yet|tbd|tbc|to be decided|(let's )?(defer|postpone|park|punt( on)?|table|shelve)( it| this| that)?( for (now|later))?|deferred
  - not (in|for) (v ?1|version (1|one)|(the )?mvp|now|(this|the first) (release|version|sprint|phase))
  - ((let's |we can )?leave (it|this|that) )?(for |in |until )?(later|v ?2|phase (2|two)|(the )?next (release|version|sprint|phase)|a (later|future) (release|version))|post[- ](mvp|launch)|after launch|backlog( it)?
  - (that |this |it )?can wait( (until|till|for) (later|v ?2|phase (2|two)|the next (release|version|sprint)))?
  - (isn't|aren't) (in|for) (v ?1|version (1|one)|(the )?mvp|(this|the first) (release|version|sprint|phase))
  - (some )?(other|another) (time|day)|down the (line|road)|in (the )?future|eventually|someday|on hold|parked|parking lot|icebox|fast[- ]follow|follow[- ]up|v ?[23]( (thing|problem|material))?|phase (2|two|3)|next (iteration|quarter|round)|hold off|(let's )?(skip|leave)( it| this| that)?( one)? (open )?for now
  - can (this|that|it) wait( (until|till) [\w ]{2,20})?|this can wait
  - (can we|let's|we'll|i'll) (come|circle) back( to (it|this|that))?
non_goal:
  - (that's |it's |this is |that is |is )?(out[- ]of[- ]sc[op]{2}e|oos|not in scope|(a )?non[- ]?goal|not (applicable|relevant)|irrelevant|n/a)
  - (we're |we are )?not (doing|building) (it|this|that)|(we )?won't (do|fix|build)( it| this| that)?|not part of (this|the)( feature| project| work)?
  - (we're |we are )?not (covering|supporting|tackling|touching) (it|this|that)|(it |that )?(doesn't|does not) apply|wontfix|(a )?(separate|different) (project|feature|ticket|story|epic)|not our (problem|concern)
  - (is not|isn't|not) something we('re| are|'ll| will) (build|do|support)(ing)?
  - (drop|forget|cut) this( one| question)?
no_idea:
  - (i have |i've |i've got )?no (idea|clue)|(i |we )?(really )?(don't|do not) kn[ow]{2}|idk|(i )?dunno|beats me|who knows|(i )?can't (say|answer( that)?)
  - (i'm |i am )?(not sure|unsure)|(that's |it's )?not my (call|area|decision)|above my pay ?grade
  - not a clue|clueless|no earthly idea|search me|(i )?(couldn't|can't) tell you|(i )?wouldn't know|(i'm )?stumped|your guess is as good as mine|don't ask me|(god|goodness|heaven) knows|not for me to (say|decide)
afterthought:
  - (on|for|about|with) (this|that|it)( one)?|for (now|v ?1|this release|this version)|here|really|at all|yet|either way|to be honest
  - honestly|frankly|tbh|i'm afraid|for the (moment|time being)|at (the moment|this (point|stage))|(to|for) me|(on|about) (this|that)( one)?|please|first|though|instead
  - (on|about) this yet
ask_someone:
  - (please |better |you should |you'd have to |we should |we need to |need to |let's |go )?(ask|aks|check with|talk to|ping|defer to|over to|hand (it |this )?(over )?to|leave (it|this|that) (to|for|with))
  - (that's |that is |this is |it's |this one's |that one's |is )?(one |a question |a call |a decision )(for)|(that's |that is |this is |it's |this one's |that one's |is )(for|up to)|up to|question for
  - (i'd |i would |best to |best |better to |you'll (have|need|want) to |you need to |maybe |try |can you |could you )?(ask|check with|speak (to|with)|talk (to|with)|consult|confirm with|loop in|pull in|bring in|reach out to|run (it|this|that) (by|past)|get an answer from)
  - (i'll |i'd |let's |please )?(pass|punt|send|route|forward|refer|escalate|kick|throw|bounce|assign|delegate|leave)(ing)? (it|this|that)( one)? (on |over |up )?to|(passing|handing|deferring|punting|leaving it|i defer) to|(it |this |that )?(belongs (to|with)|sits with|is owned by)|(better|best) (asked of|answered by)|(we )?needs? (input|an answer|a decision|a ruling|sign[- ]?off) from
  - (gotta|got to|have to|i('ll| will| need to| have to)|we('ll| will| have to)|someone should) (ask|check with)
  - needs?(?= (@|\w+) to (answer|decide|confirm|weigh in))
  - (that's |this is |it's |is )?(really|more|probably|definitely|more of) (one|a question|a call|a decision) for|(that |it |this )?(should|would|will) be up to
someone_decides:
  - (should|can|will|would|must|has to|needs to|need to|to|gets to) (decide|answer|know|say|confirm|weigh in|sign off|take)( on)?( this| that| it)?( one)?
  - knows( best| this)?|decides|owns( this| that| it)?|'s (call|decision|area)|is the (one|person) to ask
  - (can|could|would|will) you (please )?(take|answer|decide|handle|look at|weigh in on|confirm|pick up)( this| that| it)?( one)?
  - (this|that)( one)?('s| is) (yours|for you)|your call|over to you|all yours
  - (would|will|should|might|may|'ll|'d) (know|have the answer|have a view|be able to (say|answer|tell you))( better| best| more)?|(has|have|gets) the (final )?(say|word|answer)|is (the (right|best) (person|one)|your (person|man|woman)|the (owner|expert))( to ask| for (this|that))?|(needs?|has|have|ought) to (make (the|this|that) call|rule|look|approve (this|that))|(should|can|will) (make (the|this|that) call|own|pick|choose|rule)( this| that| it)?|'s (department|domain|turf|territory|shout|to (decide|answer)|question)|handles (this|that|it)|to answer
  - (would|will|'d) know (better|more) than (me|i do|us)
role:
  - legal|lawyers?|counsel|security|infosec|compliance|privacy|dpo|finance|accounting|billing|design(ers?)?|ux|product( owner| manager| management)?|pm|po
  - engineering|eng|devs|developers|tech lead|architects?|ops|devops|sre|qa|support|sales|marketing|hr|leadership|management|procurement|risk|cto|ceo|cfo|ciso|boss|manager
  - '[a-z]+ (team|dept|department)'
  - '[a-z]+ (ops|reps?|leads?|officer|director|folks|guys|office|desk|council|committee)'
  - head of [a-z]+|payroll|accounts|accountants?|auditors?|tax|data|analytics|research|union|operations|customer (success|service|support)|cs|execs?|the board|stakeholders|vendor|coo|vp
  - '[a-z]+ (people|crew|ppl)'
  - payments|merchandising|facilities|safeguarding|comms|logistics|purchasing|seo|growth|content|editorial|trust and safety|governance|treasury|platform|infra
not_a_name:
  - me|you|us|them|him|her|it|each|every|everyone|everybody|anyone|someone|somebody|nobody|who|what|that|this|he|she|they|we|i|first|again|once|twice|always|never|later|now|before|after|around|away
  - users?|people|customers?|admins?|owners?|authors?|members?|guests?|editors?|senders?|recipients?|buyers?|sellers?|staff|system|server|app|bot|permission|confirmation|consent|nothing|why|time|\w+ly

# The same stances, said anywhere among words that are only about deciding (see words.yml).
delegate_cue:
  - (up|down|over) to (you|u)|leave (it|this|that)( one)? (to|with) you|(you|u) (can |get to )?(decide|choose|pick|know best)|your (call|choice|judge?ment|discretion)|(whatever|whichever|as) you (think|see fit|reckon|like|want|prefer)
  - (don't|do not|couldn't|could not) (really |much |particularly )?(care( less)?|mind)|no (real |strong |particular )*(preference|opinion|view|feeling)s?|makes no (difference|odds)|(doesn't|does not) (really )?(matter|bother me)|not (too |that |really )?(fussed|bothered)|no (dog|horse|skin) in th\w+ (fight|race|game)
  - (whatever|whichever)('s| is)? (easiest|easier|simplest|simpler|cheapest|quickest|sensible|standard|less work|makes sense|works)( to build| for (you|the devs|eng))?|(fine|happy|good|ok|easy) (with )?(either|whatever|whichever|any of them)
defer_cue:
  - revisit|circle back|come back to|defer(red)?|postpone[d]?|park(ed|ing(?= (it|this|that)))?|not decid(e|ing)( \w+){0,2} (yet|now)|shelve[d]?|punt(ing)?|(put|stick) a pin in|back ?burner|backlog|on (hold|ice)|can wait|hold off|too (early|soon)|premature|cross that bridge|kick (it|this|that|the can) down the road
  - (decide|figure|sort|settle|deal|worry|tackle|work|think)( \w+){0,4} (later|another (time|day)|next (sprint|quarter|month|time)|down the (line|road)|(closer|nearer) (to )?(launch|release|the time))|(no need|don't need|don't have) to (decide|settle|answer)( \w+){0,2} (now|yet|today)
  - v ?2|version (2|two)|phase (2|two)|(a |the )?(next|later|future|second|follow[- ]up) (release|version|phase|iteration|sprint|milestone|problem)|(after|post)[- ](the )?(launch|mvp|v ?1|beta|pilot|go[- ]live)|not (needed |required |a priority )?(in|for) (the )?(v ?1|mvp|launch|first (release|version|cut|pass))
non_goal_cue:
  - (out of|outside( of)?|beyond) (the |our )?(scope|remit)|(not|isn't|aren't) (in|within) (the )?scope|descoped?|non[- ]?goal|(not|isn't|aren't) (a )?part of (this|the)|(not|never) (going to|gonna) (build|support)|(won't|will not) be (building|doing|supporting)|(we're|we are) not (building|doing|supporting)|(not|isn't) something we('re| are|'ll| will) (build|do|support)(ing)?
no_idea_cue:
  - no (idea|clue)|(haven't|not) (got )?(a clue|the (faintest|foggiest|slightest))|(don't|do not|wouldn't) (really |actually )?know( enough)?|not (really )?my (call|area|decision|department|domain|field|expertise|wheelhouse)|(outside|above|beyond|out of) my (area|expertise|depth|pay ?grade|wheelhouse)|(not the (right|best)|the wrong) person( to ask)?|not qualified|someone else (should|can|needs to|has to|will)
# Words about the deciding itself. With nothing of an option beside them, they are never recorded as the answer.
undecided:
  - revisit|circle back|come back to|defer|postpone|park(ed)?|punt|tbd|v ?2|phase (2|two)|(after|post)[- ]launch|backlog|scope|not (sure|my)|no (idea|clue|opinion|preference)|(don't|do not) (know|care|mind)|up to you|your call|undecided
  - (we|i|let's)('ll| will| can| need to| should)? (decide|discuss|think|check|ask|find out|figure|see)|(hard|difficult|tough) to (say|tell|know)|needs? (more )?(thought|research|discussion|data|input)|(would|will|might) know|to (decide|answer|weigh in)$|(ask|check with|run it by) (someone|somebody|around)

# Doubt.
hedge:
  - prob(ably|[abl]{1,4}y|s)?|prolly|propably|maybe|mabye|mayb|perhaps|possibly|presumably|tentatively|(most )?likely(?! to)|i (think|thnik|guess|suppose|reckon|believe|assume|suspect)|methinks
  - (i'm |i am |i'd |i )?lean(ing)?( towards?| to)?|(i'm |i am )?not (100% |totally |entirely |quite |really |too |so )?(sure|certain|convinced)|unsure|pretty sure|(i'm )?torn|afaik|iirc
  - i'd guess|my (guess|gut)( is| says)?|if i had to (pick|choose|guess)|(it |we |i )?might( be)?(?= [a-c]\b| want| go)|could be(?= [a-c]\b)|or something|or not$|don't (quote|hold) me|(it )?depends$|idk|dunno|ish
  - ^(it |that )?depends on
  - (i )?can't (decide|choose|make up my mind)
  - or so$|\d+-?ish
  - (i'm |i am )?(inclined|tempted)( to( say| go with)?| towards?)?|(my )?(hunch|instinct|gut (feel(ing)?|instinct))( is| says)?|gut says|at a guess|(best|wild|rough) guess|(just )?guessing|i (imagine|expect|feel like|would (guess|think|imagine))|i'd (think|imagine|assume)|i (want to|wanna) say|provisionally|tentative|arguably|supposedly|potentially|conceivably
  - (fairly|reasonably|kinda|kind of|sort of|almost|mostly|half|\d\d ?%) (sure|certain|confident)|not (100|certain|confident|positive|sold|set on (it|that))|low confidence|on the fence|in two minds|(i'm|it's) (50/50|fifty[- ]fifty)|could go either way|off the top of my head|if (pushed|pressed|forced)|if memory serves|as far as i (know|can tell)|i could be (wrong|persuaded|convinced)|(weak|slight) preference( for)?|kinda|sorta
  - (might|may|could) (be (better|best|ok(ay)?|fine|enough|safer|right|the one)|work|do$)|(seems|feels) (likely|plausible)
  - ^(think|guess|suppose) so|i (don't|do not) think so|i doubt it
# After an option: it is not final yet. "I need to check 3" is about another question.
reservation:
  - (^|(?<=, |but |\())(i |we )?(still )?(i'll|will|let me|lemme|need to|have to|want to) (double[- ]?check|check|confirm|verify|run (it|this|that) (by|past))( it| this| that)?(?=$|[.,!)]| with| first| though| @)
  - don't (quote|hold) me|(not|isn't) final|to be confirmed|tbc|pending (legal|sign[- ]?off|confirmation from)|i (could|may|might) be wrong
  - '@,? (is that |are you |you )?(ok(ay)?|right|agreed?)( with (that|this|it))?(?=\?)'
sarcasm:
  - /s|yeah,? right|as if|what could (possibly )?go wrong|said no one( ever)?|if you (want|like) (to (lose|break|get sued|annoy)|angry|lawsuits?|chaos)|sure,? because|because (everyone|users|people|who doesn't) (just )?loves?
  - (oh|ah),? (sure|yeah|yes|great|brilliant|perfect)\b.{0,60}\b(because|let's|why not)|famously|that('ll| will) (go|end) (down )?(well|great)|(will|would|'ll) (just |really )?love that|who needs|because that (always|worked|went)|great idea\W+not
  - ^(oh|ah),? (great|brilliant|lovely|wonderful|fantastic|joy|good|sure)(?=,.*,.*[.!]( |$))
  - (yes|yeah|sure),? because .{1,40} (just )?loves?
stalling:
  - (let me|lemme|i'll|i will|i need to|i have to|need to|will) (check|think|ask|look|find out|get back|see|sleep on|confirm|answer)
  - (that's a |that is a )?(good|great|tough|hard|tricky|interesting) (question|one|point)|(still )?(thinking|checking)( about it)?$|(one|1|just a) (sec|moment|min)$|hold on|hang on|brb|tricky$|tough$|ugh|no comment|see above|same as above
  - (noted|seen|got it|on it|ack|understood|pending|todo|wip|undecided|open|looking( into (it|this))?|working on (it|this))$|(still |we're |we are )+(discussing|debating|deciding|thinking|checking|waiting)|(we |i )?(haven't|have not) (decided|discussed|looked|thought)|not decided|no (decision|answer) yet
  - (discussing|debating|deciding)( (it|this|that))?( with .*| internally)?$

# Said of an item without answering it: a complaint, or a pointer to words that are elsewhere.
no_answer:
  - (the )?same( here| thing| again| as (before|last time|q?\d|@))?$|ditto|(what|as|like) \S+ (said|says|suggested)|(i )?agree with \S+$|(see|per) (my|the|our|his|her) (\w+ )?(comment|message|note|reply|answer|doc|thread)|(as|see) (above|below|discussed)
  - (way |far |that's |it's )?too \w+$|wtf|meh|whoa|wow|yikes|(this is |that's |what )?(an? )?(dumb|silly|stupid|weird|bad|odd) question|(i'm|i am|i'll|i've|i was)(?! (going|fine|happy|ok|good|say|go|take|pick))
# Turning to a colleague.
consulting:
  - cc|fyi|fya|ptal|ping(ing)?|paging|(loop|pull|bring)(ing)? in|adding|tagging|asking|deferring to|waiting (on|for)|(i |we )?need(s)?(?= @|$)|(let's )?(see|hear) what|(i'd |i would )?(like|want) to hear from|(let me|i'll) (ask|check with)(?= @|$)
  - what do you (think|reckon|say)|wdyt|thoughts|any (ideas?|objections?|views?|opinions?)|your (call|take|view|input|opinion)|'s (input|view|take|opinion|call)|knows?( more| better| best)?|weigh in|chime in|(can|could|would) (you|u)|up to you|over to you

# Yes and no.
'yes':
  - ye+s+|yep|yup|yeah|yea|ya|y|yse|sure|of course|absolutely|definitely|correct|true|indeed
  - (yes|yeah|yep|of course|sure|absolutely|definitely),? (they|it|we) (must|should|can|do|does|is|are|will|have to|need to)$|aye|affirmative|yessir|hell yes|totally|certainly|yah|yeh
  - no,? yeah(?=$|[,.!])
'no':
  - no+|nope|nah|n|no way|definitely not|absolutely not|of course not|false|wrong|(that's|that is) (wrong|not right)|(i )?disagree
  - (no|nope|nah),? (they|it|we) (can't|shouldn't|don't|doesn't|isn't|aren't|won't|needn't)( have to| need to)?$|negative|naw|hell no|hard no|not at all|certainly not|no need$|no need(?=,)
  - yeah,? (no|nah)(?=$|[,.!])
approval:
  - (that |this |it |all )?(sounds?|looks?|seems?) (good|great|fine|right|reasonable|ok)|sgtm|lgtm|(i )?agreed?|(that )?works for me|that works|go (ahead|for it)|do it|(that's |that is |is )(fine|right|correct|ok)|fine by me|confirm(ed)?|approved?|makes sense
  - (fine|ok|good) (with|by) (me|us)|(let's )?go with (that|it)|(that's |sounds |seems )?(perfect|sensible|fair enough)$(?<!^perfect)|happy with that|that'll do|no objections?
acknowledgement:
  - ok(ay)?|kk?|fine|good|great|cool|perfect|\+1|alright
recommendation:
  - (your|the|ur) (rec+om+end(ation|ed( one| option)?)|rec|suggestion|suggested one|default( one| option)?|pick)|(as )?rec+om+ended|as (you )?suggest(ed)?|what you (recommend|suggest)(ed)?
  - (your |the )?(rec+om+endations|recs|suggestions|defaults)|defaults?|(the )?(starred|suggested|recommended) (one|option)s?
rejection:
  - neither( of (them|these|those))?( one)?|none of (them|these|those|the above|the options)|both( of them)?|all of the above|something else|other
not_wanted:
  - not|no|never|anything (but|except|other than)|(just )?(don't|do not|wouldn't) (want|like|do|pick|choose|use|go with)|i (don't|do not|wouldn't) (want|like|do|pick|choose|go with)|rule out|avoid|neither|either|both(?! [a-c]$)|between

# What follows an option.
reason:
  - because|becuase|beacuse|bc|b/c|cause|cuz|coz|since|as(?! long| soon| well)|so that|so (we|people|users|nobody|they|it)|given|otherwise|per|like (we|you|last)|seems|feels
  - (it's|it is|that's|that is|it'll be|it would be|much|way|far)( \w+)? (safe|simpl|easi|easy|cheap|fast|clear|clean|better|best|less|more|what|how|the|standard|obvious|fine|good)\w*
  - safe(r|st)|simple(r|st)|easi(er|est)|cheape(r|st)|cleaner|less (risk|work|confus)\w*|(that|it) (way|matches|keeps|avoids|saves)|to (keep it|be safe|avoid)|for (safety|simplicity|consistency)
  - (they|we|people|users|customers)('re| are)( (all|already|just|too|so))? (?!(only|not|never|allowed|required|able|told|sent|given|notified|charged|also)\b)\w+(?=$|[,.!]| enough| anyway| already)|(it's|that's|they're) (too|what)|(nobody|no one) (reads|wants|likes|checks|uses|cares)|(people|users|customers) (hate|expect|love|forget|prefer|complain)|(less|fewer) (hassle|admin|friction|tickets|noise|effort)|saves (time|work|us)
  - (we|ops|legal|finance|support|sales|security|compliance|auditors?|marketing|hr|management) (needs?|wants?|expects?|insists? on|requires?|asked for) (it|that|this|them|the (data|numbers|history|info|records?))$|(way |far )?too (short|long|slow|risky|much|many|few|strict|harsh|open|complicated|expensive)$
  - (we|ops|legal|finance|support) needs? (it|that|this|them) (for|to) \w+( \w+)?$|(it's |that's )?(an? )?(legal|regulatory|compliance|company) (requirement|policy|thing|reasons?)|(that's |it's )?(the )?(industry )?(standard|norm|law)$
  - (?!(if|unless|when|but|only|except|until|where|and)\b)[\p{L}\d' ]{1,32} (is|are|would be|gets?|go|goes|feels?|seems?) (just |way |a bit |really )?(too \w+|overkill|illegal|stale|annoying|a (pain|nightmare|mess|hassle|waste)|risky|confusing|expensive|pointless|useless|unnecessary|dangerous|unfair|harsh|silly|swamped|busy|unreliable)( here| anyway| for us)?$
  - (they|people|users|customers|it|that|we|nobody|no one|everyone)('d| would(n't)?) (?!(need|want|like|have to|prefer|rather|also|only|still|go|say|pick|take|choose)\b)\w+
  - (they|people|users|customers|it|that|we)('s|'re)? [\p{L}' ]{0,24}too (much|many|long|often|slow|late|easily)|not (their|our|his|her|the \w+'s) (fault|problem|job)|no point|(it's |that's )?only fair|we (can't|cannot) afford|we (don't|do not) have the|trust (them|people)$
  - (they|people|users|customers|staff|folks)('ll| will)?( just| always| never| often| already)? (forget|abuse|hate|complain|game|ignore|expect|panic|cheat|lie|read|check|bother|get (confused|annoyed|angry|upset))|(it|that)('ll| will)?( just)? (annoys?|confuses?|scares?|wastes?|clutters?|causes?|hurts?|kills?)|(it's|that's) (not )?(an? )?(\w+ )?(pain|nightmare|mess|hassle|waste|creepy|unfair|annoying|confusing|risky|overkill|enough|plenty|fair(er)?)$
  - (?!(if|unless|when|but|only|except|until|where|and)\b)[\p{L}' ]{1,24} (costs?|eats?|wastes?|matters?|hates?|sucks|adds? up|piles? up)(?! (more|less|over|under) than)( \p{L}+){0,3}$|(keeps|saves|avoids|prevents) (the|it|things|us|people|a)|makes (it|things|life) (\w+er|simple|easy)|means (less|fewer)|why (not|wouldn't (we|you))|\d+( \w+)? is (way |far )?too \w+$
  - (they|he|she) (still |already )?(did|drove|earned|worked|paid|asked|made|put in)|(just )?like \w+ (does|do|did)$|(more|less|fewer) (chances?|choice|flexib\w+|control|work|clicks|steps|clutter|spam|mistakes|surprises)|\w+ (insists?|says? so|requires? it)$|you (can't|cannot|never) (?!\w+ (it|them) (if|unless))\w+|(it's|that's) their \w+$
condition:
  - but|only|if|unless|except|excluding|as long as|so long as|provided|providing|assuming|on condition|with|without|for|when|whenever|until|after|before|plus|although|though|however|up to|at (most|least)|max|within|just for
joiner:
  - and|but|also|plus|however|though|although
continuation:
  - but|unless|except|only (if|for|when)|as long as|provided|then|otherwise|after that|if not
conclusion:
  - (so|therefore|hence)( let's| we'll| we're)?(?= [a-c] (it is|then)| (go|going|stick|sticking) with)
  - ^(i |we )?(just )?(checked|spoke|talked|confirmed|discussed( it| this)?|synced) (with|to) [\p{L} ]{1,24}(,|:| -| and)( and)?( it's( a(?= yes| no))?| the answer is| we're going with| we agreed on)?
  - but (i|we)('m|'re|'d|'ll| am| are| would| will)? (still )?(going with|go with|say|prefer|want|vote( for)?|pick|choose)
  - (?<=, |\. |- )so(?! (that|we can|they|people|it))
  - but let's (do|go with|go)
  - ^(after|having) (talk|spoke|speak|check|discuss|think|thought|some thought|sleeping)[\p{L} ]{0,30},
exception:
  - (except|apart from|other than|but)( for)?
verdict:
  - is|isn't|was|wasn't|are|would|wouldn't|will|won't|could|can't|does|doesn't|seems?|sounds?|looks?|feels?|means?|makes|has|breaks|sucks|scares|worries|confuses|depends|vs|versus|no way|nope|never$|no$

# Not said as an answer.
aside:
  - 'aside|off[- ]?topic|unrelated|side note|ot:'
question_back:
  - wh?at (do|did) (you|u) mean|wdym|what does .{1,60} mean|what(('s)| is) (meant|the difference)|(can|could) (you|u) (please )?(explain|clarify|elaborate|rephrase|give (me |us )?an example)
  - ^(please )?(explain|clarify|elaborate)(?=$|\W*(q|#|question )?\d| please| that| this|\?)|(i |^)(don't|do not) (really |quite )?(understand|get|follow)|not sure what (you mean|.{1,30} means)|why (does|would) (it|this|that|q?\d+) matter|why (do|are) you (ask|asking|recommend)|^huh|^meaning\?|^what\?|^why\?
  - what (exactly )?(counts|qualifies) as|what's (an?|the point)|(does|do|would|is|are) .{1,50} (count|counted) (as|here|too)|(can|could) you (define|expand|spell|say more|be more specific|unpack)|^define|(i'm |i am )?(confused|lost) (by|about|on|with)|(doesn't|does not) make sense|not following|come again|eli5|in plain english|how (is|does) .{1,40} differ(ent)?|(need|want) more (context|detail|info)|what are the (trade-?offs|implications|pros)
asking:
  - what|what's|why|how|who|which|where|when|is|are|isn't|does|do (you|we|they)|did|doesn't|can|could|would|wouldn't|should|shouldn't|will|has|have|any(one|body)
reported:
  - (?<!\bi )(?<!\bwe )(?<!'d )(said|says|thinks|thought|wants|wanted|prefers|suggested|suggests|reckons|picked(?! up)|chose|voted|wrote|answered|mentioned|told (me|us)|would (pick|say|choose|go))|according to|last time
narrative:
  - (i|we) (once |just |already )?((?!need|decided|agreed)\w+ed|was|were|had|sent|saw|got|lost)
  - i've (been|had|seen|got)|i have been|(still )?waiting (on|for)|just (found|got|saw|had|finished)
favour:
  - (can|could|would|will) (you|u)
supposing:
  - if (we|you|i|they)|what if|suppose|imagine|for example|for instance|e\.g|such as|(don't|do not|wouldn't|never) (pick|choose|go|want|answer|type|say)|(can|do) (i|we) (just )?(type|write|say)|rooms?|seats?|gates?|floors?|sections?|pages?|steps?|slides?
small_talk:
  - lunch|coffee|dinner|breakfast|beers?|pizza|stand-?up|retro|meeting room|(a|the|our|another) (meeting|call|demo)|on vacation|ooo|wfh|brb|afk|back in (\d+|an?|five|ten)|running late|weekend|birthday|weather|congrats|welcome back|any (updates?|news|progress)
  - yesterday|tomorrow|tonight|today|this (morning|afternoon|week|bot|thread)|last (week|month|time|night|year|sprint)|(on |next )(monday|tuesday|wednesday|thursday|friday)|next week
  - i(?! (think|guess|want|prefer|say|would|suppose|reckon|mean|believe|vote|lean|imagine|assume)\b)(?!'d)(?!\.e)|me|my|you guys|folks|lol|haha+|lmao|fyi|cc|thanks for|(good|nice|great) (job|work|catch|point|questions?|bot|idea)|asked for|complain\w*|annoying|hates?|loves?|(?<!be |is |are )used to|talk|discuss|chat about|catch up|sync up
  - '[a-z]{2,8}-\d{2,6}|^see|for (background|context|reference)'
  - (any|every)(one|body) else\W*$
  - (well|nicely) done|kudos|shout ?out|good (morning|afternoon|luck|night)|happy (monday|friday|holidays|new year|anniversary)|see (you|ya)|c you|on (leave|holiday|pto|a call|my way|mute)|off sick|out sick|out of (the )?office|dentist|doctor's|school run|commute|traffic|parking(?! lot)|car park|kitchen|cake|donuts?|snacks|drinks|wi-?fi|vpn|laptop|charger|projector|offsite|all[- ]hands|town hall|1:1|slide deck|the deck|figma|jira|zoom|on staging|(monday|tuesday|wednesday|thursday|friday)|the \d+(st|nd|rd|th)$
  - ^(does |has |is |can )?any(one|body) (got|have|know|seen|up for|want|free|around|here|else|fancy)|(this|that|the) (ticket|pr|build|deploy)|in the office
  - (is|are) (out|away|off|back)( (till|until|on|next|this|for)\b|$)|in (january|february|march|april|may|june|july|august|september|october|november|december)$
  - (is|are|was|went) (down|broken|offline|flaky)|(is|starts|ends) at \d
  - ^(be|i'll be) (right )?(there|here|back|with you)|running .{0,12}late|who('s| is| has) (got|in|free|around|up for|coming|using|joining)|(?<!^)any(one|body)(?=\?)

# A feeling about what was said, and no more.
reaction:
  - nice|neat|awesome|amazing|brilliant|lovely|excellent|wow|whoa|yikes|oof|ouch|ugh|yay|hooray|woo+(hoo+)?|phew|omg|wtf|meh|ha|heh+|rofl|interesting|exciting|fair( point)?|finally|bump$|following|subscribing|noted|got it|gotcha|roger|np|no (worries|problem|rush)|thanks?|thank you|thx|cheers|ty|same( here)?$|this$|exactly$|me too|bye|hi|hello|hey|(good )?morning|welcome|love (it|this|that)|(much )?appreciated?|what an?|(one |a )?(sec|moment|min)$|can't wait|about time|looking forward|here$|test(ing)?$|ping$|wrong (thread|channel|chat|window)|ignore (that|this)
  - good (shout|call|stuff|one|to (see|know|hear))|happy to|glad|(long )?overdue|(sorry,? )?just (seeing|saw|catching|reading|joined)|sorry(?= all| for|$)|apologies|congrat\w+|fingers crossed|will (read|look|catch|review|reply|do)|on it$|omw|gtg|ttyl|ah+$|oh$|hm+$
# Of the working day, and not of the feature.
news:
  - ^(?!un|non|required|disabled|enabled|allowed|blocked|limited|fixed|signed|based|sorted)\w+ed$|^(heading|grabbing|joining|jumping|stepping|logging|catching|reading|looking|working|running|getting|going|moving|adding|sharing|bumping|dropping) (?!with)
  - (was|were|did|broke|went|came|took|showed|turned)|(it's|that's|has|have) been|ago|(is|are) (?!being)\w{2,}ing|(is|are) (back|up|in|on|live|ready|done|slow|late|here|green|red)( now| again)?$|again$
  - staging|prod|ci|sprint|mockups?|designs?|bot|thread|channel|meeting|demo|spec|ŭ
  - (looks?|seems?|sounds?|feels?) (?!like)\w+( \w+)?$|just \w+ed|apparently|quit|crashed|sick|heads up|colleagues?|this (quarter|month|year)|(in|at) \d+$|meetings
  - (is|are) (closed|blocked|jammed|broken|stuck|full|busy|tight|short[- ]staffed|(a )?(tough|hard|tricky|good) (one|question))|questions
  - ^plan [a-c]
# Before a number and letter that are somewhere to go.
place:
  - rooms?|seats?|gates?|floors?|sections?|pages?|steps?|slides?|beds?|wards?|bays?|desks?|flats?|apartments?|apt|units?|buildings?|platforms?|aisles?|rows?|class|form|table|figure|fig|clause|exhibit|appendix|terminal|suite|lab|level|bus|route|dock|locker|studio|frame|screen|chart|diagram|tab|cell|van|gym|site|store|hall|court|lot|zone|phase|version|sprint|in|at|from|outside|near|(moved|moving|come|heading|over|up|down) to

# A word after which a number and letter name no thing, as they do after "van".
before_pick:
  - so|and|but|or|then|not|with|for|on|is|be|that|think|reckons?|likes?|say|want|need|prefer|confirmed|approved|agreed|decided|honestly|definitely|actually|ok(ay)?|yes|yeah|no|just|still|now|sorry|than|over
# Right before a number and letter that end a story.
therefore:
  - but (i|we)('m|'re|'d|'ll| am| are| would| will)? (still )?(going with|go with|say|prefer|want|vote( for)?|pick|choose)|(but|so) let's (do|go( with)?)
  - (so|therefore|hence|which means|that means|that makes it|that leaves|anyway|in short|bottom line|tl;?dr|long story short)(,? (it's|it is|it has to be|i'd say|i say|i vote|(let's|we'll|i'll|we) (do|go|go with|take)|(we're|i'm) going with|go with|make it))?
settling:
  - confirmed|(we|i)('ve| have| all| both| just)? (agreed|decided|settled|landed)( on)?|(signed off|ruled)( on)?|(we're|we are|i'm|i am) going with|(we|i) (went with|chose|picked)|(the )?(decision|verdict|answer) is|and it's
# Right after somebody else's pick.
seconding:
  - (and |& |but )?((i|we) (fully |totally |completely )?(agree|concur|second (that|it))( with (her|him|them|that))?|so do (i|we)|me too|agreed|same here|(i'm|i am) with (her|him|them)|(that's |that is )?(fine|good|ok) (by|with) me|(that )?works for me)|so (let's|we'll) (do|go with) (that|it)

# How things are, and not how the feature should be.
state_of_affairs:
  - (is|are|am)( \w+ing| good \w+| (fine|ok(ay)?|good|happy) with|( back| up| in| on)$)|(it's|that's|has|have) been|ago|yet|(we|they) (don't |do not )?have(?! to)|(showed|turned|came|went|took|gave|got|sent)(?<!(be|is) sent)(?<!are sent)|^(?!un|required)\w+ed$|(for|give|tell|send) us
  - (there|here|back|done|ready|over|up|with you|starting|joining|leaving) in (\d+|an?|two|five|ten|half)|^in \d+ ?min\w*$
errand:
  - (just |please )?(need|tell|show|give|send|ask|check|call|bring|take)(?! (it|them) (by|via|as) )

# The shape of a rule.
obligation:
  - must|should|shouldn't|shall|needs? to|ha(s|ve) to|may not|cannot|(is|are) (not )?(allowed|required)|make sure|we (also )?need|(new|another|one more) (rule|requirement)
  - ^(every|each|all) [\p{L} ]{1,30} needs? an?
prohibition:
  - (must|should|shall|may|can) (not|never)|mustn't|shouldn't|cannot|can't|(nobody|no one|nothing|no \w+) (must|should|shall|may|can)|not (be )?allowed
rule_word:
  - only|never|always|until|unless|nothing|nobody|no one|everyone|anyone|everybody|anybody|whoever|every|each|can|can't|may|at (most|least)|max(?= \d)|up to|as soon as|when|after|once|automatically|immediately|(is|are|be|gets?) (not )?(\w+ed|kept|sent|shown|hidden)|stays?|gets?|sees?|wins?
command:
  - (just |always |never |don't |do not |let's |we |they )?(keep|show|hide|send|skip|save|delete|remove|allow|block|reject|refuse|stop|retry|use|add|log|warn|notify|email|limit|cap|let(?!'s)|make|require|include|exclude|leave|ignore|store|display|give|charge|refund|cancel|lock|sort|round(?! \d)|archive|purge|merge|overwrite|import|export|tell|queue|roll back|expire|support|mark|flag|list|report|say|change|apply|clear|fail)
  - (just |always |never |don't |do not )?(put|move|text|bump|escalate|ask|prompt|rank|order|pay|unlock|disable|enable|restrict|treat|default to|go back|wait for)
rule_label:
  - (new|another|one more|extra) (rule|requirement|thing)|(add (a )?)?rule(?=:)|requirement(?=:)
everything:
  - all( of them| three| four| five| questions)?|everything( else)?|(all )?the (rest|others)|rest|both( of them| questions)?|each|either$|either(?=,)|any of (them|these)|all of these
