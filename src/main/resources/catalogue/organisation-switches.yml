topic: Switching a feature off for an organisation
for: feature
in: [brief]
process: true
when:
  - admin|owner ... turn-off|disable|switch-off|opt-out|turn-on|enable & workspace|organisation|organization|org|company|tenant|team
unless: [mfa|2fa|sso|two-factor|user-account|toot]
concerns:
  - id: made
    impact: high
    answered: [existing]
    gap: It doesn't say what happens to earlier results when a feature is turned off.
    subject: What happens to earlier results when a feature is turned off
    question: When it is turned off, what happens to the things already made with it?
    why: An admin who turns it off for legal reasons expects them gone; others expect nothing lost.
    options:
      - text: They stay; only new use stops
        recommended: nothing is lost
        statement: Turning the feature off stops new use and keeps what was made with it.
        scenarios:
          - People have used the feature | An admin turns it off | Earlier results remain
      - text: They are hidden until it is turned on again
        statement: Turning the feature off hides what was made with it until it is turned on again.
        scenarios:
          - People have used the feature | An admin turns it off | Earlier results are hidden
    fires: [Let admins turn off AI features for their workspace]
    quiet: [Let people turn off sounds]

  - id: reach
    point: setting-reach
    impact: high
    answered: [per-team|per-user|role]
    gap: It doesn't say whether a feature switch has exceptions.
    subject: Whether a feature switch has exceptions
    question: Is it all or nothing, or can it stay on for some teams?
    why: Companies like to try things with one team first.
    options:
      - text: All or nothing
        recommended: it is easy to vouch for
        statement: The switch applies to the whole organisation, and members cannot override it.
        scenarios:
          - One team should have the feature | An admin looks at the setting | There is one switch
      - text: It can be set for each team
        statement: Admins can set the switch for each team.
        scenarios:
          - One team should have the feature | An admin looks at the setting | It can be set for that team
    fires: [Let admins turn off AI features for their workspace]
    quiet: [Let people turn off sounds]
