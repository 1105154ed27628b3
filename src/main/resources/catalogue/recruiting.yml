topic: Jobs and recruiting
process: true
when:
  - job board|posting|listing|opening|seeker|applicant|application|vacancy|portal|site|website|advert|opportunity
  - apply for|to ... job|position|vacancy|internship
  - recruitment|=recruiting system|platform|site|website|portal|tool|app|agency
  - applicant-tracking
  - career page|site|website|portal
  - employer|company & post ... job
  - search|browse|find|look ... =jobs & apply|resume|cv|employer|salary|career|site|website
unless:
  - the job board
  - cron|batch|ci|queue|pipeline|scheduler|spark|kubernetes|background|cluster
  - withdraw ... application
noun: job
concerns:
  - id: applying
    point: getting-in-touch
    impact: high
    when: [apply|application|board|site|website|portal|platform|page|app]
    answered: [resume|cv|cover-letter|linkedin|one-click]
    gap: It doesn't say what a candidate sends when applying.
    subject: How people apply
    question: How does a candidate apply for a job?
    why: A longer application tells employers more, but fewer people finish it.
    options:
      - text: A short form with a CV attached
        recommended: it is quick, and gives enough for a first look
        statement: Candidates apply with their contact details, a CV and an optional note, once for each job.
        section: inputs
        scenarios:
          - A candidate has applied | They apply for the same job again | They are told they already have
      - text: A form with questions set for each job
        statement: Candidates apply with a CV and answers to the questions set for that job.
        section: inputs
        scenarios:
          - A job has a required question | A candidate skips it | They are asked to answer it
      - text: On the employer's own site
        statement: Each job links to the employer's own site, where candidates apply.
        scenarios:
          - A job is listed | A candidate chooses Apply | The employer's site opens
    fires: [I need a job board]
    quiet:
      - Apply for a job with a resume
      - Show the job listing of the CI queue
      - Preview the recruitment form for our study

  - id: finding
    for: product
    point: finding-things
    impact: high
    when: [board|site|website|portal|search|browse|find|seeker]
    answered: [search|filter|browse ... by, based-on]
    gap: It doesn't say what candidates can narrow jobs by.
    subject: How candidates find jobs
    question: What should candidates be able to narrow jobs by?
    why: Whatever they narrow by must be given for every job.
    options:
      - text: Keyword, location and type of work
        recommended: every employer can supply these
        statement: Candidates can search jobs by keyword and narrow them by location and type of work.
        scenarios:
          - Jobs exist in several towns | A candidate picks one town | Only its jobs are listed
      - text: Those, plus salary and experience
        statement: Candidates can narrow jobs by keyword, location, type of work, salary and experience, which every job must state.
        scenarios:
          - Jobs have different salaries | A candidate sets a minimum | Only jobs that reach it are listed
    fires: [Build a job portal]
    quiet: [Build a job portal with search by salary]

  - id: progress
    impact: high
    when: [apply|application|applicant|recruitment|recruiting|board|portal]
    answered: [status|stage|notif*]
    gap: It doesn't say what candidates learn after applying.
    subject: What candidates hear back
    question: What do candidates get to see after they apply?
    why: Silence puts candidates off, but recruiters' notes must stay private.
    options:
      - text: Whether it is received, in review or decided
        recommended: they know where they stand
        statement: Candidates see whether their application is received, in review or decided, and never see recruiters' notes.
        scenarios:
          - A recruiter rejected an application with a note | The candidate looks | They see the decision but not the note
      - text: Only a confirmation that it arrived
        statement: Candidates get a confirmation, and any further contact happens outside the product.
        scenarios:
          - An application is complete | It is sent | The candidate gets a confirmation
    fires: [Candidates can apply for a job]
    quiet: [Track job application status]

  - id: posting
    for: product
    point: content-source
    impact: high
    when: [board|site|website|portal|platform]
    answered: [employer|recruiter|company|our|aggregat*]
    gap: It doesn't say whose jobs are listed.
    subject: Who posts jobs
    question: Whose jobs are listed?
    why: Outside employers need their own accounts, and someone to check them.
    options:
      - text: Any employer, once we have approved them
        recommended: the list grows and fake jobs stay out
        statement: Employers post their own jobs once staff have approved their account.
        scenarios:
          - An employer is not yet approved | They post a job | It is not shown
      - text: Only our own
        statement: Only the owner's own vacancies are listed.
        scenarios:
          - An outside employer visits | They look for a way to post | There is none
    fires: [Build a job board website]
    quiet: [Build a job board website where employers post]
