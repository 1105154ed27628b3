topic: Research and design work
kind: frame
in: [brief]
noun: work
when:
  - ^ research|investigate|study|shadow|narrow-down|recruit|demonstrate|brainstorm|determine
  - ^ understand|know|learn how ... ... other|others|competitors|developed
  - ^ understand the process
  - wireframe|mockup|mock-up|moodboard|roadmap|user-research|user-testing|usability-test|user-interview|interview-participants|design-direction|recommendations|strategy|better-understanding
  - ^ design
unless:
  - ^ determine the|whether|if
concerns:
  - id: outcome
    answered: [deliverable|slides|written|write-up]
    impact: high
    gap: It doesn't say what the work has to produce.
    subject: What the work has to produce
    question: This reads as research or design work. What should come out of it?
    why: Work without a named result has no point at which it is done.
    options:
      - text: A short write-up with one recommendation
        recommended: it gives the team something to decide on
        statement: The work ends in a short write-up with one recommendation.
        scenarios:
          - The work is finished | The team reads the write-up | It names one recommendation and the evidence for it
      - text: Two or three alternatives to choose from
        statement: The work ends in two or three alternatives, with the trade-offs of each.
        scenarios:
          - The work is finished | The team reviews it | There are at least two alternatives to choose from
      - text: Something that users can try out
        statement: The work ends in a draft or prototype that users can try out.
        scenarios:
          - The work is finished | A user is given the result | They can try it without help
    fires: [Investigate why people abandon the basket]
    quiet: ["Investigate churn, with slides as the deliverable"]

  - id: evidence
    unless: [user-research|user-testing|user-interview|usability|recruit|participants]
    answered: [interview|survey|analytics]
    impact: high
    gap: It doesn't say whose input the work rests on.
    subject: Whose input the work rests on
    question: Whose input should this work rest on?
    why: Finding and hearing outside people takes weeks; desk work takes days.
    options:
      - text: The team's own knowledge and published material
        recommended: it can start today
        statement: The work rests on the team's own knowledge and on published material.
        scenarios:
          - The work is finished | Its sources are listed | None needed outside participants
      - text: Sessions with at least five real users
        statement: The work rests on sessions with at least five real users.
        scenarios:
          - The work is finished | Its sources are listed | At least five users took part
    fires: [Investigate a simpler price list]
    quiet: [Investigate pricing with a survey]

  - id: participants
    when: [user-research|user-testing|user-interview|usability|recruit|participants]
    answered: [existing|current|new users|customers]
    impact: high
    gap: It doesn't say who takes part in the research.
    subject: Who takes part in the research
    question: Who should take part in this research?
    why: People who know the product stumble over different things than newcomers.
    options:
      - text: A mix of current users and newcomers
        recommended: it shows both kinds of problem
        statement: The research takes in both current users and newcomers.
        scenarios:
          - The sessions are booked | The participants are listed | Both groups are among them
      - text: Current users only
        statement: The research takes in current users only.
        scenarios:
          - The sessions are booked | The participants are listed | All of them use the product
    fires: [Plan a round of user testing]
    quiet: [Plan user testing with existing customers]
