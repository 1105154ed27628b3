topic: Speed
for: feature
noun: screen
when:
  - speed-up
  - improve|better|optimize|optimise ... performance|load-time|loading-time
  - improve|faster startup
  - too|very|really|so|painfully slow
  - load|start|open|run faster|slowly
  - make ... faster
  - sluggish|laggy
  - take too long
  - take forever|ages
  - reduce ... latency|load-time|startup
unless:
  - employee|student|staff|team|sales|campaign performance
  - performance review|report
  - playback|video|audio|animation
  - ^ jump
concerns:
  - id: target
    point: response-time
    impact: high
    subject: How fast is fast enough
    answered: [within|under|below|less-than|at-most|to <number>, <number> % faster, twice]
    gap: It doesn't say how fast is fast enough.
    question: How fast is fast enough?
    why: Without a figure, nobody can say when the work is done.
    options:
      - text: Half the time it takes today
        recommended: people clearly notice it, and it can be measured
        statement: The slow operation takes at most half as long as it does today, on the same data and device.
        scenarios:
          - Today's time has been measured | The same operation is repeated after the change | It takes at most half as long
      - text: Within 2 seconds, nearly every time
        statement: The slow operation finishes within 2 seconds at least 95 times in 100.
        scenarios:
          - The product is in normal use | The operation is run 100 times | At least 95 finish within 2 seconds
      - text: It can take as long, if people can carry on meanwhile
        statement: The slow operation shows its progress, and people can keep working while it runs.
        scenarios:
          - The operation is running | <A user> does something else | The product responds
    fires: [Make the dashboard faster]
    quiet: ["Make the page faster, under 2 seconds", Improve employee performance]

  - id: conditions
    impact: high
    subject: When it must be fast
    answered: [large|big|huge|many|thousand|million|peak|old|mobile|3g|when|with]
    gap: It doesn't say in which situation it is too slow.
    question: In which situation does the slowness matter most?
    why: Each has a different cause, so fixing one may do nothing for the others.
    options:
      - text: With a lot of data
        recommended: that is where slowness most often shows
        statement: Speed is measured with the largest amount of data in real use.
        scenarios:
          - The largest real set of data is loaded | The operation is timed | It meets the target
      - text: When many people use it at once
        statement: Speed is measured at the busiest level of real use.
        scenarios:
          - Use is at its peak | The operation is timed | It meets the target
      - text: On older devices or poor connections
        statement: Speed is measured on the oldest supported device with a poor connection.
        scenarios:
          - The oldest supported device is on a poor connection | The operation is timed | It meets the target
    fires: [Speed up the inbox]
    quiet: [The inbox is too slow with thousands of emails]
