topic: Limits and quotas
for: feature
noun: limit
when:
  - quota
  - rate-limit
  - limit|cap|restrict the number|amount|size|length
  - limit how many|much|often
  - set|add|enforce|impose ... limit|cap
  - increase|raise|lift|remove ... limit|maximum|cap
unless:
  - login|log-in|sign-in|password attempt
  - credit|speed|time|age limit
  - =limited
  - rate-limit|rate-limiter|ratelimit*|throttle|throttling
  - api quota
  - limit ... api request|call
concerns:
  - id: value
    impact: high
    subject: The size of the limit
    unless: [increase|raise|lift|remove]
    answered: [<number>, configur*|set|choose|custom*|setting|option]
    gap: It doesn't say what the limit is or who sets it.
    question: Who decides how high the limit is?
    why: Too low blocks honest use, and too high protects nothing.
    options:
      - text: An admin sets it; there is none until they do
        recommended: it can be tuned without a new release
        statement: An admin sets the limit, and none applies until they do.
        scenarios:
          - No limit is set | An admin sets one | It applies from then on
      - text: Each person sets their own
        statement: Each person sets their own limit, and none applies until they do.
        scenarios:
          - Two people have no limit | One sets a limit | It applies only to them
    fires: [Limit the number of open requests]
    quiet: [Limit the number of guests to 10]

  - id: raised
    impact: high
    subject: The new limit
    when: [increase|raise]
    answered: [to <number>, unlimited|configur*|double]
    gap: It doesn't say what the new limit is.
    question: How high should the new limit be?
    why: Without a figure, nobody can tell whether the change is enough.
    options:
      - text: Twice today's limit
        recommended: it gives real room at a predictable cost
        statement: The new limit is twice the present one.
        scenarios:
          - Usage is at the old limit | Someone adds more | It is accepted, up to twice the old limit
      - text: Whatever an admin sets
        statement: An admin can raise the limit, which starts at today's value.
        scenarios:
          - An admin raised the limit | Someone goes past the old one | It is accepted
      - text: No limit at all
        statement: The limit is removed.
        scenarios:
          - Usage is at ten times the old limit | Someone adds more | It is accepted
    fires: [Increase the character limit]
    quiet: [Raise the limit to 500]

  - id: reached
    point: rate-limit
    impact: high
    subject: Reaching the limit
    unless: [increase|raise|lift|remove]
    answered: [reject*|refus*|block|warn*|queue|429|exceed*|reach*|truncat*|oldest]
    gap: It doesn't say what happens when the limit is reached.
    question: What happens when someone reaches the limit?
    why: A hard stop can interrupt real work; a warning alone can be ignored.
    options:
      - text: More is refused, with a message saying why
        recommended: the limit holds, and nothing existing is lost
        statement: At the limit, more is refused with a message that states the limit; what already exists is kept.
        scenarios:
          - The limit is reached | Someone tries to go past it | It is refused, and the limit is stated
      - text: They are warned, but can go on
        statement: Past the limit, people are warned and can continue.
        scenarios:
          - The limit is reached | Someone goes past it | It is accepted with a warning
    fires: [Add a storage quota]
    quiet: [Warn when the quota is reached]
