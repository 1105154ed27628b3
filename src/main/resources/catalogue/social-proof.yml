topic: Showing what others are doing
for: feature
in: [brief, app]
when: [people|others|shoppers ... viewing|looking|bought ... product|item|listing|room|this & show|display, social-proof, testimonial]
concerns:
  - id: low
    impact: high
    unless: [testimonial]
    gap: It doesn't say what is shown when few people are interested.
    subject: What is shown when few people are interested
    question: What is shown when the real number is zero or very low?
    why: Invented figures are unlawful in many places.
    options:
      - text: Nothing, below a minimum
        recommended: it is honest and never off-putting
        statement: The real figure is shown only once it reaches a minimum.
        scenarios:
          - One person is looking | The page is shown | Nothing is shown
      - text: The real number, however low
        statement: The real figure is always shown.
        scenarios:
          - One person is looking | The page is shown | It shows one
    fires: [Show how many people are viewing this product]
    quiet: [Show who is viewing the document]

  - id: source
    impact: high
    point: content-source
    when: [testimonial]
    gap: It doesn't say where testimonials come from.
    subject: Where testimonials come from
    question: Are testimonials picked by staff with the customer's permission, or drawn from reviews automatically?
    why: People may not expect to appear in advertising.
    options:
      - text: Picked by staff, with permission
        recommended: nobody is quoted unasked
        statement: Staff pick testimonials and record the customer's permission.
        scenarios:
          - A customer wrote a glowing review | Testimonials are shown | It appears only if picked
      - text: Drawn from the best reviews
        statement: Testimonials are drawn from the best public reviews.
        scenarios:
          - A customer wrote a glowing review | Testimonials are shown | It may appear
    fires: [Add testimonials to the home page]
    quiet: [Show who is viewing the document]
