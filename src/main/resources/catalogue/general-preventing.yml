topic: Preventing something
kind: fallback
when: [=prevent|=disallow|=forbid|=prohibit|=restrict, ^ do not allow|let, should|must|shall not allow|let]
unless: [<code>|crash|leak|overflow]
for: feature
concerns:
  - id: override
    impact: high
    answered: [override|except|unless|exception|warn]
    gap: It doesn't say whether the restriction has exceptions.
    subject: Exceptions to the restriction
    question: For <ask>, can anyone make an exception?
    why: A rule with no way round it also stops the rare case that is legitimate.
    options:
      - text: Admins can, and it is recorded
        recommended: the rule holds day to day and nobody gets stuck
        statement: An admin can make an exception to the restriction, and each exception is recorded.
        scenarios:
          - The restriction applies | An admin makes an exception | It goes through and is recorded
          - The restriction applies | Someone else tries | It is refused, with the reason
      - text: No, never
        statement: The restriction holds for everyone, admins included.
        scenarios:
          - The restriction applies | An admin tries anyway | It is refused, with the reason
      - text: Anyone can, after a warning
        statement: The restriction is a warning that anyone can confirm and pass.
        scenarios:
          - The restriction applies | Someone confirms the warning | It goes through
    fires: [Prevent overlapping shifts]
    quiet: [Prevent overlapping shifts unless a manager agrees]
