topic: Test environments for customers
for: feature
in: [brief]
process: true
when:
  - sandbox environment|account|mode|workspace|api
  - a sandbox
  - test mode|environment & customer|developer|partner|api|integrator
  - demo|sample data|account|workspace
concerns:
  - id: data
    unless: [demo|sample]
    impact: high
    answered: [copy|clone|fake]
    gap: It doesn't say what data a sandbox starts with.
    subject: What data a sandbox starts with
    question: Does it start with made-up examples, or with a copy of the customer's real data?
    why: A copy is realistic, and puts personal data somewhere less guarded.
    options:
      - text: Made-up examples, and it can be reset
        recommended: nothing real is at risk
        statement: A sandbox starts with made-up data and can be reset to it.
        scenarios:
          - A sandbox is new | It is opened | It holds examples
      - text: A copy of their real data
        statement: A sandbox starts as a copy of the customer's data.
        scenarios:
          - A sandbox is new | It is opened | It holds their data
    fires: [Provide a sandbox environment for developers]
    quiet: [Run the tests in CI]

  - id: effects
    impact: high
    answered: [simulat*|mock]
    gap: It doesn't say whether test data reaches the outside world.
    subject: Whether test data reaches the outside world
    question: Do emails, payments and other outside effects really happen from there?
    why: A test could message or charge real people.
    options:
      - text: No, they are only shown in a list
        recommended: testing is harmless
        statement: Test data causes no real emails or payments; they are listed instead.
        scenarios:
          - Test data is in use | Something would send an email | It is listed and not sent
      - text: Emails go to the tester; payments are simulated
        statement: Emails caused by test data go to the tester, and payments are simulated.
        scenarios:
          - Test data is in use | Something would send an email | The tester gets it
    fires: [Provide a sandbox environment for developers]
    quiet: [Run the tests in CI]
