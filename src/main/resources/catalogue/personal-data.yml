topic: Personal data and privacy
when:
  - gdpr|ccpa|hipaa|pii
  - personal|sensitive|medical|health data|information|details|record
  - anonymize|anonymise|anonymization|anonymisation|pseudonymi*
  - right-to-be-forgotten
  - data privacy|protection
  - privacy setting|control
noun: record
unless:
  - download|export|request ... all|copy ... their|my data
  - download|export their|my own|personal data
  - mask|redact|obfuscate|scrub
  - data residency|sovereignty|localisation|localization
  - store|host|keep ... ... data ... in ... eu|europe|germany|uk|canada|australia|region|country
  - delete|erase ... data & gdpr|ccpa
concerns:
  - id: rights
    impact: high
    type: underspecified
    when: [gdpr|ccpa|data-protection|data-privacy]
    unless: [cookie|consent|banner]
    answered: [self-service|download|export|delete|erase|erasure]
    gap: It doesn't say how people get or erase their data.
    subject: How privacy requests are handled
    question: How does someone get a copy of their data, or have it erased?
    why: The law gives them that right, with a deadline.
    options:
      - text: They ask, and staff do it within 30 days
        recommended: it is little to build while requests are rare
        statement: On request, staff can produce or erase a person's data, and do so within 30 days.
        scenarios:
          - Someone asked for their data | Staff handle the request | The person has it within 30 days
      - text: They do it themselves, from their account
        statement: People can download or erase their own data from their account.
        scenarios:
          - Someone is signed in | They ask for their data | They get it without staff help
    fires: [We must comply with GDPR]
    quiet: [Let people download their data for GDPR]

  - id: viewers
    impact: high
    point: who-sees
    when: [store|collect|record|keep|save|hold|protect|hipaa]
    answered: [only|permission|role|restrict*]
    gap: It doesn't say who can see the personal details.
    subject: Who can see personal details
    question: Who can see a person's private details?
    why: Everyone who can see them is a way for them to leak.
    options:
      - text: The person, and staff who have been given that right
        recommended: few people can leak them
        statement: Personal details are visible only to the person concerned and to staff who have been given that right.
        scenarios:
          - A member of staff lacks that right | They open someone's record | The personal details are hidden
      - text: The person, and all staff
        statement: Personal details are visible to the person concerned and to all staff.
        scenarios:
          - Someone is on the staff | They open a record | The personal details are shown
    fires: [Store the personal details of patients]
    quiet: [Store personal details that only doctors see]

  - id: retention
    impact: high
    point: retention
    when: [store|collect|record|keep|save|hold|gdpr]
    unless: [cookie|banner|download|export|delete|erase|medical|health|patient]
    answered: [<number> <time-unit>, retention|retain|until]
    gap: It doesn't say how long personal data is kept.
    subject: How long personal data is kept
    question: How long is personal data kept after someone stops using the service?
    why: Keeping it without a reason is a legal risk, but some records must be kept by law.
    options:
      - text: Two years, unless the law requires longer
        recommended: people can come back, and old data doesn't pile up
        statement: Personal data is erased two years after the person's last activity, except what the law requires to be kept.
        scenarios:
          - Someone was last active over two years ago | Their data is checked | Only what the law requires remains
      - text: Until they ask for it to be erased
        statement: Personal data is kept until the person asks for it to be erased.
        scenarios:
          - Someone has been inactive for years | Their data is checked | It is still there
    fires: [Collect personal data from applicants]
    quiet: [Keep personal data for 6 months]

  - id: reversible
    impact: high
    type: underspecified
    when: [anonymize|anonymise|anonymization|anonymisation|pseudonymi*|mask|redact]
    answered: [irreversibl*|reversibl*|permanent*|re-identif*]
    gap: It doesn't say whether anyone can still tell who the data is about.
    subject: Whether hidden identities can be recovered
    question: Must anyone still be able to find out who the data was about?
    why: If anyone can, it still counts as personal data.
    options:
      - text: No, nobody
        recommended: the data is then safe to keep and pass on
        statement: Identifying details are removed for good, and nobody can restore them.
        scenarios:
          - Data has been anonymised | An admin tries to find out who it is about | They cannot
      - text: Yes, a few named people
        statement: Identifying details are hidden, and only named people can reveal them.
        scenarios:
          - Details are hidden | Someone who is not named tries to reveal them | It is refused
    fires: [Anonymize customer records]
    quiet: [Permanently anonymize customer records]

  - id: default
    point: profile-visibility
    impact: high
    when: [privacy setting|control]
    answered: [default|opt-in|opt-out]
    gap: It doesn't say what is visible before someone changes their settings.
    subject: Privacy before anyone chooses
    question: What can others see of someone who has never touched their privacy settings?
    why: Most people never change them.
    options:
      - text: Only their name
        recommended: nobody is exposed by accident
        statement: Until a person changes their privacy settings, others see only their name.
        scenarios:
          - Someone never changed their settings | Another person views them | Only the name is shown
      - text: Everything but their contact details
        statement: Until a person changes their privacy settings, others see everything but their contact details.
        scenarios:
          - Someone never changed their settings | Another person views them | All but contact details is shown
    fires: [Add privacy settings]
    quiet: [Add privacy settings that default to private]
