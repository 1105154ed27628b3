topic: Signing out of other devices
for: feature
when:
  - log-out|sign-out|logout|signout ... ... device|session|everywhere|remotely
  - revoke|end|terminate ... active|other|all session
  - remote logout|sign-out|log-out
  - active|open =sessions & see|show|list|view|manage|revoke
unless: [inactiv*|idle|timeout]
concerns:
  - id: which
    impact: high
    answered: [all|every|everywhere|list|individual*|specific]
    gap: It doesn't say whether devices are signed out together or one by one.
    subject: Which devices are signed out
    question: Can people sign out one particular device, or only all of them together?
    why: Someone who lost one phone may not want to sign in again everywhere.
    options:
      - text: Either, from a list of their devices
        recommended: they can also spot a device that is not theirs
        statement: People see their signed-in devices, with when each was last used, and can sign out one or all of the others.
        scenarios:
          - Three devices are signed in | The person signs out one | The other two stay signed in
      - text: Only all the others together
        statement: One action signs out every device but the one in use.
        scenarios:
          - Three devices are signed in | The person signs out the others | Only the one in use stays signed in
    fires: [Let me sign out remotely]
    quiet: [Sign out of all my devices]

  - id: stored-data
    impact: high
    answered: [wipe|erase|delete|keep]
    gap: It doesn't say what happens to data kept on a signed-out device.
    subject: Data on a signed-out device
    question: What happens to the data kept on a device that is signed out from elsewhere?
    why: Erasing protects a lost device, but takes unsent work with it.
    options:
      - text: It is erased when the device next connects
        recommended: a lost device gives nothing away
        statement: A device that was signed out from elsewhere erases the data of that account when it next connects.
        scenarios:
          - A phone was signed out while offline | It connects | Its data for the account is erased
      - text: It stays, hidden until they sign in again
        statement: A device that was signed out from elsewhere keeps its data and shows it only after a new sign-in.
        scenarios:
          - A phone with a draft was signed out | The person signs in on it | The draft is there
    fires: [Sign out of all my devices]
    quiet: [Sign out of all devices and wipe them]

  - id: proof
    impact: high
    answered: [password|re-authenticat*|reauthenticat*]
    gap: It doesn't say whether it needs the password.
    subject: Proof before signing out devices
    question: Must people enter their password again to sign out other devices?
    why: Otherwise whoever holds a stolen device can sign out the real owner.
    options:
      - text: "Yes"
        recommended: a thief cannot push the owner out
        statement: Signing out other devices needs a fresh sign-in check.
        scenarios:
          - Someone is signed in | They fail the check | No device is signed out
      - text: No, being signed in is enough
        statement: Anyone who is signed in can sign out their other devices with no further check.
        scenarios:
          - Someone is signed in | They sign out the other devices | No password is asked for
    fires: [Sign out of all my devices]
    quiet: [Sign out of all devices after confirming the password]
