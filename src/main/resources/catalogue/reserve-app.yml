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
