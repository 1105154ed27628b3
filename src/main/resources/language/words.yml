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

# For comparing statements. A unit is written name:dimension=size.
units: >
  ms:time=0.001 millisecond:time=0.001 s:time=1 sec:time=1 second:time=1 min:time=60 minute:time=60 h:time=3600
  hr:time=3600 hrs:time=3600 hour:time=3600 day:time=86400 night:time=86400 week:time=604800 month:time=2592000
  year:time=31536000 byte:size=1 kb:size=1e3 mb:size=1e6 gb:size=1e9 tb:size=1e12 kilobyte:size=1e3
  megabyte:size=1e6 gigabyte:size=1e9 %:share=1 percent:share=1 dollar:$=1 usd:$=1 euro:€=1 eur:€=1 gbp:£=1
  km:length=1000 metre:length=1 meter:length=1 mile:length=1609 px:pixels=1 pixel:pixels=1 degree:degrees=1
periods: hourly:3600 daily:86400 nightly:86400 weekly:604800 monthly:2592000 quarterly:7776000 yearly:31536000 annually:31536000
number_values: one:1 two:2 three:3 four:4 five:5 six:6 seven:7 eight:8 nine:9 ten:10 twelve:12 fifteen:15 twenty:20 thirty:30 fifty:50 sixty:60 ninety:90
numbered_things: level tier step phase version type plan stage zone group class round option case section page port code error floor room
condition_words: if when whenever unless while until except but
negations: not no never nobody none nothing neither forbidden prohibited prevent disallow
contrasting_function_words: before online offline other inside outside without
light_words: >
  system application app software able allow let want need make sure ensure please always actually also anyone
  anybody everyone everybody maximum max minimum limit exceed larger longer bigger greater smaller shorter fewer
  capped exactly get use size long permitted possible people
synonyms: >
  remove:delete erase:delete purge:delete modify:edit change:edit administrator:admin display:show retain:keep
  store:keep picture:image photo:image mandatory:required compulsory:required automatic:automatically
  manual:manually anonymous:guest
opposites: >
  automatically:manually public:private required:optional enabled:disabled show:hide visible:hidden
  ascending:descending include:exclude accept:reject synchronously:asynchronously synchronous:asynchronous
  encrypted:unencrypted newest:oldest free:paid permanent:temporary permanently:temporarily keep:delete
  locked:unlocked sequentially:concurrently sensitive:insensitive online:offline
kind_role: >
  admin owner manager moderator editor author member staff employee supervisor operator agent teacher student
  reviewer approver guest visitor customer viewer patient doctor nurse creator buyer seller lead
kind_format: csv pdf xlsx excel json xml docx html png jpg jpeg svg gif
kind_channel: email sms push slack whatsapp phone
kind_platform: ios android windows macos linux web desktop mobile
glue_words: a an the shall should must will be to of that also and
quantifiers: all some specific certain selected multiple several one single only
another_case: non using via by with through without
