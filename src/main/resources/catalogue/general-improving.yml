topic: Improving something
kind: fallback
when: [=improve|=enhance|=redesign|=revamp|=rework|=overhaul|=modernise|=modernize|=simplify|=streamline, ^ =better, ^ make ... =better|=nicer, to make ... =better|=nicer]
unless: [performance|speed|<code>, contrast|readab*|legib*, notification|notif]
for: feature
concerns:
  - id: extent
    type: underspecified
    impact: high
    answered: [should|expected|suggest|propose|would-be|would-like, by adding|showing|removing|moving|using, <number> %]
    gap: It doesn't say how far the improvement may go.
    subject: How far the improvement may go
    question: What should be better afterwards? If one thing bothers you most, reply with it; otherwise, how far may the change go?
    why: It could be a day of polish or a month of rebuilding.
    options:
      - text: Polish only; it does the same things in the same steps
        recommended: it is the smallest change, and nobody has to relearn anything
        statement: The improvement keeps every existing function and the steps to use it.
        scenarios:
          - Someone knows the current steps | They follow them after the change | They get the same result
      - text: Rethink it; I approve a proposal first
        statement: The improvement may change functions and steps, once the requester has approved a proposal.
        scenarios:
          - A proposal is ready | The requester reviews it | Building starts only on approval
    fires: [Improve the onboarding]
    quiet: [Improve onboarding by removing the survey]
