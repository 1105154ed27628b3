topic: Scheduled jobs
when:
  - cron
  - on-a-schedule
  - run|send|email|generate|export|import ... ... nightly|hourly|every-night|every-morning|every-day|every-week|every-month|every-hour|periodically
  - nightly|periodic|recurring job|export|import|report|run|scan
  - schedule ... job|export|report|backup|import|scan|sync|script
unless:
  - nightly build|release
  - interview|appointment|meeting
  - the|my|their|a|work|class schedule & view|see|show|print
  - send|sent|post|publish ... later
  - back-up|backup ... database|server|production
  - database|server backup
  - disaster recovery
  - point-in-time recovery|restore
noun: job
concerns:
  - id: failure
    impact: high
    answered: [retry|fail*]
    gap: It doesn't say what happens when a run fails.
    subject: Failed scheduled runs
    question: What happens when it fails at the scheduled time?
    why: Nobody is watching, so a failure can go unnoticed for weeks.
    options:
      - text: It is tried again, then whoever set it up is told
        recommended: brief faults fix themselves and lasting ones get noticed
        statement: A failed scheduled run is retried up to three times, after which whoever set it up is told.
        section: error_cases
        scenarios:
          - A run keeps failing | The third retry fails | Whoever set it up is told
      - text: Whoever set it up is told, with no second try
        statement: A failed scheduled run is not retried, and whoever set it up is told at once.
        section: error_cases
        scenarios:
          - A run is due | It fails | Whoever set it up is told
    fires: [Schedule a report]
    quiet: [Schedule a report and retry on failure, Let me schedule a message for tomorrow morning]

  - id: time-zone
    impact: high
    point: time-zone
    unless: [hourly|every-hour|periodically|minute]
    answered: [time-zone|timezone|utc|gmt|local-time|cet|est|pst]
    gap: It doesn't say whose clock the schedule follows.
    subject: Time zone of the schedule
    question: Whose clock does the schedule follow?
    why: Nine in the morning in one office is the middle of the night in another.
    options:
      - text: That of the person who set it up
        recommended: it happens when they expect, summer and winter
        statement: A schedule follows the time zone of the person who set it up, including clock changes.
        scenarios:
          - It is set for 09:00 | The clocks change | It still runs at 09:00 local time
      - text: One time zone for the whole organisation
        statement: All schedules follow one time zone set for the organisation.
        scenarios:
          - Someone abroad sets 09:00 | It comes due | It runs at 09:00 in the organisation's zone
    fires: [Schedule a report]
    quiet: [Schedule a report at 9 UTC]

  - id: missed
    impact: high
    answered: [missed|catch-up|skip|downtime]
    gap: It doesn't say what happens to a run that was missed.
    subject: Missed scheduled runs
    question: If the system is down at the scheduled time, should it happen late or not at all?
    why: Some things are still useful late, and others are confusing.
    options:
      - text: Late, once, as soon as possible
        recommended: nothing is lost and nothing floods in
        statement: After downtime, a missed schedule runs once as soon as possible, however many runs were missed.
        section: edge_cases
        scenarios:
          - Three runs were missed | The system comes back | It runs once
      - text: Not at all
        statement: A missed run is skipped and recorded as missed.
        section: edge_cases
        scenarios:
          - A run was missed | The system comes back | It is recorded as missed and does not run
    fires: [Schedule a report]
    quiet: [Schedule a report and skip missed runs]
