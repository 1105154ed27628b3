topic: Third-party integrations
process: true
when:
  - integrate ... with
  - integration with
  - want|need|like|add|build ... ... =integration
  - connect|link|hook-up ... ... to|with ... salesforce|hubspot|jira|quickbooks|xero|zendesk|shopify|mailchimp|crm|erp|trello|notion|asana|zapier
  - salesforce|hubspot|jira|quickbooks|xero|zendesk|shopify|mailchimp|crm|erp|trello|notion|asana|zapier|slack|calendar|github|third-party|outlook integration
unless:
  - integration test
  - continuous|numerical integration
  - <code>|stripe|paypal|payment|sso|ldap|oauth|login|ide|gradle|maven|webpack|framework
  - docusign|e-sign|e-signature|esign*
  - slack|discord & when|whenever|if|notification|alert
  - google-drive|dropbox|onedrive|sharepoint
noun: record
concerns:
  - id: purpose
    impact: high
    type: underspecified
    point: sync-direction
    answered: [send|push|pull|import|export|post|create|notify|fetch|show|two-way|one-way|sync]
    gap: It doesn't say what passes between the two systems.
    subject: What the integration does
    question: What should the connection to the other system do?
    why: "\"Integrate\" can mean anything from sending a message to keeping two systems identical."
    options:
      - text: Send information from here to there
        recommended: it is the simplest version that saves retyping
        statement: The integration sends information to the other system and changes nothing here.
        scenarios:
          - The systems are connected | Something relevant happens here | It appears in the other system
      - text: Bring information from there to here
        statement: The integration brings in information from the other system and changes nothing there.
        scenarios:
          - The systems are connected | Something relevant changes there | It appears here
      - text: Keep both up to date with each other
        statement: The integration copies changes in both directions.
        scenarios:
          - The systems are connected | Something changes in either | It appears in the other
    fires: [Integrate with Salesforce]
    quiet: [Integrate with Slack to post new orders, Add integration tests]

  - id: account
    impact: high
    answered: [my|their|own|per-user|admin|workspace|service-account]
    gap: It doesn't say whose account in the other system is used.
    subject: Whose account is connected
    question: Is the other system connected once for everyone, or by each person?
    why: It decides whose name actions appear under and whose data can be reached.
    options:
      - text: Once for everyone, by an admin
        recommended: there is one thing to set up
        statement: An admin connects the other system once for the whole organisation.
        scenarios:
          - An admin has connected it | A colleague uses the integration | It works with no set-up
      - text: Each person connects their own account
        statement: Each person connects their own account in the other system.
        scenarios:
          - Someone has not connected an account | They use the integration | They are asked to connect
    fires: [Integrate with Salesforce]
    quiet: [Integrate with my Trello]

  - id: outage
    impact: high
    point: outage
    answered: [retry|unavailable|outage|fail*|queue|unreachable]
    gap: It doesn't say what happens when the other system can't be reached.
    subject: When the other system is down
    question: What happens while the other system can't be reached?
    why: Updates can be lost without anyone noticing.
    options:
      - text: Work carries on and catches up later
        recommended: their outage doesn't become yours
        statement: While the other system is unreachable, work continues, the delay is shown, and missed updates are made when it returns.
        section: error_cases
        scenarios:
          - The other system was down | It comes back | The missed updates are made once each
      - text: The action is refused, to be tried again later
        statement: An action that needs the other system is refused while that system is unreachable.
        section: error_cases
        scenarios:
          - The other system is down | Someone tries the action | It is refused with the reason
    fires: [Integrate with Salesforce]
    quiet: [Integrate with Salesforce and retry on errors]

  - id: history
    impact: high
    point: existing-items
    when: [salesforce|hubspot|quickbooks|xero|shopify|mailchimp|crm|erp|accounting]
    answered: [existing|historic*|backfill|going-forward|new]
    gap: It doesn't say whether existing data is carried over.
    subject: Existing data on connecting
    question: When the systems are first connected, is existing data carried over too?
    why: Old data makes the picture complete, but often brings duplicates.
    options:
      - text: No, only what happens from then on
        recommended: nothing floods either system
        statement: The integration handles only what is created or changed after it is connected.
        scenarios:
          - Older data exists | The systems are connected | None of it is copied
      - text: Yes, all of it
        statement: On first connection, the integration copies all existing data.
        scenarios:
          - Older data exists | The systems are connected | It is copied once
    fires: [Integrate with Salesforce]
    quiet: [Integrate with Salesforce for new leads]
