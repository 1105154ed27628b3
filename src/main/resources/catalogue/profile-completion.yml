topic: Completing a profile
for: feature
in: [brief, app]
when: [profile completion|completeness|strength, complete their|my profile]
concerns:
  - id: counted
    impact: high
    gap: It doesn't say what counts towards a complete profile.
    subject: What counts towards a complete profile
    question: Does every field count towards a complete profile, or only those that matter?
    why: People who won't share a photo could never finish.
    options:
      - text: Only a short list of important ones
        recommended: everyone can finish
        statement: A profile is complete when a short list of important fields is filled in.
        scenarios:
          - Someone left an optional field empty | They check their profile | It can be complete
      - text: Every field
        statement: A profile is complete only when every field is filled in.
        scenarios:
          - Someone left an optional field empty | They check their profile | It is incomplete
    fires: [Show a profile completion meter]
    quiet: [Edit the profile]

  - id: effect
    impact: high
    gap: It doesn't say what an incomplete profile prevents.
    subject: What an incomplete profile prevents
    question: Does an incomplete profile hold anything back, or is it only a nudge?
    why: Blocking gets the data and loses some people.
    options:
      - text: Only a nudge, which can be dismissed
        recommended: nobody is blocked
        statement: An incomplete profile only brings a prompt that can be dismissed.
        scenarios:
          - A profile is incomplete | Its owner uses the product | Everything works
      - text: It isn't shown to others until complete
        statement: A profile is shown to others only once complete.
        scenarios:
          - A profile is incomplete | Its owner uses the product | Others can't see it
    fires: [Show a profile completion meter]
    quiet: [Edit the profile]
