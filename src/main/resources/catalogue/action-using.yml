topic: Adopting something
kind: frame
in: [brief]
noun: new way
when:
  - ^ =use|=using|=adopt|switch-to|upgrade-to|move-to|migrate-to|authenticate-using|authenticate-with|authenticate-via|=authenticate|=reuse|work-with
unless: [locally|remotely]
concerns:
  - id: alongside
    point: general-replacing.old-way
    answered: [instead|alongside|replace|optional*|only]
    impact: high
    gap: It doesn't say whether the present way stays beside <thing>.
    subject: Whether the present way stays beside <thing>
    question: Should <thing> replace what is used today, or be offered beside it?
    why: Replacing means moving everyone and everything over; offering both means maintaining both.
    options:
      - text: Beside it
        recommended: nobody is forced to move
        statement: People can use <thing> or go on as they do today.
        scenarios:
          - Someone works the present way | The change is released | They can go on as before
      - text: Replace it, and move existing data over
        statement: <Thing> must replace the present way, with existing data moved over.
        scenarios:
          - Data was made the present way | The change is released | It works the new way
    fires: [Use a rich text editor for notes]
    quiet: [Use a rich text editor instead of the plain one]
