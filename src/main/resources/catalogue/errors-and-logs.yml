topic: Error messages and logging
for: feature
noun: message
when:
  - better|clearer|clear|helpful|improve|friendly|meaningful|descriptive|informative|confusing|unclear|cryptic ... error|diagnostic
  - error message ... unclear|confusing|cryptic|unhelpful|misleading
  - add|more|enable|verbose|debug|structured|improve =logging
  - debug|error|crash =log|=logs
  - crash report|reporting
  - log ... error|exception|failure
unless:
  - view|see|read|download ... =log|=logs
  - audit|time|food|workout
  - log-in|log-out|log-on
  - error handling|rate|bar
concerns:
  - id: audience
    impact: high
    subject: Who the error message is for
    when: [error|diagnostic]
    unless: [log]
    answered: [should say|state|read|mention|tell|include|suggest, instead-of, plain-language|stack-trace]
    gap: It doesn't say what the better message must tell its reader.
    question: What must the message tell whoever sees it?
    why: A message that helps the reader fix it is different from one that helps support trace it.
    options:
      - text: What went wrong and what to do next
        recommended: most people can then fix it themselves
        statement: The error message names what went wrong and what to do next.
        scenarios:
          - The error occurs | <A user> reads the message | It names the cause and a next step
      - text: That, plus details they can pass to support
        statement: The error message names the cause and a next step, and offers details to copy for support.
        scenarios:
          - The error occurs | <A user> copies the details | They identify this failure
    fires: [Show a clearer error when payment fails]
    quiet: ["Improve the error, it should say which field is empty"]

  - id: when-logged
    point: setting-default
    impact: high
    subject: When the details are logged
    when: [log]
    answered: [level|verbose|debug|flag|option|setting|always|default]
    gap: It doesn't say whether the extra detail is always recorded.
    question: Is this recorded all the time, or only while someone is looking into a problem?
    why: Rare problems are missed unless it is always on, but constant detail takes space and buries what matters.
    options:
      - text: Failures always; more detail only when switched on
        recommended: rare failures are caught without the noise
        statement: Failures are always logged; further detail is logged only while it is switched on.
        scenarios:
          - Detailed logging is off | One operation fails and one succeeds | Only the failure is logged
      - text: Everything, all the time
        statement: The full detail is always logged.
        scenarios:
          - No setting was changed | An operation succeeds | It is logged
    fires: [Add logging to the importer]
    quiet: [Add verbose logging, Show an error when I log in]

  - id: private
    impact: medium
    subject: Personal data in logs
    when: [log|crash]
    answered: [redact*|anonym*|personal|sensitive|pii|mask*]
    gap: It doesn't say whether logs may hold personal data.
    question: May the logs hold what people wrote, or their personal details?
    why: Logs get passed around and pasted in public.
    options:
      - text: No
        recommended: they are then safe to share
        statement: Logs and crash reports hold no passwords, personal details or content that people wrote.
        scenarios:
          - An operation on personal data fails | Someone reads the log | The data is not in it
      - text: Yes, except passwords and keys
        statement: Logs may hold personal details, but never passwords or keys.
        scenarios:
          - A sign-in fails | Someone reads the log | It names the account and not the password
    fires: [Add logging to the importer]
    quiet: [Add logging with sensitive values masked]

  - id: sending
    impact: high
    subject: Consent to crash reports
    when: [crash report|reporting]
    answered: [consent|opt-in|opt-out|ask|automatic*]
    gap: It doesn't say whether crash reports are sent without asking.
    question: Are crash reports sent without asking?
    why: Asking means fewer reports; not asking can break people's trust.
    options:
      - text: Only if the person has agreed
        recommended: nothing leaves the device unannounced
        statement: A crash report is sent only if the person has agreed.
        scenarios:
          - The person has not agreed | The app crashes | Nothing is sent
      - text: Yes, unless they turn it off
        statement: Crash reports are sent unless the person has turned them off.
        scenarios:
          - No setting was changed | The app crashes | A report is sent
    fires: [Add crash reporting]
    quiet: [Opt-in crash reporting]
