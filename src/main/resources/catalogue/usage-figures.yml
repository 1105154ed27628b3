topic: Figures on how a product is used
for: feature
in: [brief]
process: true
when:
  - <frequency> active user
  - dau|mau|wau
  - feature usage|adoption
  - product|usage analytics
  - track ... usage|adoption|engagement|funnel
  - churn|retention|conversion rate|report|cohort
  - cohort analysis|report
  - who has|have not logged|signed in
  - inactive|dormant =users|=accounts & see|show|list|report|find
unless: [energy|water|electricity|bill|billing|meter|sales-funnel|currency]
concerns:
  - id: active
    unless: [churn|conversion]
    impact: high
    answered: [defined|at-least]
    gap: It doesn't say what counts as being active.
    subject: What counts as being active
    question: "What makes someone count as active: opening the product, or doing something in it?"
    why: People stay signed in for months, so sign-ins alone mislead.
    options:
      - text: Any use while signed in, even only looking
        recommended: it is simple, and readers count too
        statement: A person counts as active on any day on which they use the product while signed in.
        scenarios:
          - Someone only looked at a page | The figures are worked out | They count as active
      - text: Only creating or changing something
        statement: A person counts as active only on days when they create or change something.
        scenarios:
          - Someone only looked at a page | The figures are worked out | They don't count
    fires: [Track monthly active users]
    quiet: [Track electricity usage]

  - id: churn
    when: [churn|retention]
    impact: high
    answered: [defined]
    gap: It doesn't say when a customer counts as lost.
    subject: When a customer counts as lost
    question: "When does a customer count as lost: on cancelling, or when their paid time runs out?"
    why: The same customers land in different months.
    options:
      - text: When their paid time runs out
        recommended: it matches the revenue
        statement: A customer counts as lost when their paid time runs out.
        scenarios:
          - A customer cancels in March, paid until June | The figures are worked out | They are lost in June
      - text: On the day they cancel
        statement: A customer counts as lost on the day they cancel.
        scenarios:
          - A customer cancels in March, paid until June | The figures are worked out | They are lost in March
    fires: [Show churn rate by month]
    quiet: [Track electricity usage]

  - id: window
    when: [conversion|funnel]
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how long a conversion may take.
    subject: How long a conversion may take
    question: How long after starting may someone finish and still count as converted?
    why: A longer window raises the rate, and keeps recent figures moving.
    options:
      - text: 30 days
        recommended: slow deciders are included
        statement: A conversion counts if it comes within 30 days of the first step.
        scenarios:
          - Someone started 10 days ago | They finish today | They count as converted
      - text: Only in the same visit
        statement: A conversion counts only within one visit.
        scenarios:
          - Someone started 10 days ago | They finish today | They don't count
    fires: [Show the conversion rate of the signup funnel]
    quiet: [Track electricity usage]

  - id: excluded
    unless: [who]
    impact: high
    answered: [exclud*|internal]
    gap: It doesn't say who is left out of usage figures.
    subject: Who is left out of usage figures
    question: Are your own staff, test accounts and automated use left out?
    why: In a small product they can be most of the activity.
    options:
      - text: "Yes"
        recommended: the figures describe customers
        statement: Staff, test accounts and automated use are left out of the figures.
        scenarios:
          - A staff member uses the product | The figures are worked out | They are not counted
      - text: No, everything counts
        statement: All use counts in the figures.
        scenarios:
          - A staff member uses the product | The figures are worked out | They are counted
    fires: [Track monthly active users]
    quiet: [Track electricity usage]

  - id: api
    when: [who|inactive|dormant]
    impact: high
    answered: [api]
    gap: It doesn't say whether automated use keeps someone active.
    subject: Whether automated use keeps someone active
    question: Does someone whose account is only used by an integration count as inactive?
    why: Removing them would break the integration.
    options:
      - text: They are listed, with a mark
        recommended: nobody is removed unawares
        statement: Accounts used only through the API are listed as inactive, with a mark.
        scenarios:
          - An account is used only through the API | The list is made | It is listed with a mark
      - text: No, they count as active
        statement: Use through the API counts as activity.
        scenarios:
          - An account is used only through the API | The list is made | It is not listed
    fires: [See who has not logged in for 90 days]
    quiet: [Track electricity usage]
