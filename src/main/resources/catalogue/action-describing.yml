topic: Recording a fact
kind: frame
in: [brief]
noun: information
when:
  - ^ =indicate|=specify|describe|record|=mark|=flag|=label|=note|=state|=say|=capture|take-attendance|take-notes|=provide|fill-in|=input|=declare|=give-feedback|=leave-feedback|=rate|=estimate|=name|=list-my|=classify|=enter|=log
unless:
  - ^ provide ... access|support|way|option|api|visualization|visualisation
  - ^ enter & and get|see
  - ^ record ... video|audio|call|screen
  - ^ log in|out|better|on
  - ^ flag
  - ^ provide ... data|visualization
  - ^ describe ... file
  - ^ take-notes while|during|on|in
concerns:
  - id: form
    unless: [^ indicate|mark|flag|say if|whether]
    answered: [free-text|dropdown|vocabulary|list|checkbox|format]
    impact: high
    gap: It doesn't say how people enter <thing>.
    subject: How people enter <thing>
    question: "How should <a user> enter <thing>: in their own words, or from fixed choices?"
    why: Free text is quick to build, but can't be reliably searched, counted or checked.
    options:
      - text: From fixed choices where they exist, plus a note
        recommended: entries stay comparable and odd cases still fit
        statement: <A user> enters <thing> from fixed choices where they exist, and can add a note.
        scenarios:
          - No choice fits exactly | <A user> picks the nearest and adds a note | Both are saved
      - text: In their own words
        statement: <A user> enters <thing> as free text.
        scenarios:
          - The field is empty | <A user> types any text and saves | It is kept as typed
      - text: Only from a list that admins maintain
        statement: <A user> enters <thing> only from a list that admins maintain.
        scenarios:
          - A value is not on the list | <A user> tries to enter it | It is refused
    fires: [Specify the cause of a delay]
    quiet: [Specify the cause of a delay from a dropdown]

  - id: required
    answered: [required|mandatory|optional*|must|necessary|pertinent]
    impact: high
    unless: [^ indicate|mark|say if|whether]
    gap: It doesn't say whether people must fill in <thing>.
    subject: Whether people must fill in <thing>
    question: Must <a user> fill in <thing>, and what about the records that already exist?
    why: A required entry makes every existing record incomplete.
    options:
      - text: Optional everywhere
        recommended: nobody is blocked, and old records stay valid
        statement: Filling in <thing> is optional, for new and existing records.
        scenarios:
          - It is left empty | <A user> saves | The record is saved
      - text: Required from now on; old records are left alone
        statement: Filling in <thing> is required for new records, and existing ones stay valid without.
        scenarios:
          - It is left empty on a new record | <A user> saves | It is refused, and the gap is named
      - text: Required everywhere; old records are flagged
        statement: Filling in <thing> is required, and existing records are flagged until that is done.
        scenarios:
          - An old record lacks it | <A user> opens the record | It is flagged as incomplete
    fires: [Record the weight of a parcel]
    quiet: [Optionally record the weight of a parcel]

  - id: tick
    impact: high
    when: [^ indicate|mark|say|specify|record if|whether]
    answered: [checkbox|tick|details|reason]
    subject: Whether a yes or no is enough
    gap: It doesn't say whether a yes or no is enough.
    question: Is a plain yes or no enough here, or must the particulars be recorded with a yes?
    why: A bare yes tells the next reader that something applies, but not what.
    options:
      - text: Yes, no or not yet checked, with an optional note
        recommended: unchecked records aren't mistaken for a no
        statement: It is recorded as yes, no or not yet checked, with an optional note.
        scenarios:
          - It applies to one record | Someone records that | They pick yes and may add a note
      - text: A yes must come with its particulars
        statement: A yes is recorded only together with its particulars.
        scenarios:
          - It applies to one record | Someone records that | They must fill those in
    fires: [Indicate whether a flat allows pets]
    quiet: [Indicate the size of a flat]
