topic: Ending idle sessions
for: feature
in: [brief, app]
process: true
when:
  - log|sign ... out & inactiv*|idle|automatic*
  - logout|signout & inactiv*|idle|automatic*|auto
  - session timeout|time-out|expiry|expiration
  - =sessions|=session ... expire|time-out
  - idle timeout
  - kick|boot ... out & inactiv*|idle
unless: [therapy|training|checkout|cart|socket|connection]
concerns:
  - id: length
    point: session-length
    impact: high
    answered: [<number> <time-unit>, an hour, configur*, <number> idle|inactive <time-unit>]
    gap: It doesn't say how long a session may sit idle.
    subject: How long a session may sit idle
    question: After how long without activity is someone signed out?
    why: Too short interrupts work; too long leaves an unattended screen open.
    options:
      - text: 30 minutes, and admins can change it
        recommended: security rules differ from one organisation to the next
        statement: People are signed out after 30 idle minutes, unless an admin has set another period.
        scenarios:
          - Nobody has set a period | Someone is idle for 31 minutes | They are signed out
      - text: 8 hours, for everyone
        statement: People are signed out after 8 idle hours.
        scenarios:
          - Nobody has set a period | Someone is idle for 31 minutes | They are still signed in
    fires: [Log people out after a period of inactivity]
    quiet: [Add a logout button]

  - id: warning
    impact: high
    answered: [warn*|countdown|prompt]
    gap: It doesn't say whether people are warned before being signed out.
    subject: Whether people are warned before being signed out
    question: Are people warned before they are signed out, with a chance to stay?
    why: Someone who is reading or on a call looks idle too.
    options:
      - text: Yes, two minutes before
        recommended: nobody at their screen is thrown out
        statement: A warning two minutes before an idle sign-out lets the person stay signed in.
        scenarios:
          - The session is about to end | The last two minutes begin | A warning offers to stay signed in
      - text: "No"
        statement: An idle session ends without warning.
        scenarios:
          - The session is about to end | The last two minutes begin | Nothing is shown
    fires: [Log people out after a period of inactivity]
    quiet: [Add a logout button]

  - id: unsaved
    impact: high
    answered: [unsaved|draft]
    gap: It doesn't say what happens to unsaved work at sign-out.
    subject: What happens to unsaved work at sign-out
    question: What happens to a half-filled form when the session ends?
    why: Losing work is what people remember about a timeout.
    options:
      - text: It is back after they sign in again
        recommended: nobody loses work
        statement: Unsaved input is restored when the same person signs in after a timeout.
        scenarios:
          - The session ended with a form half filled | The person signs in again | The form is as they left it
      - text: It is lost
        statement: Unsaved input is discarded when a session times out.
        scenarios:
          - The session ended with a form half filled | The person signs in again | The form is empty
    fires: [Log people out after a period of inactivity]
    quiet: [Add a logout button]
