topic: A behaviour that could be a setting
kind: mechanics
in: [brief, app]
concerns:
  - id: unit
    impact: high
    point: setting-reach
    when:
      - ^ hide|disable|turn|blur|collapse|suppress|exclude|strip|compress|download|play|vibrate|silence|translate|filter|delete|remove|save|append
    unless:
      - font|theme|language|icon|<control>|list|header|bar|battery|wifi|tab|=only|count|counter
      - own
      - background
      - screen
      - key|keyboard
      - visitor|logged-out|admin
    lacks: [named, by_hand, condition]
    has: [unit]
    answered:
      - global*|everywhere|app-wide|individual*|per|specific|particular|certain|selected
      - each|every chat|conversation|contact|group|account|project|board|folder|channel
    overlaps: [each|per|every chat|conversation|contact|group|account|person|case]
    in: [app]
    gap: It doesn't say whether <doing> is chosen once or for each <unit>.
    subject: Once for all, or one by one
    question: Should the choice to <do> be made once for all <units>, or for each one separately?
    why: One switch is simple to find and build; a choice for each <unit> needs a control in each.
    options:
      - text: One switch in the settings, for all <units>
        recommended: it is the simplest to find, and exceptions can be added later
        statement: <Doing> is chosen once, in the settings, for all <units>.
        scenarios:
          - There are two <units> | The switch is turned on | It holds for both
      - text: For each <unit> separately, from its own menu
        statement: <Doing> is chosen for each <unit> separately, from its own menu.
        scenarios:
          - There are two <units> | It is turned on for one | The other is unchanged
      - text: One switch, which each <unit> can override
        statement: <Doing> has one general switch, which each <unit> can override.
        scenarios:
          - One <unit> has its own choice | The general switch is changed | That one keeps its choice
    fires: ["Option to hide avatars\n\nThey take up room in chats."]
    quiet: ["Option to hide avatars per chat\n\nThey take up room."]

  - id: named-unit
    impact: high
    unless: [in the background]
    point: setting-reach
    when:
      - indicator|receipt|preview|wallpaper|background|sound|ringtone|vibration|timer|colour|color|signature|autoplay|reminder
    has: [named, unit]
    answered: [global*|everywhere|app-wide|individual*|per|specific|particular|certain|selected|each|different]
    overlaps: [each|per|every chat|conversation|contact|group|account|person|case]
    in: [app]
    gap: It doesn't say whether people choose <feature> once or for each <unit>.
    subject: Once for all, or separately
    question: Do people choose <feature> once for all <units>, or for each <unit> separately?
    why: One choice is simple to find and build; a choice for each <unit> needs a control in each.
    options:
      - text: Once, in the settings, for all <units>
        recommended: it is the simplest to find, and exceptions can be added later
        statement: People choose <feature> once, in the settings, for all <units>.
        scenarios:
          - There are two <units> | The choice is changed | It holds for both
      - text: For each <unit>, from its own menu
        statement: People choose <feature> for each <unit>, from its own menu.
        scenarios:
          - There are two <units> | The choice is changed for one | The other is unchanged
    fires: ["Link previews\n\nBare addresses in a chat tell me nothing."]
    quiet: ["Link previews per chat\n\nBare addresses tell me nothing."]

  - id: default
    impact: high
    point: setting-default
    has: [optional]
    when: [^ blur|collapse|strip|compress|download|play|split|warn|ask|require|switch|adapt|append|lock|rotate|invite|save|group|confirm]
    lacks: [named]
    answered: [default|opt-in|opt-out|out-of-the-box|initially]
    gap: It doesn't say whether the option to <do> starts out on or off.
    subject: The option's default
    question: Should the option to <do> start out on or off?
    why: Most people never open the settings, so the default is what nearly everyone will live with.
    options:
      - text: Off; people who want to <do> turn it on
        recommended: nobody is surprised by a change they didn't ask for
        statement: The option to <do> is off until a person turns it on.
        scenarios:
          - The option has never been changed | The update arrives | Things are as before
      - text: On for everyone, who can turn it off
        statement: The option to <do> is on for everyone until they turn it off.
        scenarios:
          - The option has never been changed | The update arrives | The new behaviour applies
      - text: On for new users, off for those who already use the product
        statement: The option to <do> starts on for new users and off for existing ones.
        scenarios:
          - One person joined before the update and one after | Neither changes the option | Only the newcomer gets the new behaviour
    fires: [Add an option to blur previews]
    quiet: ["Add a setting to hide avatars, off by default"]

  - id: option-place
    impact: high
    unless: [<control>]
    point: setting-reach
    has: [optional]
    lacks: [named]
    when: [^ hide|show|display|collapse|filter]
    answered: [in|under|on|from ... <place>, per|each|global*]
    overlaps: [^ where, each|per|every chat|conversation|contact|group|account|person|case]
    in: [app]
    gap: It doesn't say where the option to <do> is found.
    subject: Where the option is found
    question: Does the option to <do> belong in the settings, set once, or right on the screen it affects, to flip as needed?
    why: If people often want <things> back, a trip to the settings is a chore.
    options:
      - text: In the settings; people <do> once and leave it
        recommended: most people will choose once
        statement: The option to <do> is in the settings and holds until it is changed there.
        scenarios:
          - It was chosen | The app is restarted | It still holds
      - text: On the screen it affects, as a quick toggle
        statement: The option to <do> is a toggle on the screen that it affects.
        scenarios:
          - That screen is open | Someone flips the toggle | It takes effect there at once
    fires: ["Option to hide finished chores\n\nThey take up room."]
    quiet: ["Option to hide the status bar\n\nIt could be in the view menu."]

  - id: switch
    impact: high
    point: setting-default
    lacks: [optional, by_hand, named, condition, old]
    unless: [^ use your, ^ keep what, ^ ask the|a|people|user, ^ sort & =or]
    when:
      - ^ hide|disable|stop|blur|collapse|suppress|strip|compress|silence|append|skip|group|truncate|shorten|loop|replace|expand|turn-off|dim
      - ^ use ... system|native|default|device|phone
      - ^ open ... in|with|on|at|to
      - ^ download|upload|sync & =only|=without
    answered: [default|opt-in|opt-out|=must|=shall|=setting|=option, checkbox|toggle|optional*|let-me|let-us]
    overlaps: [from-the-start|off-until|start-on|turn-it-on|turned-off]
    in: [app]
    gap: It doesn't say whether <doing> is for everyone or a choice.
    subject: For everyone, or a choice
    question: Should <doing> be standard for everyone, or a setting that people turn on?
    why: People who are used to today's behaviour will notice, and every setting has to be maintained.
    options:
      - text: For everyone, with a setting to go back
        recommended: people get it without looking, and nobody is stuck with it
        statement: <Doing> holds for everyone, and a setting brings back the old behaviour.
        scenarios:
          - Someone prefers the old behaviour | They change the setting | It is back for them
      - text: Only for those who turn on a setting to <do>
        statement: <Doing> is a setting that stays off until a person turns it on.
        scenarios:
          - Someone has changed no settings | The update arrives | Nothing changes for them
      - text: For everyone, with no setting
        statement: <Doing> holds for everyone, with no setting.
        scenarios:
          - Someone has changed no settings | The update arrives | They have the new behaviour
    fires: ["Hide read articles\n\nThey clutter my list."]
    quiet: ["Option to hide read articles\n\nThey clutter my list."]

  - id: named-switch
    impact: high
    point: setting-default
    has: [named]
    when: [receipt|animation|sound|vibration|gesture|autoplay|swipe|shake|raise-to|tap-to|pull-to|double-tap|scrolling|feedback]
    unless: [different|separate|custom|scroll-to]
    answered: [default|opt-in|opt-out|=must|=shall]
    overlaps: [from-the-start|off-until|start-on|turn-it-on|turned-off]
    in: [app]
    gap: It doesn't say whether people get <feature> without asking.
    subject: On from the start, or by choice
    question: Should everyone get <feature> from the start, or only those who turn that on in the settings?
    why: Most people never open the settings, so the default is what nearly everyone will live with.
    options:
      - text: Only those who turn on <feature>
        recommended: nobody is surprised by a change they didn't ask for
        statement: People get <feature> only once they turn that on in the settings.
        scenarios:
          - Someone has changed no settings | The update arrives | Nothing changes for them
      - text: Everyone, with a setting to turn off <feature>
        statement: Everyone gets <feature> from the start, and a setting turns that off.
        scenarios:
          - Someone has changed no settings | The update arrives | They have it
      - text: Everyone, with no setting
        statement: Everyone gets <feature>, and no setting turns that off.
        scenarios:
          - The update has arrived | Someone looks through the settings | There is no switch for it
    fires: ["Shake gesture\n\nIt would be handy."]
    quiet: ["Typing indicator, off by default\n\nI never know whether an answer is coming."]

  - id: range
    impact: high
    unless: [^ change|set|adjust & =to]
    when:
      - ^ choose|set|change|customise|customize|configure|adjust|pick|specify|select|define ... size|colour|color|time|duration|interval|delay|length|speed|sound|tone|limit|timeout|width|height|quality|font|number|period|volume|wallpaper|background
    answered: [slider|preset|any|arbitrary|custom|picker|between|list, to <number>]
    overlaps: [preset|ready-made|fixed|any-value|their-own|which-sizes|choices]
    gap: It doesn't say what people can choose from for <thing>.
    subject: What people can choose from
    question: For <thing>, do people pick from a few ready-made values, or enter any they like?
    why: Ready-made values can all be tested; a free choice needs limits.
    options:
      - text: A few ready-made values for <thing>
        recommended: each value can be checked to work well
        statement: People pick <thing> from a few ready-made values.
        scenarios:
          - The choice is open | Someone looks at it | It lists a few values, with the current one marked
      - text: Any value, within limits
        statement: People can give any value for <thing>, within stated limits.
        scenarios:
          - The choice is open | Someone enters a value beyond the limits | It is refused, and the limits are shown
    fires: [Let me choose the snooze duration]
    quiet: [Let me choose the snooze duration with a slider]

  - id: default-value
    impact: high
    in: [app]
    when: [^ set|choose|change|select|pick|configure|specify ... =default, ^ =default]
    unless: [default app|sms|browser|tab|screen|page|theme|handler]
    answered: [override|per|each-time]
    overlaps: [picked for each, each time]
    point: setting-reach
    subject: Whether the default can be overridden case by case
    gap: It doesn't say whether the default can be overridden case by case.
    question: When someone departs from <thing> once, does the next one start from the default again, or from that last choice?
    why: A one-off choice that sticks is easily overlooked.
    options:
      - text: From the default again
        recommended: it is predictable
        statement: Each new one starts from <thing>, whatever was chosen last.
        scenarios:
          - A default is set, and was departed from last time | The person starts a new one | It has the default
      - text: From the last choice, until the app is closed
        statement: A departure from <thing> holds until the app is closed.
        scenarios:
          - A default is set, and was departed from last time | The person starts a new one | It has the last choice
    fires: ["Set a default currency\n\nI miss this."]
    quiet: ["Set a currency\n\nI miss this."]
