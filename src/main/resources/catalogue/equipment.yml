topic: Company equipment
for: feature
in: [brief]
process: true
when:
  - track|assign|manage|record ... laptop|equipment|hardware|company-device
  - asset register|tracking|tag
  - it|company|fixed =assets
unless: [rent|rental|book|gym|image, depreciat*]
concerns:
  - id: receipt
    impact: high
    answered: [confirm*|acknowledg*|sign]
    gap: It doesn't say whether people confirm receiving equipment.
    subject: Whether people confirm receiving equipment
    question: Must the person confirm that they received it?
    why: Without that, the record proves nothing when something goes missing.
    options:
      - text: Yes; until then it shows as unconfirmed
        recommended: the record can be relied on
        statement: An assigned item shows as unconfirmed until the person confirms receiving it.
        scenarios:
          - An item is assigned | The person does nothing | It shows as unconfirmed
      - text: No, the record is enough
        statement: An item is assigned without confirmation.
        scenarios:
          - An item is assigned | The person does nothing | It shows as theirs
    fires: [Track which laptops are assigned to which employee]
    quiet: [Rent out camping equipment]

  - id: leaving
    impact: high
    answered: [offboard*|return]
    gap: It doesn't say what happens to a leaver's equipment.
    subject: What happens to a leaver's equipment
    question: What happens to someone's equipment when they leave?
    why: That is when most of it is lost.
    options:
      - text: It is listed for return until someone checks it in
        recommended: nothing is forgotten
        statement: A leaver's items are listed for return until each is checked in.
        scenarios:
          - Someone holds an item | They are marked as leaving | The item is listed for return
      - text: Nothing automatic
        statement: A leaver's items stay in their name until reassigned.
        scenarios:
          - Someone holds an item | They are marked as leaving | Nothing changes
    fires: [Track which laptops are assigned to which employee]
    quiet: [Rent out camping equipment]
