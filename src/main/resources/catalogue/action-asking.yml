topic: Asking people for details
kind: frame
in: [brief]
noun: answer
when: [^ ask ... what|why|whether|if|how|which|about, ^ ask ... for their|a|an, ^ =collect & when|at|during|on]
unless: [^ ask ... confirm*|permission|help|password|question, ^ collect ... payment|deposit|fee|tax|order|=points|=logs|=metrics]
concerns:
  - id: required
    impact: high
    answered: [optional|required|mandatory|skip]
    gap: It doesn't say whether people must answer.
    subject: Whether people must answer
    question: Must people answer, or can they skip it?
    why: Forced answers are often false, and some people leave.
    options:
      - text: They can skip it, and answer or change it later
        recommended: nobody is lost over it
        statement: People can skip the question, and answer or change it later.
        scenarios:
          - Someone doesn't want to say | They carry on | They go on
      - text: They must answer
        statement: People must answer before going on.
        scenarios:
          - Someone doesn't want to say | They carry on | They are asked to answer
    fires: [Collect shoe sizes when people register]
    quiet: [Ask for a confirmation before deleting]

  - id: form
    impact: high
    unless: [phone|number|email|address|name|date|birthday|whether|if]
    answered: [dropdown|list|free-text]
    gap: It doesn't say how people answer.
    subject: How people answer
    question: Do they pick from a list, or write their own answer?
    why: Only a list can be counted or acted on automatically.
    options:
      - text: From a list, with room for "other"
        recommended: answers can be counted
        statement: People answer from a list, with room for another answer.
        scenarios:
          - Someone's answer is unusual | They give it | They pick other and write it
      - text: In their own words
        statement: People answer in their own words.
        scenarios:
          - Someone's answer is unusual | They give it | They write it
    fires: [Collect shoe sizes when people register]
    quiet: [Ask for a confirmation before deleting]

  - id: existing
    impact: high
    point: existing-items
    when: [phone|number|email|address|name|date|birthday|whether|if]
    gap: It doesn't say whether people who came earlier are asked.
    subject: Whether people who came earlier are asked
    question: Are people who are already past that point asked too?
    why: Otherwise most records will lack the answer.
    options:
      - text: No, but they can add it themselves
        recommended: nobody is interrupted
        statement: People who are already past that point are not asked, and can add the answer themselves.
        scenarios:
          - Someone passed that point last month | They come back | They are not asked
      - text: Yes, once, on their next visit
        statement: People who are already past that point are asked once on their next visit.
        scenarios:
          - Someone passed that point last month | They come back | They are asked
    fires: [Ask customers for their birthday]
    quiet: [Ask for a confirmation before deleting]
