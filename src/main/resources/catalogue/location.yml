topic: Location and maps
noun: place
when:
  - share|send|track|use|detect ... my|their|current|live|user|driver location
  - live|gps location|tracking
  - location sharing
  - geolocation|geofenc*
  - on a|the map
  - map view
  - interactive map
  - near me
  - nearby|nearest
unless:
  - file|folder|install*|storage|download|save|memory|cursor|source location
  - source|hash|heat|site|road|mind map
  - <code>|integer|pixel|neighbor|neighbour|cent|dollar
  - round
  - send|attach ... location
concerns:
  - id: live
    impact: high
    subject: One position or continuous tracking
    when: [share|send|track ... location, location sharing, live|gps location|tracking]
    answered: [<number> <time-unit>, until|once|one-time|static|duration|during|while]
    gap: It doesn't say for how long a location is shared.
    question: For how long can others see where someone is?
    why: Continuous tracking drains the battery and is easily left on by mistake.
    options:
      - text: For a period the person picks; they can stop early
        recommended: it can't be left on by accident
        statement: A person's location is shared for a period they pick, and they can stop it early.
        scenarios:
          - Location is shared for an hour | The hour ends | Others no longer see it change
      - text: Only where they were at that moment
        statement: Sharing a location sends one position, which never updates.
        scenarios:
          - A location was shared | The person moves | Others still see the first position
      - text: Until they turn it off
        statement: A person's location is shared until they turn it off.
        scenarios:
          - Sharing began yesterday | The person moves | Others see the new position
    fires: [Let people share their location]
    quiet: [Share my location for 15 minutes, Use the current file location]

  - id: refused
    impact: high
    subject: When the location is unknown
    when: [near-me|nearby|nearest|geolocation, use|detect ... location]
    answered: [postcode|zip|manual*|address|denied|deny|city|enter]
    gap: It doesn't say what happens when someone won't give their location.
    question: What if someone won't let the app know where they are?
    why: Many people refuse, and they still want results.
    options:
      - text: They type a town or postcode instead
        recommended: the feature works for everyone
        statement: A person whose location is unavailable can type a town or postcode instead.
        scenarios:
          - Location access is refused | <A user> types a town | Results are for that town
      - text: The feature is unavailable, and says why
        statement: Without the person's location the feature is unavailable, and a message says why.
        scenarios:
          - Location access is refused | <A user> opens the feature | A message says that it needs their location
    fires: [Find nearby pharmacies]
    quiet: [Find the nearest store by postcode]

  - id: map-start
    unless: [distance|mile|kilometre|kilometer|scale|unit|colour|color|icon]
    impact: high
    subject: What the map first shows
    when: [on a|the map, map view, interactive map]
    answered: [zoom*|centre*|center*|near*|around|area]
    gap: It doesn't say which area the map shows first.
    question: Which area does the map show when it opens?
    why: Starting at someone's position needs their permission and may show nothing at all.
    options:
      - text: One that takes in everything being shown
        recommended: it is never empty and needs no permission
        statement: The map opens on an area that holds all the places being shown.
        scenarios:
          - Places lie in two towns | <A user> opens the map | Both towns are in view
      - text: The area around the person
        statement: The map opens on the person's position when that is known.
        scenarios:
          - Location access is allowed | <A user> opens the map | It is centred on them
    fires: [Show the stores on a map]
    quiet: [Show stores around me on a map, Show the scale on the map]
