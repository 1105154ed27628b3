topic: Documentation, kits and command lines
for: feature
in: [brief]
process: true
when:
  - api doc|docs|documentation|reference
  - developer portal|docs
  - build|provide|offer|publish|ship|need|create ... cli|sdk|client-library
concerns:
  - id: source
    when: [doc|docs|documentation|reference|portal]
    impact: high
    answered: [openapi|swagger|generate]
    gap: It doesn't say how API documentation stays true.
    subject: How API documentation stays true
    question: Is the reference produced from the API itself, or written by hand?
    why: Handwritten references fall behind within a release or two.
    options:
      - text: Produced from the API at each release
        recommended: it can't go out of date
        statement: The API reference is generated from the API at each release.
        scenarios:
          - The API gains a field | It is released | The field is documented
      - text: Written by hand
        statement: The API reference is written by hand.
        scenarios:
          - The API gains a field | It is released | Someone must add it
    fires: [Publish API docs]
    quiet: [Update the user docs]

  - id: trying
    when: [doc|docs|documentation|reference|portal]
    impact: high
    answered: [interactive|try]
    gap: It doesn't say whether the documentation can make live calls.
    subject: Whether the documentation can make live calls
    question: Can readers try calls from the page?
    why: Live calls change real data unless there is somewhere safe to try.
    options:
      - text: No, it has examples to copy
        recommended: nothing is changed by accident
        statement: The API documentation has examples to copy and makes no calls.
        scenarios:
          - A reader is on a call's page | They want to try it | They copy an example
      - text: Yes, with their own key
        statement: Readers can make calls from the documentation with their own key.
        scenarios:
          - A reader is on a call's page | They want to try it | The call is made
    fires: [Publish API docs]
    quiet: [Update the user docs]

  - id: coverage
    when: [cli|sdk|client-library]
    impact: high
    answered: [everything|only]
    gap: It doesn't say how much a developer tool covers.
    subject: How much a developer tool covers
    question: Must it do everything the API does, or only the commonest jobs? Reply with the jobs if you know them.
    why: Full coverage must be kept up with every API change.
    options:
      - text: The commonest jobs, plus a way to make any call
        recommended: it is useful early and blocks nobody
        statement: The tool covers the commonest jobs and can make any other API call directly.
        scenarios:
          - A rarely used call exists | A developer looks for it | They make it as a direct call
      - text: Everything
        statement: The tool covers every API call.
        scenarios:
          - A rarely used call exists | A developer looks for it | It is there
    fires: [Build a CLI for our product]
    quiet: [Update the user docs]

  - id: unattended
    when: [cli]
    impact: high
    answered: [script|ci]
    gap: It doesn't say whether a command line runs unattended.
    subject: Whether a command line runs unattended
    question: Is it for people at a keyboard, or must it also run unattended in scripts?
    why: Scripts need sign-in without a browser, no prompts and output that never changes shape.
    options:
      - text: Both
        recommended: automation is the main reason to want one
        statement: Every command can run without prompts, with a key, and can give structured output.
        scenarios:
          - Nobody is present | A script runs a command | It completes without a prompt
      - text: Only people at a keyboard
        statement: Commands are interactive and sign in through a browser.
        scenarios:
          - Nobody is present | A script runs a command | It waits for input
    fires: [Build a CLI for our product]
    quiet: [Update the user docs]
