topic: Asking how it went
for: feature
in: [brief, app]
when:
  - nps|csat|net-promoter
  - satisfaction survey|rating|score
  - rate ... support|conversation|experience & after|closed|resolved
  - feedback|survey & after ... ticket|chat|purchase|call|visit|appointment|event|delivery|class
unless: [employee|staff|enps|report|dashboard]
concerns:
  - id: fatigue
    impact: high
    point: how-often
    gap: It doesn't say how often one person is surveyed.
    subject: How often one person is surveyed
    question: How often can the same person be asked, including when they ignore it?
    why: Frequent customers would be asked all the time.
    options:
      - text: At most once in 30 days, answered or not
        recommended: answers stay representative
        statement: A person is surveyed at most once in 30 days, whether or not they answered.
        scenarios:
          - Someone ignored the survey last week | They qualify again | They are not asked
      - text: Every time they qualify
        statement: A person is surveyed every time they qualify.
        scenarios:
          - Someone ignored the survey last week | They qualify again | They are asked
    fires: [Show an NPS survey every quarter]
    quiet: [Survey employees on staff satisfaction]

  - id: low
    impact: high
    gap: It doesn't say what a bad score sets off.
    subject: What a bad score sets off
    question: Does a bad score set anything off, or is it only counted?
    why: An unhappy customer who hears nothing back leaves.
    options:
      - text: They are asked why, and someone is alerted
        recommended: the customer can be won back
        statement: A low score asks for a reason and alerts someone to follow up.
        scenarios:
          - Someone gives the lowest score | It is recorded | Someone is alerted
      - text: It is only counted
        statement: Scores are only counted in reports.
        scenarios:
          - Someone gives the lowest score | It is recorded | Nobody is alerted
    fires: [Show an NPS survey every quarter]
    quiet: [Survey employees on staff satisfaction]

  - id: named
    impact: high
    answered: [anonym*]
    gap: It doesn't say whether survey answers are anonymous.
    subject: Whether survey answers are anonymous
    question: Are answers tied to the person, or anonymous?
    why: Named answers can be followed up, but are more polite.
    options:
      - text: Tied to the person, who is told so
        recommended: problems can be followed up
        statement: Survey answers are tied to the person, who is told so.
        scenarios:
          - Someone has answered | Staff read the answer | They see who gave it
      - text: Anonymous
        statement: Survey answers are anonymous.
        scenarios:
          - Someone has answered | Staff read the answer | They can't see who gave it
    fires: [Show an NPS survey every quarter]
    quiet: [Survey employees on staff satisfaction]
