topic: App lock and encryption
for: feature
noun: item
when:
  - app|screen|pin|passcode|biometric|fingerprint lock
  - lock|unlock|protect ... ... =pin|passcode|fingerprint|biometric*|face-id|touch-id|faceid
  - lock the app
  - password protect|protection
  - encrypt|encryption
unless:
  - on|from ... lock screen
  - end-to-end|e2e|e2ee|unencrypted|indicator
  - =encrypted chat|call|conversation
  - https|tls|ssl|certificate
  - encrypt* ... =backup|=backups & automatic*|schedule*
  - sms|mms
  - lock icon|symbol
  - =encrypted message|chat|conversation & show|see|indicat*|icon|tell
concerns:
  - id: forgotten
    impact: high
    unless: [when|after ... screen|leave|idle]
    subject: A forgotten code or lost key
    when: [=pin|passcode|password|passphrase|lock|end-to-end|e2e*|backup]
    answered: [forget|forgot*|recover*|reset|fallback|fall-back|lost]
    gap: It doesn't say what happens when the code or key is lost.
    question: What happens if someone loses the code or key that protects their data?
    why: Any way back in for them is also a possible way in for someone else.
    options:
      - text: They get back in with a recovery code saved at the start
        recommended: there is a way back that only they hold
        statement: A recovery code is given when protection is turned on, and it is the only other way in.
        scenarios:
          - The code or key is lost | The person enters the recovery code | They reach their data
      - text: They prove who they are, and we let them back in
        statement: A person who has lost the code or key regains access by proving that they own the account.
        scenarios:
          - The code or key is lost | The person proves they own the account | They reach their data
      - text: The data is lost for good
        statement: Without the code or key the data cannot be reached, and people are warned of this beforehand.
        scenarios:
          - The code or key is lost | The person asks for a reset | They start again with no data
    fires: [Lock the app with a PIN]
    quiet: [App lock with a recovery phrase, Show controls on the lock screen]

  - id: when-locked
    impact: high
    subject: When it locks
    when: [lock|unlock]
    answered: [<number> <time-unit>, timeout|inactiv*|idle|immediately|every-time|background|startup|launch]
    gap: It doesn't say when the lock comes on.
    question: When does it lock again?
    why: Too soon is a nuisance; too late leaves it open to whoever picks up the device.
    options:
      - text: After a minute away, which people can change
        recommended: a quick switch to another app doesn't lock them out
        statement: The lock comes on after a minute away from the app; each person can change that period.
        scenarios:
          - The app was left two minutes ago | Someone returns to it | It is locked
      - text: Every time they leave the app
        statement: The lock comes on whenever the person leaves the app.
        scenarios:
          - The app was left a second ago | Someone returns to it | It is locked
    fires: [Add a fingerprint lock]
    quiet: [Lock the app after 5 minutes]

  - id: from-whom
    unless: [encryption key]
    impact: high
    subject: Who must be unable to read the data
    when: [encrypt|encryption]
    answered:
      - end-to-end|e2e*|at-rest|in-transit|zero-knowledge|client-side|passphrase|password|pgp|gpg|local*
    gap: It doesn't say who the encryption must keep out.
    question: Who must be unable to read the data?
    why: If even we can't read it, we also can't search it or recover it for anyone.
    options:
      - text: Outsiders who steal or intercept it
        recommended: it covers the usual risks, and search and support keep working
        statement: The data is encrypted when stored and when sent; the service itself can still read it.
        scenarios:
          - Someone has a copy of the stored data but no key | They open it | It is unreadable
      - text: Everyone but its owners, including us
        statement: Only the data's owners and their chosen recipients can read it; the service cannot.
        scenarios:
          - Staff have full access to the service | They open the data | It is unreadable
    fires: [Encrypt customer notes]
    quiet: [Encrypt the notes at rest, Rotate the encryption keys]

  - id: previews
    impact: medium
    subject: What shows while locked
    when: [lock the app, app|pin|passcode|biometric|fingerprint lock]
    answered: [notif*|preview]
    gap: It doesn't say what notifications reveal while the app is locked.
    question: What do notifications show while the app is locked?
    why: A preview can give away what the lock protects.
    options:
      - text: Only that something has arrived
        recommended: the lock can't be read around
        statement: While the app is locked, its notifications show no names or content.
        scenarios:
          - The app is locked | A notification arrives | It shows no name or content
      - text: The same as when unlocked
        statement: The lock does not change what notifications show.
        scenarios:
          - The app is locked | A notification arrives | It shows its usual content
    fires: [Add a fingerprint lock]
    quiet: [App lock that hides notifications]
