topic: Plagiarism and cheating
for: feature
in: [brief, app]
when: [plagiarism|proctor*, prevent|detect|stop ... cheating]
concerns:
  - id: flagged
    impact: high
    gap: It doesn't say what happens to suspected cheating.
    subject: What happens to suspected cheating
    question: When something looks like cheating, is it only shown to the teacher, or does it have consequences by itself?
    why: Automatic checks accuse innocent people.
    options:
      - text: Shown to the teacher, who decides
        recommended: a person makes the accusation
        statement: Suspected cheating is shown to the teacher with the evidence, and changes nothing by itself.
        scenarios:
          - Work is flagged | It is handed in | The teacher sees the evidence
      - text: The result is withheld until it is reviewed
        statement: The result of flagged work is withheld until reviewed.
        scenarios:
          - Work is flagged | It is handed in | The result is withheld
    fires: [Check assignments for plagiarism]
    quiet: [Check assignments for spelling]

  - id: against
    impact: high
    when: [plagiarism]
    gap: It doesn't say what work is compared with.
    subject: What work is compared with
    question: Is work compared only with other learners' work here, or with the web too?
    why: The web needs an outside service that receives learners' work.
    options:
      - text: With the web too, through an outside service
        recommended: most copying is from the web
        statement: Work is compared with other learners' work and the web through an outside service.
        scenarios:
          - A passage is copied from a website | It is checked | It is flagged
      - text: Only with work handed in here
        statement: Work is compared only with other work handed in here.
        scenarios:
          - A passage is copied from a website | It is checked | It is not flagged
    fires: [Check assignments for plagiarism]
    quiet: [Check assignments for spelling]
