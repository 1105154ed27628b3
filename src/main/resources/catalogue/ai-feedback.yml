topic: Rating what an AI says
for: feature
in: [brief]
process: true
when: [thumbs|rate|feedback ... ... ai|assistant|chatbot|bot answer|response|output|reply]
concerns:
  - id: seen
    impact: high
    answered: [anonym*|consent]
    gap: It doesn't say whether rating an answer shares the conversation.
    subject: Whether rating an answer shares the conversation
    question: Does rating an answer let your team read that conversation?
    why: A rating is useless without it, but people may think it private.
    options:
      - text: Yes, that exchange, and the person is told so
        recommended: problems can be fixed, openly
        statement: Rating an answer shares that exchange with staff, and says so beforehand.
        scenarios:
          - Someone rates an answer | Staff open the rating | They see the question and answer
      - text: No, only the rating is kept
        statement: Only the rating is kept, without the conversation.
        scenarios:
          - Someone rates an answer | Staff open the rating | They see only the rating
    fires: [Add thumbs up/down on AI answers]
    quiet: [Rate a product]

  - id: effect
    impact: high
    answered: [regenerate|escalate]
    gap: It doesn't say what a poor rating sets off.
    subject: What a poor rating sets off
    question: Does a poor rating do anything for that person, or is it only counted?
    why: They still don't have their answer.
    options:
      - text: They can say why, and try again
        recommended: both sides gain something
        statement: After a poor rating, people can give a reason and ask for another answer.
        scenarios:
          - Someone rates an answer as poor | The rating is saved | A reason and a retry are offered
      - text: It is only counted
        statement: Ratings are only counted.
        scenarios:
          - Someone rates an answer as poor | The rating is saved | They are thanked
    fires: [Add thumbs up/down on AI answers]
    quiet: [Rate a product]
