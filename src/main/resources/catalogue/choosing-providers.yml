topic: Choosing who serves
for: feature
in: [brief, app]
when:
  - choose|pick|select|request ... stylist|therapist|doctor|barber|trainer|instructor|practitioner|tutor|cleaner|technician|dentist|coach|staff-member
  - preferred|favourite|favorite stylist|therapist|doctor|barber|trainer|practitioner|cleaner|driver
concerns:
  - id: anyone
    impact: high
    gap: It doesn't say whether choosing a person is optional.
    subject: Whether choosing a person is optional
    question: Can people also pick "anyone", and who then gets the booking?
    why: Popular staff fill up while others sit idle.
    options:
      - text: Yes, it goes to whoever is least busy
        recommended: more slots get filled
        statement: Customers can choose anyone, and the booking goes to the least busy suitable person.
        scenarios:
          - A customer has no preference | They book | The least busy person gets it
      - text: No, they must choose
        statement: Customers must choose a person.
        scenarios:
          - A customer has no preference | They book | They have to pick one
    fires: [Let clients choose their stylist when booking]
    quiet: [Choose a colour]

  - id: absent
    impact: high
    gap: It doesn't say what happens when the chosen person is away.
    subject: What happens when the chosen person is away
    question: What happens if the chosen person can't make it?
    why: Some customers want that person or nobody.
    options:
      - text: The customer chooses between someone else and another time
        recommended: their choice is respected
        statement: When the chosen person is away, the customer chooses between someone else and another time.
        scenarios:
          - The chosen person is ill | The booking is tomorrow | They are asked
      - text: It is given to a colleague and they are told
        statement: When the chosen person is away, a colleague takes the booking and the customer is told.
        scenarios:
          - The chosen person is ill | The booking is tomorrow | A colleague takes it
    fires: [Let clients choose their stylist when booking]
    quiet: [Choose a colour]
