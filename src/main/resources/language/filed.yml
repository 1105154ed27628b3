# How requests filed against an app are read. docs/catalogue.md has the syntax of patterns.

# Verbs that head such a wish, beyond those of words.yml.
verbs: >
  activate autofill detach distinguish disallow flip fold force forbid listen minimise minimize maximise maximize
  prefer prioritise prioritize refuse revert unlink unmark unstar
# These count only after "option to" or the like, as they often start a name: "cache size".
led_verbs: blacklist cache delay mirror repost reshare separate shuffle slide stream
# In a title, these show that it is about an app, though it holds a word such as "method" or "module".
in_use: [=voice|=indicator|avatar|emoji|conversation|=chat|=contact|=contacts|playlist|inbox]
# Unless the text says "automatically", a person does these, one thing at a time.
hand_verbs: >
  attach bookmark copy edit follow forward invite leave paste pin print quote react rename reply report repost
  reshare share star subscribe tag unfollow unpin
# So are these, unless they are asked for as a setting or under a condition.
mostly_hand_verbs: archive block delete download export import mark remove save
# With these objects, such a verb may be the job of the app or of its makers.
not_by_hand: [<control>, =old|=unused|=expired|=read|=duplicate|=empty|=spam|=unknown]
# In a title, these tell of something that is broken, and not of something that is absent.
fault:
  - crash|freeze|hang|=broken|=bug|=error|=fails|=failed|=wrong|=wrongly|incorrect*|glitch|=stuck|regression|=slow
  - not|no-longer|never ... work|load|open|update|properly|correctly
  - not =shown|=displayed|=showing|=sent|=saved|=received|=rendered
# Beside one of those, these show that the title asks for something all the same.
asking: [option|=setting|ability|=add|=allow|=support|=should|=better|improve|notification|warning|indicator|retry|resend|=mode|=log|=report|=reporting]
# Under a title such as "Can't attach files", these show that the feature exists and goes wrong.
failure: [crash|=error|=exception|=freezes|=hangs, no-longer|used-to|stopped work]
# Nouns that name an action, and its verb.
action_nouns: >
  archiving:archive blocking:block compression:compress conversion:convert copying:copy deletion:delete
  download:download downloading:download editing:edit export:export forwarding:forward hiding:hide import:import
  merging:merge muting:mute pinning:pin printing:print quoting:quote removal:remove renaming:rename reordering:reorder
  resizing:resize saving:save scheduling:schedule sharing:share tagging:tag translation:translate
# A title that asks for a further way to reach something, and for no change in how it works.
placing: [^ add|put ... ... to the ... menu|toolbar, ^ make ... accessible|reachable from]
# A title about how one part of the screen shows a thing, and not about the thing itself.
surface:
  - ^ show|display ... ... in|on|to ... picker|menu|=list|hover|notification|toolbar|bar|header|tab|drawer|sidebar|tooltip
  - ^ hide|disable|remove ... marker|badge|indicator|button|icon|label|banner|counter
  - button|icon|tab|menu|label should
# Further things that a choice could be made for one by one, and the words that point to them.
units:
  room: [=rooms, a|each|per|this|that|custom|specific =room, =room setting|notification|list|member]
  podcast: [podcast|episode]
  community: [=communities, a|each|per|this|that|specific =community]
  notebook: [notebook]
  site: [a|each|per|this|that|specific|certain site|website]
  account: [each|per|specific|certain|multiple account]
