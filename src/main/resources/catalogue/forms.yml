topic: Forms and data entry
process: true
when:
  - fill|complete|submit ... =form|=forms
  - contact|application|request|enquiry|inquiry|intake|booking|order|online|web|entry|multi-step =form|=forms
  - add|create|build|need|want a|an =form
  - data-entry form|screen|page
unless:
  - form of
  - login|sign-in|search =form
  - form builder
  - in|on|to|from the|a ... =form & field|button|checkbox|label
  - captcha|recaptcha|hcaptcha|turnstile
  - bot|spam|fake sign-up|signup|registration|submission
  - convert ... lead|prospect
  - capture|create ... =leads ... from
  - web-to-lead
  - lead capture|form
  - enrich ... lead|contact|company|account
  - lead|contact|data enrichment
  - employee|staff|engagement|pulse survey
  - anonymous survey|feedback & employee|staff|team|manager
  - enps
  - autosave|auto-save
  - conditional field|logic|question
  - =fields|=questions conditionally
  - show|hide ... field|question ... based-on|depending-on
  - skip|branching logic
  - dependent dropdown|field|picklist
noun: form
concerns:
  - id: fields
    unless: [sign-up|signup|create-an-account]
    impact: high
    type: underspecified
    when: [contact|enquiry|inquiry]
    answered: [field|name|phone|subject]
    gap: It doesn't say what the form asks for.
    subject: What the form asks for
    question: What does the form ask for?
    why: Every extra field loses some of the people who start it.
    options:
      - text: Name, email address and a message
        recommended: it is enough to reply
        statement: The form requires a name, an email address and a message, and asks for nothing else.
        section: inputs
        scenarios:
          - The email address is blank | Someone submits the form | It is not sent and the field is marked
      - text: Those, plus phone number and a topic from a list
        statement: The form requires a name, an email address, a phone number, a topic and a message.
        section: inputs
        scenarios:
          - No topic is picked | Someone submits the form | It is not sent and the field is marked
    fires: [Add a contact form]
    quiet: [Add a contact form with name and email]

  - id: destination
    impact: high
    unless: [data-entry]
    answered: [send|sent|forward|email ... to, inbox|crm|database|spreadsheet|store|ticket]
    gap: It doesn't say where a submitted form goes.
    subject: Where submitted forms go
    question: Where does a form go once it is submitted?
    why: If nobody is told, it sits unread.
    options:
      - text: Into a list for staff, who are told by email
        recommended: nothing is lost and someone acts on it
        statement: Each submitted form is stored in a list for staff, who are told by email.
        section: outputs
        scenarios:
          - A form is filled in | It is submitted | It is in the list and staff get an email
      - text: Only to an email address
        statement: Each submitted form is sent to one email address and is not stored.
        section: outputs
        scenarios:
          - A form is filled in | It is submitted | Its contents arrive by email
      - text: Only into a list that staff check
        statement: Each submitted form is stored in a list for staff, and nobody is notified.
        section: outputs
        scenarios:
          - A form is filled in | It is submitted | It is in the list
    fires: [Add a contact form]
    quiet: [A contact form that sends messages to sales]

  - id: unfinished
    impact: high
    point: drafts
    unless: [contact|enquiry|inquiry]
    answered: [draft|autosave|auto-save|resume|later, save ... progress]
    gap: It doesn't say whether an unfinished form is kept.
    subject: Unfinished forms
    question: If someone leaves the form half done, can they carry on later?
    why: People who lose their answers often don't start again.
    options:
      - text: Yes, their answers are kept
        recommended: an interruption costs nothing
        statement: Answers in an unfinished form are kept, and are shown when the person returns.
        section: edge_cases
        scenarios:
          - A form is half done | The person leaves and returns | Their answers are there
      - text: No, but they are warned before leaving
        statement: Leaving an unfinished form discards it, after a warning.
        section: edge_cases
        scenarios:
          - A form is half done | The person tries to leave | They are warned
    fires: [Students fill in an application form]
    quiet: [An application form with drafts]

  - id: amend
    point: changes-until
    impact: high
    unless: [contact|enquiry|inquiry|data-entry, approv*]
    answered: [edit|amend|withdraw|final|resubmit]
    gap: It doesn't say whether a submitted form can be changed.
    subject: Changing a submitted form
    question: Can people change their answers after submitting?
    why: Staff may already have acted on the first version.
    options:
      - text: No, they must ask staff
        recommended: what staff read never shifts under them
        statement: A submitted form cannot be changed by the person who sent it.
        scenarios:
          - A form was submitted | Its sender tries to change it | They are told whom to contact
      - text: Yes, until staff start on it
        statement: A submitted form can be changed by its sender until staff start on it.
        scenarios:
          - Staff have not started on a form | Its sender changes it | Staff see the new answers
    fires: [Students fill in an application form]
    quiet: [Submit a form and edit it afterwards]

  - id: mistakes
    impact: medium
    answered: [validat*|error|invalid]
    gap: It doesn't say how mistakes in the form are shown.
    subject: Mistakes in a form
    question: What happens when a form is submitted with a mistake?
    why: People give up if they have to retype everything.
    options:
      - text: Each mistake is marked and their answers stay
        recommended: they fix only what is wrong
        statement: A form with a missing or invalid answer is not submitted; each problem is explained beside its field and all answers stay.
        section: error_cases
        scenarios:
          - One answer is invalid | The form is submitted | That field is marked and the other answers stay
      - text: It is accepted and flagged for staff
        statement: A form with a missing or invalid answer is accepted and flagged for staff.
        section: error_cases
        scenarios:
          - One answer is invalid | The form is submitted | Staff see it flagged
    fires: [Add a contact form]
    quiet: [A contact form with validation]
