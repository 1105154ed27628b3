# Word lists, separated by spaces. Pairs are written left:right.
irregular_forms: >
  is:be are:be was:be were:be been:be being:be am:be has:have had:have does:do did:do done:do doing:do
  goes:go going:go went:go gone:go sent:send paid:pay made:make built:build bought:buy sold:sell kept:keep
  shown:show seen:see saw:see chosen:choose chose:choose hidden:hide written:write wrote:write taken:take
  took:take given:give gave:give found:find got:get ran:run held:hold lost:lose told:tell spent:spend
  forgot:forget forgotten:forget frozen:freeze drawn:draw known:know people:person children:child
  indices:index criteria:criterion analyses:analysis menus:menu skus:sku ids:id ads:ad cookies:cookie
  movies:movie quizzes:quiz aliases:alias withdrawn:withdraw overridden:override overwritten:overwrite
uninflected: >
  news always this its his perhaps series species alias canvas bias atlas lens ios macos sms https dns cms
  gps aws tls analytics kubernetes whereas sometimes yes during nothing something anything everything
  viewing morning evening embed hundred ceiling sibling axis postgres redis
irregular_plurals: >
  person:people child:children criterion:criteria analysis:analyses status:statuses menu:menus
  cookie:cookies movie:movies cache:caches quiz:quizzes alias:aliases bonus:bonuses bus:buses
  campus:campuses virus:viruses shelf:shelves thesis:theses matrix:matrices vertex:vertices
  diagnosis:diagnoses woman:women man:men calorie:calories selfie:selfies tie:ties hero:heroes
numbers: zero one two three four five six seven eight nine ten eleven twelve fifteen twenty thirty forty fifty sixty ninety hundred thousand million
function_words: >
  a an the this that these those my our your his her its their some any each every all both either neither
  no not none never i me we us you he she it they them him who whom whose which what when whenever where
  why how whether if unless until while because since so than then as and or but nor yet of in on at to for
  from by with without within into onto over under about across after before between through throughout
  during per via against among around up down out off be is are was were been being am have has had having
  do does did can could may might must shall should will would also just only even still already again too
  very there here such other another more most less least once like upon towards toward etc else now
  together away back instead please myself themselves itself ourselves anywhere anytime later online offline
  outside inside above below behind beyond along except rather always ever forever
determiners: a an the this that these those my our your his her its their some any each every all both another
passing_modifiers: >
  own multiple several many various different old older new existing selected specific particular certain
  individual single other more few current previous past unwanted unused large big small entire whole given
  available relevant same additional duplicate expired inactive stale recent latest
unusable_nouns: >
  data information info content stuff thing things one ones way ways lot lots number kind kinds type types sort
  bit part parts ability option options functionality support feature button buttons access details settings
  contents preferences credentials sales basics others means news series analytics statistics progress time times
  capability capabilities possibility function mode operation operations action actions needs works
countable_nouns: >
  account address album alert answer appointment article asset assignment attachment board book booking
  bookmark branch calendar campaign card case category channel chart chat claim class client collection column
  comment company contact contract conversation coupon course customer dashboard database dataset deal device
  document draft email employee entry event expense feed field file filter folder form group image invitation
  invoice issue item job key label lead lesson link list listing location log map meeting member message model
  note notification order package page password patient payment photo picture plan playlist policy post product
  profile project property question quote receipt recipe record recording reminder reply report repository request
  reservation resource review role room row rule schedule session shift spreadsheet statement story student
  submission subscription survey table tag task team template thread ticket timesheet token transaction user
  version video wallet workspace
# Before a noun, these say how many and not what.
quantity_words: own multiple several many various other more few specific particular certain same additional new
# Alone, these name nothing.
empty_nouns: information info details thing things stuff one ones way ability option support feature functionality access something everything anything
# After a noun, these start something else.
trailing_words: available visible possible present pertinent relevant ready necessary sent made kept shown built held written left due prior dependent similar
# After a verb, these show that no object follows.
no_object: and or to it them me us with in on for between by from within at via of as
dummy_words: lorem ipsum dolor amet foo bar baz qux blah bla yada xyz xyzzy abc
key_rows: qwertyuiop asdfghjkl zxcvbnm poiuytrewq lkjhgfdsa mnbvcxz abcdefgh
nouns_in_ing: viewing testing pricing onboarding booking meeting listing recording rating setting building drawing posting warning training shipping billing mapping
verbs: >
  accept access add allocate appear authorise authorize categorise categorize classify inform prompt lift associate attend authenticate constrain derive elect harvest rearrange relate respond execute
  adjust allow analyse analyze annotate apply approve archive arrange ask assign attach audit
  automate avoid back ban block book bookmark browse build buy calculate call cancel capture change chat check
  choose cite clean clear click clone close collaborate collect combine comment communicate compare complete
  compress compute configure confirm connect contact control convert copy correct count create crop customise
  customize deactivate decide decline define delete deliver deploy deposit describe design detect determine develop
  disable discover dismiss display distribute download drag draw drop duplicate edit email embed enable encrypt
  enforce enrol enroll ensure enter erase estimate evaluate exclude expand explore export expose extend extract fetch
  fill filter find fix flag follow forward generate get give grant group handle hide highlight identify ignore
  implement import improve include increase indicate insert inspect install integrate introduce invite join keep
  know label launch learn leave let limit link list load locate lock log look maintain make manage map mark measure
  merge migrate modify monitor move mute navigate notify obtain offer open optimise optimize order organise organize
  override pass pause pay perform pick pin place plan play post prevent preview print process protect provide publish
  purchase purge put query rank rate read reassign receive record recover redesign redirect reduce refactor refresh
  refund register reject release remember remind remove rename render renew reopen reorder replace reply report request
  require reschedule reserve reset resize resolve restore restrict resume retain retrieve retry return reuse review revoke
  rotate run save scan schedule scroll search see select sell send set share show sign skip snooze sort specify split
  start stop store submit subscribe suggest summarise summarize support suspend swap switch sync tag take tell test toggle
  track transfer translate trigger turn unblock understand undo unlock unsubscribe update upgrade upload use validate
  verify view visualise visualize vote warn watch withdraw write zoom
