topic: Stages that teams define
for: feature
in: [brief]
process: true
when: [custom|customise|customize|configure|configurable|define|own|rename ... pipeline|stage|=statuses, multiple =pipelines]
unless: [ci|data|build|deploy|emoji]
concerns:
  - id: removed
    impact: high
    answered: [move]
    gap: It doesn't say what happens to records in a removed stage.
    subject: What happens to records in a removed stage
    question: What happens to records in a stage that someone removes?
    why: They would vanish from the board.
    options:
      - text: Whoever removes it picks where they go
        recommended: nothing is stranded
        statement: A stage can be removed only after picking another for its records.
        scenarios:
          - A stage holds records | It is removed | Another stage must be picked
      - text: They stay, but nothing new can enter it
        statement: A removed stage keeps its records and takes no new ones.
        scenarios:
          - A stage holds records | It is removed | The records stay
    fires: [Allow custom pipeline stages per team]
    quiet: [Build a data pipeline]

  - id: reporting
    impact: high
    answered: [categor*|map]
    gap: It doesn't say how custom stages add up in reports.
    subject: How custom stages add up in reports
    question: Must reports still add up across teams whose stages differ?
    why: The product needs to know which stages mean finished.
    options:
      - text: Yes, each stage is tied to a common kind, such as open or done
        recommended: teams are free and totals still work
        statement: Each custom stage is tied to a common kind, by which reports add up.
        scenarios:
          - Two teams have different stages | A company report is opened | The teams are added together
      - text: No, each is reported on its own
        statement: Each set of stages is reported on separately.
        scenarios:
          - Two teams have different stages | A company report is opened | Each team is shown apart
    fires: [Allow custom pipeline stages per team]
    quiet: [Build a data pipeline]
