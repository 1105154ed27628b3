topic: Running a job
kind: frame
in: [brief]
noun: job
when:
  - ^ =run|=execute|=trigger|=launch|=install|=deploy|process|call-a-script|=index|=reindex|=automate|=perform|=rerun|=rebuild|indexed
unless:
  - fast|faster|quickly|offline
  - ^ run on|in
  - ^ run|launch ... sale|promotion|campaign|contest|competition|giveaway|program|programme|survey|offer|ad|plan|tier
  - ^ process ... payment|refund|return
concerns:
  - id: half-way
    point: partial-failure
    answered: [fail*|retry|roll-back|rollback|resume]
    impact: high
    gap: It doesn't say what happens if the run fails half-way.
    subject: What happens if the run fails half-way
    question: What should happen if the run fails half-way?
    why: A half-finished run can leave things worse than before it started.
    options:
      - text: Stop, say where, and be safe to run again
        recommended: the cause can be fixed and nothing is done twice
        statement: A run that fails stops, names the step, and can safely be run again.
        scenarios:
          - A run failed half-way | It is run again | It finishes, with nothing done twice
      - text: Undo everything it did
        statement: A run that fails undoes everything it did.
        scenarios:
          - A step fails | The run ends | Everything is as it was before
    fires: [Run the month-end close]
    quiet: [Run the close and retry on failure]
