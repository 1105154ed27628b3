topic: A new tool
kind: frame
in: [brief]
noun: tool
when:
  - ^ a|an ... =tool|=service|=utility|=script|=wizard|=plugin|=extension|=widget|=interface|=bot
concerns:
  - id: home
    answered: [standalone|built-in|command-line|browser|web|online|inside]
    impact: high
    gap: It doesn't say where the new tool lives.
    subject: Where the new tool lives
    question: Is this tool part of the existing product, or something people use on its own?
    why: A separate tool needs its own sign-in, hosting and releases.
    options:
      - text: Part of the product
        recommended: it shares the sign-in and the data
        statement: The new tool is part of the existing product and uses its sign-in.
        scenarios:
          - Someone is signed in to the product | They open the tool | It works with no further sign-in
      - text: On its own, in the browser
        statement: The new tool works on its own in a browser.
        scenarios:
          - Someone has never used the product | They open the tool | It works
      - text: On its own, from the command line
        statement: The new tool works on its own from the command line.
        scenarios:
          - A script calls the tool | It finishes | The script can read the result
    fires: [A wizard for first-time landlords]
    quiet: [A standalone wizard for landlords]
