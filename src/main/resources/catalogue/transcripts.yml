topic: Recording and transcribing meetings
for: feature
in: [brief]
process: true
when:
  - transcribe|transcript|transcription|record ... =calls|=meetings|=interviews
  - call|meeting recording|transcript|transcription
unless: [log]
concerns:
  - id: consent
    impact: high
    answered: [consent]
    gap: It doesn't say how participants agree to being recorded.
    subject: How participants agree to being recorded
    question: How do the other participants agree to it?
    why: In many places recording without everyone's consent is illegal.
    options:
      - text: They are told at the start and can refuse
        recommended: it is lawful nearly everywhere
        statement: Participants are told before recording starts, and it stops if any refuses.
        scenarios:
          - An outsider joins | Recording would start | They are told and can refuse
      - text: The host is responsible for asking
        statement: The host confirms that participants have agreed before recording starts.
        scenarios:
          - An outsider joins | Recording would start | The host is asked to confirm
    fires: [Transcribe sales calls]
    quiet: [Record a voice message]

  - id: readers
    point: who-sees
    impact: high
    answered: [manager|everyone]
    gap: It doesn't say who can read a transcript.
    subject: Who can read a transcript
    question: Who can read or replay it afterwards?
    why: Calls hold things that people would not put in writing.
    options:
      - text: Staff who took part, and their managers
        recommended: it allows coaching without exposing everything
        statement: A recording or transcript is open to staff who took part and to their managers.
        scenarios:
          - A call was recorded | A colleague who wasn't on it looks | They can't open it unless they manage a participant
      - text: Everyone in the company
        statement: Recordings and transcripts are open to everyone in the company.
        scenarios:
          - A call was recorded | A colleague who wasn't on it looks | They can open it
    fires: [Transcribe sales calls]
    quiet: [Record a voice message]

  - id: kept
    point: retention
    impact: high
    answered: [<number> <time-unit>]
    gap: It doesn't say how long recordings are kept.
    subject: How long recordings are kept
    question: How long are recordings and transcripts kept?
    why: They are personal data, and can be demanded in a dispute.
    options:
      - text: A year
        recommended: it covers most uses and limits the risk
        statement: Recordings and transcripts are erased after a year.
        scenarios:
          - A recording is 13 months old | Someone looks for it | It is gone
      - text: Until someone deletes them
        statement: Recordings and transcripts are kept until deleted.
        scenarios:
          - A recording is 13 months old | Someone looks for it | It is there
    fires: [Transcribe sales calls]
    quiet: [Record a voice message]
