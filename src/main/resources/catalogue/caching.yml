topic: Keeping results for speed
for: feature
in: [brief]
process: true
when: [cache ... dashboard|report|result|response|page|query|data|list, add ... =caching]
unless: [clear|offline|browser|build]
concerns:
  - id: age
    point: freshness
    impact: high
    answered: [<number> <time-unit>, ttl]
    gap: It doesn't say how old cached data may be.
    subject: How old cached data may be
    question: How out of date may what people see be?
    why: The speed is paid for in staleness.
    options:
      - text: Five minutes, with the time shown and a way to refresh
        recommended: it is fast, and nobody is misled
        statement: Cached data is at most five minutes old, shows its time and can be refreshed.
        scenarios:
          - Data changed two minutes ago | Someone else opens it | They may see the earlier data, with its time
      - text: "Never: a change shows at once"
        statement: Cached data is replaced as soon as its source changes.
        scenarios:
          - Data changed two minutes ago | Someone else opens it | They see the change
    fires: [Cache the dashboard so it loads faster]
    quiet: [Clear the cache on logout]

  - id: own
    impact: high
    answered: [invalidat*]
    gap: It doesn't say whether people see their own changes at once.
    subject: Whether people see their own changes at once
    question: Must people see their own changes straight away?
    why: Otherwise they think that saving failed, and do it again.
    options:
      - text: "Yes"
        recommended: nobody doubts that it was saved
        statement: People always see their own changes at once.
        scenarios:
          - Someone saved a change | They open the page | Their change is there
      - text: No, the same delay applies
        statement: People's own changes appear with the same delay as others'.
        scenarios:
          - Someone saved a change | They open the page | It may not be there yet
    fires: [Cache the dashboard so it loads faster]
    quiet: [Clear the cache on logout]
