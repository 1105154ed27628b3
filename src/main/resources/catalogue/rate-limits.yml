topic: Rate limits
for: feature
process: true
when: [rate-limit|rate-limiter, ratelimit*, throttle ... api|request|call|endpoint, api throttling|quota, limit ... api request|call]
unless: [login|log-in|sign-in|password|peer|log|logging|show|display]
concerns:
  - id: counted
    impact: high
    answered: [per|each|by account|key|ip|user|customer|tenant|token|client|api-key]
    gap: It doesn't say what the rate limit is counted by.
    subject: What the rate limit is counted by
    question: Is the limit counted for each customer account, each key or each IP address?
    why: It decides whether one busy caller can use up someone else's share.
    options:
      - text: Each account; by IP address for anonymous callers
        recommended: making more keys gains nothing
        statement: Requests are counted for each account, and for each IP address where the caller is anonymous.
        scenarios:
          - One account has two keys | One key uses up the limit | The other key is limited too
      - text: Each key
        statement: Requests are counted for each key separately.
        scenarios:
          - One account has two keys | One key uses up the limit | The other key still works
      - text: Each IP address
        statement: Requests are counted for each IP address.
        scenarios:
          - One account has two keys | One key uses up the limit | The other key works from another address
    fires: [Rate limit the public API]
    quiet: [Limit the length of a title]

  - id: figure
    impact: high
    answered: [<number> request|call|rps|per]
    gap: It doesn't say how many requests are allowed.
    subject: How many requests are allowed
    question: How many requests are allowed, and is it the same for everyone? Reply with the figure if you have one.
    why: A limit below what callers send today breaks them on the day it starts.
    options:
      - text: 600 a minute, and staff can raise it for a customer
        recommended: one rule, with room for exceptions
        statement: The rate limit is 600 requests a minute, unless staff have raised it for that customer.
        scenarios:
          - A caller is on the highest plan | It sends 700 requests in a minute | The last 100 are over the limit
      - text: "By plan: from 60 to 6,000 a minute"
        statement: The rate limit depends on the plan, from 60 requests a minute on the lowest to 6,000 on the highest.
        scenarios:
          - A caller is on the highest plan | It sends 700 requests in a minute | All are within the limit
    fires: [Rate limit the public API]
    quiet: [Limit the length of a title]

  - id: over
    point: rate-limit
    impact: high
    answered: [429|reject|refuse|queue|retry-after]
    gap: It doesn't say what happens to requests over the limit.
    subject: What happens to requests over the limit
    question: Are requests over the limit refused, or slowed down and served later?
    why: Callers must be built to cope with whichever it is.
    options:
      - text: Refused, saying when to try again
        recommended: it is what callers expect, and protects the service
        statement: A request over the rate limit is refused, with the time at which to try again.
        scenarios:
          - A caller is at the limit | It sends another request | It is refused with a time to retry
      - text: Held for up to 10 seconds, then refused
        statement: A request over the rate limit waits up to 10 seconds for its turn and is then refused.
        scenarios:
          - A caller is at the limit | It sends another request | It waits for its turn
    fires: [Rate limit the public API]
    quiet: [Limit the length of a title]
