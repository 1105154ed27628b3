# Word classes for patterns, written <name>. <number> is built in.
time-unit: ms millisecond s sec =second =seconds min minute h hr hour day night week month quarter year
size-unit: byte kb mb gb tb kib mib gib kilobyte megabyte gigabyte terabyte
frequency: >
  hourly daily nightly weekly monthly quarterly yearly annually every-hour every-day every-night
  every-morning every-week every-month once-a real-time realtime immediately instantly
role: >
  admin administrator owner manager moderator editor author member staff employee supervisor
  operator agent teacher instructor reviewer approver guest superuser team-lead
person: >
  user customer client visitor member person employee staff student patient buyer seller guest
  subscriber admin administrator manager colleague teammate
record: >
  account address appointment article asset campaign case claim client collection contact contract course
  customer dataset deal document entry event expense form group invoice item job lead lesson listing meeting
  note order patient plan playlist post product profile project quote recipe record report request resource
  shift submission survey task template ticket timesheet transaction
many: multiple several many all bulk batch mass selected
file-format: csv tsv pdf xlsx xls excel json xml yaml docx html markdown zip png jpg jpeg svg gif mp3 mp4 txt ics
channel: email e-mail mail sms text-message push in-app slack =teams whatsapp webhook phone
currency: $ € £ usd eur gbp dollar euro pound cent
platform: ios android iphone ipad windows macos mac linux web desktop mobile tablet browser
control: >
  button icon link label menu tab banner tooltip checkbox toggle dialog popup pop-up modal dropdown
  sidebar toolbar header footer logo border scrollbar
code: >
  code function method class variable dependency flag parameter argument compiler header-file
  library module package test warning macro import-statement branch commit kernel tensor
product: >
  website site web-site webpage web-page app application platform system portal tool marketplace
  dashboard store shop blog forum game service
means: =option =setting =toggle =preference =way =ability =possibility =button =feature =shortcut =gesture =function =functionality =action =capability
gesture: long-press long-tap long-click double-tap double-click right-click swipe drag pinch shake gesture hold
place: >
  menu screen page list header footer bar toolbar sidebar view tab dialog dropdown panel drawer
  settings profile timeline feed board widget bubble corner top bottom form window
content: >
  message post toot reblog boost reply comment photo picture image video media notice story status
  mention link sticker attachment task ticket item card notification ad chat conversation
