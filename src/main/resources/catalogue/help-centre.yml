topic: Help pages
for: feature
in: [brief, app]
when:
  - add|create|build|need|want|launch|have a|an|the ... faq|faqs|help-centre|help-center|help-page|help-section
  - add|create faq|faqs
  - ^ faq|faqs
  - suggest|search|rate ... help|knowledge-base article
  - search ... help-centre|help-center|faq
concerns:
  - id: editing
    impact: high
    point: content-source
    unless: [suggest|search|helpful, rate]
    gap: It doesn't say who keeps help pages current.
    subject: Who keeps help pages current
    question: Must support staff be able to edit the answers themselves?
    why: Answers that need a release go stale.
    options:
      - text: Yes, without a release
        recommended: those who hear the questions write the answers
        statement: Support staff edit help pages without a release.
        scenarios:
          - An answer is out of date | Support notices | They correct it
      - text: No, developers change them
        statement: Help pages are changed by a release.
        scenarios:
          - An answer is out of date | Support notices | They ask a developer
    fires: [Add an FAQ page]
    quiet: [Help me plan a trip]

  - id: stuck
    impact: high
    gap: It doesn't say what people do when help pages don't help.
    subject: What people do when help pages don't help
    question: What is someone offered when they don't find their answer?
    why: Hiding the way to a person cuts tickets and angers customers.
    options:
      - text: A way to contact support, always in view
        recommended: nobody is left stuck
        statement: Help pages always show a way to contact support.
        scenarios:
          - No answer fits | The person wants help | They contact support
      - text: Contact only after they have looked at suggestions
        statement: The way to contact support appears after suggested answers have been shown.
        scenarios:
          - No answer fits | The person wants help | They see suggestions first
    fires: [Add an FAQ page]
    quiet: [Help me plan a trip]
