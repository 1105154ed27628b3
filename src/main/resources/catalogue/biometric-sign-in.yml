topic: Signing in by face or fingerprint
for: feature
in: [brief]
process: true
when: [face-id|touch-id|biometric|fingerprint & sign-in|login|log-in|authentication]
concerns:
  - id: fallback
    impact: high
    answered: [fallback|fall-back|passcode]
    gap: It doesn't say what happens when a face or fingerprint fails.
    subject: What happens when a face or fingerprint fails
    question: When the face or fingerprint isn't recognised, does the phone's passcode do, or is the account's password needed?
    why: Family members often know the phone's passcode.
    options:
      - text: The account's password
        recommended: only the account's owner gets in
        statement: When recognition fails, the account's password is needed.
        scenarios:
          - Recognition has failed | The person tries another way | The password is asked for
      - text: The phone's passcode
        statement: When recognition fails, the device's passcode is accepted.
        scenarios:
          - Recognition has failed | The person tries another way | The passcode is asked for
    fires: [Add Face ID login]
    quiet: [Blur faces in photos]

  - id: added
    impact: high
    answered: [enrol*]
    gap: It doesn't say whether a newly added face or finger works.
    subject: Whether a newly added face or finger works
    question: If another face or finger is added to the phone later, does it open the account too?
    why: Whoever can add one would gain the account.
    options:
      - text: Not until the password has been entered again
        recommended: nobody gets in by adding their own
        statement: After a face or fingerprint is added to the device, the password must be entered once.
        scenarios:
          - A new fingerprint was added to the phone | It is used to sign in | The password is asked for
      - text: "Yes"
        statement: Any face or fingerprint that the device accepts opens the account.
        scenarios:
          - A new fingerprint was added to the phone | It is used to sign in | It works
    fires: [Add Face ID login]
    quiet: [Blur faces in photos]
