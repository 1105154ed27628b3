topic: Where it sits in the app, and what starts it
kind: mechanics
in: [app]
concerns:
  - id: start
    impact: high
    point: where-started
    has: [by_hand]
    lacks: [fault]
    when:
      - ^ copy|save|forward|edit|mark|pin|star|bookmark|rename|archive|download|translate|mute|duplicate|tag|label|delete|remove|export|print|share|report|block|follow|move|reset|lock|snooze|hide
    unless:
      - except|all|every|database|history|everything|own|my|your-account|without|during|notification|=when|=while|=before|=after|several|multiple|<control>
    answered:
      - <control>|<gesture>|shortcut|tap|click|press|select|automatic*
      - in|on|from|under|to|into|within|via ... menu|screen|page|bar|toolbar|sidebar|tab|dialog|dropdown|panel|drawer|settings|notification
    overlaps:
      - ^ where & start|offer|button|find|reach|control|go
      - ^ how do|does|is & start|reach|select|pick|set-off|get-to
      - ^ from where
      - start from
    subject: Where it is started
    gap: It doesn't say where people go to <do>.
    question: "Where do people go to <do>: the menu of the <item>, or a button that is always showing?"
    why: A menu is out of the way but hard to discover; a button takes room from everyone.
    options:
      - text: The menu of the <item>
        recommended: people look there first, and it takes no room
        statement: The command to <do> is in the menu of the <item>.
        scenarios:
          - There is <an item> | Someone opens its menu | The command is there
      - text: A button that is always showing
        statement: A button to <do> is always showing beside the <item>.
        scenarios:
          - There is <an item> | Someone looks at it | The button is in view
    fires: ["Ability to archive a recipe\n\nI miss this."]
    quiet: ["Ability to archive a recipe from the toolbar\n\nI miss this."]

  - id: view-switch
    impact: high
    point: setting-reach
    lacks: [by_itself, fault]
    when: [^ group|sort|order ... by, ^ filter-out, ^ show|display|see|view only, ^ filter ... by]
    answered:
      - remember|persist*|button|dropdown
      - in|on|from|under|to|into|within|via ... menu|screen|page|bar|toolbar|sidebar|tab|dialog|dropdown|panel|drawer|settings|notification
    overlaps: [remember|remembered|in-the-settings|one-more-choice]
    subject: Where the view is switched
    gap: It doesn't say where people turn <doing> on and off.
    question: Is <doing> switched right on that screen, or once in the settings?
    why: People who flip it often need it at hand; for the rest a control there is clutter.
    options:
      - text: On that screen, and the choice is remembered
        recommended: it is at hand, and has to be set only once
        statement: A control on the screen itself switches <doing>, and the choice is remembered.
        scenarios:
          - It was switched on | The app is restarted | It is still on
      - text: On that screen, for that visit only
        statement: A control on the screen itself switches <doing>, for that visit only.
        scenarios:
          - It was switched on | The screen is left and opened again | It is off
      - text: In the settings
        statement: Only the settings have a switch for <doing>.
        scenarios:
          - That screen is open | Someone looks for a control | There is none there
    fires: ["Ability to group recipes by cuisine\n\nI miss this."]
    quiet: ["Ability to group recipes by cuisine from the toolbar\n\nI miss this."]

  - id: both-places
    impact: high
    lacks: [fault]
    when:
      - ^ show|display|list|keep|put|view|see ... ... at|on ... top
      - ^ show|display|list|put|view|see ... ... in|on ... =separate|=own|=dedicated|=sidebar
    unless: [=new|=newest|=latest]
    answered: [instead|rather-than|as-well|also|and-not|both]
    overlaps: [still appear, as well as where]
    subject: Whether it also stays where it is
    gap: It doesn't say whether <things> also stay where they are today.
    question: After <doing>, do they also stay where they are today, or only appear in the new place?
    why: Shown twice they take more room; moved, they leave a gap where people look for them.
    options:
      - text: In both places
        recommended: nothing goes missing from where people expect it
        statement: After <doing>, they also stay in their usual place.
        scenarios:
          - There is such an entry | Someone looks in its usual place | It is there as well
      - text: Only in the new place
        statement: After <doing>, they are gone from their usual place.
        scenarios:
          - There is such an entry | Someone looks in its usual place | It is not there
    fires: ["Show starred recipes at the top\n\nI miss this."]
    quiet: ["Show starred recipes at the top instead of in the list\n\nI miss this."]

  - id: order-at-top
    impact: high
    lacks: [fault]
    when: [^ show|display|list|keep|put|add|sort ... ... at|on|to ... top]
    unless: [<control>|bar|box|field|=newest|=latest|=oldest]
    answered: [newest|oldest|chronolog*|alphabet*]
    overlaps: [order|comes-first]
    subject: The order at the top
    gap: It doesn't say in which order several of them stand at the top.
    question: You want to <do>. When there are several, which comes first?
    why: With more than one at the top, the order decides what people see or play first.
    options:
      - text: The newest
        recommended: what is new is usually what people want next
        statement: Of several that go to the top, the newest comes first.
        scenarios:
          - Two of them qualify | The list is opened | The newer stands above the older
      - text: The oldest
        statement: Of several that go to the top, the oldest comes first.
        scenarios:
          - Two of them qualify | The list is opened | The older stands above the newer
      - text: They follow the order chosen for the list
        statement: Several that go to the top keep the order that is chosen for the list.
        scenarios:
          - Two of them qualify | The order of the list is reversed | They swap places and stay at the top
    fires: ["Show starred recipes at the top\n\nI miss this."]
    quiet: ["Show the search box at the top\n\nI miss this."]

  - id: swipe-end
    impact: high
    lacks: [fault]
    when: [swipe|slide between|through, swipe ... next|previous]
    answered: [wrap|loop|at-the-end]
    overlaps: [wrap|last-one]
    subject: Swiping past the last one
    gap: It doesn't say what a swipe does at the end.
    question: "For <feature>, what does a swipe do at the first or last one: stop, wrap round, or return to the list?"
    why: People reach the end without noticing, and a wrong guess loses their place.
    options:
      - text: Stop
        recommended: it shows that there are no more
        statement: A swipe beyond the first or last one stays where it is.
        scenarios:
          - The last one is open | Someone swipes on | It stays open
      - text: Wrap round
        statement: A swipe beyond the last one opens the first, and the other way round.
        scenarios:
          - The last one is open | Someone swipes on | The first one opens
      - text: Return to the list
        statement: A swipe beyond the first or last one returns to the list.
        scenarios:
          - The last one is open | Someone swipes on | The list is shown
    fires: ["Swiping between articles\n\nI miss this."]
    quiet: ["Swipe to delete\n\nI miss this."]

  - id: panel-state
    impact: high
    lacks: [fault]
    when:
      - ^ toggle|collapse|resize|minimise|minimize|detach|fold|expand ... sidebar|panel|pane|column|section|toolbar|window|drawer|editor
    answered: [remember|persist*|restart]
    overlaps: [remembered|restart]
    subject: Whether it stays that way
    gap: It doesn't say whether the result of <acting> is remembered.
    question: After <acting>, does it stay that way when the app is next opened?
    why: Remembered, it may be forgotten and missed; reset, it has to be done again every day.
    options:
      - text: Yes, until it is changed back
        recommended: people arrange a window once
        statement: The result of <acting> lasts until the person changes it back.
        scenarios:
          - It was changed | The app is restarted | It is as it was left
      - text: No, each start resets it
        statement: The result of <acting> lasts only until the app is closed.
        scenarios:
          - It was changed | The app is restarted | It is back as at first
    fires: ["Option to collapse the sidebar\n\nI miss this."]
    quiet: ["Option to collapse the sidebar and remember it\n\nI miss this."]

  - id: way-in
    impact: high
    point: where-started
    has: [named]
    lacks: [fault]
    when: [=button]
    unless: [=buttons|back|home|volume|power|hardware|bigger|larger|size|colour|color|position|style]
    answered:
      - next-to|beside|top|bottom|corner|above|below
      - in|on|from|under|to|into|within|via ... menu|screen|page|bar|toolbar|sidebar|tab|dialog|dropdown|panel|drawer|settings|notification
    overlaps: [^ where, overflow]
    subject: Where it is found
    gap: It doesn't say where people find <feature>.
    question: "Where does <feature> go: in view on the screen it concerns, or in that screen's menu?"
    why: In view it takes room from everyone; in a menu fewer people find it.
    options:
      - text: In view on the screen
        recommended: it is found without searching
        statement: People find <feature> in view, on the screen that it concerns.
        scenarios:
          - That screen is open | Someone looks at it | No menu has to be opened first
      - text: In the screen's menu
        statement: People find <feature> in the menu of the screen that it concerns.
        scenarios:
          - That screen is open | Someone opens its menu | It is there
    fires: ["Shuffle button\n\nI miss this."]
    quiet: ["Shuffle button in the toolbar\n\nI miss this."]
