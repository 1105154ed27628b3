topic: Interviewing candidates
for: feature
in: [brief]
process: true
when: [schedule|book|arrange ... interview, interview feedback|scorecard|scheduling, reject|rate|score ... candidate|applicant]
unless: [podcast|research]
concerns:
  - id: time
    when: [schedule|book|arrange|scheduling]
    impact: high
    answered: [self-schedule|pick|choose]
    gap: It doesn't say who picks an interview's time.
    subject: Who picks an interview's time
    question: Does the candidate pick from the interviewers' free times, or does the recruiter set the time?
    why: Letting them pick needs access to every interviewer's calendar.
    options:
      - text: The candidate picks from free times
        recommended: it ends the back and forth
        statement: The candidate picks a time at which all interviewers are free.
        scenarios:
          - An interview is wanted | It is arranged | The candidate gets times to pick from
      - text: The recruiter sets it
        statement: The recruiter sets an interview's time, and the candidate confirms.
        scenarios:
          - An interview is wanted | It is arranged | The candidate gets one time to confirm
    fires: [Schedule interviews with candidates]
    quiet: [Publish an interview on the blog]

  - id: drop-out
    when: [schedule|book|arrange|scheduling]
    impact: high
    answered: [reschedul*]
    gap: It doesn't say what happens when an interviewer drops out.
    subject: What happens when an interviewer drops out
    question: What happens when an interviewer can no longer make it?
    why: Nobody may notice until the candidate is waiting alone.
    options:
      - text: The recruiter is told and finds a stand-in
        recommended: the candidate isn't troubled
        statement: When an interviewer declines, the recruiter is told and the time stands.
        scenarios:
          - An interview is booked | An interviewer declines | The recruiter is told
      - text: The candidate is asked for a new time
        statement: When an interviewer declines, the candidate is asked to pick a new time.
        scenarios:
          - An interview is booked | An interviewer declines | The candidate is asked to rebook
    fires: [Schedule interviews with candidates]
    quiet: [Publish an interview on the blog]

  - id: blind
    when: [feedback|scorecard|rate|score]
    impact: high
    answered: [blind|hidden]
    gap: It doesn't say when interviewers see each other's feedback.
    subject: When interviewers see each other's feedback
    question: Can interviewers see each other's feedback before giving their own?
    why: The first opinion sways the rest.
    options:
      - text: No, only after submitting theirs
        recommended: opinions stay independent
        statement: Interviewers see others' feedback only after submitting their own.
        scenarios:
          - One interviewer has given feedback | Another opens the candidate | It is hidden
      - text: "Yes"
        statement: Interviewers see all feedback at any time.
        scenarios:
          - One interviewer has given feedback | Another opens the candidate | It is shown
    fires: [Collect interview feedback]
    quiet: [Publish an interview on the blog]

  - id: telling
    when: [reject]
    impact: high
    answered: [email|notify]
    gap: It doesn't say how rejected candidates are told.
    subject: How rejected candidates are told
    question: Is a rejected candidate told automatically?
    why: An email sent by a slip can't be taken back.
    options:
      - text: Yes, a day later, unless it is undone
        recommended: nobody is left waiting, and slips can be caught
        statement: A rejected candidate is emailed a day later, unless the rejection is undone.
        scenarios:
          - A candidate is rejected | A day passes | The candidate is emailed
      - text: No, the recruiter writes to them
        statement: Rejecting a candidate sends nothing.
        scenarios:
          - A candidate is rejected | A day passes | Nothing is sent
    fires: [Let recruiters reject candidates]
    quiet: [Publish an interview on the blog]
