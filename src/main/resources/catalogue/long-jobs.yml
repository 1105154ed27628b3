topic: Work that takes a while
for: feature
in: [brief]
process: true
when:
  - long-running export|import|job|task|report|operation
  - progress ... export|import|job
  - run|process|generate ... export|import|report ... in-the-background|asynchronously
  - background|async|asynchronous export|import|report
concerns:
  - id: leaving
    impact: high
    answered: [email|notify]
    gap: It doesn't say whether long work carries on when people leave.
    subject: Whether long work carries on when people leave
    question: If the person closes the page, does it carry on, and how do they get the result?
    why: Nobody watches a bar for ten minutes.
    options:
      - text: It carries on, and they are sent a link
        recommended: they can get on with other things
        statement: Long work carries on after the page is closed, and the person is sent a link to the result.
        scenarios:
          - The work is under way | The person closes the page | They get a link when it is done
      - text: It carries on, and they look in a list
        statement: Long work carries on after the page is closed, and its result appears in a list.
        scenarios:
          - The work is under way | The person closes the page | It appears in the list
    fires: [Show progress for long-running exports]
    quiet: [Export orders as CSV]

  - id: cancel
    impact: high
    answered: [cancel|stop]
    gap: It doesn't say whether long work can be stopped.
    subject: Whether long work can be stopped
    question: Can it be stopped part-way?
    why: People start the wrong one, and then start another beside it.
    options:
      - text: Yes, and nothing half-done is kept
        recommended: mistakes cost little
        statement: Long work can be cancelled, and leaves nothing half-done.
        scenarios:
          - The work is half done | The person wants to stop it | It stops and leaves nothing
      - text: No, it runs to the end
        statement: Long work cannot be cancelled.
        scenarios:
          - The work is half done | The person wants to stop it | It runs on
    fires: [Show progress for long-running exports]
    quiet: [Export orders as CSV]
