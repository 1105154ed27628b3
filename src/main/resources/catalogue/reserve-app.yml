topic: What any wished-for behaviour of an app may leave open
kind: reserve
in: [app]
unless: [^ fix|improve|update|upgrade|redesign|rework|refactor|better|clarify|document|translate|rename|correct|migrate|port]
concerns:
  - id: start
    impact: high
    point: where-started
    has: [by_hand]
    lacks: [fault]
    unless:
      - ^ set|choose|change|select|pick|specify|customise|customize|configure|adjust|disable|enable|turn|use|have|see|show|display|know|keep|be|receive|navigate|log|sign|register|install|run|type|read|write|make|activate|deactivate|stop|prevent|opt|hide|limit|define|control|access|scroll|zoom|resize|click|tap|drag|swipe|listen|watch|play|send
      - without|=when|=while|=if|except
    answered:
      - <control>|<gesture>|shortcut|tap|click|press|automatic*
      - in|on|from|under|to|into|within|via ... menu|screen|page|bar|toolbar|sidebar|tab|dialog|dropdown|panel|drawer|settings|notification
    overlaps: [^ where, ^ how do|does|is & start|reach|select|pick|set-off|get-to, ^ from where, start from, long press]
    subject: How it is started
    gap: It doesn't say how people get to <do>.
    question: "How do people get to <do>: by an entry in a menu, a button that is always in view, or a long press?"
    why: A menu or a long press is out of the way but hard to discover; a button takes room from everyone.
    options:
      - text: An entry in the menu of the screen concerned
        recommended: people look there first, and it takes no room
        statement: The menu of the screen concerned has an entry to <do>.
        scenarios:
          - That screen is open | Someone opens its menu | The entry is there
      - text: A button that is always in view
        statement: The screen concerned has a button to <do>, always in view.
        scenarios:
          - That screen is open | Someone looks at it | The button is there
      - text: A long press
        statement: People <do> by a long press on the thing concerned.
        scenarios:
          - It is on screen | Someone presses and holds it | The action is offered
    fires: ["Ability to compare two routes\n\nI miss this."]
    quiet: ["Ability to compare two routes from the toolbar\n\nI miss this."]

  - id: always
    impact: high
    point: setting-default
    lacks: [optional, by_hand, named, old, fault]
    when:
      - ^ add|append|ask|confirm|warn|notify|remind|play|pause|resume|open|close|exit|load|preload|keep|lock|mark|move|put|save|send|scroll|jump|switch|sort|rotate|wrap|select|focus|download|delete|archive|ring|alert|prompt|suggest|preview|enlarge|shrink|start & =when|=after|=before|=while|=if|=on|=new|=next|=all|=first|=last|=incoming|=sent|=unread
      - ^ preview|preload|suggest|wrap
    unless: [<control>|error|you|your]
    answered: [default|opt-in|opt-out|=setting|=option|=preference|checkbox|toggle|optional*|configurable|manual*]
    overlaps: [from-the-start|off-until|start-on|turn-it-on|turned-off|for-everyone|a-setting|start-out, always|by-itself]
    subject: Always, or as a setting
    gap: It doesn't say whether <doing> can be turned off.
    question: Should the app always <do>, or only for people who have that turned on in the settings?
    why: People who are used to today's behaviour will notice, and every setting has to be maintained.
    options:
      - text: A setting, on from the start
        recommended: people get it without looking, and nobody is stuck with it
        statement: The choice to <do> is a setting that starts on.
        scenarios:
          - Someone prefers things as they were | They turn the setting off | The old behaviour is back for them
      - text: A setting, off until turned on
        statement: The choice to <do> is a setting that starts off.
        scenarios:
          - Someone has changed no settings | The update arrives | Nothing changes for them
      - text: Always, with no setting
        statement: There is no choice about <doing>; it holds for everyone.
        scenarios:
          - Someone has changed no settings | The update arrives | They have the new behaviour
    fires: ["Preload the next chapter\n\nI miss this."]
    quiet: ["Option to preload the next chapter\n\nI miss this."]

  - id: always-by-itself
    impact: high
    point: setting-default
    has: [named]
    lacks: [optional, fault]
    when: [^ automatic|auto|periodic|scheduled]
    unless: [=updates|=backups|=replies|=downloads]
    answered: [default|opt-in|opt-out|=setting|=option|=preference|checkbox|toggle|optional*|configurable]
    overlaps: [from-the-start|off-until|start-on|turn-it-on|turned-off|for-everyone|a-setting|start-out]
    subject: Always, or as a setting
    gap: It doesn't say whether <feature> can be turned off.
    question: Does <feature> run for everyone, or only for people who have that turned on in the settings?
    why: Something that happens by itself surprises those who didn't ask for it.
    options:
      - text: A setting, on from the start
        recommended: people get it without looking, and nobody is stuck with it
        statement: There is a setting for <feature>, which starts on.
        scenarios:
          - Someone prefers things as they were | They turn the setting off | The old behaviour is back for them
      - text: A setting, off until turned on
        statement: There is a setting for <feature>, which starts off.
        scenarios:
          - Someone has changed no settings | The update arrives | Nothing changes for them
      - text: Always, with no setting
        statement: There is no setting for <feature>; it runs for everyone.
        scenarios:
          - Someone has changed no settings | The update arrives | They have the new behaviour
    fires: ["Automatic trip recording\n\nI miss this."]
    quiet: ["Automatic trip recording\n\nIt should be opt-in."]

  - id: default
    impact: high
    point: setting-default
    has: [optional]
    lacks: [by_hand, named, fault]
    when:
      - ^ show|display|keep|force|preload|load|open|close|play|pause|resume|notify|vibrate|skip|highlight|sort|remember|encrypt|prefer|start|wrap|repeat|loop
      - ^ add|put|mark ... =new|=all
    answered: [default|opt-in|opt-out|initially]
    overlaps: [from-the-start|off-until|start-on|turn-it-on|turned-off|for-everyone|a-setting|start-out]
    subject: How the option starts out
    gap: It doesn't say whether the option to <do> starts out on or off.
    question: After the update, is the option to <do> on or off for people who have never touched it?
    why: Most people never open the settings, so this is what nearly everyone will live with.
    options:
      - text: Off
        recommended: nobody is surprised by a change they didn't ask for
        statement: For people who never touched it, the option to <do> is off.
        scenarios:
          - The option has never been changed | The update arrives | Things are as before
      - text: On
        statement: For people who never touched it, the option to <do> is on.
        scenarios:
          - The option has never been changed | The update arrives | The new behaviour applies
    fires: ["Option to preload the next chapter\n\nI miss this."]
    quiet: ["Option to hide the clock\n\nI miss this."]

  - id: everywhere
    impact: high
    point: where-shown
    lacks: [fault]
    when:
      - ^ hide|dim|highlight|blur|collapse|mark|truncate|shorten|exclude|filter-out ... =videos|=posts|=episodes|=articles|=items|=entries|=notes|=tasks|=files|=songs|=comments|=stories|=replies
    unless: [=in|=on|=from|=as|everywhere]
    answered: [everywhere|globally|search]
    overlaps: [timeline|search|only-in]
    subject: Where it applies
    gap: It doesn't say on which screens <doing> applies.
    question: Does <doing> apply on every screen where they appear, or only in the main list?
    why: Each screen draws them its own way, and one that is missed looks like a fault.
    options:
      - text: On every screen, search results included
        recommended: they then behave alike everywhere
        statement: <Doing> applies on every screen where they appear, search results included.
        scenarios:
          - One turns up in a search | Someone looks at the results | It applies there too
      - text: Only in the main list
        statement: <Doing> applies in the main list and nowhere else.
        scenarios:
          - One turns up in a search | Someone looks at the results | It is as today
    fires: ["Dim watched videos\n\nI miss this."]
    quiet: ["Dim watched videos in the feed\n\nI miss this."]

  - id: named-setting
    impact: high
    point: setting-default
    has: [named]
    lacks: [optional, restored, fault]
    when:
      - =bar|=scrollbar|=indicator|=counter|=badge|=preview|=thumbnail|=graph|=clock|=panel|=toolbar|=timestamps|=labels|=tabs
      - contact|sender picture|image|photo in|on
    unless:
      - =before|=status|=search|=address|bigger|larger|smaller|size|colour|color|position|style|new|custom|different|progress
    answered: [default|opt-in|opt-out|=setting|=option|=preference|checkbox|toggle|optional*|configurable]
    overlaps: [from-the-start|off-until|start-on|turn-it-on|turned-off|for-everyone|a-setting|start-out]
    subject: There for everyone, or as a setting
    gap: It doesn't say whether everyone sees <feature>.
    question: Should everyone see <feature>, or only people who have that turned on in the settings?
    why: It takes room on a screen that people know, and every setting has to be maintained.
    options:
      - text: A setting, on from the start
        recommended: people get it without looking, and nobody is stuck with it
        statement: Showing <feature> is a setting that starts on.
        scenarios:
          - Someone prefers things as they were | They turn the setting off | The old behaviour is back for them
      - text: A setting, off until turned on
        statement: Showing <feature> is a setting that starts off.
        scenarios:
          - Someone has changed no settings | The update arrives | Nothing changes for them
      - text: Always, with no setting
        statement: Everyone sees <feature>, and no setting hides that.
        scenarios:
          - Someone has changed no settings | The update arrives | They have the new behaviour
    fires: ["Elevation graph\n\nI miss this."]
    quiet: ["Optional elevation graph\n\nI miss this."]

  - id: named-way-in
    impact: high
    point: where-started
    has: [named]
    lacks: [fault]
    when:
      - =scanner|=generator|=manager|=overview|=statistics|=history|=log|=calculator|=recorder|=gallery|=directory|=dashboard|=trash|=archive|=bookmarks|=favourites|=favorites
    unless: [=password|=file|=debug|=error|size|limit|=of|=from|=to]
    answered:
      - <control>|<gesture>
      - in|on|from|under|to|into|within|via ... menu|screen|page|bar|toolbar|sidebar|tab|dialog|dropdown|panel|drawer|settings|notification
    overlaps: [^ where, get-to]
    subject: Where it is opened
    gap: It doesn't say where people open <feature>.
    question: "Where do people open <feature>: from the main navigation, from the menu of the screen concerned, or from the settings?"
    why: The main navigation has room for few entries; in the settings few people find it.
    options:
      - text: From the menu of the screen concerned
        recommended: it is at hand where it is needed
        statement: People open <feature> from the menu of the screen concerned.
        scenarios:
          - That screen is open | Someone opens its menu | The entry is there
      - text: From the main navigation
        statement: People open <feature> from an entry in the main navigation.
        scenarios:
          - The app is open | Someone opens the navigation | The entry is there
      - text: From the settings
        statement: People open <feature> from an entry in the settings.
        scenarios:
          - The settings are open | Someone looks through them | The entry is there
    fires: ["Barcode scanner\n\nI miss this."]
    quiet: ["Barcode scanner in the toolbar\n\nI miss this."]

  - id: named-behaviour
    impact: high
    point: setting-default
    has: [named]
    lacks: [optional, restored, fault]
    when:
      - =confirmation|=warning|=prompt|=alert|=reminder|=encryption|=compression|=detection|=correction|=rotation|=protection|=fallback|=filtering|=caching|=blurring|=wrapping|=rendering|=playback|=lock|=popup|=notification
    unless:
      - better|improve*|improvement|=new|=more|=other|=various|=some|=extra|=general|=full|=ui|=ux|=version|=issue|=problem|=request|=idea|=question|=support|=features|=feature|=options|=settings
      - indicat*|designation|status|method|=setting|sound|icon|colour|color|text|screen|button|action|size|speed|control|=on|=in|=of|=from|=per|channel|tone|light|content
    answered: [default|opt-in|opt-out|=setting|=option|=preference|checkbox|toggle|optional*|configurable]
    overlaps: [from-the-start|off-until|start-on|turn-it-on|turned-off|for-everyone|a-setting|start-out]
    subject: For everyone, or as a setting
    gap: It doesn't say whether <feature> can be turned off.
    question: Is <feature> in force for everyone, or a setting that each person turns on or off?
    why: People who are used to today's behaviour will notice, and every setting has to be maintained.
    options:
      - text: A setting, on from the start
        recommended: people get it without looking, and nobody is stuck with it
        statement: Each person can switch <feature>, which starts on.
        scenarios:
          - Someone prefers things as they were | They turn the setting off | The old behaviour is back for them
      - text: A setting, off until turned on
        statement: Each person can switch <feature>, which starts off.
        scenarios:
          - Someone has changed no settings | The update arrives | Nothing changes for them
      - text: Always, with no setting
        statement: Nobody can switch <feature> off.
        scenarios:
          - Someone has changed no settings | The update arrives | They have the new behaviour
    fires: ["Tilt correction\n\nI miss this."]
    quiet: ["Optional tilt correction\n\nI miss this."]

  - id: named-value
    impact: high
    point: mechanics-setting.range
    has: [named]
    lacks: [fault]
    when: [=delay|=timeout|=quality|=interval|=duration|=resolution|=speed|=bitrate|=volume|=limit|=length|=size]
    unless: [=of|indicator|display|button|control|key|warning|icon|info*|=in|=on|=per|=issue|=problem|font|text]
    answered: [slider|preset|custom*|choose|select|configurable|adjustable]
    overlaps: [preset|ready-made|fixed|any-value|figure|how-long|how-large]
    subject: Fixed, or chosen by each person
    gap: It doesn't say whether people choose <feature> themselves.
    question: Is <feature> one value for everyone, or does each person choose it? Reply with the value or the choices if you have them.
    why: One value is simple, and rarely suits everybody.
    options:
      - text: Each person picks from a few ready-made values
        recommended: each value can be checked to work well
        statement: Each person picks <feature> from a few ready-made values.
        scenarios:
          - The choice is open | Someone looks at it | It lists a few values, with the current one marked
      - text: Each person enters any value, within limits
        statement: Each person enters <feature> freely, within stated limits.
        scenarios:
          - The choice is open | Someone enters a value beyond the limits | It is refused, and the limits are shown
      - text: One value for everyone
        statement: There is one value of <feature> for everyone.
        scenarios:
          - The settings are open | Someone looks for it | It can't be changed
    fires: ["Recording quality\n\nI miss this."]
    quiet: ["Recording quality slider\n\nI miss this."]

  - id: named-area
    impact: high
    point: where-started
    has: [named]
    lacks: [fault]
    when:
      - spam|junk|trash|archive|unread|starred|favourites|favorites|drafts|mentions|media|history|recent|separate|dedicated|local|popular|trending =folder|=timeline|=feed|=section|=inbox|=view|=list
    unless: [icon|size|name|order|colour|color|button|=in|=on|=from]
    answered:
      - tab|filter
      - in|on|from|under|to|into|within|via ... menu|screen|page|bar|toolbar|sidebar|tab|dialog|dropdown|panel|drawer|settings|notification
    overlaps: [^ where, get-to, main navigation]
    subject: Where it is reached
    gap: It doesn't say how people reach <feature>.
    question: Does <feature> get an entry of its own in the main navigation, or is that a filter on an existing list?
    why: An entry of its own is easy to find and takes room from everyone; a filter is out of the way.
    options:
      - text: An entry of its own
        recommended: people can find it without being told
        statement: The main navigation has an entry for <feature>.
        scenarios:
          - The app is open | Someone opens the navigation | The entry is there
      - text: A filter on an existing list
        statement: People reach <feature> through a filter on an existing list.
        scenarios:
          - That list is open | Someone opens its filters | It is among them
    fires: ["Junk folder\n\nI miss this."]
    quiet: ["Junk folder icon\n\nI miss this."]

  - id: named-making
    impact: high
    point: where-started
    has: [named]
    lacks: [fault]
    when:
      - ^ scheduled|delayed|video|audio|silent|anonymous|private|secret|recurring|timed|rich|long|encrypted|ephemeral|temporary =messages|=posts|=comments|=notes|=replies
    unless: [=only|=in|=on|=from|list|notification|backup|player]
    answered: [<control>|<gesture>]
    overlaps: [^ where, hold a button, start from]
    subject: How one is made
    gap: It doesn't say how people make <feature>.
    question: "How do people create <feature>: by an extra choice on the usual writing screen, or on a screen of their own?"
    why: An extra choice is found by everyone who writes, and crowds that screen.
    options:
      - text: By an extra choice on the usual writing screen
        recommended: it is at hand where people already write
        statement: People create <feature> by an extra choice on the usual writing screen.
        scenarios:
          - Someone is writing | They open the further choices | It is among them
      - text: On a screen of their own
        statement: People create <feature> on a separate screen.
        scenarios:
          - Someone is writing | They open the further choices | It is not among them
    fires: ["Anonymous posts\n\nI miss this."]
    quiet: ["Hide anonymous posts\n\nI miss this."]

  - id: shown-where
    impact: high
    point: where-shown
    lacks: [fault]
    when:
      - ^ show|display|see|view|list ... =scheduled|=pending|=archived|=deleted|=snoozed|=hidden|=blocked|=muted|=starred|=failed|=unsent|=liked|=saved|=shared|=downloaded
    unless: [=in|=on|=at|=as|=only|count|number]
    answered: [in|on ... list|screen|page|tab|menu|section]
    overlaps: [^ where]
    subject: Where it is shown
    gap: It doesn't say where people see <things>.
    question: "Where should people see <things>: marked among the entries of the existing list, or on a screen of their own?"
    why: In the existing list they are noticed without looking; a screen of their own gives an overview.
    options:
      - text: Marked in the existing list
        recommended: nobody has to look for them
        statement: People see <things> in the existing list, with a mark.
        scenarios:
          - There is one | The list is opened | It is there, marked
      - text: On a screen of their own
        statement: People see <things> together on a separate screen.
        scenarios:
          - There are two | That screen is opened | It lists both
    fires: ["See my snoozed reminders\n\nI miss this."]
    quiet: ["See my snoozed reminders in the sidebar\n\nI miss this."]
