topic: Themes and appearance
for: feature
noun: theme
when:
  - dark|night|light|black|amoled|oled mode|theme
  - custom|colour|color|new|more theme
  - change|choose|pick|select|customi*|custom|set|adjust ... theme|wallpaper|font|colour-scheme|color-scheme|accent|text-size
  - chat|custom background|wallpaper|color|colour
unless:
  - conference|party|event|research|essay theme
  - theme park
  - font|colour|color of|on|in the invoice|receipt|email|pdf|report|<control>
  - chat|bubble & wallpaper|background|color|colour
  - automatic*|auto|adapt|sunset & theme|mode
  - font|text size & message|chat|post|toot
concerns:
  - id: switching
    point: setting-default
    impact: high
    subject: How the dark look is turned on
    when: [dark|night|light|black|amoled|oled mode|theme]
    unless: [in|under|with ... dark|night|light mode|theme]
    answered: [system|device|os|toggle|switch|sunset|schedule|automatic*|manual*|default]
    gap: It doesn't say how the look is turned on.
    question: How does the app decide between the light and the dark look?
    why: People whose device is set to dark expect apps to follow, but some want to differ.
    options:
      - text: It follows the device, and people can override that
        recommended: most people get what they want without doing anything
        statement: The app follows the device's light or dark setting unless the person has chosen a look in the app.
        scenarios:
          - The device is set to dark and no look was chosen | <A user> opens the app | It is dark
      - text: Only by a switch in the app
        statement: The look changes only when the person switches it in the app.
        scenarios:
          - The device is set to dark and no look was chosen | <A user> opens the app | It looks as it does today
    fires: [Add dark mode]
    quiet: [Dark mode that follows the system, Links are unreadable in dark mode]

  - id: choice
    impact: high
    subject: How freely the look can be changed
    when: [custom*|change|choose|pick|select|set|adjust|more]
    unless: [dark|night]
    answered: [preset*|predefined|palette|picker|gallery|upload|hex|own|any|slider|css|installed]
    gap: It doesn't say whether people pick from ready-made looks or make their own.
    question: Do people pick from a ready-made set, or can they use anything they like?
    why: A free choice can make text unreadable; a fixed set won't please everyone.
    options:
      - text: From a ready-made set
        recommended: every choice can be checked for readability
        statement: People pick the look from a ready-made set and can go back to the original.
        scenarios:
          - <A user> picked another look | They choose the original | The app looks as it first did
      - text: Anything they like
        statement: People can supply their own look as well as pick a ready-made one.
        scenarios:
          - <A user> supplies their own look | They confirm it | The app uses it
    fires: [Let people change the wallpaper]
    quiet: [Choose a wallpaper from the gallery]

  - id: coverage
    impact: high
    subject: What the new look covers
    unless: [in|under|with ... dark|night|light mode|theme]
    answered:
      - everywhere|whole|entire|throughout|global*|per|each|only
      - all|every screen|page|chat
      - for|in|on ... page|screen|editor|panel|widget|viewer|dashboard
    gap: It doesn't say how much of the product takes on the new look.
    question: How much of the product takes on the new look?
    why: Every screen that is covered has to be checked, and any that is left out will stand out.
    options:
      - text: Every screen it applies to, but not pictures, emails or printouts
        recommended: it looks consistent without altering anyone's content
        statement: The chosen look is used on every screen it applies to; pictures, emails and printouts are unchanged.
        scenarios:
          - A new look is chosen | <A user> moves between screens and prints one | The screens have the new look and the printout does not
      - text: Only the main screens for now
        statement: The chosen look is used on the main screens; settings and help pages keep today's look.
        scenarios:
          - A new look is chosen | <A user> opens the settings | They have today's look
    fires: [Add dark mode]
    quiet: [Add a dark theme for the login page]
