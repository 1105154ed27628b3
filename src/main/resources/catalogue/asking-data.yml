topic: Questions in plain language
for: feature
in: [brief]
process: true
when:
  - in plain|natural english|language & ask|query|search|question|filter
  - natural-language query|search|question
  - text-to-sql
  - chat with ... data|document|pdf
concerns:
  - id: working
    impact: high
    answered: [source|citation|explain]
    gap: It doesn't say how people can check an answer.
    subject: How people can check an answer
    question: How can people check that the answer is to the question they meant?
    why: A wrong number looks just as sure as a right one.
    options:
      - text: It shows how it read the question, and links to the sources
        recommended: mistakes can be spotted
        statement: Each answer shows how the question was read and links to its sources.
        scenarios:
          - A question was asked | The answer is shown | The reading and sources are shown
      - text: It gives only the answer, marked as made by AI
        statement: Each answer is marked as made by AI and shows no working.
        scenarios:
          - A question was asked | The answer is shown | Only the marked answer is shown
    fires: [Let users ask questions about their data in plain English]
    quiet: [Write the terms in plain English]

  - id: vague
    impact: high
    answered: [clarif*]
    gap: It doesn't say what happens to an unclear question.
    subject: What happens to an unclear question
    question: When a question can be read in two ways, does it ask back or pick one?
    why: "\"Best customers\" can mean most revenue or most orders."
    options:
      - text: It picks the likelier and says which
        recommended: people get an answer at once and can correct it
        statement: An unclear question is answered on its likelier reading, which is stated.
        scenarios:
          - A question is unclear | It is asked | The assumption is stated with the answer
      - text: It asks back first
        statement: An unclear question is answered only after asking what was meant.
        scenarios:
          - A question is unclear | It is asked | A question comes back
    fires: [Let users ask questions about their data in plain English]
    quiet: [Write the terms in plain English]

  - id: outside
    point: ai-features.outside-service
    impact: high
    answered: [self-hosted|on-premise]
    gap: It doesn't say whether data goes to an outside AI company.
    subject: Whether data goes to an outside AI company
    question: May the data itself be sent to an outside AI company, or only the question?
    why: Customers' contracts may forbid it.
    options:
      - text: Yes, once the customer's admin has agreed
        recommended: each customer decides
        statement: Data goes to an outside AI company only after the customer's admin has agreed.
        scenarios:
          - A question needs customer data | It is answered | Data is sent only if the admin agreed
      - text: Only the question and the names of fields
        statement: Only the question and the names of fields go to an outside AI company.
        scenarios:
          - A question needs customer data | It is answered | No records are sent
    fires: [Let users ask questions about their data in plain English]
    quiet: [Write the terms in plain English]
