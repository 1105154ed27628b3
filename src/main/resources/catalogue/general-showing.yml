topic: Showing something new
kind: fallback
when: [^ =show|=display|=indicate|=highlight, to|should =display|=indicate|=highlight, should =show, add|need|want ... =indicator|=badge]
unless: [<code>, not|never ... show|display, instead-of|rather-than]
for: feature
concerns:
  - id: prominence
    impact: high
    answered: [always|hover|click|tap|tooltip|option|setting|when|if|only]
    gap: It doesn't say whether the new information is always in view.
    subject: When the new information is in view
    question: For <ask>, is it always in view or shown on request?
    why: Always in view takes room from what is there now; on request is easy to miss.
    options:
      - text: Always, next to what it describes
        recommended: people see it without having to know it exists
        statement: The new information is always in view, next to what it describes.
        section: outputs
        scenarios:
          - The information exists | Someone opens the screen | It is visible with no further action
      - text: On a tap or hover
        statement: The new information appears on a tap or hover.
        section: outputs
        scenarios:
          - The information is hidden | Someone taps or hovers | It appears
      - text: Only for people who turn it on in the settings
        statement: The new information is shown only to people who turn it on in the settings.
        section: outputs
        scenarios:
          - The setting is off | Someone opens the screen | The information is not shown
    fires: [Show the word count of a draft]
    quiet: [Show the word count on hover]