abbreviations: e.g i.e eg ie vs cf approx incl mr mrs ms dr fig ex max esp resp
# Speakers of a user story who build the thing and are not the ones to use it.
builders: developer designer tester engineer owner architect stakeholder programmer
greetings: >
  hi hello hey heya hiya howdy yo morning afternoon evening thanks thank thx ty cheers regards greetings
  bye goodbye ok okay test testing ping help sup lol hmm cool great nice how hola bonjour hallo ciao welcome
small_talk: >
  there all everyone everybody team folks guys bot askfirst good you so very much a lot in advance best kind
  many are is it going doing what up for your the time this can me please again and today day have work do
  i need just anyone here yes no job
# Common in other languages and rare in English.
foreign_words: >
  el la los las del una uno unos que por para con como quiero queremos necesito necesitamos puede pueden poder
  debe deben usuarios usuario sus cuando de en y le les des du une et est pour dans avec sur je nous veux
  voudrais pouvoir doit doivent peut utilisateur utilisateurs leurs mes au aux der die das den dem ein eine
  einen und ist nicht mit von zu ich wir soll sollen muss kann werden benutzer nutzer als auf im ihre um uma
  em dos quero preciso deve devem seus il gli di che della delle dei voglio vorrei utente utenti possono
  het een van voor wil ik moet moeten kunnen gebruiker gebruikers naar och att jag som ska vill av og jeg skal
  na nie jako jest oraz aby dla bir ve ile olarak istiyorum yang dan untuk saya ingin dengan dapat pengguna bisa
  agregar eliminar exportar ajouter supprimer aggiungere adicionar permitir
# Verbs that head a wish about an app.
app_verbs: >
  adapt blur bring collapse crop decrypt deduplicate dim jump paste quote react remember rewind scale shorten
  silence skip strip suppress trim truncate unarchive unfollow unhide unmute unpin vibrate wipe resend redial
  boost reblog star mention ring reveal shrink enlarge append lower raise repeat loop answer go preserve
  alias deal navigate alert load pull push post scope package tie
  paginate wrap underline exit quit restart reload preload unselect deselect whitelist censor
# Without "to" before them or an article after, these start a name: "link previews".
verbs_or_nouns: >
  access answer audit back book bookmark call chat comment contact control count design email flag group label
  link list log map order place plan post preview process quote rate read record release reply report request
  review schedule search scroll star store support tag test track transfer update view vote zoom mention ring
  lock drag filter boost reblog sign refund purchase
# These supply a feature and say nothing of what it does.
light_verbs: add allow create enable implement improve include introduce make offer provide support get give let fix ensure develop build know appear
doubling_verbs: unpin reset submit transfer embed forget control cancel label quit reblog begin format
pointing_words: it them this these those something one ones
uncounted_nouns: support encryption access search verification authentication integration sync text audio video media storage privacy markdown history content data information location music sound vibration mail email feedback part
# Where a phrase can be cut short and stay whole.
joints: to for from in on with by at into via when while if after before that which and or without using between through during of
particles: only off out up down back later again offline online once too you them it
addressed: i:you me:you my:your mine:yours myself:yourself i'm:you're i've:you've i'd:you'd
# Before "a/b", these may restrict the first alone or both.
restricting_words: >
  secure encrypted private public sensitive new old unread incoming outgoing sent received large small group
  custom muted archived deleted selected local remote personal shared external internal missed hidden
products: >
  whatsapp telegram slack discord gmail instagram twitter facebook youtube spotify netflix notion trello jira
  github excel photoshop figma intellij sublime chrome firefox tiktok reddit imessage snapchat threema viber
  wechat skype outlook amazon uber airbnb google tweetdeck tusky bluesky dropbox asana apple
# These adjust something that exists, and leave the rest of it as it is.
adjusting_verbs: hide stop pause warn blur disable suppress collapse strip prevent move sort exclude remember highlight
# What follows one of these in a wish says where or when it applies.
qualifying_joints: in on for from when while before after during inside within
# In a title, these say nothing about what kind of change is wanted.
neutral_words: >
  add allow let make support option setting ability able possibility possible feature request suggestion way enable
  implement provide please new app user people person use want need like nice show see message chat conversation post
  toot screen button android ios mobile web ui open one own get set choose change better improve improvement quick easy simple
  easily quickly optional optionally multiple several individual specific certain custom back bring missing default picture image photo video
