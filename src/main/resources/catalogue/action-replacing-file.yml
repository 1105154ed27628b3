topic: A new version of something
kind: frame
in: [brief]
noun: new version
when:
  - ^ upload|submit|add|replace|provide ... new|revised|updated|corrected version|revision|edition
  - ^ =replace
unless:
  - <code>|<control>
concerns:
  - id: links
    answered: [link|url]
    impact: high
    gap: It doesn't say where existing links lead after a new version.
    subject: Where existing links lead after a new version
    question: After <doing>, where do existing links and references lead?
    why: Someone who cited the earlier version may now be pointing at different content.
    options:
      - text: To the newest version, which lists the earlier ones
        recommended: readers get the correction
        statement: Existing links lead to the newest version, which lists the earlier ones.
        scenarios:
          - A link was made before the new version | It is followed | The newest version opens
      - text: To the version they were made for
        statement: Existing links lead to the version they were made for, with a note that a newer one exists.
        scenarios:
          - A link was made before the new version | It is followed | The earlier version opens, with a note
    fires: [Submit a revised version of a paper]
    quiet: [Submit a revised version under the same link]
