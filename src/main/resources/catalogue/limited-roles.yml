topic: Read-only and guest roles
for: feature
in: [brief]
process: true
when:
  - read-only|view-only|viewer|guest|auditor role|access|user|account|permission|seat
  - external collaborator|guest
  - contractor|freelancer|client|agency access to
unless: [checkout|wifi|wi-fi|hotel|database|filesystem]
concerns:
  - id: reach
    impact: high
    answered: [only ... their|shared|assigned, one|single|specific project|folder|board]
    gap: It doesn't say how much the limited role can see.
    subject: How much the limited role can see
    question: Do people with this role see everything, or only what is shared with them?
    why: Looking is enough to leak salaries, prices or other clients' work.
    options:
      - text: Only what is shared with them
        recommended: nothing is exposed by default
        statement: People with the limited role see only what has been shared with them.
        scenarios:
          - Something has not been shared with them | They look for it | It is not shown
      - text: Everything except settings and billing
        statement: People with the limited role see everything except settings and billing.
        scenarios:
          - Something has not been shared with them | They look for it | It is shown
    fires: [Add a read-only role, Give clients guest access to projects]
    quiet: [Make the email field read-only]

  - id: extras
    impact: high
    answered: [comment|download|export]
    gap: It doesn't say what the limited role can do besides look.
    subject: What the limited role can do besides look
    question: Besides looking, may they comment or download?
    why: Neither changes the data, but a download takes it out of your control.
    options:
      - text: Comment, but not download or export
        recommended: they can take part without taking data away
        statement: People with the limited role can comment, and cannot download or export.
        scenarios:
          - Someone has the limited role | They try to comment and to export | Only the comment works
      - text: Neither
        statement: People with the limited role cannot comment, download or export.
        scenarios:
          - Someone has the limited role | They try to comment and to export | Both are refused
      - text: Both
        statement: People with the limited role can comment, download and export.
        scenarios:
          - Someone has the limited role | They try to comment and to export | Both work
    fires: [Add a read-only role, Give clients guest access to projects]
    quiet: [Make the email field read-only]

  - id: expiry
    when: [guest|external|auditor, contractor|freelancer|agency]
    impact: high
    answered: [expire|temporar*|<number> <time-unit>]
    gap: It doesn't say whether outside access ends by itself.
    subject: Whether outside access ends by itself
    question: Does an outsider's access end by itself?
    why: Nobody remembers to remove guests when the work is over.
    options:
      - text: Yes, after 90 days unless renewed
        recommended: forgotten guests drop out
        statement: A guest's access ends after 90 days unless it is renewed.
        scenarios:
          - A guest was added 91 days ago | They sign in | They are refused
      - text: No, only when someone removes them
        statement: A guest's access lasts until someone removes it.
        scenarios:
          - A guest was added 91 days ago | They sign in | They are let in
    fires: [Give clients guest access to projects]
    quiet: [Make the email field read-only]
