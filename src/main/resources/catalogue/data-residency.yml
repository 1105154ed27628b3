topic: Where data is kept
for: feature
in: [brief]
process: true
when:
  - data residency|sovereignty|localisation|localization
  - store|host|keep ... ... data ... in ... eu|europe|germany|uk|canada|australia|region|country
concerns:
  - id: reach
    impact: high
    answered: [backup|processing]
    gap: It doesn't say what must stay in the region.
    subject: What must stay in the region
    question: Must only the stored data stay there, or also backups, logs, outside services and support staff's access?
    why: The strict reading means replacing suppliers and splitting the support team.
    options:
      - text: Stored data and backups; access from elsewhere is allowed
        recommended: it is what most contracts ask for
        statement: Stored data and backups stay in the region, and staff elsewhere may access them.
        scenarios:
          - A customer's data is in the region | Staff elsewhere open it | They can
      - text: Everything, including processing and support
        statement: Data is stored, processed and accessed only within the region.
        scenarios:
          - A customer's data is in the region | Staff elsewhere open it | It is refused
    fires: [Store EU customers' data in the EU]
    quiet: [Ship orders to the EU]

  - id: existing
    point: existing-items
    impact: high
    answered: [existing|migrate]
    gap: It doesn't say whether existing customers' data is moved.
    subject: Whether existing customers' data is moved
    question: Are existing customers moved too, or is it only for new ones?
    why: A move means downtime for each of them.
    options:
      - text: New ones choose; existing ones are moved on request
        recommended: only those who care are disturbed
        statement: New customers choose their region, and existing ones are moved on request.
        scenarios:
          - A customer's data is elsewhere | The region opens | It stays until they ask
      - text: All who belong there are moved
        statement: Existing customers who belong to the region are moved to it.
        scenarios:
          - A customer's data is elsewhere | The region opens | It is moved
    fires: [Store EU customers' data in the EU]
    quiet: [Ship orders to the EU]
