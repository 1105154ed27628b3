topic: Sending or receiving
kind: frame
in: [brief]
noun: message
when:
  - ^ send|forward|receive|=get|=obtain|=push|=download|=print|=retrieve|=export|=cite
unless:
  - list|overview|summary of
  - ^ get help|support
  - into|access|rid|started|response|back
  - ^ get|receive a|an free|discount|reward|bonus|refund|credit|voucher
concerns:
  - id: trigger
    unless: [^ download|print|get|obtain|retrieve, ^ export|cite]
    answered: [when|whenever|after|<frequency>|automatic*|on-request]
    impact: high
    gap: It doesn't say what sets off sending <thing>.
    subject: What sets off sending <thing>
    question: What should set off sending <thing>?
    why: Sent automatically, a mistake reaches people before anyone has seen it.
    options:
      - text: A person, each time
        recommended: someone sees it before it goes
        statement: A person sets off each sending of <thing>.
        scenarios:
          - It is ready | Nobody acts | Nothing is sent
      - text: The product, as soon as there is something new
        statement: The product sends <thing> as soon as there is something new.
        scenarios:
          - Something new is ready | Nobody acts | It is sent once
    fires: [Forward minutes to the board]
    quiet: [Forward minutes after each meeting]

  - id: form
    answered: [<file-format>|<channel>|screen|map|list]
    impact: high
    unless: [as|directions|email, ^ download ... file]
    gap: It doesn't say in what form people get <thing>.
    subject: In what form people get <thing>
    question: In what form should people get <thing>?
    why: Something to read on screen, to file away and to process further are built differently.
    options:
      - text: On screen, in a form that prints well
        recommended: it needs no other program
        statement: People get <thing> on screen, in a form that prints well.
        scenarios:
          - It is on screen | Someone prints it | Nothing is cut off
      - text: As a file to keep
        statement: People get <thing> as a file to keep.
        scenarios:
          - It is available | Someone asks for it | A file is saved to their device
      - text: By email
        statement: People get <thing> by email.
        scenarios:
          - It is available | It is sent | An email arrives with it
    fires: [Get a copy of the lease]
    quiet: [Download the handbook as a PDF]
