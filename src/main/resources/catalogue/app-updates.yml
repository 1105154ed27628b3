topic: Making people update the app
for: feature
in: [brief, app]
when: [force|require|prompt ... update|upgrade & app & version|force|user, forced|force|mandatory update|upgrade, minimum ... app version]
unless: [password|profile|firmware|plan|payment]
concerns:
  - id: which
    impact: high
    answered: [minimum]
    gap: It doesn't say which versions must update.
    subject: Which versions must update
    question: Is every old version blocked, or only those below a minimum that you set?
    why: A new release takes days to reach everyone.
    options:
      - text: Only those below a minimum; others get a hint
        recommended: people are only stopped when it matters
        statement: Versions below a minimum that staff set are blocked, and other old ones get a hint.
        scenarios:
          - Someone is one version behind | They open the app | They see a hint
      - text: Every old version
        statement: Every version but the latest is blocked.
        scenarios:
          - Someone is one version behind | They open the app | They must update
    fires: [Force users to update to the latest app version]
    quiet: [Force users to update their password in the app]

  - id: unable
    impact: high
    gap: It doesn't say what happens to people who can't update.
    subject: What happens to people who can't update
    question: What about people whose phone is too old for the new version?
    why: They would be locked out for good.
    options:
      - text: They are told why and pointed to the website or support
        recommended: they have somewhere to go
        statement: People who can't update are told why and pointed to the website or support.
        scenarios:
          - A phone can't run the new version | Its app is blocked | They see an explanation
      - text: They keep the old version while it works
        statement: Phones that can't run the new version are not blocked.
        scenarios:
          - A phone can't run the new version | Its app is blocked | They carry on
    fires: [Force users to update to the latest app version]
    quiet: [Force users to update their password in the app]

  - id: offline
    impact: high
    gap: It doesn't say what happens when the version can't be checked.
    subject: What happens when the version can't be checked
    question: If the app can't check its version, say when offline, does it still open?
    why: An outage of the check would lock everyone out.
    options:
      - text: Yes, going by the last check
        recommended: an outage locks nobody out
        statement: When the version can't be checked, the last known result applies.
        scenarios:
          - There is no connection | The app is opened | It opens unless already blocked
      - text: "No"
        statement: The app opens only after checking its version.
        scenarios:
          - There is no connection | The app is opened | It asks for a connection
    fires: [Force users to update to the latest app version]
    quiet: [Force users to update their password in the app]
