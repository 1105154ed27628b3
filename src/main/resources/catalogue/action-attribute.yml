topic: A new detail on each record
kind: frame
in: [brief]
noun: detail
when:
  - to|should|must|shall|can =have a|an|its|their
unless:
  - access|ability|way|option|<control>
concerns:
  - id: existing
    point: existing-items
    answered: [existing|default|optional*|required|mandatory]
    impact: high
    gap: It doesn't say what existing records get for the new detail.
    subject: What existing records get for the new detail
    question: What about the records that already exist and lack this detail?
    why: They must be left empty, given a value or flagged, and each changes what people see.
    options:
      - text: They stay empty until someone fills it in
        recommended: nothing is made up
        statement: Existing records keep the new detail empty until someone fills it in.
        scenarios:
          - A record predates the change | It is opened | The detail is empty and the record still works
      - text: They are flagged until someone fills it in
        statement: Existing records are flagged until the new detail is filled in.
        scenarios:
          - A record predates the change | It is opened | It is flagged as incomplete
    fires: [Each contract should have a renewal date]
    quiet: [Each contract should have an optional renewal date]
