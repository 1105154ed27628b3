topic: Failed payments
for: feature
in: [brief, app]
when:
  - =dunning
  - failed|declined|unsuccessful payment|charge|renewal|card
  - payment|card|charge|renewal ... fails|declined|failure
  - past-due & subscri*|account
  - grace period & pay*|subscri*
concerns:
  - id: retries
    impact: high
    point: mechanics-automatic.retries
    when: [retry|=dunning|renewal|subscri*|recover]
    answered: [<number> times]
    gap: It doesn't say how a failed payment is retried.
    subject: How a failed payment is retried
    question: How often is a failed payment tried again, and are stolen or closed cards left alone?
    why: Banks penalise repeated attempts on dead cards.
    options:
      - text: Three times over 7 days, unless the card is dead
        recommended: it spans a payday for many
        statement: A failed payment is retried three times over 7 days, unless the bank reports the card closed or stolen.
        scenarios:
          - A card lacks funds | The payment fails | It is retried over 7 days
      - text: Once, the next day
        statement: A failed payment is retried once, the next day.
        scenarios:
          - A card lacks funds | The payment fails | It is retried once
    fires: [Retry failed payments]
    quiet: [Retry failed uploads]

  - id: meanwhile
    impact: high
    point: payment-failure
    answered: [grace]
    gap: It doesn't say what a customer keeps while a payment is outstanding.
    subject: What a customer keeps while a payment is outstanding
    question: Does the customer keep what they were paying for while the payment is outstanding?
    why: Most failures are accidents.
    options:
      - text: Yes, for 7 days, with a prompt to fix it
        recommended: an expired card doesn't cost a customer
        statement: After a failed payment the customer keeps the purchase for 7 days and is prompted to pay.
        scenarios:
          - A payment failed yesterday | The customer comes back | They carry on and see a prompt
      - text: No, it stops until they pay
        statement: After a failed payment the purchase is on hold until it is paid.
        scenarios:
          - A payment failed yesterday | The customer comes back | They are asked to pay first
    fires: [Retry failed payments]
    quiet: [Retry failed uploads]

  - id: finally
    impact: high
    when: [retry|=dunning|renewal|subscri*|recover|grace|past-due]
    gap: It doesn't say what happens when a payment is never made.
    subject: What happens when a payment is never made
    question: If it is never paid, is the account cancelled, or kept on hold with the debt?
    why: It decides what they owe on coming back.
    options:
      - text: Cancelled, with the debt dropped and their data kept
        recommended: coming back is easy
        statement: An unpaid subscription is cancelled, its debt dropped and its data kept.
        scenarios:
          - Every attempt has failed | The time allowed runs out | It is cancelled and nothing is owed
      - text: On hold until the debt is paid
        statement: An unpaid subscription stays on hold until its debt is paid.
        scenarios:
          - Every attempt has failed | The time allowed runs out | It is on hold and the debt stands
    fires: [Retry failed payments]
    quiet: [Retry failed uploads]

  - id: told
    impact: high
    point: notifications.timing
    when: [email|notify|tell|alert|text|message]
    gap: It doesn't say when a customer is told of a failed payment.
    subject: When a customer is told of a failed payment
    question: Is the customer told at the first failure, or only once retries have failed too?
    why: Many failures clear up by themselves.
    options:
      - text: At the first, with a link to fix it, and again before anything stops
        recommended: they have the most time to act
        statement: The customer is told at the first failed payment, with a link to fix it, and again before losing anything.
        scenarios:
          - A payment fails once | A retry is planned | They are told
      - text: Only once retries have failed
        statement: The customer is told of a failed payment once its retries have failed.
        scenarios:
          - A payment fails once | A retry is planned | Nothing is sent yet
    fires: [Email users when their payment fails]
    quiet: [Retry failed uploads]
