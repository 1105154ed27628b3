topic: Creating something
kind: frame
in: [brief]
noun: item
when:
  - ^ create|=submit|=register|=enter|=write|=post|=draw|=propose|=book|=compose|=draft|=file|=raise|=suggest|=nominate|=make-a|=make-an|set-up|=leave-a|=contribute|fill-out
  - ^ =add|=build & ^ add|build a|an|new ... <record>|<person>|<content>|category|location|room|supplier|vendor
  - ^ =report & ^ report a|an ... incident|problem|issue|fault|bug|hazard
unless:
  - ^ add & to|into|as|on|in
  - ^ register for
  - ^ add|create ... <control>|support|option|setting|mode|account|index
  - moodboard|mockup|wireframe|roadmap|user-testing
  - ^ add|create|build|set-up a|an|the ... =program|=programme|=scheme|=flow|=system|=feature|=widget|=banner|=popup|=field|=bar|=indicator|=counter|=timer|=calculator|=guide|=tour|=fee|=policy|=step|=experience|=integration|=selector|=picker|=carousel|=preview|=badge|=limit
  - ^ add|create|build ... =portal|=builder|=checker|=locator|=finder|=tracker|=search|=review|=history
concerns:
  - id: required
    impact: high
    answered: [required|mandatory|optional|field|draft, with a|an|its|their]
    gap: It doesn't say what a new <item> must contain.
    subject: What a new <item> must contain
    question: What must be filled in before a new <item> can be saved? Reply with the details if you have a list.
    why: Ask for too much and people give up; too little and the <items> are of no use to others.
    options:
      - text: Only a name; the rest can be added later
        recommended: nobody is blocked by a detail they don't have yet
        statement: A new <item> needs only a name, and its other details can be added later.
        section: inputs
        scenarios:
          - Only a name is entered | <A user> saves | The <item> is created
          - No name is entered | <A user> saves | It is refused, and the name is asked for
      - text: Every detail; until then it is a draft
        statement: A new <item> stays a draft until all its details are filled in.
        section: inputs
        scenarios:
          - A detail is missing | <A user> saves | The <item> is kept as a draft
    fires: [Let people create a project]
    quiet: [Let people create a project with a name and a budget, Add a button to the task page, Add a mortgage estimator]

  - id: visibility
    point: who-sees
    impact: high
    answered: [public*|private*|visible|share|everyone|approv*]
    gap: It doesn't say who can see a new <item>.
    subject: Who can see a new <item>
    question: Once <an item> is created, who can see it?
    why: Unfinished or private <items> could reach people they weren't meant for.
    options:
      - text: Its creator and admins, until it is shared
        recommended: nothing is exposed by accident
        statement: A new <item> is visible only to its creator and to admins until it is shared.
        scenarios:
          - <An item> was just created | Someone else looks for it | It is not shown
      - text: Everyone who uses the product, at once
        statement: A new <item> is visible at once to everyone who uses the product.
        scenarios:
          - <An item> was just created | Someone else looks for it | It is shown
      - text: Everyone, once it has been approved
        statement: A new <item> becomes visible to others only after an admin approves it.
        scenarios:
          - <An item> awaits approval | Someone else looks for it | It is not shown
    fires: [Teachers can create a new lesson]
    quiet: [Let people create a private playlist]

  - id: duplicates
    point: duplicates
    impact: medium
    answered: [duplicate|unique|already]
    gap: It doesn't say what happens when the same <item> is entered twice.
    subject: Entering the same <item> twice
    question: What if <an item> just like it already exists?
    why: Duplicates split the history and are hard to merge later.
    options:
      - text: Warn, but allow it
        recommended: slips are caught and real look-alikes still get in
        statement: Entering <an item> that matches an existing one gives a warning, and it can still be saved.
        section: edge_cases
        scenarios:
          - A matching <item> exists | <A user> saves the new one | A warning names the existing one, and saving is still possible
      - text: Refuse it
        statement: Entering <an item> that matches an existing one is refused.
        section: error_cases
        scenarios:
          - A matching <item> exists | <A user> saves the new one | It is refused, and the existing one is named
    fires: [Staff can add a new customer]
    quiet: [Staff can add a new customer unless it is a duplicate]
