topic: Mentioning colleagues
for: feature
in: [brief]
process: true
when:
  - mention|tag ... colleague|teammate|coworker|team-member
  - mention|=mentions ... in ... comment|note|task|document
  - add|support =mentions
unless: [toot|timeline|chat]
concerns:
  - id: no-access
    impact: high
    answered: [access|permission]
    gap: It doesn't say what a mention of someone without access does.
    subject: What a mention of someone without access does
    question: What if the person mentioned can't see the thing they are mentioned in?
    why: The notification could reveal it, or lead to a dead end.
    options:
      - text: The author is warned and offered to share it
        recommended: nothing leaks and nobody waits in vain
        statement: Mentioning someone without access warns the author and offers to share; nothing is sent until it is shared.
        scenarios:
          - A colleague has no access | Someone mentions them | The author is asked whether to share
      - text: They can't be mentioned
        statement: Only people with access can be mentioned.
        scenarios:
          - A colleague has no access | Someone mentions them | They are not offered
    fires: [Let me @mention a colleague in a comment]
    quiet: [Mention the price in the heading]

  - id: groups
    impact: high
    answered: [group|everyone]
    gap: It doesn't say whether whole teams can be mentioned.
    subject: Whether whole teams can be mentioned
    question: Can a whole team be mentioned at once?
    why: One word could notify hundreds of people.
    options:
      - text: No, only single people
        recommended: mentions stay worth reading
        statement: Only single people can be mentioned.
        scenarios:
          - A team exists | Someone types its name after @ | The team is not offered
      - text: Yes, after seeing how many it reaches
        statement: A team can be mentioned, and the author is shown how many people it reaches.
        scenarios:
          - A team exists | Someone types its name after @ | The team is offered with its size
    fires: [Let me @mention a colleague in a comment]
    quiet: [Mention the price in the heading]
