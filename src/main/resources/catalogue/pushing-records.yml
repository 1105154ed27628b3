topic: Sending records to another system
for: feature
in: [brief]
process: true
when:
  - create|open|raise ... jira|asana|linear|github|servicenow|trello ticket|issue|task|card
  - push|send|post|export|forward|stream ... ... to|into quickbooks|xero|netsuite|salesforce|hubspot|sap|splunk|datadog|jira|asana|servicenow|google-sheets
  - push|send|export|forward|stream ... to|into ... siem|erp|accounting-system|accounting-software
unless: [sync|synchronise|synchronize, dump|sftp]
concerns:
  - id: moment
    unless: [ticket|issue|card|siem|splunk|datadog]
    impact: high
    answered: [automatic*|when|whenever|button|<frequency>]
    gap: It doesn't say when a record goes to the other system.
    subject: When a record goes to the other system
    question: Does each one go across by itself as soon as it is ready, or when someone sends it?
    why: Automatic saves work, and also sends the mistakes.
    options:
      - text: By itself, once it is final
        recommended: nothing is forgotten
        statement: A record goes to the other system automatically once it is final.
        scenarios:
          - A record is ready | Nobody does anything | It is sent
      - text: When someone sends it
        statement: A record goes to the other system when someone sends it.
        scenarios:
          - A record is ready | Nobody does anything | It is not sent
    fires: [Push invoices to QuickBooks]
    quiet: [Import contacts from Salesforce]

  - id: later
    point: sync-direction
    unless: [siem|splunk|datadog]
    impact: high
    answered: [one-way|two-way]
    gap: It doesn't say whether later changes follow a sent record.
    subject: Whether later changes follow a sent record
    question: If it changes afterwards, on either side, does the other side follow?
    why: Otherwise the two quietly drift apart.
    options:
      - text: Our changes go across, and its status comes back
        recommended: nobody has to look in both
        statement: Later changes are sent to the other system, and the record's status there is shown here.
        scenarios:
          - A record has been sent | It changes | The other side is updated
      - text: No, it is sent once
        statement: A record is sent once and not updated afterwards.
        scenarios:
          - A record has been sent | It changes | The other side stays as it was
    fires: [Push invoices to QuickBooks]
    quiet: [Import contacts from Salesforce]

  - id: missing
    when: [quickbooks|xero|netsuite|sap|erp|accounting|salesforce|hubspot]
    impact: high
    answered: [mapping|match]
    gap: It doesn't say what happens when the other system lacks a match.
    subject: What happens when the other system lacks a match
    question: What if the customer, product or account that it refers to doesn't exist over there?
    why: Creating them makes duplicates; refusing leaves work for someone.
    options:
      - text: It is held until someone picks or creates the match
        recommended: their data stays clean
        statement: A record that refers to something unknown in the other system is held until someone matches it.
        scenarios:
          - A record names a customer unknown there | It is sent | It is held
      - text: It is created there automatically
        statement: Anything that a record refers to is created in the other system if it is missing.
        scenarios:
          - A record names a customer unknown there | It is sent | The customer is created there
    fires: [Push invoices to QuickBooks]
    quiet: [Import contacts from Salesforce]

  - id: copied
    when: [ticket|issue|card|task]
    impact: high
    answered: [include|including]
    gap: It doesn't say what is copied into the other tool.
    subject: What is copied into the other tool
    question: "What goes across: a summary and a link back, or the whole thing with its attachments?"
    why: Different people can read the other tool, and customers' details would go with it.
    options:
      - text: A summary that the person can edit, and a link back
        recommended: nothing sensitive goes unseen
        statement: The other tool gets a summary that the sender can edit, and a link back.
        scenarios:
          - The original holds personal details | It is sent across | Only the summary and link arrive
      - text: Everything, with attachments
        statement: The other tool gets the whole original with its attachments.
        scenarios:
          - The original holds personal details | It is sent across | Everything arrives
    fires: [Create a Jira ticket from a support conversation]
    quiet: [Import contacts from Salesforce]

  - id: gaps
    point: outage
    when: [siem|splunk|datadog]
    impact: high
    answered: [retry|buffer]
    gap: It doesn't say what happens while the receiving system is down.
    subject: What happens while the receiving system is down
    question: If the other system is down, must everything still arrive later?
    why: A gap in a security record may be exactly what is needed afterwards.
    options:
      - text: Yes, it catches up for as long as 7 days
        recommended: the record stays complete
        statement: Entries that could not be delivered are kept for 7 days and sent when the other system is back.
        scenarios:
          - The other system was down for an hour | It comes back | The missed entries arrive
      - text: No, an admin is told of the gap
        statement: Entries that could not be delivered are skipped, and an admin is told.
        scenarios:
          - The other system was down for an hour | It comes back | The hour is missing and an admin is told
    fires: [Export the audit log to our SIEM]
    quiet: [Import contacts from Salesforce]

  - id: delay
    point: freshness
    when: [siem|splunk|datadog]
    impact: high
    answered: [<frequency>|stream]
    gap: It doesn't say how soon entries reach the other system.
    subject: How soon entries reach the other system
    question: Must entries arrive within moments, or is a daily batch enough?
    why: Spotting an attack needs moments; an archive doesn't.
    options:
      - text: Within a minute
        recommended: alerts there are of use
        statement: Entries reach the other system within a minute.
        scenarios:
          - Something is recorded | A minute passes | It has arrived
      - text: Once a day
        statement: Entries are sent to the other system once a day.
        scenarios:
          - Something is recorded | A minute passes | It waits for the daily batch
    fires: [Export the audit log to our SIEM]
    quiet: [Import contacts from Salesforce]
