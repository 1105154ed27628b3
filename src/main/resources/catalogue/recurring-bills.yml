topic: Bills that repeat
for: feature
in: [brief, app]
when: [recurring|repeating invoice|bill, collect|pay ... rent|tuition|dues]
concerns:
  - id: taken
    impact: high
    gap: It doesn't say whether a repeating bill is collected automatically.
    subject: Whether a repeating bill is collected automatically
    question: Is each bill collected automatically, or does the payer act every time?
    why: Automatic collection needs their standing permission.
    options:
      - text: The payer acts, unless they have turned on automatic payment
        recommended: nothing is taken without permission
        statement: Each bill waits for the payer, unless they have turned on automatic payment.
        scenarios:
          - A bill falls due | The payer does nothing | It stays unpaid unless they opted in
      - text: Always automatically
        statement: Each bill is collected automatically, by a permission given at the start.
        scenarios:
          - A bill falls due | The payer does nothing | It is collected
    fires: [Let freelancers send recurring invoices]
    quiet: [Rent a bike]

  - id: part
    impact: high
    when: [rent|tuition|dues]
    gap: It doesn't say whether a repeating bill can be paid in parts.
    subject: Whether a repeating bill can be paid in parts
    question: Can a bill be paid in parts, or by several people?
    why: A part payment leaves it unclear whether it is late.
    options:
      - text: Yes, and it is overdue until paid in full
        recommended: money isn't turned away
        statement: A bill can be paid in parts, and is overdue until paid in full.
        scenarios:
          - Half of a bill is paid | Its due date passes | The rest is overdue
      - text: No, only in full
        statement: A bill can be paid only in full.
        scenarios:
          - Half of a bill is paid | Its due date passes | The half payment was refused
    fires: [Let landlords collect rent online]
    quiet: [Rent a bike]
