topic: Screens that refresh themselves
for: feature
in: [brief]
process: true
when:
  - auto-refresh|autorefresh
  - dashboard|table|list|board|report ... refresh|update automatically|live|in-real-time
  - real-time|realtime|live dashboard
  - tv|wallboard|kiosk mode
unless: [timeline|feed|toot]
concerns:
  - id: interval
    point: freshness
    impact: high
    answered: [<number> <time-unit>, every minute|hour]
    gap: It doesn't say how soon a screen shows changes.
    subject: How soon a screen shows changes
    question: How soon must a change show up on screen?
    why: Seconds take a very different design from minutes.
    options:
      - text: Within a minute, with the time of the last update shown
        recommended: it feels live at little cost
        statement: An open screen shows changes within a minute, and the time of its last update.
        scenarios:
          - The screen is open | The data changes | It shows within a minute
      - text: Within a few seconds
        statement: An open screen shows changes within five seconds.
        scenarios:
          - The screen is open | The data changes | It shows within five seconds
    fires: [Dashboard should refresh automatically]
    quiet: [Add a refresh button]

  - id: busy
    impact: high
    answered: [pause]
    gap: It doesn't say what a refresh does while someone is working.
    subject: What a refresh does while someone is working
    question: What if it refreshes while someone is reading or selecting something?
    why: Things that move under the pointer get clicked by mistake.
    options:
      - text: Figures update; rows don't move until they ask
        recommended: nobody loses their place
        statement: While someone is working in it, figures update in place and new rows wait behind a notice.
        scenarios:
          - Someone is working in it | New data arrives | A notice offers the new rows
      - text: Everything updates regardless
        statement: Everything updates as soon as new data arrives.
        scenarios:
          - Someone is working in it | New data arrives | The rows move
    fires: [Dashboard should refresh automatically]
    quiet: [Add a refresh button]
