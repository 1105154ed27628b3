topic: Documents that go out of date
for: feature
in: [brief]
process: true
when:
  - document|policy|article|page|procedure ... expire & review
  - periodic|annual|scheduled review & document|policy|article|procedure
  - review date & document|policy|article
concerns:
  - id: overdue
    impact: high
    answered: [hide|archive|banner]
    gap: It doesn't say what readers see of an overdue document.
    subject: What readers see of an overdue document
    question: Once it is past its date, can people still read it?
    why: Hiding it leaves them with nothing; showing it may mislead.
    options:
      - text: Yes, marked as due for review
        recommended: old guidance beats none
        statement: A document past its review date stays readable, marked as due for review.
        scenarios:
          - A document is past its date | Someone opens it | It opens with a notice
      - text: No, it is hidden until reviewed
        statement: A document past its review date is hidden until reviewed.
        scenarios:
          - A document is past its date | Someone opens it | It is not available
    fires: [Documents should expire after a year and need review]
    quiet: [Review a document before publishing]

  - id: resets
    impact: high
    answered: [confirm*|approv*]
    gap: It doesn't say what counts as reviewing a document.
    subject: What counts as reviewing a document
    question: Does any edit restart the clock, or must its owner confirm that it is still right?
    why: Fixing a typo is not a review.
    options:
      - text: The owner must confirm it
        recommended: someone answers for the content
        statement: A document's review date moves only when its owner confirms it.
        scenarios:
          - A document is nearly due | Someone fixes a typo | It is still due
      - text: Any edit restarts it
        statement: Any edit moves a document's review date.
        scenarios:
          - A document is nearly due | Someone fixes a typo | It is no longer due
    fires: [Documents should expire after a year and need review]
    quiet: [Review a document before publishing]
