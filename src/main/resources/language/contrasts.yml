# The words by which statements are compared, separated by spaces. docs/contradictions.md explains the lists.

# name:dimension=size
units: >
  ms:time=0.001 millisecond:time=0.001 s:time=1 sec:time=1 second:time=1 min:time=60 minute:time=60 h:time=3600
  hr:time=3600 hrs:time=3600 hour:time=3600 day:time=86400 night:time=86400 week:time=604800 month:time=2592000
  year:time=31536000 byte:size=1 kb:size=1e3 mb:size=1e6 gb:size=1e9 tb:size=1e12 kilobyte:size=1e3
  megabyte:size=1e6 gigabyte:size=1e9 terabyte:size=1e12 %:share=1 percent:share=1 dollar:$=1 usd:$=1 euro:€=1
  eur:€=1 gbp:£=1 mm:length=0.001 cm:length=0.01 km:length=1000 kilometre:length=1000 kilometer:length=1000
  metre:length=1 meter:length=1 mile:length=1609.344 foot:length=0.3048 feet:length=0.3048 inch:length=0.0254
  px:pixels=1 pixel:pixels=1 degree:degrees=1 gram:mass=1 kg:mass=1000 kilogram:mass=1000 hz:frequency=1
  khz:frequency=1e3 mhz:frequency=1e6 kbps:rate=1e3 mbps:rate=1e6 gbps:rate=1e9 volt:voltage=1 bit:bits=1
  character:characters=1 digit:digits=1
periods: hourly:3600 daily:86400 nightly:86400 weekly:604800 monthly:2592000 quarterly:7776000 yearly:31536000 annually:31536000
number_values: >
  zero:0 one:1 single:1 two:2 three:3 four:4 five:5 six:6 seven:7 eight:8 nine:9 ten:10 eleven:11 twelve:12
  fourteen:14 fifteen:15 twenty:20 thirty:30 forty:40 fifty:50 sixty:60 ninety:90 hundred:100 thousand:1000
# A number after one of these is a name.
numbered_things: >
  level tier step phase version type plan stage zone group class round option case section page port code error
  floor room figure table appendix priority release mode state

condition_words: if when whenever unless while until except but whilst
# In a condition these change which case it is.
condition_turns: not no unless except until before after
# After "is" in a condition, these say which case it is.
states: up down on off
negations: not no never nobody none nothing neither forbidden prohibited prevent prevented prohibit forbid disallow unable
modals: shall must should will can may could is are
rule_modals: shall must should will
permitting: can may could allow let want like option support able ability capability capable possible permit
obliging: must shall required mandatory compulsory obligatory
waiving: may optional optionally
leaving_out: omit skip bypass
# Function words that change what is said.
contrasting_function_words: before after online offline other inside outside without above below
light_words: >
  system application app software able unable allow let want need make sure ensure please always actually also anyone
  anybody everyone everybody maximum max minimum limit exceed larger longer bigger greater smaller shorter fewer
  capped exactly get use size long permitted possible people ability capability capable
synonyms: >
  remove:delete erase:delete purge:delete deletion:delete modify:edit change:edit editable:edit administrator:admin
  display:show retain:keep store:keep picture:image photo:image mandatory:required compulsory:required
  automatic:automatically manual:manually anonymous:guest colour:color gray:grey jpeg:jpg xlsx:excel
  simultaneously:concurrently recover:restore purchase:buy transmit:send
universal: all every each any always
partial: some specific certain selected particular few
other_quantifiers: multiple several many only or
# With one of these, a longer copy describes a further case and revises nothing.
another_case: also additionally else otherwise
# What follows one of these says how or where a thing is done.
means: in by via using through as at
# Two statements that differ only in these say the same.
glue: a an the shall must should will be of that which and to their its this all every each any

# A heading with one of these, a role or a platform says which case the rules under it are for.
case_headings: plan tier edition mode phase free paid basic pro premium enterprise trial staging production

# safer:other
ranked_opposites: >
  private:public required:optional hide:show hidden:visible encrypted:plaintext keep:delete keep:discard
  reject:accept deny:grant block:grant manually:automatically temporary:permanent temporarily:permanently
  exact:approximate closed:open locked:open
opposites: >
  enabled:disabled ascending:descending include:exclude synchronously:asynchronously synchronous:asynchronous
  newest:oldest free:paid sequentially:concurrently independently:concurrently separately:jointly online:offline
  same:different before:after above:below inside:outside left:right top:bottom first:last highest:lowest
  increase:decrease start:stop internal:external local:remote locally:remotely static:dynamic fixed:variable
  fixed:configurable horizontal:vertical horizontally:vertically absolute:relative uppercase:lowercase
  true:false gross:net inclusive:exclusive current:past current:previous full:partial fully:partially
  immediately:periodically unique:shared approve:reject pause:continue stop:continue
  maximum:minimum max:min larger:smaller longer:shorter
negative_prefixes: un non in im dis de

# Alternatives to each other. A rule has room for one value of each, but for several roles or platforms.
kinds:
  role: >
    admin owner manager moderator editor author member staff employee supervisor operator agent teacher student
    reviewer approver guest visitor customer viewer patient doctor nurse creator buyer seller lead accountant
    finance hr director clerk cashier physician pharmacist contractor
  platform: ios android windows macos linux web desktop mobile
  format: csv pdf excel json xml docx html png jpg svg gif yaml markdown
  channel: email sms push slack whatsapp phone fax
  weekday: monday tuesday wednesday thursday friday saturday sunday
  place: eu europe usa america uk germany france canada india china australia asia cloud premises
  language: english french german spanish italian japanese chinese portuguese dutch
  colour: red green blue yellow amber orange grey black white purple
  currency: euro dollar pound yen usd eur gbp
  scale: celsius fahrenheit kelvin metric imperial
  protocol: http https ftp sftp tcp udp
# Whatever follows one of these has one value.
single_valued: default sorted hosted positioned located rounded
# Whoever does one of these does it alone.
deciding: approve authorize authorise own responsible decide
# Two of these on one thing are two features.
operations: >
  create add edit delete view search filter sort export import upload download open close copy move share update
  send receive cancel enable disable start stop archive print list show browse save load insert rename
  select assign unassign link unlink attach detach retrieve query read write submit publish duplicate merge

# What a statement is not about, when its stand on an issue is compared.
generic_things: >
  user person people item thing content data time day immediate immediately final new else away straight
  afterwards good gone way first right yes ok just whoever condition before after other
# What an answer can add or drop and still restate an option.
fillers: user person own until still already
