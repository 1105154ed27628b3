topic: Showing more in an app
kind: frame
in: [app]
noun: information
when:
  - ^ show|display|=indicate|=highlight|=see|=view|=list|=preview|=tell-me|=visualize|=provide|please-tell-me
  - ^ add ... =info|=information|=indicator|=label|=count|=bar
concerns:
  - id: prominence
    point: on-screen-information.when-shown
    answered: [hover|tooltip|always|on-click|on-tap|long-press]
    impact: high
    gap: It doesn't say when people see <thing>.
    subject: When people see <thing>
    question: Should people see <thing> all the time, or only when they look for it?
    why: What is always on screen takes room from everything else.
    options:
      - text: All the time, where it applies
        recommended: nobody has to discover it
        statement: The app shows <thing> all the time, where it applies.
        scenarios:
          - It applies | Someone opens that screen | It is visible with no further step
      - text: Only on hover, tap or in the details
        statement: The app shows <thing> only on hover, tap or in the details.
        scenarios:
          - It applies | Someone opens the details | It is visible there, and not before
      - text: All the time, once a setting is turned on
        statement: The app shows <thing> once a setting is turned on.
        scenarios:
          - The setting is off | Someone opens that screen | It is not shown
    fires: ["Show the file size\n\nI can't tell how big a file is."]
    quiet: ["Show the file size on hover\n\nI can't tell how big a file is."]
