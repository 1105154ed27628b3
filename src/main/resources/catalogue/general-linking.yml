topic: Linking one thing to another
kind: fallback
when: [=link|=associate|=relate|=assign ... ... to|with]
unless: [<code>|url|library|dll, a|the|direct|no =link]
object: [link|associate|relate|assign]
concerns:
  - id: how-many
    impact: high
    answered: [multiple|several|many|one|single]
    gap: It doesn't say whether <an item> can be tied to more than one at a time.
    subject: How many links <an item> can have
    question: Can the same <item> be tied to more than one at a time?
    why: Going from one to several later means reworking the data and every screen that shows it.
    options:
      - text: Yes, to any number
        recommended: real cases tend to need it sooner or later
        statement: The same <item> can be tied to any number at a time.
        scenarios:
          - <An item> is tied to one | <A user> ties it to a second | Both links hold
      - text: No, a new link replaces the old
        statement: <An item> is tied to one at a time, and a new link replaces the old.
        scenarios:
          - <An item> is tied to one | <A user> ties it to a second | Only the second link holds
    fires: [Link receipts to a trip]
    quiet: [Link a receipt to several trips]
