topic: Summing up ratings
for: feature
in: [brief]
when: [rating|review breakdown|summary|distribution|histogram, average|star|overall rating & show|display, sort|filter ... =reviews]
unless: [performance|employee|code|ai]
concerns:
  - id: few
    impact: high
    unless: [sort|filter]
    gap: It doesn't say what is shown with few ratings.
    subject: What is shown with few ratings
    question: What is shown when there are no ratings, or only one or two?
    why: One bad rating would define a new product.
    options:
      - text: The count always; the average from three ratings on
        recommended: one voice doesn't pass for a verdict
        statement: The number of ratings is always shown, and the average from three ratings on.
        scenarios:
          - Something has one rating | A shopper looks | They see one rating and no average
      - text: The average from the first rating
        statement: The average is shown from the first rating.
        scenarios:
          - Something has one rating | A shopper looks | They see that rating as the average
    fires: [Show a rating breakdown on the product page]
    quiet: [Show the performance review summary]

  - id: counted
    impact: high
    gap: It doesn't say which ratings are counted.
    subject: Which ratings are counted
    question: Do ratings without text, and those of other sizes or versions, count too?
    why: The totals won't match the reviews that people can read.
    options:
      - text: Yes, all published ratings
        recommended: the figures rest on more people
        statement: All published ratings count, with or without text and across variants.
        scenarios:
          - Many rated without writing | The figures are shown | They are counted
      - text: Only written reviews of this version
        statement: Only written reviews of the version shown count.
        scenarios:
          - Many rated without writing | The figures are shown | They are left out
    fires: [Show a rating breakdown on the product page]
    quiet: [Show the performance review summary]
